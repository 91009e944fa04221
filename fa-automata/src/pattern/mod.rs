//! Regex text to patterns over sets of characters. The only module that reads `regex-syntax`.

mod ascii_case;
mod char_set;
mod encoding;
mod look;
mod namesakes;
mod parse;
mod subpattern;
mod words;

pub use char_set::CharSet;
pub use encoding::Encoding;
pub use look::Look;
#[cfg(feature = "library")]
pub use look::Test;
pub use look::{Mark, Side, SideSet, Sides};
pub use parse::{Case, Marked, Parsed, Reader, SyntaxError, Text};
pub use regex_syntax::escape;
pub use subpattern::Subpatterns;
pub use words::{Folding, Word};

/// A regular expression over sets of characters.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pattern {
    /// The empty word.
    Empty,
    /// Any one character of the set.
    Set(CharSet),
    /// A condition on the characters to either side, which consumes none.
    Look(Look),
    /// Each part in turn.
    Concat(Vec<Pattern>),
    /// Any one of the branches.
    Union(Vec<Pattern>),
    /// `body`, at least `min` and at most `max` times.
    Repeat {
        /// What is repeated.
        body: Box<Pattern>,
        /// The fewest repeats.
        min: u32,
        /// The most repeats, if there is a bound.
        max: Option<u32>,
        /// Whether fewer repeats are preferred, as in `a*?`.
        lazy: bool,
    },
}

impl Pattern {
    /// Whether `test` holds for this pattern or any part of it.
    #[doc(hidden)]
    pub fn any(&self, test: &dyn Fn(&Pattern) -> bool) -> bool {
        test(self)
            || match self {
                Self::Concat(parts) | Self::Union(parts) => parts.iter().any(|part| part.any(test)),
                Self::Repeat { body, .. } => body.any(test),
                Self::Empty | Self::Set(_) | Self::Look(_) => false,
            }
    }

    /// Whether it can match without consuming anything.
    pub(crate) fn is_nullable(&self) -> bool {
        match self {
            Self::Empty | Self::Look(_) => true,
            Self::Set(_) => false,
            Self::Concat(parts) => parts.iter().all(Self::is_nullable),
            Self::Union(branches) => branches.iter().any(Self::is_nullable),
            Self::Repeat { body, min, .. } => *min == 0 || body.is_nullable(),
        }
    }

    #[doc(hidden)]
    pub fn is_lazy(&self) -> bool {
        self.any(&|part| matches!(part, Self::Repeat { lazy: true, .. }))
    }

    #[doc(hidden)]
    pub fn is_unbounded(&self) -> bool {
        self.any(&|part| matches!(part, Self::Repeat { max: None, .. }))
    }

    /// How many nodes it has once counted repeats are written out.
    pub(crate) fn expanded_size(&self) -> usize {
        match self {
            Self::Empty | Self::Set(_) | Self::Look(_) => 1,
            Self::Concat(parts) | Self::Union(parts) => {
                parts.iter().fold(1, |sum, part| sum.saturating_add(part.expanded_size()))
            }
            Self::Repeat { body, min, max, .. } => {
                let copies = max.unwrap_or(*min).max(1) as usize;
                body.expanded_size().saturating_add(1).saturating_mul(copies)
            }
        }
    }

    /// The same pattern with each set replaced.
    fn map_sets(&self, replace: &dyn Fn(&CharSet) -> CharSet) -> Self {
        let each = |parts: &[Self]| parts.iter().map(|part| part.map_sets(replace)).collect();
        match self {
            Self::Set(set) => Self::Set(replace(set)),
            Self::Concat(parts) => Self::Concat(each(parts)),
            Self::Union(parts) => Self::Union(each(parts)),
            Self::Repeat { body, min, max, lazy } => Self::Repeat {
                body: Box::new(body.map_sets(replace)),
                min: *min,
                max: *max,
                lazy: *lazy,
            },
            Self::Empty | Self::Look(_) => self.clone(),
        }
    }
}
