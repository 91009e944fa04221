//! A scanner's automaton at each stage, with its states and edges named.

use super::Scanner;
use crate::diagnostic::Diagnostics;
use crate::machines::{Label, Nfa, StateId, Table, Tag};
use crate::pattern::{CharSet, Side};
use crate::plan::{Accept, Action, Choice, Combined, Entry};
use crate::spec::RuleId;
use std::collections::BTreeMap;

/// An automaton made ready to draw. States are numbered from 0.
pub struct Graph {
    /// For each state, what it accepts, a line for each token.
    pub accepts: Vec<Option<String>>,
    /// The initial states, each with the mode or context that starts there, if it needs a name.
    pub entries: Vec<(Option<String>, usize)>,
    /// Source, label as a regex (`None` for an empty move) and target, in order of source.
    pub edges: Vec<(usize, Option<String>, usize)>,
}

pub(super) struct Thompson {
    pub nfa: Nfa,
    /// What each tag stands for.
    names: Vec<String>,
    entries: Vec<(Option<String>, StateId)>,
}

impl Scanner {
    /// Thompson's NFA of all the rules, or `None` if that passes the limits.
    pub fn nfa_graph(&self) -> Option<Graph> {
        let Thompson { nfa, names, entries } = self.thompson()?;
        // States are made back to front, and people read front to back.
        let last = nfa.state_count().saturating_sub(1);
        let mut class = self.class_namer();
        let (mut accepts, mut edges) = (Vec::new(), Vec::new());
        for (from, state) in nfa.states.iter().rev().enumerate() {
            accepts.push(state.accept.map(|tag| names[tag.0 as usize].clone()));
            for (label, to) in &state.edges {
                let label = match label {
                    Label::Empty => None,
                    Label::Set(set) => Some(class(set.clone())),
                    Label::Look(look) => Some(look.regex().to_owned()),
                };
                edges.push((from, label, last - to.index()));
            }
        }
        let entries = entries.into_iter().map(|(name, state)| (name, last - state.index()));
        Some(Graph { accepts, entries: entries.collect(), edges })
    }

    /// The DFA of all the rules before any is preferred, or `None` if that passes the limits.
    pub fn dfa_graph(&self) -> Option<Graph> {
        Some(self.table_graph(&self.all_rules()?.table, |matching| {
            let rules = matching.rules.iter().map(|&(rule, _)| self.rule_name(rule).to_owned());
            rules.chain((matching.context.0 != 0).then(|| "context".to_owned())).collect()
        }))
    }

    /// The minimal DFA from which code is emitted. Hashed keywords are not in it.
    pub fn minimal_graph(&self) -> Graph {
        let dfa = &self.plan.dfa;
        let mut graph = self.table_graph(dfa, |accept| match accept {
            Accept::Nothing => Vec::new(),
            Accept::Always(action) => vec![self.action_name(*action)],
            Accept::Choices(choices) => {
                let context = |verb, entry: Option<Entry>| {
                    Some(format!(" {verb} {}", self.entry_name(entry?.0)?))
                };
                let line = |choice: &Choice| {
                    let asserts = choice.ahead != self.spec.sides.possible();
                    let conditions = [
                        asserts.then(|| " if its assertion holds".to_owned()),
                        context("before", choice.followed_by),
                        context("not before", choice.not_followed_by),
                    ];
                    self.action_name(choice.action)
                        + &String::from_iter(conditions.into_iter().flatten())
                };
                choices.iter().map(line).collect()
            }
        });
        // Contexts accept as `skip` does, and may even share its states.
        let (modes, contexts) = dfa.starts.split_at(self.spec.modes().count() * Side::ALL.len());
        let in_tokens: Vec<StateId> = dfa.explore(modes).into_iter().map(|step| step.0).collect();
        for (state, _) in dfa.explore(contexts) {
            if let Some(name) = &mut graph.accepts[state.index()] {
                let other =
                    if in_tokens.contains(&state) { format!("{name}\n") } else { String::new() };
                *name = other + "context";
            }
        }
        graph
    }

