//! The Berry-Sethi construction: a DFA whose states are the sets of positions that may come next.

use super::budget::Budget;
use super::glushkov::Ends;
use super::simulate::Frontier;
use super::{Dfa, Positions, SubsetDfa};
use crate::machines::{Error, Limits, Nfa, StateId};
use crate::pattern::Pattern;

/// What may come next in a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Next {
    /// A character, read at this one of the [`Positions`].
    Position(usize),
    /// The end of the word.
    End,
}

impl Positions {
    /// The positions of an NFA: its moves that read a character, in the order of [`Nfa::moves`].
    /// With [`berry_sethi`](Self::berry_sethi), this is another way to determinise it.
    ///
    /// # Errors
    /// If the follow sets would pass the limits.
    pub fn of_nfa(nfa: &Nfa, limits: Limits) -> Result<Self, Error> {
        let (mut sets, mut targets, mut leaving) = (Vec::new(), Vec::new(), Vec::new());
        for state in nfa.states() {
            let first = sets.len() + 1;
            for (set, to) in nfa.reading_edges(state) {
                sets.push(set.clone());
                targets.push(to);
            }
            leaving.push(first..sets.len() + 1);
        }
        let mut budget = Budget::new("the follow sets", limits);
        let mut frontier = Frontier::new(nfa);
        // The positions that can be read from `states`, and whether a word can end there.
        let mut ahead = |states: &[StateId]| {
            frontier.add(states.iter().copied());
            let (mut next, mut can_end) = (Vec::new(), false);
            for state in frontier.take() {
                budget.spend(Budget::MOVE * nfa.states[state.index()].edges.len())?;
                next.extend(leaving[state.index()].clone());
                can_end |= nfa.is_final(state);
            }
            Ok::<_, Error>((next, can_end))
        };
        let (first, nullable) = ahead(&nfa.initial)?;
        let (mut follow, mut last) = (Vec::new(), Vec::new());
        for target in targets {
            let (next, can_end) = ahead(&[target])?;
            follow.push(next);
            last.extend(can_end.then_some(follow.len()));
        }
        Ok(Self { sets, follow, whole: Ends { nullable, first, last } }.sorted())
    }

    /// The DFA that starts at the first set, and on a character goes to the union of the follow
    /// sets of those of its positions that read it.
    ///
    /// # Errors
    /// If the DFA would pass the limits.
    pub fn berry_sethi(&self, limits: Limits) -> Result<SubsetDfa<Next>, Error> {
        // The follow relation as a graph, so that the unions are made by the one subset engine.
        let mut graph = Nfa::with_states(self.count() + 1);
        let (node, end) =
            (|position: &usize| StateId::new(position - 1), StateId::new(self.count()));
        graph.set_final(end);
        graph
            .initial
            .extend(self.first().iter().map(node).chain(self.is_nullable().then_some(end)));
        for position in 1..=self.count() {
            let can_end = self.last().binary_search(&position).is_ok();
            for to in self.follow(position).iter().map(node).chain(can_end.then_some(end)) {
                graph.add_move(node(&position), self.characters(position).clone(), to);
            }
        }
        let member =
            |at: StateId| if at == end { Next::End } else { Next::Position(at.index() + 1) };
        SubsetDfa::build(&graph, limits, member)
    }
}

impl Dfa {
    /// The Berry-Sethi construction: see [`Positions::berry_sethi`].
    ///
    /// # Errors
    /// If the pattern has an assertion or a lazy quantifier, or passes the limits.
    pub fn berry_sethi(pattern: &Pattern, limits: Limits) -> Result<Self, Error> {
        Ok(Positions::of_pattern(pattern, limits)?.berry_sethi(limits)?.into_dfa())
    }
}
