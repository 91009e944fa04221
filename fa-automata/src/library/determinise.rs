//! The subset construction, for one language.

use super::Dfa;
use super::budget::dfa_too_large;
use crate::machines::{Error, Limits, Matches, Nfa, StateId, SubsetKey, Subsets, Tag};
use crate::pattern::{Encoding, Pattern, Side, Sides};

/// A DFA, and the set for which each of its states stands.
#[derive(Clone, Debug)]
pub struct SubsetDfa<Member> {
    dfa: Dfa,
    subsets: Vec<Vec<Member>>,
}

impl<Member> SubsetDfa<Member> {
    /// The automaton.
    pub fn dfa(&self) -> &Dfa {
        &self.dfa
    }

    /// The automaton, without the sets.
    pub fn into_dfa(self) -> Dfa {
        self.dfa
    }

    /// The set for which `state` stands, in rising order.
    ///
    /// # Panics
    /// If the DFA has no such state.
    pub fn subset(&self, state: StateId) -> &[Member] {
        &self.subsets[state.index()]
    }

    pub(super) fn build(
        nfa: &Nfa,
        limits: Limits,
        member: impl Fn(StateId) -> Member,
    ) -> Result<Self, Error> {
        let built = construct(nfa, &Sides::default(), SubsetKey::Closure, limits)?;
        let members = |state| built.members(state).into_iter().map(&member).collect();
        let subsets = built.table.states().map(members).collect();
        Ok(Self { dfa: whole_words(built), subsets })
    }
}

impl Nfa {
    /// The subset construction. Each state is a non-empty set of NFA states, closed under empty moves.
    ///
    /// # Errors
    /// If the DFA would pass the limits.
    pub fn determinise(&self, limits: Limits) -> Result<Dfa, Error> {
        construct(self, &Sides::default(), SubsetKey::Closure, limits).map(whole_words)
    }

    /// As [`determinise`](Self::determinise), and keeps the subset behind each state.
    ///
    /// # Errors
    /// If the DFA would pass the limits.
    pub fn subsets(&self, limits: Limits) -> Result<SubsetDfa<StateId>, Error> {
        SubsetDfa::build(self, limits, |state| state)
    }
}

impl Dfa {
    /// A DFA for the words that a scanner's rule `pattern` matches whole. It is not minimised.
    ///
    /// This is the generator's own route, and takes every pattern. Assertions see the word as the
    /// whole input. A lazy pattern stops where the `regex` crate would.
    ///
    /// ```
    /// use fa_automata::{Dfa, Limits, Pattern};
    ///
    /// let tag = Dfa::from_pattern(&Pattern::parse("<.*?>")?, Limits::default())?;
    /// assert!(tag.accepts("<a>") && !tag.accepts("<a><b>"));
    /// # Ok::<(), fa_automata::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the NFA or the DFA would pass the limits.
    pub fn from_pattern(pattern: &Pattern, limits: Limits) -> Result<Self, Error> {
        pattern.check_shape()?;
        let mut nfa = Nfa::new();
        let start = nfa.add_pattern(pattern, Tag::default(), limits)?;
        nfa.initial.push(start);
        let (_, sides) = Encoding::choose(true, &[pattern]);
        Ok(whole_words(construct(&nfa, &sides, SubsetKey::Important, limits)?).trimmed())
    }
}

fn construct(nfa: &Nfa, sides: &Sides, key: SubsetKey, limits: Limits) -> Result<Subsets, Error> {
    let entries = std::slice::from_ref(&nfa.initial);
    Subsets::build(nfa, entries, sides, key, limits).map_err(|_| dfa_too_large(limits))
}

/// The DFA that starts at the start of the input, and accepts at its end.
fn whole_words(Subsets { mut table, .. }: Subsets) -> Dfa {
    let at_end = |matches: &Matches| matches.iter().any(|(_, ahead)| ahead.contains(Side::Edge));
    let labels = table.labels.iter().map(at_end).collect();
    table.starts = vec![table.starts[Side::Edge as usize]];
    Dfa(table.with_labels(labels))
}
