//! More conditions than there could be versions, and one that the build script sets.

use fa_runtime::{Describe, Scan};

#[derive(Scan)]
#[scan(modes(Only))]
pub enum Token {
    #[cfg(feature = "f1")]
    #[token("1")]
    F1,
    #[cfg(feature = "f2")]
    #[token("2")]
    F2,
    #[cfg_attr(any(feature = "f3", feature = "f4"), token("3"))]
    F3,
    #[cfg(feature = "f5")]
    #[cfg(feature = "f6")]
    #[token("4")]
    F5,
    #[cfg(feature = "f6")]
    #[token("6")]
    F6,
    #[cfg(all(feature = "f7", not(feature = "f4")))]
    #[token("7")]
    F7,
    #[cfg(target_has_x)]
    #[token("x")]
    X,
    #[cfg_attr(unix, token("h"))]
    #[cfg_attr(windows, token("h"))]
    Host,
}

#[cfg(false)]
#[derive(Scan)]
pub enum NeverCompiled {
    #[regex("(")]
    Wrong,
}

#[must_use]
pub fn answer() -> String {
    let names = Token::lexer("1234xh").map(|token| token.map_or("?", |token| token.name()));
    names.collect::<Vec<_>>().join(" ")
}
