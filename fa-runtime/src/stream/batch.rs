//! The tokens of a stream that are in memory at one time.

use super::{Carry, Drain, Failures, Status};
use crate::engine::Memory;
use crate::modes::Modes;
use crate::outlook::{Overreach, Window};
use crate::{Lexer, Scan};
use core::ops::{Deref, DerefMut, Range};

/// An iterator over the tokens that a [`Stream`](super::Stream) can give without reading more.
/// They may borrow from its buffer. It dereferences to a [`Lexer`], for the slice, the extras, the
/// modes, and the input that is in memory.
pub struct Batch<'a, Token: Scan<'a>> {
    /// `None` only while the batch is dropped.
    pub(super) lexer: Option<Lexer<'a, Token>>,
    pub(super) window: &'a Window,
    pub(super) carry: &'a mut Carry<Token::Extras, Token::Modes, Failures<'a, Token>>,
}

impl<'a, Token: Scan<'a>> Iterator for Batch<'a, Token> {
    type Item = (Result<Token, Token::Error>, Range<u64>);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        let token = self.lexer.as_mut()?.next();
        self.checked(token)
    }
}

impl<'a, Token: Scan<'a>> Batch<'a, Token> {
    /// What the lexer has just given, with its span, unless a callback overreached for it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn checked<T>(&mut self, token: Option<T>) -> Option<(T, Range<u64>)> {
        let lexer = self.lexer.as_ref()?;
        let base = self.window.base;
        let span = base + lexer.place.start as u64..base + lexer.place.end as u64;
        // A lexer without a window is one that a callback put in place of ours.
        let is_sound = !self.window.has_overreached() && !lexer.outlook.is_whole();
        if is_sound && let Some(token) = token {
            return Some((token, span));
        }
        if let Status::Ready | Status::Drained(_) = self.carry.status {
            let (end, mode) = (lexer.place.end, lexer.modes.index());
            self.carry.status = match is_sound {
                true => Status::Drained(Drain { end, mode, awaited: self.window.awaited() }),
                false => {
                    let cause = self.window.first_overreach().unwrap_or(Overreach::Replaced);
                    Status::Overreached(cause, span.start)
                }
            };
        }
        None
    }
}

impl<'a, Token: Scan<'a>> Drop for Batch<'a, Token> {
    #[inline]
    fn drop(&mut self) {
        if let Some(lexer) = self.lexer.take() {
            let carry = &mut *self.carry;
            let base = self.window.base;
            (carry.start, carry.end) = match carry.status {
                // The place in another lexer's input means nothing here.
                _ if lexer.outlook.is_whole() => {
                    carry.status =
                        Status::Overreached(Overreach::Replaced, base + carry.start as u64);
                    (carry.start, carry.start)
                }
                // A token that was scanned but not given is part of the rest.
                Status::Overreached(_, offset) => {
                    ((offset - base) as usize, (offset - base) as usize)
                }
                _ => (lexer.place.start, lexer.place.end),
            };
            carry.ending = lexer.ending;
            (carry.extras, carry.modes, carry.failures) =
                (Some(lexer.extras), lexer.modes, lexer.place.memory.failures());
        }
    }
}

impl<'a, Token: Scan<'a>> Deref for Batch<'a, Token> {
    type Target = Lexer<'a, Token>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        self.lexer.as_ref().expect("a batch has its lexer until it is dropped")
    }
}

impl<'a, Token: Scan<'a>> DerefMut for Batch<'a, Token> {
    #[inline]
    fn deref_mut(&mut self) -> &mut Self::Target {
        self.lexer.as_mut().expect("a batch has its lexer until it is dropped")
    }
}

impl<'a, Token: Scan<'a>> core::fmt::Debug for Batch<'a, Token> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        formatter.debug_struct("Batch").field("span", &self.span()).finish_non_exhaustive()
    }
}
