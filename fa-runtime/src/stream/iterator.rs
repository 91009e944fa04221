//! A stream as an iterator. It has a queue of its own, and sets up a lexer over the buffer only for
//! tokens that are not plain.

use super::{Gather, Status, Stream, StreamError, Waiting};
use crate::engine::action::{Action, END, SKIP};
use crate::engine::{Ahead, Memory, Place};
use crate::lexer::{Ending, part};
use crate::modes::Modes;
use crate::next::{Steps, dispatch_shared, find};
use crate::{Scan, Skip};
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
        dispatch_shared(self)
    }
}

impl<Token, R: Read, S, X, E, M, D> Steps for Stream<Token, R>
where
    Token: for<'a> Scan<'a, Source = S, Extras = X, Error = E, Modes = M, Memory = D>,
    S: Gather + ?Sized,
    M: Modes,
    D: Memory,
{
    type Item = Option<Item<Token, E>>;
    const PLAIN: u32 = <Token as Scan<'static>>::__PLAIN;

    /// `END` if it takes a lexer to find the match, as at the end of the buffer.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn advance(&mut self) -> Action {
        let (is_in_order, carry) = (self.is_in_order(), &mut self.carry);
        let input = S::__bytes(&self.buffer.held).get(..self.scannable);
        let Some(input) = input.filter(|_| is_in_order) else { return END };
        let mode = carry.modes.index();
        // A token that has been named needs no `Place`, which would copy the end of the buffer.
        if let Some((action, start, end)) = self.ahead.upcoming() {
            (carry.start, carry.end) = (start, end);
            Token::__fill(&mut self.ahead, input, end, mode);
            return action;
        }
        let mut place = Place::new(input, self.is_partial);
        (place.end, place.memory) = (carry.end, D::from_failures(carry.failures));
        let (action, end) = find::<Token>(&mut place, &mut self.ahead, mode);
        if action == END {
            return END;
        }
        (carry.start, carry.end, carry.failures) = (place.start, end, place.memory.failures());
        action
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn plain(&mut self, number: u32) -> Self::Item {
        let (start, end, base) = (self.carry.start, self.carry.end, self.window.base);
        let token = Token::__plain(number, part::<S>(&self.buffer.held, start..end));
        Some(Ok((Ok(token), base + start as u64..base + end as u64)))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn act(&mut self, action: Action) -> Result<Self::Item, Skip> {
        match action {
            SKIP => Err(Skip),
            END => self.next_by_lexer(),
            _ => Ok(Some(Ok(self.act_by_lexer(action).ok_or(Skip)?))),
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
    /// The first token of a batch, which reads if it must. `Err` if the batch is empty.
    #[inline(never)]
    fn next_by_lexer(&mut self) -> Result<Option<Item<Token, E>>, Skip> {
        self.ahead.discard();
        match self.lend::<Token>(Waiting::Callbacks) {
            Ok(Some(mut batch)) => Ok(Some(Ok(batch.next().ok_or(Skip)?))),
            Ok(None) => Ok(None),
            Err(error) => Ok(Some(Err(error))),
        }
    }

    /// The token that `action` makes of the current text, unless that is dropped or the stream fails.
    #[inline(never)]
    fn act_by_lexer(&mut self, action: Action) -> Option<(Result<Token, E>, Range<u64>)> {
        let (end, mode) = (self.carry.end, self.carry.modes.index());
        let acting = Acting { stream: self, end, mode };
        let mut batch = acting.stream.lend::<Token>(Waiting::Callbacks).ok()??;
        let lexer = batch.lexer.as_mut()?;
        match lexer.act(action) {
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
            ahead.discard();
        } else if carry.end != self.end {
            ahead.moved();
        }
    }
}

impl<Token: Scan<'static, Source: Gather>, R> Stream<Token, R> {
    /// Whether the next token can be had without a lexer. Without the extras, a batch was leaked.
    #[inline]
    fn is_in_order(&self) -> bool {
        matches!(self.carry.status, Status::Ready)
            && self.carry.extras.is_some()
            && !(Token::__HAS_COMPOUNDS && self.carry.ending == Ending::Gathering)
            && !self.window.has_overreached()
    }
}
