//! The derives of fa. Use them through `fa-runtime`, which re-exports them.

use fa_gen::__private::{Derive, derive};
use proc_macro::TokenStream;

/// Makes a scanner from the patterns on a token enum.
///
/// | On | Attribute | Meaning |
/// |---|---|---|
/// | a variant | `#[token("text", ...)]` | matches this text |
/// | a variant | `#[regex("pattern", ...)]` | matches this pattern, in the syntax of the `regex` crate |
/// | the enum | `#[scan(...)]` | `skip`, `more`, `subpattern`, `extras`, `error`, `utf8`, `lifetime`, `type`, `crate`, `backend`, `ties`, `state_limit`, `modes`, `mode_set`, `must_close`, `skip_bom`, `eof`, `at_end`, `unmatched`, `allow` |
///
/// After its pattern a rule may have a callback, and the options `callback`, `priority`, `ignore`,
/// `mode`, `push`, `pop`, `switch`, `followed_by`, `not_followed_by`, `and`, `except`, `nested`, `label` and `allow`.
/// The longest match wins, and then the highest priority. Named groups fill a variant's named
/// fields, and a closure's parameters after the lexer.
#[proc_macro_derive(Scan, attributes(scan, token, regex, error))]
pub fn scan(input: TokenStream) -> TokenStream {
    derive(Derive::Scan, input.into()).into()
}

/// Gives an enum of keywords `lookup`, `as_str` and `ALL`, on a perfect hash.
///
/// | On | Attribute | Meaning |
/// |---|---|---|
/// | a variant | `#[keyword("text")]` | how it is spelt; without this, its name |
/// | the enum | `#[keyword(...)]` | `ignore(ascii_case)`, `rename_all = "lowercase"` and its kin, `crate` |
#[proc_macro_derive(Keyword, attributes(keyword))]
pub fn keyword(input: TokenStream) -> TokenStream {
    derive(Derive::Keyword, input.into()).into()
}
