//! All that a lexer carries from one token to the next.

use crate::{Change, Input};
use std::ops::Range;

/// The extras of a scanner with an [`Effect`](crate::Effect): how many callbacks have run, and a
/// digest of their spans that depends on the order.
pub type Log = (usize, usize);

/// The state of a lexer, by the definition.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Place {
    /// The current token. The next starts at its end.
    pub span: Range<usize>,
    /// The mode of the next token.
    pub mode: usize,
    /// The suspended modes, outermost first.
    pub suspended: Vec<usize>,
    /// The extras.
    pub log: Log,
}

impl Place {
    /// Where a scan of `input` starts.
    pub fn start_of(input: &Input) -> Self {
        Self { span: input.start..input.start, mode: input.mode, ..Self::default() }
    }

    /// Makes the change, and tells whether it could be made.
    pub fn change_mode(&mut self, change: Change) -> bool {
        match change {
            Change::Push(next) => self.suspended.push(std::mem::replace(&mut self.mode, next)),
            Change::Switch(next) => self.mode = next,
            Change::Pop => match self.suspended.pop() {
                Some(resumed) => self.mode = resumed,
                None => return false,
            },
        }
        true
    }

    pub(crate) fn log_call(&mut self) {
        let (calls, digest) = self.log;
        self.log = (calls + 1, digest.rotate_left(7) ^ self.span.start ^ (self.span.end << 16));
    }
}
