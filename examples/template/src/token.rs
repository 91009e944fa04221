//! The scanner. Its mode stack nests code in strings in code.

use fa_runtime::{Scan, ScanError};

/// A token of a template.
#[derive(Scan, Clone, Copy, Debug, PartialEq)]
#[scan(error = ScanError, modes(Text, Code, Quoted), must_close(Code, Quoted))]
#[scan(skip(r"\s+", mode(Code)))]
#[scan(skip(r"\{#", nested = r"#\}", mode(*)))]
pub enum Token<'s> {
    /// Text to copy, outside code or within a string.
    #[regex(r"[^{]+|\{")]
    #[regex(r#"[^{"\\]+|\{"#, mode(Quoted))]
    #[regex(r#"\\(?<escaped>[{"\\])"#, |_, escaped| escaped, mode(Quoted))]
    Text(&'s str),
    /// The start of code.
    #[token("{{", mode(Text, Quoted), push(Code))]
    OpenCode,
    /// The end of code.
    #[token("}}", mode(Code), pop)]
    CloseCode,
    /// The start of a string, which may hold code again.
    #[token("\"", mode(Code), push(Quoted))]
    OpenQuote,
    /// The end of a string.
    #[token("\"", mode(Quoted), pop)]
    CloseQuote,
    /// A variable or a filter.
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*", mode(Code))]
    Name(&'s str),
    /// Puts all that the code has made so far through a filter.
    #[token("|", mode(Code))]
    Pipe,
}
