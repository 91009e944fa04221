//! A stream as an iterator. Plain tokens come straight from its own queue; only the others need a
//! lexer over the buffer.

use super::{Gather, Status, Stream, StreamError};
use crate::Scan;
use crate::engine::action::{Action, FIRST_PLAIN};
use crate::engine::{Ahead, Memory};
use crate::lexer::part;
use crate::modes::Modes;
use crate::next::is_plain;
use core::ops::Range;
use std::io::Read;

type Item<Token, E> = Result<(Result<Token, E>, Range<u64>), StreamError>;

// The parameters after `R` only say that the token's types are the same for every lifetime.
impl<Token, R: Read, S, X, E, M, D> Iterator for Stream<Token, R>
where
    Token: for<'a> Scan<'a, Source = S, Extras = X, Error = E, Modes = M, Memory = D>,
    S: Gather + ?Sized,
    M: Modes,
    D: Memory,
{
    type Item = Item<Token, E>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let Some(action) = self.pop() else {
                match self.lend::<Token>() {
                    Ok(batch) => match batch?.next() {
                        Some(token) => return Some(Ok(token)),
                        None => continue,
                    },
                    Err(error) => return Some(Err(error)),
                }
            };
            if is_plain::<Token>(action) {
                let (start, end, base) = (self.carry.start, self.carry.end, self.window.base);
                let token =
                    Token::__plain(action - FIRST_PLAIN, part::<S>(&self.buffer.held, start..end));
                return Some(Ok((Ok(token), base + start as u64..base + end as u64)));
            }
            if let Some(token) = self.act(action) {
                return Some(Ok(token));
            }
        }
    }
}

impl<Token, R: Read, S, X, E, M, D> Stream<Token, R>
where
    Token: for<'a> Scan<'a, Source = S, Extras = X, Error = E, Modes = M, Memory = D>,
    S: Gather + ?Sized,
    M: Modes,
    D: Memory,
{
    /// Makes the queue's next token the current one, if there is one or a fill gives one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pop(&mut self) -> Option<Action> {
        let (queue, carry) = (self.ahead.queue()?, &mut self.carry);
        loop {
            if let Some((action, start, end)) = queue.pop() {
                (carry.start, carry.end) = (start, end);
                return Some(action);
            }
            // Without the extras, a batch has been leaked, and the stream is at its end.
            let is_ready = carry.status == Status::Ready && carry.extras.is_some();
            let input = S::__bytes(&self.buffer.held).get(..self.scannable)?;
            if !(is_ready
                && queue.is_due(carry.end)
                && <Token as Scan<'static>>::__fill(queue, input, carry.end, carry.modes.index()))
            {
                return None;
            }
        }
    }

    /// The token that `action` makes of the current text, unless that is dropped or the stream fails.
    #[inline]
    fn act(&mut self, action: Action) -> Option<(Result<Token, E>, Range<u64>)> {
        let (end, mode) = (self.carry.end, self.carry.modes.index());
        let token = {
            let mut batch = self.lend::<Token>().ok()??;
            let outcome = Token::__act(batch.lexer.as_mut()?, action);
            batch.checked(Some(outcome))
        };
        if token.is_none() || self.carry.modes.index() != mode {
            self.ahead.discard(self.carry.end);
        } else if self.carry.end != end {
            self.ahead.bumped_to(self.carry.end);
        }
        let (outcome, span) = token?;
        Some((outcome.ok()??, span))
    }
}
