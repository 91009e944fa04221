//! The few tokens that were decided by more than their own text and the unit on each side.

use crate::engine::Sight;
use alloc::vec::Vec;
use core::ops::Range;

/// A note is for up to this many tokens, so that notes take under a byte for each token.
const MOST_TOKENS: usize = 32;

/// What a run of tokens was decided by, with the skipped text before each. The index after the last
/// token stands for the skipped text at the end.
#[derive(Clone)]
pub(super) struct Note {
    pub tokens: Range<usize>,
    pub sight: Sight,
}

/// In order, and without overlap.
#[derive(Clone, Default)]
pub(super) struct Notes(Vec<Note>);

impl Notes {
    pub fn iter(&self) -> impl Iterator<Item = &Note> {
        self.0.iter()
    }

    /// Adds a note for tokens that come after all the noted ones, or are the last of them.
    pub fn push(&mut self, tokens: Range<usize>, sight: Sight) {
        match self.0.last_mut() {
            Some(last) if tokens.end - last.tokens.start <= MOST_TOKENS => {
                last.tokens.end = tokens.end;
                last.sight.reach = last.sight.reach.max(sight.reach);
                last.sight.looks_behind |= sight.looks_behind;
            }
            _ => self.0.push(Note { tokens, sight }),
        }
    }

    /// Adds what `other` says of its tokens `from`, which start at `to` here. Each reach goes through `moved`.
    pub fn carry(
        &mut self,
        other: &Self,
        from: Range<usize>,
        to: usize,
        moved: &dyn Fn(u32) -> u32,
    ) {
        let first = other.0.partition_point(|note| note.tokens.end <= from.start);
        for Note { tokens, sight } in &other.0[first..] {
            let (start, end) = (tokens.start.max(from.start), tokens.end.min(from.end));
            if start >= end {
                break;
            }
            let sight = Sight { reach: moved(sight.reach), ..*sight };
            self.push(start - from.start + to..end - from.start + to, sight);
        }
    }
}
