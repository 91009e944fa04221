//! The shapes in which parsers want their tokens.

use crate::next::{lex_here, whole_loops};
use crate::{Lexer, Scan, Span};
use core::fmt::{self, Debug};
use core::ops::{Deref, DerefMut};

impl<'source, Token: Scan<'source>> Lexer<'source, Token> {
    /// Gives each token with its span.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn spanned(self) -> SpannedIter<'source, Token> {
        self.show_all();
        SpannedIter { lexer: self }
    }

    /// Gives `Ok((start, token, end))` or the error, as LALRPOP wants.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn triples(self) -> Triples<'source, Token> {
        self.show_all();
        Triples { lexer: self }
    }
}

/// An iterator over tokens and their spans. It dereferences to its [`Lexer`].
pub struct SpannedIter<'source, Token: Scan<'source>> {
    lexer: Lexer<'source, Token>,
}

// `map` and `?` would each cost a call and two copies in a debug build.
macro_rules! with_span {
    ($lex:path, $lexer:expr) => {
        match $lex(&mut $lexer) {
            Some(token) => Some((token, $lexer.unwatched_span())),
            None => None,
        }
    };
}

impl<'source, Token: Scan<'source>> Iterator for SpannedIter<'source, Token> {
    type Item = (Result<Token, Token::Error>, Span);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        with_span!(Token::lex, self.lexer)
    }

    whole_loops!(|spanned| with_span!(lex_here, spanned.lexer));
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
        let span = self.lexer.unwatched_span();
        Some(token.map(|token| (span.start, token, span.end)))
    }
}

/// What every wrapper of a lexer has.
macro_rules! adaptor {
    ($name:ident) => {
        impl<'source, Token: Scan<'source, Extras: Clone>> Clone for $name<'source, Token> {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn clone(&self) -> Self {
                Self { lexer: self.lexer.clone() }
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
                &mut self.lexer
            }
        }
    };
}

adaptor!(SpannedIter);
adaptor!(Triples);
