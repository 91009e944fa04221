//! One DFA for all the rules and contexts.
//!
//! A rule's `and` and `except` patterns run beside it through the subset construction, which is
//! their product; the rule matches where the first two accept and the last does not.

use super::contexts::Contexts;
use super::{Action, Choice};
use crate::diagnostic::Diagnostics;
use crate::machines::{Matches, Nfa, Overflow, StateId, SubsetKey, Subsets, Table, Tag};
use crate::ordered::{Map, Set};
use crate::pattern::{Pattern, Side, SideSet};
use crate::spec::{ModeId, RuleId, Spec};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Main,
    And,
    Except,
    Context,
}

/// One pattern in the NFA.
struct Part {
    rule: RuleId,
    mode: ModeId,
    role: Role,
    /// The state after its last.
    end: usize,
}

/// What matches in one state.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Matching {
    /// `None` unless a rule matches.
    pub mode: Option<ModeId>,
    /// The rules that match, in order, each with what may lie ahead for it to do so.
    pub rules: Vec<(RuleId, SideSet)>,
    /// The same for the context that the state belongs to.
    pub context: SideSet,
    /// How the matched text can end. If no context can tell, it is taken to end as `Other`.
    pub behind: SideSet,
}

pub(crate) struct Combined {
    /// Not minimal, and numbered breadth first.
    pub table: Table<Matching>,
}

/// The NFA of a scanner, with the initial states of each entry.
pub(crate) struct Parts {
    pub nfa: Nfa,
    pub entries: Vec<Vec<StateId>>,
    parts: Vec<Part>,
}

impl Parts {
    fn build(
        spec: &Spec,
        is_wanted: impl Fn(RuleId, ModeId) -> bool,
        diagnostics: &mut Diagnostics,
    ) -> Option<Self> {
        let mut all = Self {
            nfa: Nfa::new(),
            entries: vec![Vec::new(); spec.modes().count()],
            parts: Vec::new(),
        };
        let errors_before = diagnostics.error_count();
        let mut add = |all: &mut Self,
                       pattern: &Pattern,
                       rule: RuleId,
                       mode: ModeId,
                       role: Role| {
            let tag = Tag(all.parts.len() as u32);
            let start = all.nfa.add_pattern(pattern, tag, spec.options.limits).map_err(|error| {
                let name = spec.describe(rule);
                let message = format!("{name} is too large: {error}; use smaller counted repeats, or raise `state_limit`");
                diagnostics.error(spec.rule(rule).span, message);
            });
            all.parts.push(Part { rule, mode, role, end: all.nfa.state_count() });
            start.ok()
        };
        for id in spec.rule_ids() {
            let rule = spec.rule(id);
            let patterns = [
                (Some(&rule.pattern), Role::Main),
                (rule.and.as_ref(), Role::And),
                (rule.except.as_ref(), Role::Except),
            ];
            'modes: for &mode in rule.modes.iter().filter(|&&mode| is_wanted(id, mode)) {
                for (pattern, role) in patterns {
                    let Some(pattern) = pattern else { continue };
                    let Some(start) = add(&mut all, pattern, id, mode, role) else { break 'modes };
                    all.entries[mode.0].push(start);
                }
            }
        }
        for (rule, pattern) in Contexts::new(spec).patterns {
            let start = add(&mut all, pattern, rule, ModeId(0), Role::Context);
            all.entries.push(start.into_iter().collect());
        }
        (diagnostics.error_count() == errors_before).then_some(all)
    }

    fn matching(&self, spec: &Spec, matches: &Matches) -> Matching {
        let mut matching = Matching::default();
        let part = |tag: Tag| &self.parts[tag.0 as usize];
        for group in matches.chunk_by(|left, right| part(left.0).rule == part(right.0).rule) {
            let sides = |role| {
                group.iter().find(|each| part(each.0).role == role).map_or(0, |each| each.1.0)
            };
            let Part { rule, mode, .. } = *part(group[0].0);
            let and = if spec.rule(rule).and.is_some() { sides(Role::And) } else { u8::MAX };
            let ahead = sides(Role::Main) & and & !sides(Role::Except);
            if ahead != 0 {
                matching.mode = Some(mode);
                matching.rules.push((rule, SideSet(ahead)));
            }
            matching.context.0 |= sides(Role::Context);
        }
        matching
    }

    /// The rule whose states vary most among the last subsets made.
    fn blame(&self, overflow: &Overflow) -> Option<RuleId> {
        let part = |state: &StateId| self.parts.partition_point(|part| part.end <= state.index());
        let mut shapes: Map<usize, Set<&[StateId]>> = Map::new();
        // Subsets can be huge, and a sample of their members tells as much.
        let mut budget = 200_000_usize;
        for subset in overflow.recent.iter().rev() {
            for group in subset.chunk_by(|left, right| part(left) == part(right)) {
                shapes.or_default(part(&group[0])).insert(group);
            }
            let Some(left) = budget.checked_sub(subset.len()) else { break };
            budget = left;
        }
        let size = |index: usize| {
            self.parts[index].end - index.checked_sub(1).map_or(0, |before| self.parts[before].end)
        };
        let &(index, _) =
            shapes.entries.iter().max_by_key(|(index, shapes)| (shapes.len(), size(*index)))?;
        Some(self.parts[index].rule)
    }
}

fn sides_behind<L>(spec: &Spec, table: &Table<L>) -> Vec<SideSet> {
    if !Contexts::new(spec).look_back() {
        return vec![SideSet::default().with(Side::Other); table.len()];
    }
    let sides: Vec<_> = table
        .alphabet
        .symbols()
        .map(|symbol| spec.sides.of(table.alphabet.lowest(symbol)).1)
        .collect();
    let mut behind = vec![SideSet::default(); table.len()];
    for (target, &side) in table.targets.iter().zip(sides.iter().cycle()) {
        if let Some(set) = behind.get_mut(target.index()) {
            *set = set.with(side);
        }
    }
    behind
}

impl Combined {
    pub fn build(
        spec: &Spec,
        is_wanted: impl Fn(RuleId, ModeId) -> bool,
        diagnostics: &mut Diagnostics,
    ) -> Option<Self> {
        let parts = Parts::build(spec, is_wanted, diagnostics)?;
        let limits = spec.options.limits;
        match Subsets::build(&parts.nfa, &parts.entries, &spec.sides, SubsetKey::Important, limits)
        {
            Ok(Subsets { table, .. }) => {
                let matching =
                    |(matches, behind)| Matching { behind, ..parts.matching(spec, matches) };
                let labels =
                    table.labels.iter().zip(sides_behind(spec, &table)).map(matching).collect();
                Some(Self { table: table.with_labels(labels) })
            }
            Err(overflow) => {
                let rule = parts.blame(&overflow);
                let message = format!(
                    "{} makes the automaton too large for `state_limit = {}`; simplify it, or raise \
                     the limit with `#[scan(state_limit = N)]`",
                    rule.map_or("a rule".into(), |rule| spec.describe(rule)),
                    limits.states(),
                );
                diagnostics
                    .error(rule.map_or(spec.name.span(), |rule| spec.rule(rule).span), message);
                None
            }
        }
    }

    pub(super) fn mode(&self, state: usize) -> Option<ModeId> {
        self.table.labels[state].mode
    }

    /// How `state` accepts, if it is an accepting state of a context.
    pub(super) fn context_choice(&self, state: usize) -> Option<Choice> {
        let ahead = self.table.labels[state].context;
        (ahead.0 != 0).then_some(Choice {
            ahead,
            followed_by: None,
            not_followed_by: None,
            action: Action::Skip,
        })
    }
}
