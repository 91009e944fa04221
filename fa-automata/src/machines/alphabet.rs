//! The classes of characters that an automaton tells apart.

use super::CharSet;
use crate::ordered::Order;

/// One class of an [`Alphabet`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(pub u32);

impl Symbol {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A partition of all characters into classes, numbered by their lowest member.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alphabet {
    /// The first unit of each interval; the first is 0.
    starts: Vec<u32>,
    symbols: Vec<Symbol>,
    /// The lowest member of each class.
    lowest: Vec<u32>,
}

impl Alphabet {
    /// The fewest classes such that each of `sets` is a union of classes.
    pub fn new(sets: &[&CharSet]) -> Self {
        let mut starts = vec![0];
        for set in sets {
            for &(first, last) in set.units() {
                starts.push(first);
                if last < CharSet::LAST_UNIT {
                    starts.push(last + 1);
                }
            }
        }
        // A stable sort merges the sorted runs that the sets already are.
        starts.sort();
        starts.dedup();

        let mut classes = vec![0; starts.len()];
        // For each class: the last set that split it, and the class of the part inside that set.
        let mut splits = vec![(usize::MAX, 0)];
        for (round, set) in sets.iter().enumerate() {
            for_each_interval(&starts, set, |interval| {
                let old = classes[interval];
                if splits[old].0 != round {
                    splits[old] = (round, splits.len());
                    splits.push((usize::MAX, 0));
                }
                classes[interval] = splits[old].1;
            });
        }
        Self::from_intervals(&starts, &classes)
    }

    fn from_intervals(starts: &[u32], classes: &[usize]) -> Self {
        let mut numbers = vec![None; classes.iter().max().map_or(0, |most| most + 1)];
        let mut alphabet = Self { starts: Vec::new(), symbols: Vec::new(), lowest: Vec::new() };
        for (&start, &class) in starts.iter().zip(classes) {
            let symbol = *numbers[class].get_or_insert_with(|| {
                alphabet.lowest.push(start);
                Symbol(alphabet.lowest.len() as u32 - 1)
            });
            if alphabet.symbols.last() != Some(&symbol) {
                alphabet.starts.push(start);
                alphabet.symbols.push(symbol);
            }
        }
        alphabet
    }

    /// The alphabet in which symbols with the same entry in `groups` are one.
    pub fn merged(&self, groups: &[usize]) -> Self {
        let classes: Vec<_> = self.symbols.iter().map(|symbol| groups[symbol.index()]).collect();
        Self::from_intervals(&self.starts, &classes)
    }

    pub fn len(&self) -> usize {
        self.lowest.len()
    }

    pub fn symbols(&self) -> impl Iterator<Item = Symbol> + use<> {
        (0..self.len() as u32).map(Symbol)
    }

    pub fn symbol(&self, unit: u32) -> Symbol {
        self.symbols[self.starts.partition_point(|&start| start <= unit) - 1]
    }

    pub fn lowest(&self, symbol: Symbol) -> u32 {
        self.lowest[symbol.index()]
    }

    /// The symbols with a member in `set`, in rising order.
    pub fn symbols_in(&self, set: &CharSet) -> Vec<Symbol> {
        let mut seen = vec![false; self.len()];
        let mut found = Vec::new();
        for_each_interval(&self.starts, set, |interval| {
            let symbol = self.symbols[interval];
            if !std::mem::replace(&mut seen[symbol.index()], true) {
                found.push(symbol);
            }
        });
        found.order();
        found
    }

    /// Each interval's first unit, last unit and symbol, in rising order.
    pub fn intervals(&self) -> impl Iterator<Item = (u32, u32, Symbol)> + '_ {
        let lasts = self.starts[1..].iter().map(|next| next - 1).chain([CharSet::LAST_UNIT]);
        (self.starts.iter().zip(lasts).zip(&self.symbols))
            .map(|((&first, last), &symbol)| (first, last, symbol))
    }

    /// The members of each class.
    pub fn sets(&self) -> Vec<CharSet> {
        let mut ranges = vec![Vec::new(); self.len()];
        for (first, last, symbol) in self.intervals() {
            ranges[symbol.index()].push((first, last));
        }
        ranges.into_iter().map(CharSet::from_units).collect()
    }
}

/// Visits the intervals that overlap `set`.
fn for_each_interval(starts: &[u32], set: &CharSet, mut visit: impl FnMut(usize)) {
    for &(first, last) in set.units() {
        let mut interval = starts.partition_point(|&start| start <= first) - 1;
        while interval < starts.len() && starts[interval] <= last {
            visit(interval);
            interval += 1;
        }
    }
}
