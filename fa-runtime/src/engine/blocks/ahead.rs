//! What a lexer holds of the tokens after its own.

use super::Queue;
use crate::engine::action::Action;
use crate::engine::tables::State;
use crate::engine::{Memory, Tables};
use core::panic::{RefUnwindSafe, UnwindSafe};

/// A [`Queue`], or `()` for a scanner that never scans ahead.
pub trait Ahead: Sized + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {
    /// An empty one, for a lexer at `pos`.
    fn starting_at(pos: usize) -> Self;

    /// An empty one, for a lexer at `pos` that takes over from the owner of `other`.
    #[inline]
    fn taking_over(_other: &mut impl Ahead, pos: usize) -> Self {
        Self::starting_at(pos)
    }

    #[inline]
    fn as_queue(&mut self) -> Option<&mut Queue> {
        None
    }

    /// The next token's action, or `UNDECIDED` if none is waiting; `None` if none ever is.
    #[inline]
    fn upcoming(&self) -> Option<Action> {
        None
    }

    /// Takes the next token, and gives its action, start and end.
    #[inline]
    fn pop(&mut self) -> Option<(Action, usize, usize)> {
        None
    }

    /// How many tokens are waiting.
    #[inline]
    fn waiting(&self) -> usize {
        0
    }

    /// Whether it is sure that a lexer at `pos` has no token waiting, and is not due to scan ahead.
    #[inline]
    fn is_idle(&self, _pos: usize) -> bool {
        true
    }

    /// Keeps the tokens that still follow, now that the current one has grown to end at `pos`.
    #[inline]
    fn bumped_to(&mut self, _pos: usize) {}

    /// Drops the tokens of a lexer at `pos`, whose mode has changed.
    #[inline]
    fn discard(&mut self, _pos: usize) {}
}

impl Ahead for () {
    #[inline]
    fn starting_at(_: usize) {}
}

/// The memory `M`, for a scanner whose lexers have a queue.
#[derive(Clone, Copy, Debug, Default)]
pub struct Queued<M>(M);

impl<M: Memory> Memory for Queued<M> {
    type Ahead = Queue;
    type Failures = M;

    #[inline]
    fn failures(self) -> M {
        self.0
    }

    #[inline]
    fn from_failures(failures: M) -> Self {
        Self(failures)
    }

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
