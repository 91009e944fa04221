//! What a lexer holds of the tokens after its own.

use super::Queue;
use crate::engine::action::Action;
use crate::engine::tables::State;
use crate::engine::{Memory, Tables};
use core::panic::{RefUnwindSafe, UnwindSafe};

/// A [`Queue`], or `()` for a scanner that never scans ahead.
pub trait Ahead: Sized + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {
    const IS_QUEUE: bool = false;

    /// An empty one, for a lexer at `pos`.
    fn starting_at(pos: usize) -> Self;

    /// An empty one, for a new lexer over `length` bytes.
    #[inline]
    fn for_input(_length: usize) -> Self {
        Self::starting_at(0)
    }

    /// One for a clone of the lexer, which is at `pos`. Most clones are dropped after a token or two, so
    /// it has only the token that is named.
    #[inline]
    fn fork(&self, pos: usize) -> Self {
        Self::starting_at(pos)
    }

    /// Drops all pieces, for a lexer that has jumped to `pos`, perhaps of another input.
    #[inline]
    fn restart_at(&mut self, _pos: usize) {}

    /// The action, start and end of the next token, if it has been named.
    #[inline]
    fn upcoming(&self) -> Option<(Action, usize, usize)> {
        None
    }

    /// Whether a lexer at `pos` is to leave its next token to the automaton.
    #[inline]
    fn is_idle(&self, _pos: usize) -> bool {
        true
    }

    /// Notes that the lexer's token has grown. The next is not named until `resume_at`.
    #[inline]
    fn moved(&mut self) {}

    #[inline]
    fn has_moved(&self) -> bool {
        false
    }

    /// Drops the pieces before `pos`, and the others too unless they go on from there.
    #[inline]
    fn resume_at(&mut self, _pos: usize) {}

    /// Drops all pieces, for a lexer that has gone back or changed its mode.
    #[inline]
    fn discard(&mut self) {}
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
