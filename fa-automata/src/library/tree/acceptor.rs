//! Tree acceptors: their rules in either direction, and a run.

use super::text::{self, Direction, in_rule, state_name};
use super::{Symbol, Tree, fold};
use crate::machines::{Error, StateId};
use std::collections::{BTreeMap, BTreeSet};
use std::convert::Infallible;
use std::fmt;
use std::str::FromStr;

/// A nondeterministic automaton over trees. It displays as bottom-up rules.
///
/// ```
/// use fa_automata::{Tree, TreeAcceptor};
///
/// let even = TreeAcceptor::parse("zero -> even \n s(even) -> odd \n s(odd) -> even \n final even")?;
/// assert!(even.accepts(&Tree::parse("s(s(zero))")?) && !even.accepts(&Tree::parse("s(zero)")?));
/// # Ok::<(), fa_automata::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct TreeAcceptor {
    pub(super) states: usize,
    /// The keys are its alphabet, so a symbol may have no rule.
    pub(super) rules: BTreeMap<Symbol, BTreeSet<Rule>>,
    pub(super) roots: Vec<StateId>,
}

/// A node may have `state` if its children have these.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Rule {
    pub children: Vec<StateId>,
    pub state: StateId,
}

impl TreeAcceptor {
    /// Reads rules, one on each line.
    ///
    /// | Lines | Are |
    /// |---|---|
    /// | `a -> q`, `f(q, r) -> s`, `final s` | bottom-up rules |
    /// | `q -> a`, `s -> f(q, r)`, `initial s` | the same, top-down |
    /// | `symbols b g(_)` | symbols of its alphabet that no rule has |
    ///
    /// # Errors
    /// If a line is none of these. The message gives its number.
    pub fn parse(text: &str) -> Result<Self, Error> {
        let mut lines = text::lines(text)?;
        let mut acceptor = Self::over(&lines.symbols);
        for written @ (left, right, _) in &lines.rules {
            let is_top_down = lines.direction == Some(Direction::TopDown);
            let (node, state) = if is_top_down { (right, left) } else { (left, right) };
            let (symbol, children) = (&node.nodes[0], &node.nodes[1..]);
            if state.nodes.len() > 1 || children.len() > symbol.arity {
                let cause = match is_top_down {
                    true => "expected a top-down rule such as `s -> f(q, r)`",
                    false => {
                        "expected a bottom-up rule such as `f(q, r) -> s`; top-down ones need an `initial` line"
                    }
                };
                return Err(in_rule(written, cause));
            }
            let children = children.iter().map(|child| lines.states.named(&child.name)).collect();
            acceptor.add(symbol, children, lines.states.named(state.name()));
        }
        Ok(Self { states: lines.states.0.len(), roots: lines.roots, ..acceptor })
    }

    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.states
    }

    /// Whether `tree` is in the language.
    pub fn accepts(&self, tree: &Tree) -> bool {
        let none = BTreeSet::new();
        let states_of = |symbol, children: Vec<BTreeSet<StateId>>| {
            let fits = |rule: &&Rule| {
                rule.children.iter().zip(&children).all(|(it, has)| has.contains(it))
            };
            let (all, mut states) = (self.rules.get(symbol).unwrap_or(&none), BTreeSet::new());
            // Rules are in the order of their first children.
            let firsts = children.first().map_or(vec![None], |has| has.iter().map(Some).collect());
            for first in firsts {
                let lowest =
                    Rule { children: Vec::from_iter(first.copied()), state: StateId::new(0) };
                let rules = all.range(lowest..).take_while(|rule| rule.children.first() == first);
                states.extend(rules.filter(fits).map(|rule| rule.state));
            }
            Ok::<_, Infallible>(states)
        };
        let Ok(states) = fold(tree.nodes.iter(), |symbol| symbol.arity, states_of);
        self.roots.iter().any(|root| states.contains(root))
    }

    /// Its rules as top-down ones, which [`parse`](Self::parse) reads too.
    pub fn to_top_down(&self) -> String {
        self.text(Direction::TopDown)
    }

    /// An acceptor of nothing, with this alphabet.
    pub(super) fn over<'a>(symbols: impl IntoIterator<Item = &'a Symbol>) -> Self {
        let rules = symbols.into_iter().map(|symbol| (symbol.clone(), BTreeSet::new())).collect();
        Self { rules, ..Self::default() }
    }

    pub(super) fn add(&mut self, symbol: &Symbol, children: Vec<StateId>, state: StateId) {
        self.rules.entry(symbol.clone()).or_default().insert(Rule { children, state });
    }

    pub(super) fn all_rules(&self) -> impl Iterator<Item = (&Symbol, &Rule)> {
        self.rules.iter().flat_map(|(symbol, rules)| rules.iter().map(move |rule| (symbol, rule)))
    }

    fn text(&self, direction: Direction) -> String {
        let line = |(symbol, rule): (&Symbol, &Rule)| {
            let children = rule.children.iter().map(|&child| Tree::new(&state_name(child), []));
            let (node, state) = (Tree::new(&symbol.name, children), state_name(rule.state));
            match direction {
                Direction::BottomUp => format!("{node} -> {state}\n"),
                Direction::TopDown => format!("{state} -> {node}\n"),
            }
        };
        let unused =
            self.rules.iter().filter(|(_, rules)| rules.is_empty()).map(|(symbol, _)| symbol);
        text::heading(direction, &self.roots, unused)
            + &self.all_rules().map(line).collect::<String>()
    }
}

impl FromStr for TreeAcceptor {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text)
    }
}

impl fmt::Display for TreeAcceptor {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.text(Direction::BottomUp))
    }
}
