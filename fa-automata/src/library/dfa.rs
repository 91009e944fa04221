//! Deterministic automata, and reading their parts.

use super::Move;
use crate::machines::{Nfa, StateId, Table};
use crate::pattern::CharSet;
use std::collections::BTreeMap;

/// A deterministic automaton. Its dead state is left out, so a move may be missing.
///
/// `==` compares structure. Two [minimised](Self::minimised) DFAs are equal exactly when their
/// languages are. A method that takes a [`StateId`] panics if the automaton has no such state.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dfa(#[doc(hidden)] pub Table<bool>);

impl Dfa {
    /// The number of states, the dead one left out.
    pub fn state_count(&self) -> usize {
        self.0.len()
    }

    /// Every state, in rising order.
    pub fn states(&self) -> impl Iterator<Item = StateId> + use<> {
        self.0.states()
    }

    /// The initial state, unless it is the dead one.
    pub fn initial_state(&self) -> Option<StateId> {
        alive(self.0.starts[0])
    }

    /// Whether `state` is final.
    pub fn is_final(&self, state: StateId) -> bool {
        self.0.labels[state.index()]
    }

    /// Where `character` leads from `state`, unless that is the dead state.
    pub fn next(&self, state: StateId, character: char) -> Option<StateId> {
        alive(self.0.next(state, self.0.alphabet.symbol(character.into())))
    }

    /// Whether the whole of `word` is in the language.
    pub fn accepts(&self, word: &str) -> bool {
        let run = |start| word.chars().try_fold(start, |state, next| self.next(state, next));
        self.initial_state().and_then(run).is_some_and(|state| self.is_final(state))
    }

    /// Every move, one for each pair of states that are joined.
    pub fn moves(&self) -> impl Iterator<Item = Move> + '_ {
        self.0.merged_edges().map(|(from, set, to)| Move { from, on: Some(set), to })
    }

    /// The same states and moves, as an NFA.
    pub fn to_nfa(&self) -> Nfa {
        let mut nfa = Nfa::with_states(self.state_count());
        nfa.initial.extend(self.initial_state());
        self.states().filter(|&state| self.is_final(state)).for_each(|state| nfa.set_final(state));
        self.0.merged_edges().for_each(|(from, set, to)| nfa.add_move(from, set, to));
        nfa
    }

    /// The DFA with the fewest states for this language, by Hopcroft's algorithm. Its states are
    /// numbered breadth first.
    #[must_use]
    pub fn minimised(&self) -> Self {
        let mut table = self.0.minimised();
        table.merge_symbols(|_| 0);
        Self(table)
    }
}

impl<L> Table<L> {
    /// For each pair of states that are joined, all the units that join them.
    pub fn merged_edges(&self) -> impl Iterator<Item = (StateId, CharSet, StateId)> + '_ {
        let classes = self.alphabet.sets();
        // A large class is put together once, and its copies share their memory.
        let mut unions: BTreeMap<Vec<usize>, CharSet> = BTreeMap::new();
        self.states().flat_map(move |from| {
            let mut by_target: BTreeMap<StateId, Vec<usize>> = BTreeMap::new();
            for (symbol, &to) in self.row(from).iter().enumerate() {
                if to != StateId::DEAD {
                    by_target.entry(to).or_default().push(symbol);
                }
            }
            let edge = |(to, symbols)| {
                let union = unions.entry(symbols).or_insert_with_key(|symbols| {
                    let units = symbols.iter().flat_map(|&symbol| classes[symbol].units());
                    CharSet::from_units(units.copied().collect())
                });
                (from, union.clone(), to)
            };
            by_target.into_iter().map(edge).collect::<Vec<_>>()
        })
    }
}

fn alive(state: StateId) -> Option<StateId> {
    (state != StateId::DEAD).then_some(state)
}

/// The text that `units` spell.
pub(super) fn spell(units: impl IntoIterator<Item = u32>) -> String {
    units.into_iter().filter_map(char::from_u32).collect()
}
