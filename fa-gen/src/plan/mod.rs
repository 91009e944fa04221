//! Rules to a minimal DFA, and what to do with it: ties, keywords, runs and rollback.

mod bare_keywords;
mod blocks;
mod byte_set;
mod combined;
mod contexts;
mod groups;
mod hash;
mod keywords;
mod lints;
mod nesting;
mod ranking;
mod rollback;
mod runs;
mod verdict;
mod walker;

pub(crate) use bare_keywords::BareKeywords;
pub(crate) use blocks::{Affixes, Blanks, Blocks, Classes, Guards, LONGEST_PIECE, Slots};
#[cfg(feature = "inspect")]
pub(crate) use blocks::{LONGEST_KEYED, MOST_PLANS, PieceShape};
pub(crate) use byte_set::ByteSet;
pub(crate) use combined::Combined;
pub(crate) use groups::{Bound, Finder, GroupPlan, Row, Step};
pub(crate) use hash::{KeyLayout, KeywordTable};
pub(crate) use keywords::{FoldedKeyword, Keyword, Lookup};
pub(crate) use nesting::Nesting;
pub(crate) use ranking::Priorities;
pub(crate) use runs::{ByteTest, Run, VectorRun, ranges};

use crate::diagnostic::Diagnostics;
use crate::machines::{StateId, Table};
use crate::ordered::{Map, Order, Set};
use crate::pattern::{Side, SideSet};
use crate::spec::{Backend, Idiom, ModeId, RuleId, Spec, VariantId};
use contexts::Contexts;
use keywords::Keywords;
use ranking::Ranking;

/// Past this many states, `match` compiles slowly enough that `table` is the default.
const MATCH_STATE_LIMIT: usize = 500;
const TINY_STATE_LIMIT: usize = 32;

/// What is done with matched text. Rules that do the same thing share an action.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Action {
    /// Drop it. The states of contexts accept with this too.
    Skip,
    /// Make this variant, which is a unit or holds just the slice.
    Plain(VariantId),
    /// Make the token that this rule always gives, whose field is a constant.
    Constant(RuleId),
    /// Do as this rule says: it has another field, a callback or a change of mode.
    Rule(RuleId),
    /// Look it up in this one of [`Plan::lookups`].
    Lookup(usize),
    /// It is an error. No state accepts with this, but a piece of a block can come to it.
    Fail(Failure),
}

/// Why text is no token.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Failure {
    /// It is a character that starts none.
    Rejected,
    /// It is only the start of one.
    #[cfg_attr(not(feature = "inspect"), expect(dead_code))]
    Unfinished,
}

impl Action {
    /// Whether the text is dropped, taking a callback that seems to be ours for ours.
    pub fn skips(self, spec: &Spec) -> bool {
        self == Self::Skip || matches!(self, Self::Rule(rule) if spec.rule(rule).seems_to_skip())
    }
}

/// A context's place among the entries of the automaton, after the modes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Entry(pub usize);

/// One way to accept, if its conditions hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Choice<A = Action> {
    pub ahead: SideSet,
    pub followed_by: Option<Entry>,
    pub not_followed_by: Option<Entry>,
    pub action: A,
}

impl<A> Choice<A> {
    fn has_context(&self) -> bool {
        self.followed_by.is_some() || self.not_followed_by.is_some()
    }

    /// Whether it holds whichever of the `possible` sides lies ahead.
    fn always_holds(&self, possible: SideSet) -> bool {
        !self.has_context() && self.ahead == possible
    }
}

/// What a state accepts.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Accept {
    #[default]
    Nothing,
    Always(Action),
    /// The first that holds, if any does.
    Choices(Vec<Choice>),
}

/// What the fast paths need to know about a state.
#[derive(Clone, Debug, Default)]
pub(crate) struct StatePlan {
    /// Whether it accepts whatever follows.
    pub is_sure: bool,
    /// Whether an attempt can get here after a match, with no sure one since.
    pub follows_match: bool,
    /// Whether only the tables are ever walked here, since each token that gets here starts as a bare keyword.
    pub is_tabled: bool,
    /// Whether an attempt can loop here, after a match, and then fail.
    pub is_unbounded: bool,
    /// Whether a keyword could go on from here with `ſ` or the Kelvin sign.
    pub meets_twin: bool,
    pub run: Option<Run>,
}

