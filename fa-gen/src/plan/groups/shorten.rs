//! Makes use of the fact that a finder sees only tokens that match.

use super::registers::Move;
use super::tagged::{Finder, Row, Step};
use crate::machines::{StateId, Symbol};
use crate::pattern::Encoding;
use crate::plan::runs::vector_run;

/// What is still stored from some state on.
#[derive(Clone, PartialEq)]
enum Future {
    Unknown,
    /// These moves at the end, whatever the text.
    Only(Vec<Move>),
    Varies,
}

impl Future {
    fn or(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Unknown, known) | (known, Self::Unknown) => known.clone(),
            _ if self == other => self.clone(),
            _ => Self::Varies,
        }
    }
}

impl Finder {
    /// Ends the walk as soon as the rest of the token cannot change the tags.
    pub(super) fn stop_early(&mut self) {
        let (mut futures, mut sources) = (Vec::new(), vec![Vec::new(); self.rows.len()]);
        for (state, row) in self.rows.iter().enumerate() {
            let ends = row.at_end.iter().flatten().map(|step| Future::Only(step.moves.clone()));
            let mut future = ends.fold(Future::Unknown, |all, each| all.or(&each));
            for Step { moves, next } in row.by_symbol.iter().flatten() {
                future = if moves.is_empty() { future } else { Future::Varies };
                next.iter().for_each(|next| sources[next.index()].push(state));
            }
            futures.push(future);
        }
        let mut pending: Vec<_> = (0..futures.len()).collect();
        while let Some(state) = pending.pop() {
            for &source in &sources[state] {
                let future = futures[source].or(&futures[state]);
                if future != futures[source] {
                    futures[source] = future;
                    pending.push(source);
                }
            }
        }
        for step in self.rows.iter_mut().flat_map(|row| row.by_symbol.iter_mut().flatten()) {
            if let Some(Future::Only(last)) = step.next.map(|next| &futures[next.index()]) {
                step.moves.extend(last);
                step.next = None;
            }
        }
    }

    /// Goes straight to a state's successor, if that does the same on all that can come. So `a+` needs
    /// no state for its first `a`.
    pub(super) fn skip_covered(&mut self) {
        let covers = |wide: &Row, narrow: &Row| {
            let mut pairs = wide
                .by_symbol
                .iter()
                .chain(&wide.at_end)
                .zip(narrow.by_symbol.iter().chain(&narrow.at_end));
            pairs.all(|(its, own)| own.is_none() || own == its)
        };
        let stand_in = |(state, row): (usize, &Row)| {
            let mut successors = row.by_symbol.iter().flatten().filter_map(|step| step.next);
            let other = successors
                .find(|next| next.index() != state && covers(&self.rows[next.index()], row));
            other.unwrap_or(StateId::new(state))
        };
        let stand_ins: Vec<_> = self.rows.iter().enumerate().map(stand_in).collect();
        let steps = self.rows.iter_mut().flat_map(|row| row.by_symbol.iter_mut().flatten());
        for next in steps.filter_map(|step| step.next.as_mut()).chain(&mut self.starts) {
            *next = stand_ins[next.index()];
        }
    }

    /// A run need stop only at the bytes that can come and that do something.
    pub(super) fn find_runs(&mut self, encoding: Encoding) {
        let wide = self.alphabet.symbols_in(&encoding.wide_units());
        for (state, row) in self.rows.iter_mut().enumerate() {
            let stay = Some(Step::stay(state));
            if !row.by_symbol.contains(&stay) {
                continue;
            }
            row.run = [true, false].into_iter().find_map(|passes_impossible| {
                let passes = |symbol: Symbol| {
                    let step = &row.by_symbol[symbol.index()];
                    *step == stay || step.is_none() && passes_impossible
                };
                let narrow =
                    (0..encoding.narrow_units()).map(|byte| passes(self.alphabet.symbol(byte)));
                let mut members: Vec<_> = narrow.collect();
                members.resize(256, wide.iter().all(|&symbol| passes(symbol)));
                // A test must tell some byte from the others. In text this one never occurs.
                members[0xFF] &= members.contains(&false);
                vector_run(&members)
            });
        }
    }

    pub(super) fn drop_unreachable(&mut self) {
        let (mut numbers, mut order) = (vec![None; self.rows.len()], Vec::new());
        let mut renumber = |state: &mut StateId, order: &mut Vec<StateId>| {
            *state = *numbers[state.index()].get_or_insert_with(|| {
                order.push(*state);
                StateId::new(order.len() - 1)
            });
        };
        self.starts.iter_mut().for_each(|start| renumber(start, &mut order));
        let mut old: Vec<_> = std::mem::take(&mut self.rows).into_iter().map(Some).collect();
        while let Some(mut row) =
            order.get(self.rows.len()).and_then(|state| old[state.index()].take())
        {
            for next in row.by_symbol.iter_mut().flatten().filter_map(|step| step.next.as_mut()) {
                renumber(next, &mut order);
            }
            self.rows.push(row);
        }
    }

    /// Makes one symbol of those that differ only where one of them cannot come. A class such as `\w`
    /// then often needs no table.
    pub(super) fn merge_symbols(&mut self) {
        let (mut columns, mut groups) = (Vec::<Vec<Option<Step>>>::new(), Vec::new());
        let mut symbols: Vec<_> = self.alphabet.symbols().collect();
        // From the highest, so that those beyond ASCII meet each other first.
        symbols.reverse();
        for symbol in symbols {
            let own: Vec<_> =
                self.rows.iter_mut().map(|row| row.by_symbol[symbol.index()].take()).collect();
            let fits = |column: &Vec<Option<Step>>| {
                column
                    .iter()
                    .zip(&own)
                    .all(|(its, own)| its.is_none() || own.is_none() || its == own)
            };
            let group = columns.iter().position(fits).unwrap_or(columns.len());
            match columns.get_mut(group) {
                Some(column) => {
                    column.iter_mut().zip(own).for_each(|(its, own)| *its = its.take().or(own))
                }
                None => columns.push(own),
            }
            groups.push(group);
        }
        groups.reverse();
        let merged = self.alphabet.merged(&groups);
        let group = |symbol| groups[self.alphabet.symbol(merged.lowest(symbol)).index()];
        let kept: Vec<usize> = merged.symbols().map(group).collect();
        for (state, row) in self.rows.iter_mut().enumerate() {
            row.by_symbol = kept.iter().map(|&group| columns[group][state].take()).collect();
        }
        self.alphabet = merged;
    }
}
