//! Memory of failed attempts, which keeps longest-match scanning linear.
//!
//! Reps ("Maximal-munch tokenization in linear time", 1998) records each state and place from
//! which nothing more is accepted. It is enough to hold those states for one place and to move
//! them along the input, since a doomed state only ever leads to doomed states.

use super::Ahead;
use super::tables::{State, Tables};

/// [`Doomed`], or `()` for a scanner whose rollback is bounded.
pub trait Memory: Copy + Default {
    /// What a lexer holds of the tokens ahead. It hangs on this type so that `v1` need not name it.
    type Ahead: Ahead;
    /// The same memory, whatever its `Ahead`. A stream keeps this, so its batches may differ in that.
    type Failures: Copy + Default;

    fn failures(self) -> Self::Failures;

    fn from_failures(failures: Self::Failures) -> Self;

    /// Where the furthest failed attempt stopped. From there on nothing is remembered.
    #[inline]
    fn horizon(&self) -> usize {
        0
    }

    /// Moves the remembered states to `pos`.
    fn move_to(&mut self, _: &Tables, _input: &[u8], _pos: usize) {}

    fn holds(&self, _: &Tables, _: State) -> bool {
        false
    }

    /// Notes that an attempt in `state`, where the memory is now, went on to `reach` in vain.
    fn add(&mut self, _: &Tables, _: State, _reach: usize) {}
}

impl Memory for () {
    type Ahead = ();
    type Failures = Self;

    #[inline]
    fn failures(self) {}

    #[inline]
    fn from_failures((): ()) {}
}

/// A bit for each state that accepts nothing after `pos`.
#[derive(Clone, Copy, Debug)]
pub struct Doomed<const WORDS: usize> {
    pos: usize,
    horizon: usize,
    states: [u64; WORDS],
}

impl<const WORDS: usize> Default for Doomed<WORDS> {
    #[inline]
    fn default() -> Self {
        Self { pos: 0, horizon: 0, states: [0; WORDS] }
    }
}

impl<const WORDS: usize> Doomed<WORDS> {
    fn insert(&mut self, tables: &Tables, state: State) {
        let number = state / tables.row_width();
        if let Some(word) = self.states.get_mut(number / 64) {
            *word |= 1 << (number % 64);
        }
    }
}

impl<const WORDS: usize> Memory for Doomed<WORDS> {
    type Ahead = ();
    type Failures = Self;

    #[inline]
    fn failures(self) -> Self {
        self
    }

    #[inline]
    fn from_failures(failures: Self) -> Self {
        failures
    }

    #[inline]
    fn horizon(&self) -> usize {
        self.horizon
    }

    fn move_to(&mut self, tables: &Tables, input: &[u8], pos: usize) {
        while self.pos < pos
            && pos < self.horizon
            && let Some((symbol, width)) = tables.symbol_apart(input, self.pos)
        {
            let before = core::mem::replace(&mut self.states, [0; WORDS]);
            for (index, mut word) in before.into_iter().enumerate() {
                while word != 0 {
                    let state = (index * 64 + word.trailing_zeros() as usize) * tables.row_width();
                    self.insert(tables, tables.next(state, symbol));
                    word &= word - 1;
                }
            }
            self.pos += width;
        }
        if self.pos != pos && self.horizon != 0 {
            *self = Self::default();
        }
        self.pos = pos;
    }

    fn holds(&self, tables: &Tables, state: State) -> bool {
        let number = state / tables.row_width();
        self.states.get(number / 64).is_some_and(|word| word >> (number % 64) & 1 == 1)
    }

    fn add(&mut self, tables: &Tables, state: State, reach: usize) {
        self.insert(tables, state);
        self.horizon = self.horizon.max(reach + 1);
    }
}
