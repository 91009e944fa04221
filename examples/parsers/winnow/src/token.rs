//! The tokens of a query.

use fa_runtime::{Scan, ScanError};

#[derive(Scan, Clone, Copy, Debug, PartialEq)]
#[scan(error = ScanError, eof = End, skip r"\s+")]
pub enum Token<'s> {
    #[token("and", ignore(ascii_case))]
    And,
    #[token("or", ignore(ascii_case))]
    Or,
    #[token("not", ignore(ascii_case))]
    Not,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[token("=")]
    Equal,
    #[token("<")]
    Less,
    #[token(">")]
    Greater,
    #[regex(r"\p{XID_Start}[\p{XID_Continue}.]*")]
    #[regex("'(?<text>[^']*)'", |_, text| text)]
    Word(&'s str),
    #[regex(r"-?[0-9]+(\.[0-9]+)?", |lex| lex.slice().parse().ok())]
    Number(f64),
    End,
}
