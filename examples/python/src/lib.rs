//! A scanner for Python, to show how indentation becomes tokens.
//!
//! At the start of a line, a rule looks at the blanks. One place can close many blocks, so its callback
//! gives a `Dedent` and then gives its text back, to be asked again. `at_end` closes what is left.

mod layout;
mod token;

use fa_runtime::{ScanErrorKind, Span};
pub use layout::Layout;
use std::fmt::{self, Display};
pub use token::{Token, TokenMode};

/// Why some text gave no token.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Error {
    /// The scanner refused it.
    Scan(ScanErrorKind),
    /// A line is indented like no open block, and does not start a new one.
    #[default]
    Indentation,
    /// The input ends within the bracket that is here.
    UnclosedBracket(Span),
}

impl Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Scan(kind) => kind.fmt(formatter),
            Self::Indentation => formatter.write_str("the indentation matches no open block"),
            Self::UnclosedBracket(at) => {
                write!(formatter, "the bracket at byte {} is still open", at.start)
            }
        }
    }
}

impl std::error::Error for Error {}
