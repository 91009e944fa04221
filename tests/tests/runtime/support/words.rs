//! Tokens as a line of text, to keep expectations short.

use fa_runtime::{Describe, Lexer, Scan};

/// The tokens that `lexer` has left: `Variant(text)` for each, or `?(text)` for an error.
pub fn rest<'s, T: Scan<'s, Source = str> + Describe>(lexer: &mut Lexer<'s, T>) -> String {
    let mut words = Vec::new();
    while let Some(token) = lexer.next() {
        words.push(format!("{}({})", token.map_or("?", |token| token.name()), lexer.slice()));
    }
    words.join(" ")
}

/// As [`rest`], for all of `input`.
pub fn words<'s, T: Scan<'s, Source = str, Extras: Default> + Describe>(input: &'s str) -> String {
    rest(&mut T::lexer(input))
}
