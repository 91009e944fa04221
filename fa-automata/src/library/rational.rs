//! Union, concatenation, star and reversal of NFAs.

use super::budget::check_nfa_size;
use crate::machines::{Error, Limits, Nfa, StateId};

impl Nfa {
    /// The words of either language: the two automata side by side.
    ///
    /// # Errors
    /// If the NFA would pass the limits.
    pub fn union(&self, other: &Self, limits: Limits) -> Result<Self, Error> {
        check_nfa_size(self.state_count() + other.state_count(), limits)?;
        let mut result = self.clone();
        let entries = result.append(other);
        result.initial.extend(entries);
        Ok(result)
    }

    /// A word of this language, then a word of `other`.
    ///
    /// # Errors
    /// If the NFA would pass the limits.
    pub fn concat(&self, other: &Self, limits: Limits) -> Result<Self, Error> {
        check_nfa_size(self.state_count() + other.state_count() + 1, limits)?;
        let mut result = self.clone();
        let joint = result.gather_finals();
        for entry in result.append(other) {
            result.add_empty_move(joint, entry);
        }
        Ok(result)
    }

    /// Any number of words of this language, none included.
    ///
    /// # Errors
    /// If the NFA would pass the limits.
    pub fn star(&self, limits: Limits) -> Result<Self, Error> {
        check_nfa_size(self.state_count() + 1, limits)?;
        let mut result = self.clone();
        let hub = result.gather_finals();
        for entry in std::mem::replace(&mut result.initial, vec![hub]) {
            result.add_empty_move(hub, entry);
        }
        result.set_final(hub);
        Ok(result)
    }

    /// The words of this language, each written backwards. The states keep their numbers.
    #[must_use]
    pub fn reversed(&self) -> Self {
        let mut result = Self::with_states(self.state_count());
        for from in self.states() {
            for (label, to) in &self.states[from.index()].edges {
                result.link(*to, label.clone(), from);
            }
        }
        result.initial.extend(self.states().filter(|&state| self.is_final(state)));
        self.initial.iter().for_each(|&state| result.set_final(state));
        result
    }

    /// Adds a copy of the states of `other`, and gives those that were initial there.
    fn append(&mut self, other: &Self) -> Vec<StateId> {
        let offset = self.state_count();
        let shift = |state: &StateId| StateId::new(state.index() + offset);
        for mut state in other.states.iter().cloned() {
            state.edges.iter_mut().for_each(|(_, to)| *to = shift(to));
            self.states.push(state);
        }
        other.initial.iter().map(shift).collect()
    }

    /// Adds a state, to which every final state leads instead of being final.
    fn gather_finals(&mut self) -> StateId {
        let joint = self.add_state();
        for state in self.states() {
            if self.states[state.index()].accept.take().is_some() {
                self.add_empty_move(state, joint);
            }
        }
        joint
    }
}
