//! Errors that scanning can give.

use crate::{ModeError, Span};
use core::error::Error;
use core::fmt::{self, Display};

/// A ready error type, which says what went wrong and where.
///
/// ```
/// use fa_runtime::{Scan, ScanError, ScanErrorKind};
///
/// #[derive(Scan, Debug)]
/// #[scan(error = ScanError)]
/// enum Token {
///     #[regex(r#""[^"]*""#)]
///     Text,
/// }
///
/// let error = Token::lexer("\"open").next().unwrap().unwrap_err();
/// assert_eq!((error.kind(), error.span()), (ScanErrorKind::UnfinishedToken, 0..5));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct ScanError {
    kind: ScanErrorKind,
    span: Span,
}

/// Why some text gave no token. It can be the error type by itself, as in `error = ScanErrorKind`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ScanErrorKind {
    /// No token starts with this character.
    #[default]
    UnexpectedCharacter,
    /// The text starts a token, but what follows does not finish it.
    UnfinishedToken,
    /// A rule matched, but its callback gave `false` or `None`, or a field did not parse.
    InvalidToken,
    /// A rule matched, but its `push` or `pop` failed.
    Mode(ModeError),
    /// The input ended while a mode named in `must_close` was current or suspended.
    UnclosedMode,
}

impl ScanError {
    /// An error for a callback to return.
    pub fn new(kind: ScanErrorKind, span: Span) -> Self {
        Self { kind, span }
    }

    /// What went wrong.
    pub fn kind(&self) -> ScanErrorKind {
        self.kind
    }

    /// The text at fault.
    pub fn span(&self) -> Span {
        self.span.clone()
    }
}

impl Display for ScanErrorKind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnexpectedCharacter => formatter.write_str("unexpected character"),
            Self::UnfinishedToken => formatter.write_str("unfinished token"),
            Self::InvalidToken => formatter.write_str("invalid token"),
            Self::UnclosedMode => {
                formatter.write_str("the input ends before all that is open is closed")
            }
            Self::Mode(error) => error.fmt(formatter),
        }
    }
}

impl Display for ScanError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} at bytes {:?}", self.kind, self.span)
    }
}

impl Error for ScanError {}

/// [`Lexer::seek`](crate::Lexer::seek) was given an offset at which no token can start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OffsetError {
    pub(crate) offset: usize,
}

impl OffsetError {
    /// The offset that was refused.
    pub fn offset(&self) -> usize {
        self.offset
    }
}

impl Display for OffsetError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let offset = self.offset;
        write!(formatter, "offset {offset} is past the input, inside a character, or in a stream")
    }
}

impl Error for OffsetError {}
