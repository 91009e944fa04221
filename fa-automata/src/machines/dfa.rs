//! Deterministic automata.

use super::{Alphabet, Interner, StateId, Symbol};
use crate::ordered::Order;

/// A DFA with any number of starts, and a label on each state. The default label rejects.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table<L> {
    pub alphabet: Alphabet,
    /// A row for each state, with a target (or `DEAD`) for each symbol.
    pub targets: Vec<StateId>,
    pub labels: Vec<L>,
    /// Any of them may be `DEAD`.
    pub starts: Vec<StateId>,
}

impl<L> Table<L> {
    pub fn len(&self) -> usize {
        self.labels.len()
    }

    pub fn states(&self) -> impl Iterator<Item = StateId> + use<L> {
        (0..self.len()).map(StateId::new)
    }

    pub fn row(&self, state: StateId) -> &[StateId] {
        let width = self.alphabet.len();
        &self.targets[state.index() * width..][..width]
    }

    pub fn next(&self, state: StateId, symbol: Symbol) -> StateId {
        if state == StateId::DEAD { state } else { self.row(state)[symbol.index()] }
    }

    /// The live states one step from `state`, each once, in rising order.
    pub fn successors(&self, state: StateId) -> Vec<StateId> {
        let mut found = Vec::new();
        let mut last = StateId::DEAD.0;
        for &target in self.row(state) {
            if target.0 != last && target.0 != StateId::DEAD.0 {
                found.push(target);
                last = target.0;
            }
        }
        found.order();
        found.dedup();
        found
    }

    pub fn with_labels<M>(self, labels: Vec<M>) -> Table<M> {
        Table { alphabet: self.alphabet, targets: self.targets, labels, starts: self.starts }
    }

    /// The states reachable from `roots`, breadth first, each with the step that first reached it.
    pub fn explore(&self, roots: &[StateId]) -> Vec<(StateId, Option<(usize, Symbol)>)> {
        let mut seen = vec![false; self.len()];
        let mut is_new = |state: StateId| {
            state.0 != StateId::DEAD.0 && !std::mem::replace(&mut seen[state.index()], true)
        };
        let mut order: Vec<_> =
            roots.iter().filter(|&&root| is_new(root)).map(|&root| (root, None)).collect();
        let mut from = 0;
        while from < order.len() {
            for (symbol, &target) in self.row(order[from].0).iter().enumerate() {
                if is_new(target) {
                    order.push((target, Some((from, Symbol(symbol as u32)))));
                }
            }
            from += 1;
        }
        order
    }

    /// A shortest word that leads from one of `roots` to a state that is `wanted`.
    pub fn shortest_word(
        &self,
        roots: &[StateId],
        wanted: impl Fn(StateId) -> bool,
    ) -> Option<Vec<u32>> {
        let order = self.explore(roots);
        let mut at = order.iter().position(|&(state, _)| wanted(state))?;
        let examples: Vec<_> =
            self.alphabet.sets().iter().filter_map(|set| set.example()).collect();
        let mut word = Vec::new();
        while let (state, Some((from, _))) = order[at] {
            let row = self.row(order[from].0);
            let leading = examples.iter().zip(row).filter(|&(_, &target)| target == state);
            let units = leading.map(|(&unit, _)| (unit, unit)).collect();
            word.extend(super::CharSet::from_units(units).example());
            at = from;
        }
        word.reverse();
        Some(word)
    }

    /// Makes one symbol of those that no state tells apart and that have the same `colour`.
    pub fn merge_symbols(&mut self, colour: impl Fn(u32) -> u32) {
        let width = self.alphabet.len();
        let mut columns = Interner::default();
        let group = |symbol: Symbol| {
            let cells = self.targets.iter().skip(symbol.index()).step_by(width);
            let mut column: Vec<u32> = cells.map(|target| target.0).collect();
            column.push(colour(self.alphabet.lowest(symbol)));
            columns.intern(&column)
        };
        let groups: Vec<usize> = self.alphabet.symbols().map(group).collect();
        let merged = self.alphabet.merged(&groups);
        let old = |symbol| self.alphabet.symbol(merged.lowest(symbol)).index();
        let kept: Vec<usize> = merged.symbols().map(old).collect();
        let mut targets = Vec::with_capacity(self.len() * kept.len());
        for row in self.targets.chunks(width) {
            targets.extend(kept.iter().map(|&column| row[column]));
        }
        (self.alphabet, self.targets) = (merged, targets);
    }
}
