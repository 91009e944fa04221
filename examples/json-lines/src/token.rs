//! JSON's tokens, and the line break that ends a record.

use fa_runtime::{Scan, ScanError};

#[derive(Scan, Clone, Copy, Debug, PartialEq)]
#[scan(error = ScanError, eof = End, skip r"[ \t\r]+", skip_bom)]
pub enum Token<'s> {
    #[token("{")]
    OpenObject,
    #[token("}")]
    CloseObject,
    #[token("[")]
    OpenArray,
    #[token("]")]
    CloseArray,
    #[token(":")]
    Colon,
    #[token(",")]
    Comma,
    #[regex("true|false|null")]
    Literal,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?", |lex| lex.slice().parse().ok())]
    Number(f64),
    /// The text between the quotes, borrowed from the stream's buffer.
    #[regex(r#""(?<text>([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*)""#, |_, text| text)]
    String(&'s str),
    #[token("\n")]
    Newline,
    End,
}
