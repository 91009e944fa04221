//! Turning a transducer round: input for output, or right for left.

use super::{State, Transducer};

impl Transducer {
    /// Gives x for y wherever this gives y for x. A move that writes several characters gains states.
    #[must_use]
    pub fn inverse(&self) -> Self {
        let mut result = self.without_moves(|state| (state.is_initial, state.is_final));
        for (start, state) in self.numbered() {
            for step in &state.steps {
                let mut characters = step.writes.chars();
                let (last, mut from) = (characters.next_back(), start);
                for character in characters {
                    let between = result.add_state();
                    result.add_move(from, Some(character), "", between);
                    from = between;
                }
                result.add_move(from, last, &String::from_iter(step.reads), step.to);
            }
        }
        result
    }

    /// Reads and writes backwards. The states keep their numbers.
    #[must_use]
    pub fn reversed(&self) -> Self {
        let mut result = self.without_moves(|state| (state.is_final, state.is_initial));
        for (from, state) in self.numbered() {
            for step in &state.steps {
                let backwards: String = step.writes.chars().rev().collect();
                result.add_move(step.to, step.reads, &backwards, from);
            }
        }
        result
    }

    /// As many states, each initial and final as `ends` says.
    fn without_moves(&self, ends: impl Fn(&State) -> (bool, bool)) -> Self {
        let state = |(is_initial, is_final)| State { is_initial, is_final, steps: Vec::new() };
        Self { states: self.states.iter().map(ends).map(state).collect() }
    }
}
