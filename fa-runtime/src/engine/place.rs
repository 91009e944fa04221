//! Where a lexer is in its input: the part of it that does not depend on the token type.

use super::action::{Action, REJECT};
use super::watch::Watch;
use super::{Haystack, Tables};
use crate::Span;

/// A `bool` that the compiler reads where it is asked for, at the end of the input, and not ahead of
/// every token. Being atomic does that, on the targets that have atomics.
struct LateFlag(
    #[cfg(target_has_atomic = "8")] core::sync::atomic::AtomicBool,
    #[cfg(not(target_has_atomic = "8"))] bool,
);

impl LateFlag {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn new(value: bool) -> Self {
        Self(From::from(value))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn get(&self) -> bool {
        #[cfg(target_has_atomic = "8")]
        return self.0.load(core::sync::atomic::Ordering::Relaxed);
        #[cfg(not(target_has_atomic = "8"))]
        return self.0;
    }
}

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
    /// Whether more input may follow.
    partial: LateFlag,
    pub(crate) watch: Watch,
}

impl<'a, Memory: Default> Place<'a, Memory> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(input: &'a [u8], partial: bool) -> Self {
        let (input, partial) = (Haystack::new(input), LateFlag::new(partial));
        Self {
            input,
            start: 0,
            end: 0,
            saved: REJECT,
            saved_end: 0,
            memory: Memory::default(),
            partial,
            watch: Watch::default(),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn is_partial(&self) -> bool {
        self.partial.get()
    }

    #[inline(always)]
    pub(crate) fn token(&self) -> Span {
        self.start..self.end
    }

    /// At the very start, steps over a byte-order mark if `tables` say so.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn pass_mark(&mut self, tables: &Tables) {
        let origin = tables.origin(self.input.bytes());
        if self.end < origin {
            self.jump(origin, origin);
        }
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
        let partial = LateFlag::new(self.is_partial());
        Self { partial, saved: REJECT, saved_end: 0, watch: Watch::default(), ..*self }
    }
}
