//! The arrays of a list, each with an entry for every token.

use super::notes::Notes;
use super::stacks::StackId;
use super::starts::Starts;
use crate::Span;
use crate::engine::cold;
use crate::engine::taker::BLOCK_ROOM;
use alloc::vec::Vec;
use core::ops::Range;

/// In place of a length that is in `long`.
pub(super) const LONG: u16 = u16::MAX;

#[derive(Clone)]
pub(super) struct Columns<Item> {
    pub tokens: Vec<Item>,
    starts: Starts,
    lengths: Vec<u16>,
    /// The index and the length of each token that is `LONG` or longer.
    long: Vec<(usize, u32)>,
    /// The modes after each token. It is empty if the enum has none.
    pub stacks: Vec<StackId>,
    pub notes: Notes,
    /// Whether a callback has taken the lexer back, or to another text. The spans are then in no order.
    pub is_erratic: bool,
}

/// Tokens that take the place of others.
pub(super) struct Patch {
    /// If it goes past the last token, it has the skipped text at the end too.
    pub old: Range<usize>,
    /// In the fresh columns. It goes past the last token if `old` does.
    pub fresh: Range<usize>,
    /// How far it moves the text after it. This wraps.
    pub shift: u32,
}

impl<Item> Columns<Item> {
    pub fn new() -> Self {
        Self {
            tokens: Vec::new(),
            starts: Starts::default(),
            lengths: Vec::new(),
            long: Vec::new(),
            stacks: Vec::new(),
            notes: Notes::default(),
            is_erratic: false,
        }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.tokens.len()
    }

    #[inline]
    #[track_caller]
    pub fn span(&self, index: usize) -> Span {
        let length = match self.lengths[index] {
            LONG => cold(long_length(&self.long, index)),
            length => length.into(),
        };
        let start = self.starts.get(index) as usize;
        start..start + length
    }

    /// The index of the first token that ends after `offset`, or the number of tokens.
    pub fn first_ending_after(&self, offset: usize) -> usize {
        let (mut low, mut high) = (0, self.len());
        while low < high {
            let middle = low + (high - low) / 2;
            if self.span(middle).end > offset { high = middle } else { low = middle + 1 }
        }
        low
    }

    #[inline]
    pub fn push(&mut self, token: Item, span: Span) {
        let length = u16::try_from(span.end - span.start).unwrap_or(LONG);
        if length == LONG {
            self.long.push(cold((self.len(), span.len() as u32)));
        }
        self.tokens.push(token);
        self.starts.values.push(span.start as u32);
        self.lengths.push(length);
    }

    /// Gives `stack` to each token that has none yet.
    #[inline]
    pub fn fill_stacks(&mut self, stack: StackId) {
        // A fixed number takes no loop, and is enough where the modes change often.
        self.stacks.extend_from_slice(&[stack; 32]);
        self.stacks.resize(self.len(), stack);
    }

    #[inline]
    pub fn has_room_for_block(&self) -> bool {
        // The tokens' own capacity says nothing if they take no bytes.
        self.lengths.capacity() - self.len() >= BLOCK_ROOM
    }

    pub fn reserve(&mut self, tokens: usize) {
        self.tokens.reserve_exact(tokens);
        self.starts.values.reserve_exact(tokens);
        self.lengths.reserve_exact(tokens);
    }

    /// The tokens, starts and lengths, of columns that have had no edit.
    #[cfg(not(feature = "forbid_unsafe"))]
    #[inline(always)]
    pub fn growing(&mut self) -> (&mut Vec<Item>, &mut Vec<u32>, &mut Vec<u16>) {
        (&mut self.tokens, &mut self.starts.values, &mut self.lengths)
    }

    /// Takes in the tokens of `fresh`. The patches are in order, and `moved` gives the new place of an old one.
    /// Gives the range from the first new token to the last.
    pub fn apply(
        &mut self,
        patches: &[Patch],
        mut fresh: Self,
        moved: &dyn Fn(u32) -> u32,
    ) -> Range<usize> {
        let (mut notes, mut long) = (Notes::default(), Vec::new());
        let mut carry =
            |source: &Self, from: Range<usize>, to: usize, moved: &dyn Fn(u32) -> u32| {
                notes.carry(&source.notes, from.clone(), to, moved);
                let later =
                    &source.long[source.long.partition_point(|entry| entry.0 < from.start)..];
                let within = later.iter().take_while(|entry| entry.0 < from.end);
                long.extend(within.map(|&(index, length)| (index - from.start + to, length)));
                to + from.len()
            };
        let (old_count, fresh_count) = (self.len(), fresh.len());
        let real = |range: &Range<usize>, count: usize| range.start..range.end.min(count);
        let (mut done, mut at) = (0, 0);
        for Patch { old, fresh: new, shift } in patches {
            at = carry(self, done..old.start, at, moved);
            let starts = &fresh.starts.values[real(new, fresh_count)];
            self.starts.replace(at..at + real(old, old_count).len(), starts, *shift);
            (done, at) = (old.end, carry(&fresh, new.clone(), at, &|reach| reach));
        }
        carry(self, done..old_count + 1, at, moved);
        (self.notes, self.long, self.is_erratic) = (notes, long, fresh.is_erratic);

        let has_modes = !(self.stacks.is_empty() && fresh.stacks.is_empty());
        for Patch { old, fresh: new, .. } in patches.iter().rev() {
            let old = real(old, old_count);
            replace(&mut self.lengths, old.clone(), &mut fresh.lengths, new.start);
            if has_modes {
                replace(&mut self.stacks, old.clone(), &mut fresh.stacks, new.start);
            }
            replace(&mut self.tokens, old, &mut fresh.tokens, new.start);
        }
        patches.first().map_or(0, |first| first.old.start)..at.min(self.len())
    }
}

fn long_length(long: &[(usize, u32)], index: usize) -> usize {
    long[long.partition_point(|entry| entry.0 < index)].1 as usize
}

/// Moves the entries of `fresh` from `from` on into `all`, in place of `old`. Unlike `Vec::splice`, each step
/// here copies in bulk.
fn replace<X>(all: &mut Vec<X>, old: Range<usize>, fresh: &mut Vec<X>, from: usize) {
    let shared = old.len().min(fresh.len() - from);
    all[old.start..][..shared].swap_with_slice(&mut fresh[from..][..shared]);
    let (at, extra) = (old.start + shared, fresh.len() - from - shared);
    all.drain(at..old.end);
    all.extend(fresh.drain(from + shared..));
    all[at..].rotate_right(extra);
    fresh.truncate(from);
}
