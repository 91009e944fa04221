//! Where a lexer is in its input: the part of it that does not depend on the token type.

use super::Haystack;
use super::action::{Action, REJECT};
use crate::Span;
use core::sync::atomic::{AtomicBool, Ordering};

// `start` and `end` lie apart. Side by side, the compiler would read both in one load, which has to
// wait until the two stores before it have left the processor's buffer.
#[repr(C)]
pub struct Place<'a, Memory> {
    /// What the automaton reads: all of the source, unless more may follow.
    pub(crate) input: Haystack<'a>,
    /// Where the current token starts.
    pub(crate) start: usize,
    /// Where the last match passed ended. It is the current token's if that is after `start`, so a
    /// new token need not clear it.
    pub(super) saved_end: usize,
    pub(crate) end: usize,
    /// Of attempts that failed.
    pub(crate) memory: Memory,
    /// The action of the match at `saved_end`.
    pub(super) saved: Action,
    /// Whether more input may follow. It is atomic only so that the compiler reads it where it is
    /// asked for, at the end of the input, and not ahead of every token.
    partial: AtomicBool,
    /// Whether it scans ahead of a lexer, and so gives up where it would have to be careful.
    pub(super) is_scout: bool,
}

impl<'a, Memory: Default> Place<'a, Memory> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(input: &'a [u8], partial: bool) -> Self {
        let (input, partial) = (Haystack::new(input), AtomicBool::new(partial));
        Self {
            input,
            start: 0,
            end: 0,
            saved: REJECT,
            saved_end: 0,
            memory: Memory::default(),
            partial,
            is_scout: false,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn is_partial(&self) -> bool {
        self.partial.load(Ordering::Relaxed)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn token(&self) -> Span {
        self.start..self.end
    }

    /// Makes `start..end` the current token.
    #[inline]
    pub(crate) fn jump(&mut self, start: usize, end: usize) {
        (self.start, self.end, self.saved_end) = (start, end, 0);
    }
}

impl<Memory: Copy + Default> Clone for Place<'_, Memory> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn clone(&self) -> Self {
        // A saved match is of no use once its token is found.
        let partial = AtomicBool::new(self.is_partial());
        Self { partial, saved: REJECT, saved_end: 0, is_scout: false, ..*self }
    }
}
