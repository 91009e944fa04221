//! The steps that generated code takes through the input.

use super::action::{Action, CAREFUL, END, REJECT, STARVED, UNFINISHED};
use super::careful::{self, Input};
use super::tables::{Encoding, State, Tables};
use super::vector::{self, Bytes, Mask};
use super::{Ints, Keywords, Memory, Place, folded};
use crate::modes::Modes;
use crate::{Lexer, Scan};

/// A rollback of more bytes than this is remembered, so that it is not repeated.
const SHORT_ROLLBACK: usize = 32;

/// One generated automaton. As constants, its tables fold into the code that reads them.
pub trait Machine {
    const TABLES: Tables;
    /// Whether the automaton has states from which rollback is unbounded.
    const REMEMBERS: bool;
    type Memory: Memory;
}

/// A scan in progress.
///
/// The scanning function is called for each token, so what it saves and restores matters. Calls
/// on its rare paths pass their state through the `Place`, and little is live across them.
pub struct Cursor<'a, 's, M: Machine> {
    pub(super) place: &'a mut Place<'s>,
    pub(super) pos: usize,
    pub(super) mode: usize,
    /// What the last rollback, slow scan or table walk came to.
    pub(super) action: Action,
    memory: &'a mut M::Memory,
}

impl<'a, 's, M: Machine> Cursor<'a, 's, M> {
    /// Runs `scan` from the end of the lexer's token, and makes what it finds the current token.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn scan<T: Scan<'s, Memory = M::Memory>>(
        lexer: &'a mut Lexer<'s, T>,
        scan: impl FnOnce(&mut Self) -> Action,
    ) -> Action {
        let (pos, mode) = (lexer.place.end, lexer.modes.index());
        let mut cursor =
            Self { place: &mut lexer.place, pos, mode, action: REJECT, memory: &mut lexer.memory };
        let action = scan(&mut cursor);
        cursor.place.end = cursor.pos;
        action
    }

    /// Starts a token here.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn begin(&mut self) {
        self.place.start = self.pos;
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn mode(&self) -> usize {
        self.mode
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn action(&self) -> Action {
        self.action
    }

    /// How the text before this place looks to assertions.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn behind(&self) -> usize {
        M::TABLES.side_behind(self.input(), self.pos)
    }

    /// The next byte.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn peek(&self) -> Option<u8> {
        let input = self.input();
        if self.pos < input.len() { Some(input[self.pos]) } else { cold(None) }
    }

    /// Whether more input may follow the end.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_partial(&self) -> bool {
        self.place.is_partial()
    }

    /// Whether fewer than `count` bytes are left, with more to come.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn lacks(&self, count: usize) -> bool {
        self.pos + (count - 1) >= self.input().len() && cold(self.is_partial())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn step(&mut self) {
        self.pos += 1;
    }

    /// Steps over `byte`, which ends a token, and gives that token's action.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn step_to(&mut self, actions: &Ints, byte: u8) -> Action {
        self.pos += 1;
        actions.get(byte.into()) as Action
    }

    /// Steps over a unit that starts beyond ASCII.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn step_wide(&mut self) {
        self.pos += match (M::TABLES.encoding, self.peek()) {
            (Encoding::Text, Some(lead @ 0x80..)) => {
                2 + usize::from(lead >= 0xE0) + usize::from(lead >= 0xF0)
            }
            _ => 1,
        };
    }

    /// Steps over `text`, if it comes next.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn eat<const N: usize>(&mut self, text: &[u8; N]) -> bool {
        let found = self.input().get(self.pos..).and_then(<[u8]>::first_chunk) == Some(text);
        if found {
            self.pos += N;
        }
        found
    }

    /// Steps over the bytes that `test` picks.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run_while(&mut self, test: impl Fn(Bytes) -> Mask) {
        self.pos = vector::skip::<false>(&self.place.input, self.pos, test);
    }

    /// Steps up to a byte that `test` picks.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run_until(&mut self, test: impl Fn(Bytes) -> Mask) {
        self.pos = vector::skip::<true>(&self.place.input, self.pos, test);
    }

    /// Steps over the bytes on which `state` loops, one at a time.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run_by_table(&mut self, state: State) {
        while let Some(byte) = self.peek()
            && self.leads(state, byte, state)
        {
            self.pos += 1;
        }
    }

    /// Whether `byte` is a unit by itself, and takes `state` to `target`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn leads(&self, state: State, byte: u8, target: State) -> bool {
        (byte < 0x80 || M::TABLES.encoding == Encoding::Bytes)
            && self.narrow_target(state, byte) == target
    }

    /// Where `state` goes on a byte that is a unit by itself.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn narrow_target(&self, state: State, byte: u8) -> State {
        M::TABLES.next(state, M::TABLES.narrow[usize::from(byte)].into())
    }

    /// Where `state` goes on the unit beyond ASCII that comes next. If anywhere, it steps over
    /// that unit and over any more on which the target loops.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn follow_wide(&mut self, state: State) -> State {
        self.place.end = self.pos;
        let target = follow_wide::<M>(self.place, state, self.memory.horizon());
        self.pos = self.place.end;
        target
    }

    /// Whether a keyword could go on here with `ſ` or the Kelvin sign.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn at_twin(&self) -> bool {
        matches!(self.peek(), Some(0x80..))
            && cold(folded::starts_with_twin(M::TABLES.encoding, &self.input()[self.pos..]))
    }

    /// Whether an earlier attempt passed this place and failed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_retracing(&self) -> bool {
        self.pos < self.memory.horizon() && cold(true)
    }

    /// Notes a match that ends here, before trying for a longer one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn save(&mut self, action: Action) {
        (self.place.saved, self.place.saved_end) = (action, self.pos);
    }

    /// Ends the token at the last match, or makes it an error.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn roll_back(&mut self) {
        let Place { start, saved, saved_end, .. } = *self.place;
        self.action = if saved_end > start {
            let reach = core::mem::replace(&mut self.pos, saved_end);
            if M::REMEMBERS && reach - saved_end > SHORT_ROLLBACK { CAREFUL } else { saved }
        } else if self.pos > start {
            UNFINISHED
        } else if self.pos < self.input().len() {
            self.step_wide();
            REJECT
        } else if self.is_partial() {
            STARVED
        } else {
            END
        };
        cold(());
    }

    /// What `state`, which has conditions, accepts here.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn choose(&mut self, state: State) -> Action {
        self.place.end = self.pos;
        let action = choose::<M>(self.place, state);
        self.pos = self.place.end;
        action
    }

    /// Scans the token again from its start, the slow and complete way.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn careful(&mut self) {
        self.action = rescan(&M::TABLES, self.place, self.mode, self.memory);
        self.pos = self.place.end;
    }

    /// The action of the keyword that the token is, or `miss`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn keyword(&self, keywords: &Keywords, miss: Action) -> Action {
        keywords.find_within(&self.place.input, self.place.start, self.pos, miss)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn input(&self) -> &'s [u8] {
        self.place.input.bytes()
    }
}

