//! From an automaton back to a pattern, by state elimination (Brzozowski and McCluskey).

use super::Dfa;
use super::budget::Budget;
use super::simplify::{concat, star, union};
use crate::machines::{Error, Limits, Nfa};
use crate::pattern::{CharSet, Pattern};
use std::collections::{BTreeMap, BTreeSet};

/// The parser counts up to two levels for each of ours, and must be able to read the result.
const DEPTH_LIMIT: usize = 95;

impl Nfa {
    /// A pattern for this language. Its `Display` is a regex that the `regex` crate takes.
    ///
    /// ```
    /// use fa_automata::{Grammar, Limits};
    ///
    /// let limits = Limits::default();
    /// let nfa = Grammar::parse("S -> a b S | c")?.to_nfa(limits)?;
    /// assert_eq!(nfa.to_pattern(limits)?.to_string(), "(ab)*c");
    /// # Ok::<(), fa_automata::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the pattern, which can be exponentially larger than the automaton, would pass the limits.
    pub fn to_pattern(&self, limits: Limits) -> Result<Pattern, Error> {
        let nfa = self.trimmed();
        let (source, sink) = (nfa.state_count(), nfa.state_count() + 1);
        let mut graph = Graph {
            leaving: vec![BTreeMap::new(); sink + 1],
            entering: vec![BTreeSet::new(); sink + 1],
            size_limit: limits.states(),
            budget: Budget::new("writing the automaton as a regex", limits),
        };
        for state in &nfa.initial {
            graph.add(source, Pattern::Empty, state.index())?;
        }
        for state in nfa.states() {
            for (on, to) in nfa.edges(state) {
                let label = on.cloned().map_or(Pattern::Empty, Pattern::Set);
                graph.add(state.index(), label, to.index())?;
            }
            if nfa.is_final(state) {
                graph.add(state.index(), Pattern::Empty, sink)?;
            }
        }

        let mut costs: Vec<Cost> = (0..source).map(|state| graph.cost(state)).collect();
        let mut queue: BTreeSet<Cost> = costs.iter().copied().collect();
        while let Some(Cost { state, .. }) = queue.pop_first() {
            for neighbour in graph.eliminate(state)?.into_iter().filter(|&at| at < source) {
                graph
                    .budget
                    .spend(graph.entering[neighbour].len() + graph.leaving[neighbour].len())?;
                queue.remove(&costs[neighbour]);
                costs[neighbour] = graph.cost(neighbour);
                queue.insert(costs[neighbour]);
            }
        }
        let whole = graph.leaving[source].remove(&sink);
        Ok(whole.map_or(Pattern::Set(CharSet::default()), |edge| edge.label))
    }
}

impl Dfa {
    /// A pattern for this language: see [`Nfa::to_pattern`].
    ///
    /// # Errors
    /// If the pattern would pass the limits.
    pub fn to_pattern(&self, limits: Limits) -> Result<Pattern, Error> {
        self.to_nfa().to_pattern(limits)
    }
}

#[derive(Clone)]
struct Edge {
    label: Pattern,
    size: usize,
}

/// The order of elimination: least growth of the labels first, then the shortest labels, which
/// joins a long chain by halves, then the last state.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Cost {
    growth: usize,
    size: usize,
    lateness: std::cmp::Reverse<usize>,
    state: usize,
}

/// An automaton with a pattern on each edge, and at most one edge from a state to another.
struct Graph {
    leaving: Vec<BTreeMap<usize, Edge>>,
    entering: Vec<BTreeSet<usize>>,
    size_limit: usize,
    budget: Budget,
}

impl Graph {
    fn add(&mut self, from: usize, mut label: Pattern, to: usize) -> Result<(), Error> {
        if let Some(old) = self.leaving[from].get(&to) {
            label = union(&old.label, &label);
        }
        if label.depth() > DEPTH_LIMIT {
            let message =
                format!("the regex would nest deeper than the limit of {DEPTH_LIMIT} levels");
            return Err(Error::new(message));
        }
        let size = written_size(&label);
        if size > self.size_limit {
            let limit = self.size_limit;
            return Err(Error::new(format!("the regex would pass the limit of {limit} symbols")));
        }
        self.budget.spend(2 * Budget::MOVE * (size + 1))?;
        self.leaving[from].insert(to, Edge { label, size });
        self.entering[to].insert(from);
        Ok(())
    }

    fn cost(&self, state: usize) -> Cost {
        let tally = |(count, sum), size: usize| (count + 1, sum + size);
        let sources = self.entering[state].iter().filter(|&&from| from != state);
        let (ins, in_size) =
            sources.map(|&from| self.leaving[from][&state].size).fold((0, 0), tally);
        let targets = self.leaving[state].iter().filter(|(to, _)| **to != state);
        let (outs, out_size) = targets.map(|(_, edge)| edge.size).fold((0, 0), tally);
        let loop_size = self.leaving[state].get(&state).map_or(0, |edge| edge.size);
        let size = in_size + out_size + loop_size;
        let after: usize = in_size * outs + out_size * ins + loop_size * ins * outs;
        Cost { growth: after.saturating_sub(size), size, lateness: std::cmp::Reverse(state), state }
    }

    /// Replaces each path through `state` by an edge, and gives the states that it touched.
    fn eliminate(&mut self, state: usize) -> Result<BTreeSet<usize>, Error> {
        let mut targets = std::mem::take(&mut self.leaving[state]);
        let mut sources = std::mem::take(&mut self.entering[state]);
        let around = targets.remove(&state).map_or(Pattern::Empty, |edge| star(&edge.label));
        sources.remove(&state);
        for &to in targets.keys() {
            self.entering[to].remove(&state);
        }
        for &from in &sources {
            let Some(inward) = self.leaving[from].remove(&state) else { continue };
            let head = concat(&inward.label, &around);
            for (&to, outward) in &targets {
                self.add(from, concat(&head, &outward.label), to)?;
            }
        }
        sources.extend(targets.into_keys());
        Ok(sources)
    }
}

/// The number of sets in `pattern`, with each repeat written once.
fn written_size(pattern: &Pattern) -> usize {
    match pattern {
        Pattern::Empty => 0,
        Pattern::Set(_) | Pattern::Look(_) => 1,
        Pattern::Concat(parts) | Pattern::Union(parts) => parts.iter().map(written_size).sum(),
        Pattern::Repeat { body, .. } => written_size(body),
    }
}