pub(crate) struct Plan {
    /// Its starts are for each entry (the modes, then the contexts) and each side behind it.
    pub dfa: Table<Accept>,
    pub states: Vec<StatePlan>,
    pub lookups: Vec<Lookup>,
    /// The rules that are in those, and not in the automaton.
    hosted: Set<(RuleId, ModeId)>,
    pub folded: Vec<FoldedKeyword>,
    /// Each look-up that comes before the automaton, and the modes that have it.
    pub bare_keywords: Vec<(BareKeywords, Vec<ModeId>)>,
    /// Bytes that are dropped wherever a token could start, however many there are.
    pub blanks: Option<Run>,
    /// Each way to scan by blocks, and the modes that are scanned so.
    pub blocks: Vec<(Blocks, Vec<ModeId>)>,
    /// In the order of their rules.
    pub groups: Vec<GroupPlan>,
    /// In the order of their rules.
    pub nestings: Vec<Nesting>,
    pub backend: Backend,
}

impl Plan {
    /// `None` if the rules are too large. Other errors leave a plan that must not be emitted.
    pub fn new(spec: &Spec, diagnostics: &mut Diagnostics) -> Option<Self> {
        let lint = |combined: &_, ranking: &_, keywords: &_, diagnostics: &mut _| {
            lints::check(spec, combined, ranking, keywords, diagnostics);
        };
        let mut plan = Self::of_automaton(spec, diagnostics, &lint)?;
        plan.bare_keywords = bare_keywords::plan(spec, &plan);
        for (state, is_reached) in
            bare_keywords::reached_otherwise(spec, &plan).into_iter().enumerate()
        {
            plan.states[state].is_tabled = !is_reached;
        }
        Some(Self {
            blocks: blocks::plan(spec, &plan),
            groups: groups::plan(spec, diagnostics),
            nestings: nesting::plan(spec, diagnostics),
            backend: backend(spec, &plan.states),
            ..plan
        })
    }

    /// The plan of the automaton alone.
    fn of_automaton(
        spec: &Spec,
        diagnostics: &mut Diagnostics,
        lint: &dyn Fn(&Combined, &Ranking, &Keywords, &mut Diagnostics),
    ) -> Option<Self> {
        let (combined, ranking, keywords) = rank_without_keywords(spec, diagnostics)?;
        lint(&combined, &ranking, &keywords, diagnostics);
        let actions = actions(spec);
        let (lookups, hosts) = keywords.lookups(&actions);
        let accepts = accepts(spec, &combined, &ranking, &actions, &hosts);
        let dfa = smallest(spec, combined.table.with_labels(accepts));

        let mut states = vec![StatePlan::default(); dfa.len()];
        rollback::analyse(spec, &dfa, &mut states);
        let folded = keywords.folded(&actions, &dfa, &mut states);
        runs::find(spec.encoding, &dfa, &mut states);
        let blanks = runs::blanks(spec, &dfa, &states);
        let backend = backend(spec, &states);
        let (hosted, (bare_keywords, blocks, groups, nestings)) =
            (keywords.rules(), Default::default());
        Some(Self {
            dfa,
            states,
            lookups,
            hosted,
            folded,
            bare_keywords,
            blanks,
            blocks,
            groups,
            nestings,
            backend,
        })
    }

    pub fn groups_of(&self, rule: RuleId) -> Option<&GroupPlan> {
        self.groups.get(self.groups.binary_search_by_key(&rule, |plan| plan.rule).ok()?)
    }

    #[cfg(feature = "inspect")]
    pub fn blocks_in(&self, mode: ModeId) -> Option<&Blocks> {
        self.blocks.iter().find(|each| each.1.contains(&mode)).map(|each| &each.0)
    }

