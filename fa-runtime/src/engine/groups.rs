//! Finds the groups of a token, by a tagged DFA that the generator has made for its rule.
//!
//! The token is known to match, so the walk has no way to fail, and stops once the rest cannot matter.

use super::{Ints, Tables};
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
    /// 0 to stop.
    pub steps: Ints,
    /// Whether the groups depend on the text behind the token, and on that ahead of it.
    pub looks_behind: bool,
    pub looks_ahead: bool,
}

impl GroupFinder {
    /// Fills `registers`, which are `UNSET`. `scanner` tells how `input` looks around `token`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find(&self, scanner: &Tables, input: &[u8], token: Span, registers: &mut [usize]) {
        let (Self { tables, steps, .. }, mut pos) = (self, token.start);
        (registers[START], registers[END]) = (token.start, token.end);
        let behind = if self.looks_behind { scanner.side_behind(input, pos) } else { 0 };
        let mut row = tables.starts.get(behind);
        loop {
            let (mut step, width) = match tables.symbol(input, pos).filter(|_| pos < token.end) {
                Some((symbol, width)) => (tables.next(row, symbol), width),
                None => {
                    let next = self.looks_ahead.then(|| scanner.symbol_apart(input, pos)).flatten();
                    let ahead = next.map_or(0, |(symbol, _)| scanner.side_ahead(symbol));
                    (tables.next(row, tables.symbol_count + ahead), 0)
                }
            };
            if step != 0 || width == 0 {
                registers[HERE] = pos;
                while let written @ 1.. = steps.get(step) {
                    registers[written] = registers[steps.get(step + 1)];
                    step += 2;
                }
                match steps.get(step + 1).checked_sub(1) {
                    Some(next) if width > 0 => row = next,
                    _ => return,
                }
            }
            pos += width;
        }
    }
}
