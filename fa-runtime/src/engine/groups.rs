//! Finds the groups of a token, by a tagged DFA that the generator has made for its rule.
//!
//! The token is known to match, so the walk has no way to fail, and stops once the rest cannot matter.

use super::vector::{self, Bytes, Mask};
use super::{Haystack, Ints, Tables};
use crate::Span;

/// The registers that hold the token's ends, and the place of the walk.
const START: usize = 0;
const END: usize = 1;
const HERE: usize = 2;
/// In the register of a group that takes no part. Every register starts so.
pub const UNSET: usize = usize::MAX;

#[derive(Clone, Copy, Debug)]
pub struct GroupFinder {
    /// A row has a step for each symbol, and then for each side that can follow the token. Step 0
    /// does nothing. `starts` has a row for each side behind the token.
    pub tables: Tables,
    /// Each step: pairs of a register to write and one to read, 0, and one more than the next row, or
    /// 0 to stop. A finder that is written out as code has no rows and no steps.
    pub steps: Ints,
    /// Whether the groups depend on the text behind the token, and on that ahead of it.
    pub looks_behind: bool,
    pub looks_ahead: bool,
}

/// A walk over one token.
pub struct Splitter<'a> {
    finder: &'a GroupFinder,
    /// They tell how the text around the token looks.
    scanner: &'a Tables,
    input: &'a Haystack<'a>,
    pos: usize,
    end: usize,
    registers: &'a mut [usize],
}

impl<'a> Splitter<'a> {
    /// `registers` must be `UNSET`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(
        (finder, scanner): (&'a GroupFinder, &'a Tables),
        input: &'a Haystack<'a>,
        token: Span,
        registers: &'a mut [usize],
    ) -> Self {
        (registers[START], registers[END]) = (token.start, token.end);
        Self { finder, scanner, input, pos: token.start, end: token.end, registers }
    }

    /// The side behind the token, at its start.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn behind(&self) -> usize {
        if self.finder.looks_behind {
            self.scanner.side_behind(self.input.bytes(), self.pos)
        } else {
            0
        }
    }

    /// The side ahead of the token.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn ahead(&self) -> usize {
        let next = self
            .finder
            .looks_ahead
            .then(|| self.scanner.symbol_apart(self.input.bytes(), self.end));
        next.flatten().map_or(0, |(symbol, _)| self.scanner.side_ahead(symbol))
    }

    /// Notes this place, and steps over the next symbol unless the token ends here.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn symbol(&mut self) -> Option<usize> {
        self.registers[HERE] = self.pos;
        let next =
            (self.pos < self.end).then(|| self.finder.tables.symbol(self.input.bytes(), self.pos));
        let (symbol, width) = next.flatten()?;
        self.pos += width;
        Some(symbol)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn store(&mut self, written: usize, read: usize) {
        self.registers[written] = self.registers[read];
    }

    /// Steps over the bytes of the token that `test` picks.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run_while(&mut self, test: impl Fn(Bytes) -> Mask) {
        self.pos = vector::skip_within::<false>(self.input, self.pos..self.end, test);
    }

    /// Steps up to a byte of the token that `test` picks.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run_until(&mut self, test: impl Fn(Bytes) -> Mask) {
        self.pos = vector::skip_within::<true>(self.input, self.pos..self.end, test);
    }

    /// Ends a walk that is written out as code.
    #[inline]
    pub fn stop(&self) -> Stopped {
        Stopped
    }

    /// The whole walk, by the finder's rows and steps.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn walk(&mut self) -> Stopped {
        let GroupFinder { tables, steps, .. } = self.finder;
        let mut row = tables.starts.get(self.behind());
        loop {
            let symbol = self.symbol();
            let mut step =
                tables.next(row, symbol.unwrap_or_else(|| tables.symbol_count + self.ahead()));
            if step == 0 && symbol.is_some() {
                continue;
            }
            while let written @ 1.. = steps.get(step) {
                self.store(written, steps.get(step + 1));
                step += 2;
            }
            match steps.get(step + 1).checked_sub(1) {
                Some(next) if symbol.is_some() => row = next,
                _ => return Stopped,
            }
        }
    }
}

/// What a walk ends in. Were that `()`, clippy would want a semicolon after each last step.
pub struct Stopped;
