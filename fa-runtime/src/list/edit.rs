//! Scans again the tokens that an edit can have changed.
//!
//! A *boundary* is the end of a token, and has the index of the next. All that a scan carries over one is
//! its place and its modes. So a scan can start at any boundary before the first *stale* token, which is
//! one that was decided by what the edit has changed. It can stop where it meets an old boundary in the same
//! modes, and then leaps to the next stale token.

use super::columns::{Columns, Patch};
use super::fill::Filler;
use super::stacks::Stacks;
use super::{TokenListError, checked_length};
use crate::modes::Modes;
use crate::{Lexer, Scan, Source, Span};
use alloc::vec::Vec;
use core::ops::Range;

/// Fewer tokens than this are quicker to scan than to leap over.
const SHORTEST_LEAP: usize = 64;
/// Each patch that changes the number of tokens moves all the later ones. After this many, no more are begun.
const MOST_UNEVEN_PATCHES: usize = 4;

/// An edit that fits its texts.
#[derive(Clone, Copy)]
pub(super) struct Change {
    start: usize,
    old_end: usize,
    new_end: usize,
    old_length: usize,
}

impl Change {
    pub fn new<S: Source + ?Sized>(
        old_length: usize,
        text: &S,
        old: Span,
        inserted: usize,
    ) -> Result<Self, TokenListError> {
        if old.start > old.end || old.end > old_length {
            return Err(TokenListError::OutOfRange { old, length: old_length });
        }
        let (expected, found) = ((old_length - old.len()).saturating_add(inserted), text.len());
        if expected != found {
            return Err(TokenListError::WrongLength { expected, found });
        }
        checked_length(found)?;
        let (start, new_end) = (old.start, old.start + inserted);
        match [start, new_end].into_iter().find(|&offset| !text.is_boundary(offset)) {
            Some(offset) => Err(TokenListError::InsideCharacter { offset }),
            None => Ok(Self { start, old_end: old.end, new_end, old_length }),
        }
    }

    /// Where an old place is now. One within the edit goes to its end.
    fn moved(&self, pos: usize) -> usize {
        match pos < self.start {
            true => pos,
            false => pos.saturating_sub(self.old_end).saturating_add(self.new_end),
        }
    }
}

/// Brings `columns` up to date with `text`, and gives the range of the new tokens. All scanning is done
/// before anything is changed.
pub(super) fn edit<'s, T: Scan<'s, Extras = ()>>(
    columns: &mut Columns<Result<T, T::Error>>,
    stacks: &mut Stacks,
    text: &'s T::Source,
    change: Change,
) -> Result<Range<usize>, TokenListError> {
    let slack = T::__TABLES.slack();
    let touched = match change.start.checked_sub(slack + 1) {
        Some(before) if !columns.is_erratic => columns.first_ending_after(before),
        _ => 0,
    };
    let filler = Filler::new(Lexer::new(text), stacks);
    let mut rescan = Rescan { old: columns, filler, change, slack, touched };
    let patches = rescan.patches()?;
    let fresh = rescan.filler.finish().0;
    let moved = |reach: u32| match reach {
        u32::MAX => reach,
        _ => change.moved(reach as usize).try_into().unwrap_or(u32::MAX),
    };
    Ok(columns.apply(&patches, fresh, &moved))
}

struct Rescan<'a, 's, T: Scan<'s>> {
    old: &'a Columns<Result<T, T::Error>>,
    filler: Filler<'a, 's, T>,
    change: Change,
    /// How far the edit counts on each side, beyond the places that touch it.
    slack: usize,
    /// The first token that is stale by its place alone.
    touched: usize,
}

