//! A scanner for Python, to show how indentation becomes tokens.
//!
//! One place in the text can close many blocks, and a rule gives one token at most. So the scanner
//! reports line breaks, and a small iterator over it keeps the stack of open blocks.

mod token;

use fa_runtime::{Lexer, Scan, ScanErrorKind, Span};
use std::collections::VecDeque;
use std::fmt::{self, Display};
pub use token::Token;

/// Why some text gave no token.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Error {
    /// The scanner refused it.
    Scan(ScanErrorKind),
    /// A line is indented like no open block, and does not start a new one.
    Indentation,
    /// The input ends within brackets.
    UnclosedBracket,
}

impl Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Scan(kind) => kind.fmt(formatter),
            Self::Indentation => formatter.write_str("the indentation matches no open block"),
            Self::UnclosedBracket => formatter.write_str("a bracket is still open"),
        }
    }
}

impl std::error::Error for Error {}

/// The tokens of a source and their spans, with `Indent` and `Dedent`, and without blank lines.
pub struct Tokens<'s> {
    lexer: Lexer<'s, Token<'s>>,
    /// The blanks before the lines of each open block. Each is longer than the one before.
    blocks: Vec<&'s str>,
    /// Where the line started, until it has a token.
    blank_since: Option<usize>,
    ready: VecDeque<(Result<Token<'s>, Error>, Span)>,
}

impl<'s> Tokens<'s> {
    /// The tokens of `source`, which may start with a byte-order mark.
    pub fn new(source: &'s str) -> Self {
        let lexer = Token::lexer(source);
        let blank_since = Some(lexer.span().end);
        Self { lexer, blocks: Vec::new(), blank_since, ready: VecDeque::new() }
    }

    /// Queues `token`, after whatever the layout puts before it.
    fn take(&mut self, token: Result<Token<'s>, Error>) {
        let span = self.lexer.span();
        match token {
            Ok(Token::Newline) => {
                if self.blank_since.replace(span.end).is_some() {
                    return;
                }
            }
            Ok(Token::End) => {
                if self.blank_since.is_none() {
                    self.insert(Ok(Token::Newline));
                }
                self.indent_to("");
            }
            _ => {
                if let Some(line_start) = self.blank_since.take() {
                    let before = &self.lexer.source()[line_start..span.start];
                    let width = before.find(|blank| blank != ' ' && blank != '\t');
                    self.indent_to(&before[..width.unwrap_or(before.len())]);
                }
            }
        }
        self.ready.push_back((token, span));
    }

    /// Blanks are compared as text, so that no width need be assumed for a tab.
    fn indent_to(&mut self, blanks: &'s str) {
        let mut has_closed = false;
        while self.blocks.pop_if(|block| !blanks.starts_with(*block)).is_some() {
            self.insert(Ok(Token::Dedent));
            has_closed = true;
        }
        if blanks != self.blocks.last().copied().unwrap_or("") {
            if has_closed {
                self.insert(Err(Error::Indentation));
            }
            self.blocks.push(blanks);
            self.insert(Ok(Token::Indent));
        }
    }

    /// Queues a token without text, at the start of the current one.
    fn insert(&mut self, token: Result<Token<'s>, Error>) {
        let here = self.lexer.span().start;
        self.ready.push_back((token, here..here));
    }
}

impl<'s> Iterator for Tokens<'s> {
    type Item = (Result<Token<'s>, Error>, Span);

    fn next(&mut self) -> Option<Self::Item> {
        while self.ready.is_empty() {
            let token = self.lexer.next()?;
            self.take(token.map_err(|error| match error.kind() {
                ScanErrorKind::UnclosedMode => Error::UnclosedBracket,
                kind => Error::Scan(kind),
            }));
        }
        self.ready.pop_front()
    }
}
