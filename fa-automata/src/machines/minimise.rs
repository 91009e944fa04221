//! Hopcroft's minimisation, in O(m log n) for m live transitions.

use super::{StateId, Table};
use crate::ordered::Map;

impl<L: Clone + Default + Ord> Table<L> {
    /// The minimal table with the same labels, its states numbered breadth first from the starts.
    /// States that can reach no label but the default become `DEAD`.
    pub fn minimised(&self) -> Self {
        let incoming = self.incoming();
        let live = self.live_states(&incoming);
        let mut by_label: Map<&L, Vec<usize>> = Map::new();
        for state in (0..self.len()).filter(|&state| live[state]) {
            by_label.or_default(&self.labels[state]).push(state);
        }
        let mut blocks =
            Partition::new(self.len(), by_label.entries.into_iter().map(|entry| entry.1));

        // Each block is a splitter once, in order. When one splits, the smaller half is the new
        // block, so a state is in a splitter at most log n times. The dead state is the one
        // initial block that need not be a splitter.
        let mut sources = vec![Vec::new(); self.alphabet.len()];
        let mut symbols = Vec::new();
        let mut splitter = 0;
        while splitter < blocks.ranges.len() {
            for &state in blocks.members(splitter) {
                for &(source, symbol) in &incoming[state] {
                    if sources[symbol as usize].is_empty() {
                        symbols.push(symbol as usize);
                    }
                    sources[symbol as usize].push(source);
                }
            }
            while let Some(symbol) = symbols.pop() {
                blocks.split(&sources[symbol]);
                sources[symbol].clear();
            }
            splitter += 1;
        }
        self.quotient(&blocks, &live)
    }

    /// For each state, the source and symbol of every transition into it.
    fn incoming(&self) -> Vec<Vec<(u32, u32)>> {
        let mut incoming = vec![Vec::new(); self.len()];
        for source in self.states() {
            let (row, mut symbol) = (self.row(source), 0);
            while symbol < row.len() {
                if row[symbol].0 != StateId::DEAD.0 {
                    incoming[row[symbol].0 as usize].push((source.0, symbol as u32));
                }
                symbol += 1;
            }
        }
        incoming
    }

    fn live_states(&self, incoming: &[Vec<(u32, u32)>]) -> Vec<bool> {
        let rejecting = L::default();
        let mut live: Vec<bool> = self.labels.iter().map(|label| *label != rejecting).collect();
        let mut pending: Vec<usize> = (0..self.len()).filter(|&state| live[state]).collect();
        while let Some(state) = pending.pop() {
            for &(source, _) in &incoming[state] {
                if !live[source as usize] {
                    live[source as usize] = true;
                    pending.push(source as usize);
                }
            }
        }
        live
    }

    fn quotient(&self, blocks: &Partition, live: &[bool]) -> Self {
        let mut numbers = vec![StateId::DEAD; blocks.ranges.len()];
        let mut representatives = Vec::new();
        let mut rename = |state: StateId, representatives: &mut Vec<StateId>| {
            if state.0 == StateId::DEAD.0 || !live[state.0 as usize] {
                return StateId::DEAD;
            }
            let number = &mut numbers[blocks.block[state.0 as usize]];
            if number.0 == StateId::DEAD.0 {
                *number = StateId::new(representatives.len());
                representatives.push(state);
            }
            *number
        };
        let starts = self.starts.iter().map(|&start| rename(start, &mut representatives)).collect();
        let (mut targets, mut labels) = (Vec::new(), Vec::new());
        while let Some(&state) = representatives.get(labels.len()) {
            labels.push(self.labels[state.index()].clone());
            for &target in self.row(state) {
                targets.push(rename(target, &mut representatives));
            }
        }
        Self { alphabet: self.alphabet.clone(), targets, labels, starts }
    }
}

/// Blocks of states, each a range of one array, so that a split costs only the states it moves.
struct Partition {
    states: Vec<usize>,
    /// Where each state is in `states`.
    place: Vec<usize>,
    block: Vec<usize>,
    ranges: Vec<(usize, usize)>,
    /// How many states at the front of each block are marked.
    marked: Vec<usize>,
}

impl Partition {
    fn new(size: usize, groups: impl Iterator<Item = Vec<usize>>) -> Self {
        let (mut states, mut ranges) = (Vec::new(), Vec::new());
        let (mut place, mut block) = (vec![0; size], vec![0; size]);
        for group in groups {
            let start = states.len();
            for state in group {
                (place[state], block[state]) = (states.len(), ranges.len());
                states.push(state);
            }
            ranges.push((start, states.len()));
        }
        Self { states, place, block, ranges, marked: vec![0; size] }
    }

    fn members(&self, block: usize) -> &[usize] {
        &self.states[self.ranges[block].0..self.ranges[block].1]
    }

    /// Splits each block into its states that are in `chosen` and those that are not.
    fn split(&mut self, chosen: &[u32]) {
        let mut touched = Vec::new();
        for &state in chosen {
            let (state, block) = (state as usize, self.block[state as usize]);
            if self.marked[block] == 0 {
                touched.push(block);
            }
            let (from, to) = (self.place[state], self.ranges[block].0 + self.marked[block]);
            let displaced = self.states[to];
            (self.states[from], self.states[to]) = (displaced, state);
            (self.place[displaced], self.place[state]) = (from, to);
            self.marked[block] += 1;
        }
        for block in touched {
            let (start, end) = self.ranges[block];
            let middle = start + std::mem::take(&mut self.marked[block]);
            if middle == end {
                continue;
            }
            let (small, large) = match middle - start <= end - middle {
                true => ((start, middle), (middle, end)),
                false => ((middle, end), (start, middle)),
            };
            self.ranges[block] = large;
            for &state in &self.states[small.0..small.1] {
                self.block[state] = self.ranges.len();
            }
            self.ranges.push(small);
        }
    }
}