impl<'s, T: Scan<'s>> Rescan<'_, 's, T> {
    fn patches(&mut self) -> Result<Vec<Patch>, TokenListError> {
        let (mut patches, mut uneven) = (Vec::<Patch>::new(), 0);
        for stale in self.stale_runs() {
            let done = patches.last().map_or(0, |last| last.old.end);
            if stale.end <= done {
                continue;
            }
            let restart =
                (done + 1..=stale.start).rev().find_map(|at| Some((at, self.restart(at)?)));
            let (count, last) = (self.filler.count(), patches.last());
            let is_uneven = last.is_some_and(|last| last.old.len() != last.fresh.len());
            match restart {
                Some((at, (pos, modes))) if uneven < MOST_UNEVEN_PATCHES => {
                    (self.filler.restart(pos, modes)).map_err(|error| {
                        TokenListError::InsideCharacter { offset: error.offset() }
                    })?;
                    uneven += usize::from(is_uneven);
                    patches.push(Patch { old: at..at, fresh: count..count, shift: 0 });
                }
                _ if last.is_none() => patches.push(Patch { old: 0..0, fresh: 0..0, shift: 0 }),
                _ => {}
            }
            let (old_end, fresh_end) = match self.scan_past(stale.end) {
                Some(boundary) => (boundary, self.filler.count()),
                None => (self.old.len() + 1, self.filler.count() + 1),
            };
            if let Some(last) = patches.last_mut() {
                (last.old.end, last.fresh.end) = (old_end, fresh_end);
                if last.old.contains(&self.touched) {
                    last.shift =
                        (self.change.new_end as u32).wrapping_sub(self.change.old_end as u32);
                }
            }
        }
        Ok(patches)
    }

    /// The runs of tokens that are to be scanned again, in order.
    fn stale_runs(&self) -> Vec<Range<usize>> {
        let Self { old, change, slack, touched, .. } = *self;
        if old.is_erratic {
            return Vec::from([Range { start: 0, end: old.len() + 1 }]);
        }
        let mut runs = Vec::<Range<usize>>::new();
        let mut add = |tokens: Range<usize>| match runs.last_mut() {
            Some(last) if tokens.start < last.end + SHORTEST_LEAP => {
                last.end = last.end.max(tokens.end)
            }
            _ => runs.push(tokens),
        };
        for note in old.notes.iter().take_while(|note| note.tokens.start < touched) {
            if u64::from(note.sight.reach) + slack as u64 >= change.start as u64 {
                add(note.tokens.start..note.tokens.end.min(touched));
            }
        }
        add(touched..touched + 1);
        for note in
            old.notes.iter().filter(|note| note.sight.looks_behind && note.tokens.end > touched)
        {
            add(note.tokens.start.max(touched)..note.tokens.end);
        }
        runs
    }

    /// The place in the new text and the modes of an old boundary, if a scan can start there.
    fn restart(&self, boundary: usize) -> Option<(usize, T::Modes)> {
        let modes = match T::Modes::EXIST {
            true => self.filler.modes(self.old.stacks[boundary - 1])?,
            false => T::Modes::default(),
        };
        // At the end, a lexer also carries which of its last tokens it has given.
        let pos = self.old.span(boundary - 1).end;
        (pos < self.change.old_length).then(|| (self.change.moved(pos), modes))
    }

    /// Scans on to an old boundary that is `least` or later, and gives it. Gives `None` if it has scanned all.
    fn scan_past(&mut self, least: usize) -> Option<usize> {
        let Self { old, change, slack, touched, .. } = *self;
        let first_limit = match least {
            _ if least > old.len() => usize::MAX,
            _ if least <= touched => old.span(least - 1).end,
            _ => change.moved(old.span(least - 1).end).max(change.new_end + slack + 1),
        };
        let mut limit = first_limit;
        loop {
            let pos = self.filler.scan_to(limit)?;
            if let Some(boundary) = self.boundary_at(pos).filter(|&boundary| boundary >= least) {
                return Some(boundary);
            }
            // The longer it has been, the less often it is worth asking.
            limit = pos.saturating_add((pos - first_limit) / 8);
        }
    }

    /// The old boundary from which the tokens go on as they would from `pos`, where the scan is.
    fn boundary_at(&self, pos: usize) -> Option<usize> {
        let Self { old, change, slack, .. } = *self;
        let old_pos = match pos {
            _ if pos + slack < change.start => pos,
            _ if pos > change.new_end + slack => pos - change.new_end + change.old_end,
            _ => return None,
        };
        let last = old.first_ending_after(old_pos).checked_sub(1)?;
        let is_same = old.span(last).end == old_pos
            && old_pos < change.old_length
            && (!T::Modes::EXIST || self.filler.is_in(old.stacks[last]));
        is_same.then_some(last + 1)
    }
}
