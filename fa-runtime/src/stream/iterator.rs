//! A stream as an iterator. It has a queue of its own, and sets up a lexer over the buffer only for
//! tokens that are not plain.

use super::{Gather, Status, Stream, StreamError};
use crate::Scan;
use crate::engine::action::{Action, END, FIRST_PLAIN, SKIP, UNDECIDED};
use crate::engine::{Ahead, Memory, Place};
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
            let Some(action) = self.advance() else {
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
            if action != UNDECIDED
                && action != SKIP
                && let Some(token) = self.act(action)
            {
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
    /// Makes the next token in the buffer the current one, if there is one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn advance(&mut self) -> Option<Action> {
        let (carry, input) = (&mut self.carry, S::__bytes(&self.buffer.held));
        if let Some((action, start, end)) = self.ahead.pop() {
            (carry.start, carry.end) = (start, end);
            return Some(action);
        }
        // Without the extras, a batch has been leaked, and the stream is at its end.
        if carry.status != Status::Ready || carry.extras.is_none() {
            return None;
        }
        let (input, mode) = (input.get(..self.scannable)?, carry.modes.index());
        if !self.ahead.is_idle(carry.end) {
            <Token as Scan<'static>>::__fill(&mut self.ahead, input, carry.end, mode);
            if self.ahead.waiting() > 0 {
                return Some(UNDECIDED);
            }
        }
        let mut place = Place::new(input, self.is_partial);
        (place.end, place.memory) = (carry.end, carry.memory);
        let (action, end) = <Token as Scan<'static>>::__scan(&mut place, mode);
        // A lexer deals with the end of the buffer.
        (action != END).then(|| {
            (carry.start, carry.end, carry.memory) = (place.start, end, place.memory);
            action
        })
    }

    /// The token that `action` makes of the current text, unless that is dropped or the stream fails.
    #[inline(never)]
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