    pub fn has_blocks(&self) -> bool {
        !self.blocks.is_empty()
    }

    /// Whether a rule that takes more than a table is likely to match often: it matches one character
    /// or two like ones, and so words, numbers, punctuation or quoted text.
    pub fn acts_often(&self, spec: &Spec) -> bool {
        let acts = |state: StateId| match self.dfa.labels.get(state.index()) {
            Some(&Accept::Always(action)) => {
                matches!(self.host(action), action @ Action::Rule(id) if !action.skips(spec) && !spec.rule(id).is_compound())
            }
            _ => false,
        };
        all_starts(spec, &self.dfa).into_iter().any(|start| {
            self.dfa.alphabet.symbols().any(|symbol| {
                let first = self.dfa.next(start, symbol);
                acts(first) || acts(self.dfa.next(first, symbol))
            })
        })
    }

    /// Whether errors are likely to be common: a space is one, as it is to a highlighter.
    pub fn errs_often(&self, spec: &Spec) -> bool {
        let space = self.dfa.alphabet.symbol(b' '.into());
        all_starts(spec, &self.dfa)
            .into_iter()
            .all(|start| self.dfa.next(start, space) == StateId::DEAD)
    }

    /// Whether the automaton is so small that it is best inlined, as for the inside of a string.
    pub fn is_tiny(&self) -> bool {
        self.dfa.len() <= TINY_STATE_LIMIT
            && !self.has_blocks()
            && self.lookups.is_empty()
            && self.bare_keywords.is_empty()
    }

    /// What `action` comes to for text that is no keyword.
    pub fn host(&self, action: Action) -> Action {
        if let Action::Lookup(index) = action { self.lookups[index].host } else { action }
    }

    /// The action of a state that accepts whatever follows, and leads nowhere.
    pub fn final_action(&self, state: StateId) -> Option<Action> {
        match self.dfa.labels.get(state.index())? {
            Accept::Always(action)
                if self.dfa.row(state).iter().all(|to| to.0 == StateId::DEAD.0) =>
            {
                Some(*action)
            }
            _ => None,
        }
    }

    /// Whether scanning must remember failed attempts to stay linear.
    pub fn has_unbounded_rollback(&self) -> bool {
        self.states.iter().any(|state| state.is_unbounded)
    }
}

impl Choice<RuleId> {
    fn with(&self, action: Action) -> Choice {
        let Self { ahead, followed_by, not_followed_by, .. } = *self;
        Choice { ahead, followed_by, not_followed_by, action }
    }
}

impl Accept {
    fn from_choices(choices: Vec<Choice>, possible: SideSet) -> Self {
        match choices[..] {
            [] => Self::Nothing,
            [only] if only.always_holds(possible) => Self::Always(only.action),
            _ => Self::Choices(choices),
        }
    }
}

/// The starts of `mode` in `table`, one for each side behind it.
pub(crate) fn starts<L>(table: &Table<L>, mode: ModeId) -> &[StateId] {
    &table.starts[mode.0 * Side::ALL.len()..][..Side::ALL.len()]
}

/// The different starts of all the modes. One of them may be `DEAD`.
pub(crate) fn all_starts<L>(spec: &Spec, table: &Table<L>) -> Vec<StateId> {
    let mut all: Vec<_> = spec.modes().flat_map(|mode| starts(table, mode)).copied().collect();
    all.order();
    all.dedup();
    all
}

/// The automaton of `combined`, with the rules that can win in each state.
#[cfg(feature = "inspect")]
pub(crate) fn winners(spec: &Spec, combined: Combined) -> Table<Vec<RuleId>> {
    let ranking = Ranking::new(spec, &combined, &Priorities::new(spec), &Contexts::new(spec));
    let rules =
        |choices: &Vec<Choice<RuleId>>| choices.iter().map(|choice| choice.action).collect();
    combined.table.with_labels(ranking.choices.iter().map(rules).collect())
}

