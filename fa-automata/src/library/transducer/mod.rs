//! Automata that write as they read.

mod compose;
mod inverse;
mod real_time;
mod sequential;
mod twins;

pub use sequential::Sequential;

use super::sorted::with_key;
use crate::machines::{Nfa, StateId};

/// A nondeterministic string transducer: an NFA whose moves also write.
///
/// Every method that takes a [`StateId`] panics if the transducer has no such state.
///
/// ```
/// use fa_automata::{Limits, Transducer};
///
/// let mut escape = Transducer::new();
/// let state = escape.add_state();
/// escape.set_initial(state);
/// escape.set_final(state);
/// escape.add_move(state, Some('a'), "a", state);
/// escape.add_move(state, Some('<'), "&lt;", state);
///
/// let limits = Limits::default();
/// assert!(escape.apply("a<", limits)?.accepts("a&lt;"));
/// assert_eq!(escape.inverse().sequential(limits)?.apply("&lt;a").as_deref(), Some("<a"));
/// # Ok::<(), fa_automata::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Transducer {
    states: Vec<State>,
}

#[derive(Clone, Debug, Default)]
struct State {
    is_initial: bool,
    is_final: bool,
    steps: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Step {
    reads: Option<char>,
    to: StateId,
    writes: String,
}

impl Transducer {
    /// A transducer with no states, which gives no output for any word.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a state that is neither initial nor final.
    pub fn add_state(&mut self) -> StateId {
        self.states.push(State::default());
        StateId::new(self.states.len() - 1)
    }

    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.states.len()
    }

    /// Makes `state` initial.
    pub fn set_initial(&mut self, state: StateId) {
        self.state(state).is_initial = true;
    }

    /// Makes `state` final.
    pub fn set_final(&mut self, state: StateId) {
        self.state(state).is_final = true;
    }

    /// Adds a move that reads one character, or none, and writes any text.
    pub fn add_move(&mut self, from: StateId, reads: Option<char>, writes: &str, to: StateId) {
        self.state(to);
        self.state(from).steps.push(Step { reads, to, writes: writes.into() });
    }

    /// The words that have an output. The states keep their numbers.
    pub fn domain(&self) -> Nfa {
        let mut nfa = Nfa::with_states(self.state_count());
        nfa.initial.extend(self.initial());
        for (from, state) in self.numbered() {
            if state.is_final {
                nfa.set_final(from);
            }
            for step in &state.steps {
                match step.reads {
                    Some(character) => nfa.add_move(from, character, step.to),
                    None => nfa.add_empty_move(from, step.to),
                }
            }
        }
        nfa
    }

    /// The words that are an output.
    pub fn range(&self) -> Nfa {
        self.inverse().domain()
    }

    fn state(&mut self, state: StateId) -> &mut State {
        let found = self.states.get_mut(state.index());
        found.unwrap_or_else(|| panic!("the transducer has no state {}", state.index()))
    }

    fn numbered(&self) -> impl Iterator<Item = (StateId, &State)> {
        self.states.iter().enumerate().map(|(index, state)| (StateId::new(index), state))
    }

    fn initial(&self) -> impl Iterator<Item = StateId> {
        self.numbered().filter(|(_, state)| state.is_initial).map(|(id, _)| id)
    }
}

/// Those of `steps`, which are in order, that read this.
fn reading(steps: &[Step], reads: Option<char>) -> &[Step] {
    with_key(steps, reads, |step| step.reads)
}

/// The longest text with which both start.
fn common_prefix<'a>(left: &'a str, right: &str) -> &'a str {
    let alike = left.chars().zip(right.chars()).take_while(|(left, right)| left == right);
    &left[..alike.map(|(character, _)| character.len_utf8()).sum()]
}
