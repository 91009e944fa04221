//! The tokens that a lexer has scanned ahead.

use super::entries::Entries;
use super::pace::Pace;
use crate::engine::action::Action;
use crate::engine::tables::State;
use crate::engine::{Memory, Tables};
use core::panic::{RefUnwindSafe, UnwindSafe};

/// Tokens that follow the current one, if the lexer goes on from there in the same mode. None of
/// their callbacks has run.
#[repr(C)]
pub struct Queue {
    /// Before this place there is nothing to take and no fill is due, which one test then tells.
    pub(super) idle_until: usize,
    /// Where the entries count from.
    pub(super) base: usize,
    pub(super) pace: Pace,
    pub(super) entries: Entries,
}

impl Queue {
    /// The next token's action, or `UNDECIDED` if there is none.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn upcoming(&self) -> Action {
        self.entries.upcoming()
    }

    /// The next token's action, start and end.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn pop(&mut self) -> Option<(Action, usize, usize)> {
        let (action, start, length) = self.entries.pop()?;
        Some((action, self.base + start, self.base + start + length))
    }

    /// Whether a lexer at `pos`, with nothing queued, should fill the queue.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn is_due(&mut self, pos: usize) -> bool {
        self.idle_until = self.pace.next_fill;
        !self.is_idle(pos)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn is_idle(&self, pos: usize) -> bool {
        pos < self.idle_until
    }

    #[cold]
    fn skip_to(&mut self, pos: usize) {
        let (before, mut is_boundary) = (self.len(), false);
        while let Some(entry) = self.entries.peek() {
            let start = self.base + usize::from(entry.start);
            is_boundary |= start == pos || start + usize::from(entry.length) == pos;
            if start >= pos {
                break;
            }
            self.entries.pop();
        }
        if !is_boundary {
            self.entries.clear();
        }
        self.pace.dropped(before - self.len(), pos);
    }
}

/// A [`Queue`], or `()` for a scanner that never scans ahead.
pub trait Ahead: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {
    /// An empty one, for a lexer at `pos`.
    fn starting_at(pos: usize) -> Self;

    #[inline]
    fn queue(&mut self) -> Option<&mut Queue> {
        None
    }

    /// How many tokens are waiting.
    #[inline]
    fn len(&self) -> usize {
        0
    }

    /// Keeps the tokens that still follow, now that the current one has grown to end at `pos`.
    #[inline]
    fn bumped_to(&mut self, _pos: usize) {}

    /// Drops the tokens of a lexer at `pos`, whose mode has changed.
    #[inline]
    fn discard(&mut self, _pos: usize) {}

    /// An empty one for a lexer at `pos` that takes over from `other`'s, and learns from its waste.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn taking_over(other: &mut impl Ahead, pos: usize) -> Self
    where
        Self: Sized,
    {
        other.discard(pos);
        let mut ahead = Self::starting_at(pos);
        if let (Some(new), Some(old)) = (ahead.queue(), other.queue()) {
            (new.pace, new.idle_until) = (old.pace, old.idle_until);
        }
        ahead
    }
}

impl Ahead for () {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn starting_at(_: usize) {}
}

impl Ahead for Queue {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn starting_at(pos: usize) -> Self {
        let pace = Pace::starting_at(pos);
        Self { entries: Entries::new(), idle_until: pace.next_fill, base: 0, pace }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn queue(&mut self) -> Option<&mut Queue> {
        Some(self)
    }

    #[inline]
    fn len(&self) -> usize {
        self.entries.len()
    }

    #[inline]
    fn bumped_to(&mut self, pos: usize) {
        if !self.entries.is_empty() {
            self.skip_to(pos);
        }
    }

    #[inline]
    fn discard(&mut self, pos: usize) {
        if !self.entries.is_empty() {
            self.pace.dropped(self.len(), pos);
            self.entries.clear();
        }
        self.idle_until = self.pace.next_fill;
    }
}

/// The memory `M`, for a scanner whose lexers have a queue.
#[derive(Clone, Copy, Debug, Default)]
pub struct Queued<M>(M);

impl<M: Memory> Memory for Queued<M> {
    type Ahead = Queue;

    #[inline]
    fn horizon(&self) -> usize {
        self.0.horizon()
    }

    #[inline]
    fn move_to(&mut self, tables: &Tables, input: &[u8], pos: usize) {
        self.0.move_to(tables, input, pos);
    }

    #[inline]
    fn holds(&self, tables: &Tables, state: State) -> bool {
        self.0.holds(tables, state)
    }

    #[inline]
    fn add(&mut self, tables: &Tables, state: State, reach: usize) {
        self.0.add(tables, state, reach);
    }
}
