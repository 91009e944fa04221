//! Removal of useless states: those on no path from an initial state to a final one.

use super::Dfa;
use crate::machines::{Label, Nfa, StateId, Table};
use crate::pattern::CharSet;

impl Nfa {
    /// The same language, without the useless states. The others keep their order.
    #[must_use]
    pub fn trimmed(&self) -> Self {
        let mut leads_on = vec![false; self.state_count()];
        self.reversed().reachable().iter().for_each(|state| leads_on[state.index()] = true);
        let mut kept = self.reachable();
        kept.retain(|state| leads_on[state.index()]);
        kept.sort_unstable();
        self.renumbered(&kept)
    }

    /// The states that some word reaches, breadth first.
    pub(super) fn reachable(&self) -> Vec<StateId> {
        flood(self.state_count(), self.initial.iter().copied(), |state| {
            let passable = self.edges(state).filter(|(on, _)| !on.is_some_and(CharSet::is_empty));
            passable.map(|(_, to)| to)
        })
    }

    /// The states `kept`, numbered in that order, and the passable moves among them.
    pub(super) fn renumbered(&self, kept: &[StateId]) -> Self {
        let numbers = numbering(self.state_count(), kept);
        let number = |old: &StateId| Some(numbers[old.index()]).filter(|&new| new != StateId::DEAD);
        let mut result = Self::new();
        for old in kept {
            let mut state = self.states[old.index()].clone();
            state.edges.retain(|(label, _)| !matches!(label, Label::Set(set) if set.is_empty()));
            state.edges.retain_mut(|(_, to)| number(to).map(|new| *to = new).is_some());
            result.states.push(state);
        }
        result.initial.extend(self.initial.iter().filter_map(number));
        result.initial.sort_unstable();
        result
    }
}

impl Dfa {
    /// The same language, without the useless states. The others are numbered breadth first.
    #[must_use]
    pub fn trimmed(&self) -> Self {
        let table = &self.0;
        let sources = self.predecessors();
        let finals = self.states().filter(|&state| self.is_final(state));
        let mut leads_on = vec![false; table.len()];
        for state in flood(table.len(), finals, |state| sources[state.index()].iter().copied()) {
            leads_on[state.index()] = true;
        }
        let reached = table.explore(&table.starts).into_iter().map(|(state, _)| state);
        let kept: Vec<StateId> = reached.filter(|state| leads_on[state.index()]).collect();
        let numbers = numbering(table.len(), &kept);
        let number = |old: &StateId| numbers.get(old.index()).copied().unwrap_or(StateId::DEAD);
        Self(Table {
            alphabet: table.alphabet.clone(),
            targets: kept.iter().flat_map(|&state| table.row(state)).map(number).collect(),
            labels: kept.iter().map(|&state| self.is_final(state)).collect(),
            starts: table.starts.iter().map(number).collect(),
        })
    }

    /// For each state, the states one step before it, each once.
    pub(super) fn predecessors(&self) -> Vec<Vec<StateId>> {
        let mut sources = vec![Vec::new(); self.state_count()];
        for from in self.states() {
            self.0.successors(from).into_iter().for_each(|to| sources[to.index()].push(from));
        }
        sources
    }
}

/// The states that `neighbours` leads to from `roots`, breadth first.
fn flood<I: Iterator<Item = StateId>>(
    size: usize,
    roots: impl Iterator<Item = StateId>,
    neighbours: impl Fn(StateId) -> I,
) -> Vec<StateId> {
    let mut seen = vec![false; size];
    let mut is_new = |state: &StateId| !std::mem::replace(&mut seen[state.index()], true);
    let mut order: Vec<StateId> = roots.filter(&mut is_new).collect();
    let mut done = 0;
    while let Some(&state) = order.get(done) {
        order.extend(neighbours(state).filter(&mut is_new));
        done += 1;
    }
    order
}

/// For each of `size` states, its place in `kept`, or `DEAD`.
fn numbering(size: usize, kept: &[StateId]) -> Vec<StateId> {
    let mut numbers = vec![StateId::DEAD; size];
    for (new, old) in kept.iter().enumerate() {
        numbers[old.index()] = StateId::new(new);
    }
    numbers
}
