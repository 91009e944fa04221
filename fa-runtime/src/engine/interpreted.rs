//! A scan on tables that are made at run time, for the `fa` command. Not a stable interface.

use super::action::Action;
use super::careful::{self, Input};
use super::{GroupFinder, Haystack, Keywords, Memory, Splitter, Tables};
use crate::Span;

/// Remembers how contexts came out. A compiled scanner has no room for that.
pub trait ContextMemory {
    /// Whether a context matches from `state` at `pos`, if that is known. If not, it is the next to
    /// be learnt.
    fn recall(&self, state: usize, pos: usize) -> Option<bool>;

    /// The outcome for each place that could not be recalled since the last.
    fn learn(&self, matches: bool);
}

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
