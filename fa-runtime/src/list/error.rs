//! Why a list could not be made or edited.

use crate::Span;
use core::fmt::{self, Display};

/// A text or an edit that does not fit a [`TokenList`](crate::TokenList). The list stays as it was.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TokenListError {
    /// The text has 4 GiB or more.
    TooLong {
        /// Its length in bytes.
        length: usize,
    },
    /// The replaced range runs backwards, or past the end of the old text.
    OutOfRange {
        /// The range.
        old: Span,
        /// The length of the old text.
        length: usize,
    },
    /// The new text is not as long as the edit would make it.
    WrongLength {
        /// The length that the edit gives, or `usize::MAX` if that is more.
        expected: usize,
        /// The length of the new text.
        found: usize,
    },
    /// The edit starts or ends inside a character of the new text. Or a token outside the edit would,
    /// which shows that the text has changed there too.
    InsideCharacter {
        /// The place in the new text.
        offset: usize,
    },
}

impl Display for TokenListError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooLong { length } => {
                write!(
                    formatter,
                    "a token list is for less than 4 GiB, but the text has {length} bytes"
                )
            }
            Self::OutOfRange { old, length } => {
                write!(formatter, "the range {old:?} is not within the old text of {length} bytes")
            }
            Self::WrongLength { expected, found } => {
                write!(formatter, "the edit gives {expected} bytes, but the new text has {found}")
            }
            Self::InsideCharacter { offset } => {
                write!(
                    formatter,
                    "the edit does not fit the new text: offset {offset} is inside a character"
                )
            }
        }
    }
}

impl core::error::Error for TokenListError {}
