//! Sets of characters, as sorted ranges.

use std::ops::RangeInclusive;
use std::sync::Arc;

const LAST_BEFORE_SURROGATES: u32 = 0xD7FF;
const LAST_SURROGATE: u32 = 0xDFFF;

/// A set of characters. Cloning one is cheap.
///
/// ```
/// use fa_automata::CharSet;
///
/// let letters = CharSet::from_iter(['a'..='z', 'A'..='Z']);
/// assert!(letters.contains('q') && !letters.contains('7'));
/// ```
// The surrogates are no characters, so they go wherever U+D7FF goes. Each set then has one
// spelling, and no class of an alphabet is made of surrogates alone.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CharSet(Arc<[(u32, u32)]>);

impl CharSet {
    #[doc(hidden)]
    pub const LAST_UNIT: u32 = char::MAX as u32;

    /// From inclusive ranges of code points (or bytes), in any order.
    #[doc(hidden)]
    pub fn from_units(mut ranges: Vec<(u32, u32)>) -> Self {
        if !ranges.is_sorted() {
            ranges.sort_unstable();
        }
        let mut merged: Vec<(u32, u32)> = Vec::with_capacity(ranges.len());
        for (first, mut last) in ranges {
            if last == LAST_BEFORE_SURROGATES {
                last = LAST_SURROGATE;
            }
            match merged.last_mut() {
                Some(previous) if first <= previous.1 + 1 => previous.1 = previous.1.max(last),
                _ => merged.push((first, last)),
            }
        }
        Self(merged.into())
    }

    #[doc(hidden)]
    pub fn span(first: u32, last: u32) -> Self {
        Self::from_units(vec![(first, last)])
    }

    pub(crate) fn unit(unit: u32) -> Self {
        Self::span(unit, unit)
    }

    #[doc(hidden)]
    pub fn units(&self) -> &[(u32, u32)] {
        &self.0
    }

    #[doc(hidden)]
    pub fn contains_unit(&self, unit: u32) -> bool {
        let after = self.0.partition_point(|&(first, _)| first <= unit);
        after > 0 && unit <= self.0[after - 1].1
    }

    /// Every character.
    pub fn any() -> Self {
        Self::span(0, Self::LAST_UNIT)
    }

    /// Whether it holds no character.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether it holds `character`.
    pub fn contains(&self, character: char) -> bool {
        self.contains_unit(character.into())
    }

    /// Its characters, as ranges in rising order.
    pub fn ranges(&self) -> impl Iterator<Item = RangeInclusive<char>> + '_ {
        let character = |unit| char::from_u32(unit).unwrap_or('\u{D7FF}');
        self.0.iter().map(move |&(first, last)| character(first)..=character(last))
    }

    /// The characters in either set.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        Self::from_units([self.units(), other.units()].concat())
    }

    /// The characters not in this set.
    #[must_use]
    pub fn complement(&self) -> Self {
        let mut gaps = Vec::new();
        let mut next = 0;
        for &(first, last) in self.units() {
            if first > next {
                gaps.push((next, first - 1));
            }
            next = last + 1;
        }
        if next <= Self::LAST_UNIT {
            gaps.push((next, Self::LAST_UNIT));
        }
        Self(gaps.into())
    }

    /// The characters in both sets.
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        self.complement().union(&other.complement()).complement()
    }

    /// A member that reads well in a message, if the set has any.
    pub(crate) fn example(&self) -> Option<u32> {
        const READABLE: [(char, char); 7] = [
            ('a', 'z'),
            ('0', '9'),
            ('A', 'Z'),
            ('!', '~'),
            (' ', ' '),
            ('\0', '\x7f'),
            ('\u{c0}', char::MAX),
        ];
        let within = |(low, high): (char, char)| {
            let (low, high) = (u32::from(low), u32::from(high));
            let range = self.0.iter().find(|range| range.1 >= low && range.0 <= high)?;
            Some(range.0.max(low))
        };
        READABLE.into_iter().find_map(within).or(self.0.first().map(|range| range.0))
    }
}

impl From<char> for CharSet {
    fn from(character: char) -> Self {
        Self::unit(character.into())
    }
}

impl From<RangeInclusive<char>> for CharSet {
    fn from(range: RangeInclusive<char>) -> Self {
        Self::from_iter([range])
    }
}

impl FromIterator<RangeInclusive<char>> for CharSet {
    fn from_iter<I: IntoIterator<Item = RangeInclusive<char>>>(ranges: I) -> Self {
        let filled = ranges.into_iter().filter(|range| !range.is_empty());
        Self::from_units(filled.map(|range| (*range.start() as u32, *range.end() as u32)).collect())
    }
}
