//! Building an NFA, and reading its parts.

use crate::machines::{Error, Label, Limits, Nfa, StateId, Tag};
use crate::pattern::{CharSet, Pattern};

/// A transition of an automaton.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Move {
    /// The state that it leaves.
    pub from: StateId,
    /// The characters of which it reads one, or `None` for an empty move.
    pub on: Option<CharSet>,
    /// The state that it enters.
    pub to: StateId,
}

/// Every method that takes a [`StateId`] panics if the automaton has no such state.
impl Nfa {
    /// Thompson's construction: a state or two for each node of `pattern`, joined by empty moves.
    ///
    /// # Errors
    /// If the pattern has an assertion or a lazy quantifier, which only
    /// [`Dfa::from_pattern`](super::Dfa::from_pattern) takes, or passes the limits.
    pub fn thompson(pattern: &Pattern, limits: Limits) -> Result<Self, Error> {
        pattern.check_plain("Thompson's NFA")?;
        let mut nfa = Self::new();
        let start = nfa.add_pattern(pattern, Tag::default(), limits)?;
        nfa.initial.push(start);
        // The construction runs back to front, and people read front to back.
        Ok(nfa.renumbered(&nfa.reachable()))
    }

    /// Makes `state` initial.
    pub fn set_initial(&mut self, state: StateId) {
        self.check(state);
        if let Err(place) = self.initial.binary_search(&state) {
            self.initial.insert(place, state);
        }
    }

    /// Makes `state` final.
    pub fn set_final(&mut self, state: StateId) {
        self.states[state.index()].accept = Some(Tag::default());
    }

    /// Adds a move that reads one character: a `char`, a range or a [`CharSet`].
    ///
    /// ```
    /// let mut nfa = fa_automata::Nfa::new();
    /// let (start, digits) = (nfa.add_state(), nfa.add_state());
    /// nfa.set_initial(start);
    /// nfa.set_final(digits);
    /// nfa.add_move(start, '0'..='9', digits);
    /// nfa.add_empty_move(digits, start);
    /// assert!(nfa.accepts("42") && !nfa.accepts(""));
    /// ```
    pub fn add_move(&mut self, from: StateId, on: impl Into<CharSet>, to: StateId) {
        self.check(to);
        self.link(from, Label::Set(on.into()), to);
    }

    /// Adds a move that reads nothing.
    pub fn add_empty_move(&mut self, from: StateId, to: StateId) {
        self.check(to);
        self.link(from, Label::Empty, to);
    }

    /// Every state, in rising order.
    pub fn states(&self) -> impl Iterator<Item = StateId> + use<> {
        (0..self.state_count()).map(StateId::new)
    }

    /// The initial states, in rising order.
    pub fn initial_states(&self) -> &[StateId] {
        &self.initial
    }

    /// Whether `state` is final.
    pub fn is_final(&self, state: StateId) -> bool {
        self.states[state.index()].accept.is_some()
    }

    /// Every move, by the state that it leaves and then in the order in which they were added.
    pub fn moves(&self) -> impl Iterator<Item = Move> + '_ {
        self.states().flat_map(move |from| {
            self.edges(from).map(move |(on, to)| Move { from, on: on.cloned(), to })
        })
    }

    /// The moves out of `state`. An NFA that a caller can hold has no assertions.
    pub(super) fn edges(
        &self,
        state: StateId,
    ) -> impl Iterator<Item = (Option<&CharSet>, StateId)> + Clone {
        self.states[state.index()].edges.iter().map(|(label, to)| match label {
            Label::Set(set) => (Some(set), *to),
            Label::Empty | Label::Look(_) => (None, *to),
        })
    }

    /// The moves out of `state` that read a character.
    pub(super) fn reading_edges(
        &self,
        state: StateId,
    ) -> impl Iterator<Item = (&CharSet, StateId)> + Clone {
        self.edges(state).filter_map(|(on, to)| Some((on?, to)))
    }

    /// Where the empty moves out of `state` lead.
    pub(super) fn empty_edges(&self, state: StateId) -> impl Iterator<Item = StateId> + Clone {
        self.edges(state).filter_map(|(on, to)| on.is_none().then_some(to))
    }

    pub(super) fn with_states(count: usize) -> Self {
        Self { states: vec![Default::default(); count], initial: Vec::new() }
    }

    fn check(&self, state: StateId) {
        assert!(state.index() < self.state_count(), "the NFA has no state {}", state.index());
    }
}
