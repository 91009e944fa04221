//! A lexer with one token of look-ahead.

use crate::engine::Ahead;
use crate::next::{Steps, named_plain};
use crate::{Lexer, Scan, Span};
use core::fmt::{self, Debug};
use core::ops::{Deref, DerefMut};

/// A lexer that can show its next token. It dereferences to its [`Lexer`], whose span, mode and
/// extras stay those of the last token taken. Changing the lexer makes it scan the next token anew.
///
/// ```
/// use fa_runtime::Scan;
///
/// #[derive(Scan, Debug, PartialEq)]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
///     #[token("!")]
///     Bang,
/// }
///
/// let mut lexer = Token::lexer("hey!").lookahead();
/// lexer.next();
/// assert_eq!(lexer.peek(), Some(&Ok(Token::Bang)));
/// assert_eq!((lexer.slice(), lexer.peek_span()), ("hey", 3..4));
/// ```
pub struct Lookahead<'source, Token: Scan<'source>> {
    lexer: Lexer<'source, Token>,
    /// The lexer as it was before the token that has been peeked at, if `lexer` had to go past that. It
    /// need not for a plain token that it has already named.
    behind: Option<Lexer<'source, Token>>,
    peeked: Option<Option<Result<Token, Token::Error>>>,
}

impl<'source, Token: Scan<'source, Extras: Clone>> Lexer<'source, Token> {
    /// Adds [`peek`](Lookahead::peek).
    #[inline]
    pub fn lookahead(self) -> Lookahead<'source, Token> {
        self.show_all();
        Lookahead { lexer: self, behind: None, peeked: None }
    }
}

impl<'source, Token: Scan<'source, Extras: Clone>> Lookahead<'source, Token> {
    /// The next token, left in place. Its callback runs now, on a clone of the extras.
    #[inline]
    pub fn peek(&mut self) -> Option<&Result<Token, Token::Error>> {
        if self.peeked.is_none() {
            self.step_back();
            self.peeked = Some(match named_plain(&self.lexer) {
                Some(token) => Some(Ok(token)),
                None => {
                    let behind = self.behind.insert(self.lexer.clone());
                    core::mem::swap(&mut behind.extras, &mut self.lexer.extras);
                    self.lexer.next()
                }
            });
        }
        self.peeked.as_ref()?.as_ref()
    }

    /// The span of the next token; empty at the end of the input.
    #[inline]
    pub fn peek_span(&mut self) -> Span {
        self.peek();
        match self.lexer.ahead.upcoming() {
            Some((_, start, end)) if self.behind.is_none() => {
                self.lexer.outlook.offsets(start..end)
            }
            _ => self.lexer.span(),
        }
    }
}

impl<'source, Token: Scan<'source>> Lookahead<'source, Token> {
    /// Takes the lexer back over any peek, also one whose callback panicked.
    #[inline]
    fn step_back(&mut self) {
        if self.behind.is_some() {
            self.restore();
        }
    }

    #[inline(never)]
    fn restore(&mut self) {
        if let Some(behind) = self.behind.take() {
            self.lexer = behind;
        }
    }
}

impl<'source, Token: Scan<'source>> Iterator for Lookahead<'source, Token> {
    type Item = Result<Token, Token::Error>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        let Some(token) = self.peeked.take() else {
            self.step_back();
            return self.lexer.next();
        };
        if self.behind.is_none() {
            self.lexer.advance();
        }
        self.behind = None;
        token
    }
}

impl<'source, Token: Scan<'source>> Deref for Lookahead<'source, Token> {
    type Target = Lexer<'source, Token>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        self.behind.as_ref().unwrap_or(&self.lexer)
    }
}

impl<'source, Token: Scan<'source>> DerefMut for Lookahead<'source, Token> {
    #[inline]
    fn deref_mut(&mut self) -> &mut Self::Target {
        self.step_back();
        self.peeked = None;
        &mut self.lexer
    }
}

impl<'source, Token: Scan<'source, Extras: Clone>> Clone for Lookahead<'source, Token> {
    fn clone(&self) -> Self {
        Lexer::clone(self).lookahead()
    }
}

impl<'source, Token> Debug for Lookahead<'source, Token>
where
    Token: Scan<'source, Source: Debug, Extras: Debug>,
{
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Lookahead").field(&**self).finish()
    }
}