/// The automaton of all rules but the keywords that another rule covers, and who wins in it.
fn rank_without_keywords(
    spec: &Spec,
    diagnostics: &mut Diagnostics,
) -> Option<(Combined, Ranking, Keywords)> {
    let (priorities, contexts) = (Priorities::new(spec), Contexts::new(spec));
    let mut rank = |keywords: &Keywords| {
        let combined =
            Combined::build(spec, |rule, mode| !keywords.holds(rule, mode), diagnostics)?;
        let ranking = Ranking::new(spec, &combined, &priorities, &contexts);
        Some((combined, ranking))
    };
    // First without any rule that is a list of words, to see which of those another covers.
    let mut keywords = Keywords::candidates(spec);
    let (mut combined, mut ranking) = rank(&keywords)?;
    if keywords.keep_covered(spec, &combined, &ranking, &priorities) {
        (combined, ranking) = rank(&keywords)?;
    }
    Some((combined, ranking, keywords))
}

/// What each state of `combined` accepts. `hosts` has the lookup of each rule and mode that has one.
fn accepts(
    spec: &Spec,
    combined: &Combined,
    ranking: &Ranking,
    actions: &[Action],
    hosts: &Map<(RuleId, ModeId), Action>,
) -> Vec<Accept> {
    let accept = |state| {
        let choices = match (combined.mode(state), &ranking.choices[state][..]) {
            (Some(mode), &[only]) if only.always_holds(spec.sides.possible()) => {
                let lookup = hosts.get(&(only.action, mode)).copied();
                return Accept::Always(lookup.unwrap_or(actions[only.action.0]));
            }
            (Some(_), choices) => {
                choices.iter().map(|choice| choice.with(actions[choice.action.0])).collect()
            }
            (None, _) => combined.context_choice(state).into_iter().collect(),
        };
        Accept::from_choices(choices, spec.sides.possible())
    };
    (0..combined.table.len()).map(accept).collect()
}

/// `dfa` with the fewest states and symbols.
fn smallest(spec: &Spec, dfa: Table<Accept>) -> Table<Accept> {
    let mut dfa = dfa.minimised();
    dfa.merge_symbols(|unit| {
        let (ahead, behind) = spec.sides.of(unit);
        ahead as u32 | (behind as u32) << 8
    });
    dfa
}

fn backend(spec: &Spec, states: &[StatePlan]) -> Backend {
    let written = states.iter().filter(|state| !state.is_tabled).count();
    let default = if written > MATCH_STATE_LIMIT { Backend::Table } else { Backend::Match };
    spec.options.backend.unwrap_or(default)
}

/// What `make` gives for each mode, each result once, with its modes.
fn by_modes<T: PartialEq>(
    spec: &Spec,
    make: &dyn Fn(ModeId) -> Option<T>,
) -> Vec<(T, Vec<ModeId>)> {
    let mut all: Vec<(T, Vec<ModeId>)> = Vec::new();
    for mode in spec.modes() {
        let Some(made) = make(mode) else { continue };
        match all.iter_mut().find(|known| known.0 == made) {
            Some((_, modes)) => modes.push(mode),
            None => all.push((made, vec![mode])),
        }
    }
    all
}

/// The action of each rule.
fn actions(spec: &Spec) -> Vec<Action> {
    let mut first_alike = Map::new();
    let action = |id| {
        let rule = spec.rule(id);
        match (&rule.idiom, rule.change) {
            (&Some(Idiom::Plain(variant)), None) => return Action::Plain(variant),
            (Some(Idiom::Constant(_)), None) => return Action::Constant(id),
            _ => {}
        }
        match (rule.variant, rule.change) {
            _ if rule.callback.is_some() || rule.groups.is_some() || rule.is_compound() => {
                Action::Rule(id)
            }
            (None, None) => Action::Skip,
            (Some(variant), None) if spec.variants[variant.0].shape.is_plain() => {
                Action::Plain(variant)
            }
            effect => Action::Rule(*first_alike.or_insert_with(effect, || id)),
        }
    };
    spec.rule_ids().map(action).collect()
}
