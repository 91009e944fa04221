//! Removal of empty moves.

use super::budget::Budget;
use super::simulate::Frontier;
use crate::machines::{Error, Limits, Nfa};

impl Nfa {
    /// The same language on the same states, with no empty move. Each state takes over the moves
    /// of its closure, and is final if its closure holds a final state.
    ///
    /// # Errors
    /// If the moves, whose number can be squared, would pass the limits.
    pub fn without_empty_moves(&self, limits: Limits) -> Result<Self, Error> {
        let mut budget = Budget::new("removing empty moves", limits);
        let mut result = Self::with_states(self.state_count());
        result.initial.clone_from(&self.initial);
        let mut frontier = Frontier::new(self);
        for state in self.states() {
            frontier.add([state]);
            let mut moves = Vec::new();
            for member in frontier.take() {
                budget.spend(Budget::MOVE * self.states[member.index()].edges.len())?;
                moves.extend(self.reading_edges(member).map(|(set, to)| (to, set)));
                if self.is_final(member) {
                    result.set_final(state);
                }
            }
            moves.sort_unstable();
            moves.dedup();
            moves.into_iter().for_each(|(to, set)| result.add_move(state, set.clone(), to));
        }
        Ok(result)
    }
}
