//! A scan on tables that are made at run time, for the `fa` command. Not a stable interface.

use super::action::Action;
pub use super::attempt::ContextMemory;
use super::attempt::Input;
use super::careful;
use super::{GroupFinder, Haystack, Keywords, Memory, Splitter, Tables};
use crate::Span;

/// Where the first token of `input` starts.
pub fn origin(tables: &Tables, input: &[u8]) -> usize {
    tables.origin(input)
}

/// The action and the end of the token at `start`, before any keyword is looked up.
pub fn scan(
    (tables, input): (&Tables, &[u8]),
    (start, mode): (usize, usize),
    failures: &mut impl Memory,
    contexts: &dyn ContextMemory,
) -> (Action, usize) {
    let input = Input { contexts: Some(contexts), ..Input::new(input, false) };
    careful::scan(tables, input, start, mode, failures)
}

/// The action of the keyword that `word` is, or `miss`.
pub fn keyword(keywords: &Keywords, word: &[u8], miss: Action) -> Action {
    keywords.find_within(&Haystack::new(word), 0, word.len(), miss)
}

/// Fills `registers`, which are `UNSET`, for `token`.
pub fn split(tables: (&GroupFinder, &Tables), input: &[u8], token: Span, registers: &mut [usize]) {
    Splitter::new(tables, &Haystack::new(input), token, registers).walk();
}
