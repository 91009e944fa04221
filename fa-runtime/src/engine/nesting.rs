//! Finds the closer that balances an opener, by a small automaton of its own.

use super::action::{Action, END, FIRST_PLAIN};
use super::{Cursor, Machine, Place};

const OPENER: Action = FIRST_PLAIN;
const CLOSER: Action = FIRST_PLAIN + 1;

/// An automaton that finds an opener or a closer, and skips any other character.
pub trait Nesting: Machine<Found = (Action, usize)> {
    /// Steps over text where neither can start. It may go too far at the last byte of the input.
    fn leap(at: &mut Cursor<'_, '_, Self>);
}

/// How far a nested token has been read.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Progress {
    pub pos: usize,
    /// How many openers are not closed by then.
    pub depth: usize,
}

impl Progress {
    /// Reads on, and tells whether the token is closed. If not, `pos` is where the input ran out, or where
    /// an opener or a closer may start that it cuts short.
    #[inline]
    pub fn advance<N: Nesting>(&mut self, place: &mut Place<'_, N::Memory>) -> bool {
        let Self { mut pos, mut depth } = *self;
        while depth > 0 {
            let mut cursor = Cursor::<N>::new(place, pos, 0);
            N::leap(&mut cursor);
            let start = match cursor.input() {
                [.., ..0x80] if cursor.pos == cursor.input().len() => pos.max(cursor.pos - 1),
                _ => cursor.pos,
            };
            let (action, end) = N::scan(place, start, 0);
            if action == END {
                pos = start;
                break;
            }
            depth = depth + usize::from(action == OPENER) - usize::from(action == CLOSER);
            pos = end;
        }
        *self = Self { pos, depth };
        depth == 0
    }
}