    /// Each pattern of each rule, once, whatever its modes.
    pub(super) fn thompson(&self) -> Option<Thompson> {
        let mut all = Thompson { nfa: Nfa::new(), names: Vec::new(), entries: Vec::new() };
        for rule in &self.spec.rules {
            let modes = rule.modes.iter().filter_map(|mode| self.entry_name(mode.0));
            let modes = modes.reduce(|list, mode| list + ", " + &mode);
            for (pattern, role) in [
                (Some(&rule.pattern), ""),
                (rule.and.as_ref(), " (and)"),
                (rule.except.as_ref(), " (except)"),
                (rule.followed_by.as_ref(), " (followed_by)"),
                (rule.not_followed_by.as_ref(), " (not_followed_by)"),
            ] {
                let Some(pattern) = pattern else { continue };
                let tag = Tag(all.names.len() as u32);
                let start = all.nfa.add_pattern(pattern, tag, self.spec.options.limits).ok()?;
                all.names.push(format!("{}{role}", self.name_of(rule.variant)));
                all.entries.push((modes.clone(), start));
            }
        }
        Some(all)
    }

    pub(super) fn all_rules(&self) -> Option<Combined> {
        Combined::build(&self.spec, |_, _| true, &mut Diagnostics::default())
    }

    fn table_graph<L>(&self, table: &Table<L>, names: impl Fn(&L) -> Vec<String>) -> Graph {
        let accepts = table.labels.iter().map(|label| {
            let mut names = names(label);
            names.dedup();
            (!names.is_empty()).then(|| names.join("\n"))
        });
        let mut class = self.class_namer();
        let edge =
            |(from, set, to): (StateId, _, StateId)| (from.index(), Some(class(set)), to.index());
        let edges = table.merged_edges().map(edge).collect();
        let mut entries = Vec::new();
        for (entry, starts) in table.starts.chunks(Side::ALL.len()).enumerate() {
            let mut sides_of: BTreeMap<StateId, Vec<&str>> = BTreeMap::new();
            for side in self.spec.sides.possible().iter() {
                sides_of.entry(starts[side as usize]).or_default().push(side_name(side));
            }
            for (state, sides) in sides_of.iter().filter(|(state, _)| **state != StateId::DEAD) {
                let after = (sides_of.len() > 1).then(|| format!("after {}", sides.join(", ")));
                let name =
                    self.entry_name(entry).into_iter().chain(after).reduce(|a, b| a + "\n" + &b);
                entries.push((name, state.index()));
            }
        }
        Graph { accepts: accepts.collect(), entries, edges }
    }

    /// To find the name of a large class is slow, and many edges have the same one.
    fn class_namer(&self) -> impl FnMut(CharSet) -> String {
        let mut names = BTreeMap::new();
        move |set| names.entry(set).or_insert_with_key(|set| self.class(set)).clone()
    }

    fn entry_name(&self, entry: usize) -> Option<String> {
        match entry.checked_sub(self.spec.modes().count()) {
            Some(context) => Some(format!("context {}", context + 1)),
            None => self.spec.options.modes.get(entry).map(ToString::to_string),
        }
    }

    pub(super) fn rule_name(&self, rule: RuleId) -> &str {
        let rule = self.spec.rule(rule);
        if rule.keeps_text { "more" } else { self.name_of(rule.variant) }
    }

    pub(super) fn action_name(&self, action: Action) -> String {
        match action {
            Action::Skip => self.name_of(None).to_owned(),
            Action::Plain(variant) => self.name_of(Some(variant)).to_owned(),
            Action::Rule(rule) | Action::Constant(rule) => self.rule_name(rule).to_owned(),
            Action::Fail(_) => "an error".to_owned(),
            Action::Lookup(index) => {
                format!("{} or a keyword", self.action_name(self.plan.lookups[index].host))
            }
        }
    }
}

fn side_name(side: Side) -> &'static str {
    match side {
        Side::Edge => "nothing",
        Side::Other => "a non-word",
        Side::LineFeed => "LF",
        Side::CarriageReturn => "CR",
        Side::AsciiWord => "an ASCII word",
        Side::WideWord => "a non-ASCII word",
        Side::Invalid => "invalid UTF-8",
    }
}
