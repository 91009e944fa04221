//! A stream as an iterator. It has a queue of its own, and sets up a lexer over the buffer only for
//! tokens that are not plain.

use super::{Gather, Status, Stream, StreamError, Waiting};
use crate::Scan;
use crate::engine::action::{Action, END, FIRST_PLAIN, SKIP, UNDECIDED};
use crate::engine::{Ahead, Memory, Place};
use crate::lexer::part;
use crate::modes::Modes;
use crate::next::{act, is_plain};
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
                match self.lend::<Token>(Waiting::Callbacks) {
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
        if let Some((action, start, end)) = self.ahead.pop() {
            (self.carry.start, self.carry.end) = (start, end);
            return Some(action);
        }
        if !self.is_in_order() {
            return None;
        }
        let (carry, input) = (&mut self.carry, S::__bytes(&self.buffer.held));
        let (input, mode) = (input.get(..self.scannable)?, carry.modes.index());
        if !self.ahead.is_idle(carry.end) {
            <Token as Scan<'static>>::__fill(&mut self.ahead, input, carry.end, mode);
            if self.ahead.waiting() > 0 {
                return Some(UNDECIDED);
            }
        }
        let mut place = Place::new(input, self.is_partial);
        (place.end, place.memory) = (carry.end, D::from_failures(carry.failures));
        let (action, end) = <Token as Scan<'static>>::__scan(&mut place, mode);
        // A lexer deals with the end of the buffer.
        (action != END).then(|| {
            (carry.start, carry.end, carry.failures) = (place.start, end, place.memory.failures());
            action
        })
    }

    /// The token that `action` makes of the current text, unless that is dropped or the stream fails.
    #[inline(never)]
    fn act(&mut self, action: Action) -> Option<(Result<Token, E>, Range<u64>)> {
        let (end, mode) = (self.carry.end, self.carry.modes.index());
        let acting = Acting { stream: self, end, mode };
        let mut batch = acting.stream.lend::<Token>(Waiting::Callbacks).ok()??;
        let lexer = batch.lexer.as_mut()?;
        match act(lexer, action) {
            Ok(token) => batch.checked(token),
            // As in a batch, a skip's trouble comes to light with the next token.
            Err(_) if !lexer.outlook.is_whole() => None,
            Err(_) => batch.checked(None),
        }
    }
}

/// A stream whose callback is running. When that ends, by a panic too, the queue is put right.
struct Acting<'a, Token: Scan<'static, Source: Gather>, R> {
    stream: &'a mut Stream<Token, R>,
    end: usize,
    mode: usize,
}

impl<Token: Scan<'static, Source: Gather>, R> Drop for Acting<'_, Token, R> {
    #[inline]
    fn drop(&mut self) {
        let is_in_order = self.stream.is_in_order();
        let Stream { ahead, carry, .. } = self.stream;
        if !is_in_order || carry.modes.index() != self.mode {
            ahead.discard(carry.end);
        } else if carry.end != self.end {
            ahead.bumped_to(carry.end);
        }
    }
}

impl<Token: Scan<'static, Source: Gather>, R> Stream<Token, R> {
    /// Whether the next token can be had without a lexer. Without the extras, a batch was leaked.
    #[inline]
    fn is_in_order(&self) -> bool {
        matches!(self.carry.status, Status::Ready)
            && self.carry.extras.is_some()
            && !self.window.has_overreached()
    }
}