#[inline]
fn whole_input<'s>(place: &Place<'s>) -> Input<'s> {
    Input { bytes: place.input.bytes(), partial: place.is_partial() }
}

#[cold]
#[inline(never)]
fn rescan(tables: &Tables, place: &mut Place<'_>, mode: usize, memory: &mut impl Memory) -> Action {
    let (action, end) = careful::scan(tables, whole_input(place), place.start, mode, memory);
    place.jump(place.start, end);
    action
}

#[cold]
#[inline(never)]
fn choose<M: Machine>(place: &mut Place<'_>, state: State) -> Action {
    careful::choose(&M::TABLES, whole_input(place), state, place.end).unwrap_or(CAREFUL)
}

#[cold]
#[inline(never)]
fn follow_wide<M: Machine>(place: &mut Place<'_>, from: State, horizon: usize) -> State {
    let (tables, input) = (&M::TABLES, place.input.bytes());
    let Some((symbol, width)) = tables.symbol(input, place.end) else { return 0 };
    let state = tables.next(from, symbol);
    if state == 0 {
        return 0;
    }
    let mut pos = place.end + width;
    // Where an attempt has failed before, the target must first see whether to go on.
    while pos >= horizon
        && let Some(rest @ [0x80..=0xFF, ..]) = input.get(pos..)
        && (tables.folded.is_empty() || !folded::starts_with_twin(tables.encoding, rest))
        && let Some((symbol, width)) = tables.symbol(input, pos)
        && tables.next(state, symbol) == state
    {
        pos += width;
    }
    place.end = pos;
    state
}

/// Marks the path on which it is called as unlikely.
#[cold]
#[inline]
pub(super) fn cold<T>(value: T) -> T {
    value
}
