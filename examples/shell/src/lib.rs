//! A scanner for a POSIX shell: quotes and substitutions within each other, and here-documents.

mod here;
mod token;

use fa_runtime::{ScanErrorKind, Span};
pub use here::Pending;
pub use token::{Token, TokenMode};

/// Why some text gave no token.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Error {
    /// What is wrong.
    pub kind: ScanErrorKind,
    /// The text at fault. For something that is never closed, that is its opener.
    pub span: Span,
}
