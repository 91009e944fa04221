//! The state of one scan, and the steps that generated code takes with it.

use super::action::{Action, CAREFUL, END, REJECT, STARVED, UNFINISHED};
use super::careful::{self, Input};
use super::tables::{Encoding, State, Tables};
use super::vector::{self, Bytes, Mask};
use super::{Ints, Keywords, Memory, folded};
use crate::lexer::Beyond;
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

/// A scan in progress. Whatever is not inlined takes its fields by value, so that they can stay in
/// registers.
pub struct Cursor<'a, M: Machine> {
    pub(super) input: &'a [u8],
    pub(super) start: usize,
    pub(super) pos: usize,
    /// The last match passed, and where it ended.
    saved: Action,
    saved_pos: usize,
    pub(super) mode: usize,
    /// What the last rollback, slow scan or table walk came to.
    pub(super) action: Action,
    beyond: &'a Beyond,
    memory: &'a mut M::Memory,
}

impl<'a, M: Machine> Cursor<'a, M> {
    /// Runs `scan` from the end of the lexer's token, and makes what it finds the current token.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn scan<'s: 'a, T: Scan<'s, Memory = M::Memory>>(
        lexer: &'a mut Lexer<'s, T>,
        scan: impl FnOnce(&mut Self) -> Action,
    ) -> Action {
        let mut cursor = Self {
            input: lexer.input,
            start: lexer.end,
            pos: lexer.end,
            saved: REJECT,
            saved_pos: 0,
            mode: lexer.modes.index(),
            action: REJECT,
            beyond: &lexer.beyond,
            memory: &mut lexer.memory,
        };
        let action = scan(&mut cursor);
        (lexer.start, lexer.end) = (cursor.start, cursor.pos);
        action
    }

    /// Starts a token here.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn begin(&mut self) {
        (self.start, self.saved, self.saved_pos) = (self.pos, REJECT, 0);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn mode(&self) -> usize {
        self.mode
    }

    /// How the text before this place looks to assertions.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn behind(&self) -> usize {
        M::TABLES.side_behind(self.input, self.pos)
    }

    /// The next byte.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn peek(&self) -> Option<u8> {
        if self.pos < self.input.len() { Some(self.input[self.pos]) } else { cold(None) }
    }

    /// Whether more input may follow the end.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_partial(&self) -> bool {
        *self.beyond == Beyond::More
    }

    /// Whether fewer than `count` bytes are left, with more to come.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn lacks(&self, count: usize) -> bool {
        self.pos + count > self.input.len() && cold(self.is_partial())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn action(&self) -> Action {
        self.action
    }

    /// Steps over `byte`, which ends a token, and gives that token's action.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn step_to(&mut self, actions: &Ints, byte: u8) -> Action {
        self.pos += 1;
        actions.get(byte.into()) as Action
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn step(&mut self) {
        self.pos += 1;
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
        let found = vector::chunk(self.input, self.pos) == Some(text);
        if found {
            self.pos += N;
        }
        found
    }

    /// Steps over the bytes that `test` picks. It must not pick `pad`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run_while(&mut self, pad: u8, test: impl Fn(Bytes) -> Mask) {
        self.run_until(
            pad,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |bytes| !test(bytes),
        );
    }

    /// Steps up to a byte that `test` picks. It must pick `pad`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run_until(&mut self, pad: u8, test: impl Fn(Bytes) -> Mask) {
        self.pos = vector::skip_until(self.input, self.pos, pad, test);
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
        let target;
        // Where an attempt has failed before, the target must first see whether to go on.
        let may_loop = !(M::REMEMBERS && self.is_retracing());
        (target, self.pos) = follow_wide::<M>(self.input, self.pos, state, may_loop);
        target
    }

    /// Whether a keyword could go on here with `ſ` or the Kelvin sign.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn at_twin(&self) -> bool {
        folded::starts_with_twin(M::TABLES.encoding, self.input.get(self.pos..).unwrap_or_default())
    }

    /// Whether an earlier attempt passed this place and failed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_retracing(&self) -> bool {
        self.pos < self.memory.horizon() && cold(true)
    }

    /// Notes a match that ends here, before trying for a longer one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn save(&mut self, action: Action) {
        (self.saved, self.saved_pos) = (action, self.pos);
    }

    /// Ends the token at the last match, or makes it an error.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn roll_back(&mut self) {
        self.action = self.rolled_back();
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn rolled_back(&mut self) -> Action {
        if self.saved != REJECT {
            if M::REMEMBERS && self.pos - self.saved_pos > SHORT_ROLLBACK {
                return CAREFUL;
            }
            self.pos = self.saved_pos;
            self.saved
        } else if self.pos > self.start {
            cold(UNFINISHED)
        } else if self.pos < self.input.len() {
            self.step_wide();
            cold(REJECT)
        } else if self.is_partial() {
            STARVED
        } else {
            END
        }
    }

    /// What `state`, which has conditions, accepts here.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn choose(&self, state: State) -> Action {
        careful::choose(&M::TABLES, self.whole_input(), state, self.pos).unwrap_or(CAREFUL)
    }

    /// Scans the token again from its start, the slow and complete way.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn careful(&mut self) {
        // A copy, or the lexer's address would escape and it could not live in registers.
        let mut memory = *self.memory;
        (self.action, self.pos) =
            careful::scan(&M::TABLES, self.whole_input(), self.start, self.mode, &mut memory);
        *self.memory = memory;
    }

    /// The action of the keyword that the token is, or `miss`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn keyword(&self, keywords: &Keywords, miss: Action) -> Action {
        keywords.find_within(self.input, self.start, self.pos, miss)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn whole_input(&self) -> Input<'a> {
        Input { bytes: self.input, partial: self.is_partial() }
    }
}

#[cold]
#[inline(never)]
fn follow_wide<M: Machine>(
    input: &[u8],
    mut pos: usize,
    from: State,
    may_loop: bool,
) -> (State, usize) {
    let tables = &M::TABLES;
    let Some((symbol, width)) = tables.symbol(input, pos) else { return (0, pos) };
    let state = tables.next(from, symbol);
    if state == 0 {
        return (0, pos);
    }
    pos += width;
    while may_loop
        && let Some(rest @ [0x80..=0xFF, ..]) = input.get(pos..)
        && (tables.folded.is_empty() || !folded::starts_with_twin(tables.encoding, rest))
        && let Some((symbol, width)) = tables.symbol(input, pos)
        && tables.next(state, symbol) == state
    {
        pos += width;
    }
    (state, pos)
}

/// Marks the path on which it is called as unlikely.
#[cold]
#[inline]
pub(super) fn cold<T>(value: T) -> T {
    value
}
