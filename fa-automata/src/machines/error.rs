//! Size limits, and the errors of the constructions.

use std::fmt;

/// How large an automaton may grow before a construction gives up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    states: usize,
}

impl Limits {
    const DEFAULT_STATES: usize = 50_000;

    /// Allows DFAs of up to `states` states. The other limits rise with it.
    pub fn with_states(states: usize) -> Self {
        // State ids are 32 bits wide, and an NFA may have several times as many states.
        Self { states: states.min(100_000_000) }
    }

    /// The most states that a DFA may have: 50,000 by default.
    pub fn states(self) -> usize {
        self.states
    }

    pub(crate) fn nfa_states(self) -> usize {
        self.states.max(Self::DEFAULT_STATES) * 10
    }

    /// The most elementary steps of one construction. Few states can still be a lot of work.
    #[doc(hidden)]
    pub fn steps(self) -> usize {
        self.states.max(Self::DEFAULT_STATES).saturating_mul(500)
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::with_states(Self::DEFAULT_STATES)
    }
}

/// Why a construction could not be done.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    message: String,
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into() }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
