//! The shapes in which parsers want their tokens.

use crate::{Lexer, Scan, Span};
use core::fmt::{self, Debug};
use core::ops::{Deref, DerefMut};

type Scanned<'source, Token> = Option<Result<Token, <Token as Scan<'source>>::Error>>;

impl<'source, Token: Scan<'source>> Lexer<'source, Token> {
    /// Gives each token with its span.
    #[inline]
    pub fn spanned(self) -> SpannedIter<'source, Token> {
        SpannedIter { lexer: self }
    }

    /// Gives `Ok((start, token, end))` or the error, as LALRPOP wants.
    #[inline]
    pub fn triples(self) -> Triples<'source, Token> {
        Triples { lexer: self }
    }
}

impl<'source, Token: Scan<'source, Extras: Clone>> Lexer<'source, Token> {
    /// Adds [`peek`](Lookahead::peek).
    #[inline]
    pub fn lookahead(self) -> Lookahead<'source, Token> {
        Lookahead { lexer: self, ahead: None }
    }

    /// Saves the place, the span, the modes and the extras, for [`rewind`](Self::rewind).
    #[inline]
    pub fn checkpoint(&self) -> Checkpoint<'source, Token> {
        Checkpoint { lexer: self.clone() }
    }

    /// Goes back, or forward, to `checkpoint`.
    #[inline]
    pub fn rewind(&mut self, checkpoint: &Checkpoint<'source, Token>) {
        self.clone_from(&checkpoint.lexer);
    }
}

/// All the state of a lexer at one time. See [`Lexer::checkpoint`].
pub struct Checkpoint<'source, Token: Scan<'source>> {
    lexer: Lexer<'source, Token>,
}

/// An iterator over tokens and their spans. It dereferences to its [`Lexer`].
pub struct SpannedIter<'source, Token: Scan<'source>> {
    lexer: Lexer<'source, Token>,
}

impl<'source, Token: Scan<'source>> Iterator for SpannedIter<'source, Token> {
    type Item = (Result<Token, Token::Error>, Span);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        let token = self.lexer.next()?;
        Some((token, self.lexer.span()))
    }
}

/// An iterator over `(start, token, end)`. It dereferences to its [`Lexer`].
pub struct Triples<'source, Token: Scan<'source>> {
    lexer: Lexer<'source, Token>,
}

impl<'source, Token: Scan<'source>> Iterator for Triples<'source, Token> {
    type Item = Result<(usize, Token, usize), Token::Error>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        let token = self.lexer.next()?;
        let span = self.lexer.span();
        Some(token.map(|token| (span.start, token, span.end)))
    }
}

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
    /// The next token, and the lexer as it is after that token.
    ahead: Option<(Scanned<'source, Token>, Lexer<'source, Token>)>,
}

impl<'source, Token: Scan<'source, Extras: Clone>> Lookahead<'source, Token> {
    /// The next token, left in place. Its callback runs now, on a clone of the extras.
    #[inline]
    pub fn peek(&mut self) -> Option<&Result<Token, Token::Error>> {
        self.ahead().0.as_ref()
    }

    /// The span of the next token; empty at the end of the input.
    #[inline]
    pub fn peek_span(&mut self) -> Span {
        self.ahead().1.span()
    }

    #[inline]
    fn ahead(&mut self) -> &(Scanned<'source, Token>, Lexer<'source, Token>) {
        self.ahead.get_or_insert_with(|| {
            let mut lexer = self.lexer.clone();
            (lexer.next(), lexer)
        })
    }
}

impl<'source, Token: Scan<'source>> Iterator for Lookahead<'source, Token> {
    type Item = Result<Token, Token::Error>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        let Some((token, lexer)) = self.ahead.take() else { return self.lexer.next() };
        self.lexer = lexer;
        token
    }
}

/// What every wrapper of a lexer has.
macro_rules! wrapper {
    ($name:ident $(, $cache:ident)?) => {
        impl<'source, Token: Scan<'source, Extras: Clone>> Clone for $name<'source, Token> {
            fn clone(&self) -> Self {
                Self { lexer: self.lexer.clone() $(, $cache: None)? }
            }
        }

        impl<'source, Token> Debug for $name<'source, Token>
        where
            Token: Scan<'source, Source: Debug, Extras: Debug>,
        {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.debug_tuple(stringify!($name)).field(&self.lexer).finish()
            }
        }
    };
}

/// A wrapper through which the lexer can be used.
macro_rules! adaptor {
    ($name:ident $(, $cache:ident)?) => {
        wrapper!($name $(, $cache)?);

        impl<'source, Token: Scan<'source>> Deref for $name<'source, Token> {
            type Target = Lexer<'source, Token>;

            #[inline]
            fn deref(&self) -> &Self::Target {
                &self.lexer
            }
        }

        impl<'source, Token: Scan<'source>> DerefMut for $name<'source, Token> {
            #[inline]
            fn deref_mut(&mut self) -> &mut Self::Target {
                $(self.$cache = None;)?
                &mut self.lexer
            }
        }
    };
}

wrapper!(Checkpoint);
adaptor!(SpannedIter);
adaptor!(Triples);
adaptor!(Lookahead, ahead);
