//! The steps that generated code takes through the input.

use super::action::{Action, CAREFUL, REJECT};
use super::machine::Found;
use super::tables::{Encoding, State};
use super::vector::{self, Bytes, Mask};
use super::{Ints, Keywords, Machine, Memory, Place, cold, folded, rare, walk};
use crate::IS_OPTIMISED;

/// No keyword that is looked up before the automaton is this long. Reading no further keeps time linear.
const TOO_LONG_FOR_KEYWORD: usize = 32;

/// A scan in progress.
pub struct Cursor<'a, 's, M: Machine> {
    pub(super) place: &'a mut Place<'s, M::Memory>,
    pub(super) pos: usize,
    pub(super) mode: usize,
}

impl<'a, 's, M: Machine> Cursor<'a, 's, M> {
    #[inline(always)]
    pub fn new(place: &'a mut Place<'s, M::Memory>, pos: usize, mode: usize) -> Self {
        Self { place, pos, mode }
    }

    /// Ends the token here.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn found(&mut self, action: Action) -> M::Found {
        Found::new(self.place, action, self.pos)
    }

    /// Whether `set` has the next byte.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn sees(&self, set: &[u8; 256]) -> bool {
        let input = self.input();
        if self.pos < input.len() { set[input[self.pos] as usize] != 0 } else { cold(false) }
    }

    /// Steps over the next byte, if `set` has it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn eat_one(&mut self, set: &[u8; 256]) -> bool {
        let found = self.sees(set);
        if found {
            self.pos += 1;
        }
        found
    }

    /// Steps over the bytes of `set`, by `run` unless it is just one space.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn skip_blanks(&mut self, set: &[u8; 256], has_space: bool, run: impl FnOnce(&mut Self)) {
        if !IS_OPTIMISED {
            return self.run(set, run);
        }
        let Some(mut byte) = self.peek() else { return };
        if has_space && byte == b' ' {
            self.pos += 1;
            let Some(next) = self.peek() else { return };
            byte = next;
        }
        if set[byte as usize] != 0 {
            self.pos += 1;
            run(self);
        }
    }

    /// Starts a token here.
    #[inline(always)]
    pub fn begin(&mut self) {
        self.place.start = self.pos;
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn mode(&self) -> usize {
        self.mode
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

    #[inline(always)]
    pub fn step(&mut self) {
        self.pos += 1;
    }

    /// Steps over `byte`, which ends a token, and gives that token's action.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn step_to(&mut self, actions: &Ints, byte: u8) -> M::Found {
        self.pos += 1;
        self.found(actions.get(byte as usize) as Action)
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
        } else {
            self.place.watch.reached(self.pos + N);
        }
        found
    }

    /// Steps over the bytes of `set`: by `vector` if the build is optimised, or else one by one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run(&mut self, set: &[u8; 256], vector: impl FnOnce(&mut Self)) {
        if IS_OPTIMISED {
            return vector(self);
        }
        let (input, mut pos) = (self.input(), self.pos);
        while pos < input.len() && set[input[pos] as usize] != 0 {
            pos += 1;
        }
        self.pos = pos;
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

    /// Steps up to a byte that `first` picks and that is followed by one that `second` picks.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run_until_pair(
        &mut self,
        first: impl Fn(Bytes) -> Mask,
        second: impl Fn(Bytes) -> Mask,
    ) {
        self.pos = vector::skip_to_pair(&self.place.input, self.pos, first, second);
    }

    /// Where `state` goes on a byte that is a unit by itself.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn narrow_target(&self, state: State, byte: u8) -> State {
        M::TABLES.next(state, M::TABLES.narrow[usize::from(byte)].into())
    }

    /// Where `state` goes on the unit beyond ASCII that comes next. If anywhere, it steps over
    /// that unit, and over more on which the target loops: all of them, if that is `state` itself. Code
    /// before `v4` has this for `go_on_wide`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn follow_wide(&mut self, state: State) -> State {
        self.place.end = self.pos;
        let target = rare::follow_wide::<M>(self.place, state);
        self.pos = self.place.end;
        target
    }

    /// Scans the rest of the token by the tables, from `state` and the unit beyond ASCII that comes next.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn go_on_wide(&mut self, state: State) -> M::Found {
        walk::go_on::<M>(cold(self.place), self.pos, self.mode, state)
    }

    /// Whether the entries of the next two bytes share a bit.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn sees_pair(&self, firsts: &[u8; 256], seconds: &[u8; 256]) -> bool {
        match self.input().get(self.pos..self.pos.wrapping_add(2)) {
            Some(&[first, second]) => firsts[first as usize] & seconds[second as usize] != 0,
            _ => cold(false),
        }
    }

    /// Steps over the first of a pair that has been seen, and then up to a byte that `test` picks, or with `PICKED` false
    /// does not pick. It stops once the token is too long to be a keyword.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn step_over_word<const PICKED: bool>(&mut self, test: impl Fn(Bytes) -> Mask) {
        let end = self.input().len().min(self.pos + TOO_LONG_FOR_KEYWORD);
        self.pos = vector::skip_within::<PICKED>(&self.place.input, self.pos + 1..end, test);
    }

    /// Ends the token after such a word, if `action` is a keyword's. Otherwise scans it from its start.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn found_unless_missed(&mut self, action: Action) -> M::Found {
        // More input, or a condition that fails at the end of it, could make it another token.
        let is_unsure =
            self.peek().is_none() && (self.is_partial() || !M::TABLES.choices.is_empty());
        if action == REJECT || is_unsure {
            let start = self.place.start;
            return walk::go_on::<M>(
                self.place,
                start,
                self.mode,
                M::TABLES.start(self.mode, self.input(), start),
            );
        }
        self.found(action)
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
        self.pos < self.place.memory.horizon() && cold(true)
    }

    /// Notes a match that ends here, before trying for a longer one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn save(&mut self, action: Action) {
        (self.place.saved, self.place.saved_end) = (action, self.pos);
    }

    /// Ends the token at the last match, or makes it an error.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn roll_back(&mut self) -> M::Found {
        rare::roll_back::<M>(self.place, self.pos, self.mode)
    }

    /// As `roll_back`, where `text` had to come next, and only a part of it has.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn roll_back_within(&mut self, text: &[u8]) -> M::Found {
        rare::roll_back_within::<M>(self.place, self.pos, self.mode, text)
    }

    /// What `state`, which has conditions, accepts here.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn choose(&mut self, state: State) -> Action {
        if let Some(byte @ ..0x80) = self.peek() {
            let list = M::TABLES.accept(state).wrapping_sub(M::TABLES.first_choice) as usize;
            let verdict =
                M::TABLES.verdicts.get(list.wrapping_mul(0x80) | usize::from(byte)) as Action;
            if verdict != CAREFUL {
                return verdict;
            }
        }
        self.place.end = self.pos;
        let action = rare::choose::<M>(self.place, state);
        self.pos = self.place.end;
        action
    }

    /// Scans the token again from its start, the slow and complete way.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn careful(&mut self) -> M::Found {
        rare::rescan::<M>(self.place, self.mode)
    }

    /// The action of the keyword that the token is, or `miss`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn keyword(&self, keywords: &Keywords, miss: Action) -> Action {
        keywords.find_within(&self.place.input, self.place.start, self.pos, miss)
    }

    #[inline(always)]
    pub(super) fn input(&self) -> &'s [u8] {
        self.place.input.bytes()
    }
}
