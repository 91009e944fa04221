//! What the careful walk is given, and what it finds.

use super::action::Action;
use super::tables::Tables;
use core::cell::Cell;

/// The input, and whether more may follow it.
#[derive(Clone, Copy)]
pub(crate) struct Input<'a> {
    pub bytes: &'a [u8],
    pub partial: bool,
    /// The place of a byte whose symbol is not known yet, and the symbol that it is taken for.
    pub guess: Option<(usize, usize)>,
    /// Where to keep the furthest place at which a walk has stopped.
    pub furthest: Option<&'a Cell<usize>>,
    #[cfg(feature = "unstable_interpreter")]
    pub contexts: Option<&'a dyn ContextMemory>,
}

impl<'a> Input<'a> {
    #[inline]
    pub fn new(bytes: &'a [u8], partial: bool) -> Self {
        Self {
            bytes,
            partial,
            guess: None,
            furthest: None,
            #[cfg(feature = "unstable_interpreter")]
            contexts: None,
        }
    }

    #[inline]
    pub(super) fn stopped_at(&self, pos: usize) {
        self.furthest.inspect(|furthest| furthest.set(furthest.get().max(pos)));
    }

    #[inline]
    pub(super) fn symbol(&self, tables: &Tables, pos: usize) -> Option<(usize, usize)> {
        match self.guess {
            Some((at, symbol)) if at == pos => Some((symbol, 1)),
            _ => tables.symbol_apart(self.bytes, pos),
        }
    }
}

/// The answer depends on input that has not come yet.
pub(super) struct Starved;

/// What is known of the token at some place.
#[derive(Clone, Copy)]
pub(super) struct Attempt {
    /// The longest match, and where it ends.
    pub best: Option<(Action, usize)>,
    /// How far the text could still have begun a match.
    pub reach: usize,
}

/// Remembers how contexts came out. A compiled scanner has no room for that.
#[cfg(feature = "unstable_interpreter")]
pub trait ContextMemory {
    /// Whether a context matches from `state` at `pos`, if that is known. If not, it is the next to
    /// be learnt.
    fn recall(&self, state: usize, pos: usize) -> Option<bool>;

    /// The outcome for each place that could not be recalled since the last.
    fn learn(&self, matches: bool);
}
