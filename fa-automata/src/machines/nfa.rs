//! Nondeterministic automata.

use super::{CharSet, Look};

/// A state of an automaton. States are numbered from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StateId(#[doc(hidden)] pub u32);

impl StateId {
    /// Where a DFA goes when no word can be accepted any more. It has no row.
    #[doc(hidden)]
    pub const DEAD: Self = Self(u32::MAX);

    #[doc(hidden)]
    pub fn new(index: usize) -> Self {
        Self(index as u32)
    }

    /// The state's number.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Tells apart the patterns that one NFA holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tag(pub u32);

/// What taking an edge needs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Label {
    Empty,
    Set(CharSet),
    Look(Look),
}

impl Label {
    pub fn set(&self) -> Option<&CharSet> {
        if let Self::Set(set) = self { Some(set) } else { None }
    }
}

#[derive(Clone, Debug, Default)]
pub struct State {
    /// In order of preference, which matters in lazy patterns alone.
    pub edges: Vec<(Label, StateId)>,
    pub accept: Option<Tag>,
    /// The first state of the lazy pattern that this one is part of.
    pub lazy_group: Option<StateId>,
}

/// A nondeterministic automaton, with empty moves and any number of initial states.
#[derive(Clone, Debug, Default)]
pub struct Nfa {
    #[doc(hidden)]
    pub states: Vec<State>,
    #[cfg(feature = "library")]
    pub(crate) initial: Vec<StateId>,
}

impl Nfa {
    /// An automaton with no states, which accepts nothing.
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

    #[cfg(feature = "library")]
    pub(crate) fn link(&mut self, from: StateId, label: Label, to: StateId) {
        self.states[from.index()].edges.push((label, to));
    }
}
