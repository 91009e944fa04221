//! The tokens of settings.

use fa_runtime::{Describe, Scan, ScanError};
use std::fmt::{self, Display};

#[derive(Scan, Clone, Debug, PartialEq)]
#[scan(error = ScanError, skip_bom, skip r"\s+|#[^\n]*")]
pub enum Token<'s> {
    #[token("=")]
    Equals,
    #[token(";")]
    Semicolon,
    #[token("{")]
    Open,
    #[token("}")]
    Close,
    #[regex("[a-z_][a-z0-9_]*")]
    Name(&'s str),
    #[regex(r#""(?<text>[^"\n]*)""#, |_, text| text)]
    Text(&'s str),
    #[regex("(?<amount>[0-9]+)(?<unit>[a-z]+)?")]
    Number { amount: u32, unit: Option<&'s str> },
}

/// chumsky words its errors by this.
impl Display for Token<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.mention().fmt(formatter)
    }
}
