//! Running an NFA on a set of states at once: closure, acceptance and search.

use crate::machines::{Nfa, StateId};

/// A set of states that is closed under empty moves. Emptying it costs only its size.
pub(super) struct Frontier<'a> {
    nfa: &'a Nfa,
    members: Vec<StateId>,
    present: Vec<bool>,
}

impl<'a> Frontier<'a> {
    pub fn new(nfa: &'a Nfa) -> Self {
        Self { nfa, members: Vec::new(), present: vec![false; nfa.state_count()] }
    }

    /// Adds the closure of `states`.
    pub fn add(&mut self, states: impl IntoIterator<Item = StateId>) {
        let mut pending: Vec<StateId> = states.into_iter().collect();
        while let Some(state) = pending.pop() {
            if !std::mem::replace(&mut self.present[state.index()], true) {
                self.members.push(state);
                pending.extend(self.nfa.empty_edges(state));
            }
        }
    }

    /// Empties the set, and gives what it held.
    pub fn take(&mut self) -> Vec<StateId> {
        self.members.iter().for_each(|state| self.present[state.index()] = false);
        std::mem::take(&mut self.members)
    }

    fn read(&mut self, character: char) {
        let nfa = self.nfa;
        let edges = self.take().into_iter().flat_map(|state| nfa.reading_edges(state));
        self.add(edges.filter(|(set, _)| set.contains(character)).map(|(_, to)| to));
    }

    fn into_sorted(mut self) -> Vec<StateId> {
        self.members.sort_unstable();
        self.members
    }
}

impl Nfa {
    /// The states that empty moves reach from `states`, those included, in rising order.
    pub fn closure(&self, states: impl IntoIterator<Item = StateId>) -> Vec<StateId> {
        let mut frontier = Frontier::new(self);
        frontier.add(states);
        frontier.into_sorted()
    }

    /// The states in which the automaton can be after reading `word`, in rising order.
    pub fn run(&self, word: &str) -> Vec<StateId> {
        let mut frontier = Frontier::new(self);
        frontier.add(self.initial.iter().copied());
        word.chars().for_each(|character| frontier.read(character));
        frontier.into_sorted()
    }

    /// Whether the whole of `word` is in the language.
    pub fn accepts(&self, word: &str) -> bool {
        self.run(word).into_iter().any(|state| self.is_final(state))
    }

    /// Every byte offset of `text` at which a word of the language ends, found in one pass.
    ///
    /// ```
    /// use fa_automata::{Limits, Nfa, Pattern};
    ///
    /// let nfa = Nfa::thompson(&Pattern::parse("aba")?, Limits::default())?;
    /// assert_eq!(nfa.search("ababa").collect::<Vec<_>>(), [3, 5]);
    /// # Ok::<(), fa_automata::Error>(())
    /// ```
    pub fn search(&self, text: &str) -> impl Iterator<Item = usize> {
        let mut frontier = Frontier::new(self);
        let places = text.char_indices().map(|(offset, next)| (offset, Some(next)));
        places.chain([(text.len(), None)]).filter_map(move |(offset, next)| {
            // A word may begin anywhere.
            frontier.add(self.initial.iter().copied());
            let found = frontier.members.iter().any(|&state| self.is_final(state));
            if let Some(character) = next {
                frontier.read(character);
            }
            found.then_some(offset)
        })
    }
}
