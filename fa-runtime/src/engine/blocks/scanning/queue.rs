//! The tokens that a lexer has scanned ahead.

use super::entries::Entries;
use super::pace::Pace;
use crate::engine::Ahead;
use crate::engine::action::Action;

/// Tokens that follow the current one, if the lexer goes on from there in the same mode. None of
/// their callbacks has run.
#[repr(C)]
pub struct Queue {
    /// Before this place there is nothing to take and no fill is due, which one test then tells. It
    /// is 0 while there are entries.
    pub(super) idle_until: usize,
    /// Where the entries count from.
    pub(super) base: usize,
    pub(super) pace: Pace,
    pub(super) entries: Entries,
}

impl Queue {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn with_pace(pace: Pace) -> Self {
        Self { entries: Entries::new(), idle_until: pace.next_fill, base: 0, pace }
    }

    #[cold]
    fn skip_to(&mut self, pos: usize) {
        let (before, mut is_boundary) = (self.waiting(), false);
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
        self.pace.dropped(before - self.waiting(), pos);
    }
}

impl Ahead for Queue {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn starting_at(pos: usize) -> Self {
        Self::with_pace(Pace::starting_at(pos))
    }

    /// It keeps the pace, and so learns from the waste of the other.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn taking_over(other: &mut impl Ahead, pos: usize) -> Self {
        other.discard(pos);
        Self::with_pace(other.as_queue().map_or(Pace::starting_at(pos), |other| other.pace))
    }

    #[inline]
    fn as_queue(&mut self) -> Option<&mut Queue> {
        Some(self)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn upcoming(&self) -> Option<Action> {
        Some(self.entries.upcoming())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pop(&mut self) -> Option<(Action, usize, usize)> {
        let (action, start, length) = self.entries.pop()?;
        Some((action, self.base + start, self.base + start + length))
    }

    #[inline]
    fn waiting(&self) -> usize {
        self.entries.len()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_idle(&self, pos: usize) -> bool {
        pos < self.idle_until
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
            self.pace.dropped(self.waiting(), pos);
            self.entries.clear();
        }
        self.idle_until = self.pace.next_fill;
    }
}
