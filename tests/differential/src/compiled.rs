//! The generated scanners, each behind two plain functions so that the tests are compiled once.

use fa_judge::{Input, Kind, Token as Piece};
use fa_runtime::StreamError;
use std::fmt::Debug;
use std::io::Read;
use std::ops::Range;

/// Takes each token: its kind, and where it starts and ends.
pub(crate) type Sink<'a> = &'a mut dyn FnMut(Kind, usize, usize);

/// A compiled scanner.
pub struct Scanner {
    /// Scans an input, as a partial one if told to, and returns the lexer's last span.
    pub(crate) lex: fn(&Input, bool, Sink) -> Range<usize>,
    /// A stream with the given `read_ahead`.
    pub(crate) stream: for<'r> fn(&'r mut dyn Read, usize) -> Box<dyn Fed + 'r>,
}

/// A stream of any scanner.
pub(crate) trait Fed: Debug {
    /// The next token, from the iterator or from a batch of its own.
    fn take(&mut self, by_batch: bool) -> Option<Result<Piece, StreamError>>;

    fn enter(&mut self, mode: usize);
}

/// What the generator made of one rule set on one back end.
pub struct Subject<S = Scanner> {
    /// The seed of the rule set.
    pub seed: u64,
    /// `match` or `table`.
    pub backend: &'static str,
    /// The scanner, or the generator's error.
    pub outcome: Result<S, &'static str>,
}

/// Defines `SCANNER` for the `Token` beside it. Loops and matches stand in for iterator adaptors,
/// each of which would be compiled again for every scanner.
macro_rules! scanner {
    ($source:expr $(, $marker:ident $($mode:ident)+)?) => {
        pub const SCANNER: super::Scanner = super::Scanner {
            lex: |input, partial, sink| {
                let source = $source(&input.text[..]).unwrap();
                let mut lexer = match partial {
                    true => fa_runtime::Lexer::<Token>::new_partial(source),
                    false => fa_runtime::Lexer::<Token>::new(source),
                };
                lexer.seek(input.start).unwrap();
                $(lexer.set_mode([$(TokenMode::$mode),+][input.mode]);)?
                while let Some(token) = lexer.next() {
                    sink(kind(token), lexer.span().start, lexer.span().end);
                }
                lexer.span()
            },
            stream: |reader, ahead| Box::new(Stream::new(reader).read_ahead(ahead)),
        };

        type Stream<'r> = fa_runtime::Stream<Token, &'r mut dyn std::io::Read>;

        impl super::Fed for Stream<'_> {
            fn take(&mut self, by_batch: bool) -> Option<Result<super::Piece, super::StreamError>> {
                let (token, span) = loop {
                    let item = match by_batch {
                        false => self.next()?,
                        true => match self.batch::<Token>() {
                            Ok(batch) => match batch?.next() {
                                Some(token) => Ok(token),
                                None => continue,
                            },
                            Err(error) => Err(error),
                        },
                    };
                    match item {
                        Ok(token) => break token,
                        Err(error) => return Some(Err(error)),
                    }
                };
                Some(Ok((kind(token), span.start as usize..span.end as usize)))
            }

            fn enter(&mut self, _mode: usize) {
                $(self.set_mode([$(TokenMode::$mode),+][_mode]);)?
            }
        }

        fn kind(token: Result<Token, ()>) -> super::Kind {
            match token {
                Ok(token) => super::Kind::Variant(token as u16),
                Err(()) => super::Kind::Error,
            }
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/set_modules.rs"));

/// Two for each seed in turn: `match`, and then `table`.
pub static SUBJECTS: &[Subject] = &include!(concat!(env!("OUT_DIR"), "/set_subjects.rs"));
