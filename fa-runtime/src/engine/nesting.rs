//! Finds the closer that balances an opener, by a small automaton of its own.

use super::action::{Action, END, FIRST_PLAIN};
use super::blocks::find_pair;
use super::{Cursor, Encoding, Machine, Place};

const OPENER: Action = FIRST_PLAIN;
const CLOSER: Action = FIRST_PLAIN + 1;

/// An automaton that finds an opener or a closer, and skips any other character.
pub trait Nesting: Machine<Found = (Action, usize)> {
    /// Whether either can start with each byte.
    const FIRSTS: &'static [u8; 256];
    /// How both start, if that is so simple.
    const PAIR: Option<Pair> = None;

    /// Steps over text where neither can start. It may go too far at the last byte of the input.
    fn leap(at: &mut Cursor<'_, '_, Self>);
}

/// Two bytes in a row. Each field has one or two choices.
#[derive(Clone, Copy)]
pub struct Pair {
    pub firsts: [u8; 2],
    pub seconds: [u8; 2],
    /// The first or the second is one of these.
    pub needed: [u8; 2],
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
            // Where delimiters are dense, a branch is quicker than waiting for a vector.
            let is_at_one = Cursor::<N>::new(place, pos, 0).sees(N::FIRSTS);
            let found = if is_at_one { Ok(pos) } else { find_pair::<N>(place.input.bytes(), pos) };
            let start = found.unwrap_or_else(|from| leap::<N>(place, from));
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

#[inline]
fn leap<N: Nesting>(place: &mut Place<'_, N::Memory>, from: usize) -> usize {
    // A search for bytes may have stopped inside a character.
    let rest = place.input.bytes().get(from..).unwrap_or_default();
    let is_inside =
        |byte: &&u8| matches!(N::TABLES.encoding, Encoding::Text) && matches!(byte, 0x80..0xC0);
    let from = from + rest.iter().take_while(is_inside).count();
    let mut cursor = Cursor::<N>::new(place, from, 0);
    N::leap(&mut cursor);
    match cursor.input() {
        // The last byte may be the first of a pair.
        [.., ..0x80] if cursor.pos == cursor.input().len() => from.max(cursor.pos - 1),
        _ => cursor.pos,
    }
}
