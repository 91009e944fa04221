//! The units in which a scanner reads its input.

use super::{CharSet, Pattern, Side, Sides, parse};

/// What one step of an automaton consumes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    /// A character of a `&str`.
    Text,
    /// A byte.
    Bytes,
    /// A byte, for scanners with Unicode word boundaries. A byte beyond ASCII is marked by the
    /// character that it starts or ends: plus 256 for a word character, plus 512 for another.
    MarkedBytes,
}

impl Encoding {
    pub(crate) const WORD_MARK: u32 = 256;
    pub(crate) const OTHER_MARK: u32 = 512;

    /// The encoding that `patterns` need, and how its units look to their assertions.
    pub fn choose(utf8: bool, patterns: &[&Pattern]) -> (Self, Sides) {
        let uses = |test: &dyn Fn(&Pattern) -> bool| patterns.iter().any(|each| each.any(test));
        let unicode = uses(&|part| matches!(part, Pattern::Look(look) if look.is_unicode()));
        let encoding = match (utf8, unicode) {
            (true, _) => Self::Text,
            (false, false) => Self::Bytes,
            (false, true) => Self::MarkedBytes,
        };
        let mut classes = Vec::new();
        if uses(&|part| matches!(part, Pattern::Look(_))) {
            let word = CharSet::from_iter(['0'..='9', 'A'..='Z', '_'..='_', 'a'..='z']);
            classes.push(('\n'.into(), Side::LineFeed, Side::LineFeed));
            classes.push(('\r'.into(), Side::CarriageReturn, Side::CarriageReturn));
            classes.push((word, Side::AsciiWord, Side::AsciiWord));
        }
        if encoding == Self::MarkedBytes {
            classes.push((CharSet::span(0x80, 0xFF), Side::Invalid, Side::Invalid));
            for (mark, side) in [(Self::WORD_MARK, Side::WideWord), (Self::OTHER_MARK, Side::Other)]
            {
                classes.push((CharSet::span(0x80 + mark, 0xBF + mark), Side::Invalid, side));
                classes.push((CharSet::span(0xC0 + mark, 0xFF + mark), side, Side::Invalid));
            }
        } else if unicode {
            classes.push((Self::wide_word_characters(), Side::WideWord, Side::WideWord));
        }
        (encoding, Sides { classes })
    }

    pub fn wide_word_characters() -> CharSet {
        parse::word_characters().intersection(&CharSet::span(0x80, CharSet::LAST_UNIT))
    }

    /// Puts `pattern`, which was read for text or for plain bytes, in this encoding's units.
    pub fn adapt(self, pattern: &mut Pattern) {
        if self != Self::MarkedBytes {
            return;
        }
        *pattern = pattern.map_sets(&|set| {
            let mut ranges = set.units().to_vec();
            for &(first, last) in set.units().iter().filter(|range| range.1 >= 0x80) {
                let marked = |mark| (first.max(0x80) + mark, last + mark);
                ranges.extend([Self::WORD_MARK, Self::OTHER_MARK].map(marked));
            }
            CharSet::from_units(ranges)
        });
    }

    /// How many byte values are a unit by themselves, whatever lies around them.
    pub fn narrow_units(self) -> u32 {
        if self == Self::Bytes { 256 } else { 128 }
    }

    /// How many bytes `pattern` matches, if that is always the same.
    pub fn fixed_length(self, pattern: &Pattern) -> Option<isize> {
        match pattern {
            Pattern::Empty | Pattern::Look(_) => Some(0),
            Pattern::Set(set) if self == Self::Text => {
                let width = |unit| {
                    1 + [0x80, 0x800, 0x1_0000].iter().filter(|&&first| unit >= first).count()
                };
                let (lowest, highest) = (set.units().first()?.0, set.units().last()?.1);
                (width(lowest) == width(highest)).then_some(width(lowest) as isize)
            }
            Pattern::Set(_) => Some(1),
            Pattern::Concat(parts) => parts
                .iter()
                .try_fold(0, |sum: isize, part| sum.checked_add(self.fixed_length(part)?)),
            Pattern::Union(branches) => {
                let (first, others) = branches.split_first()?;
                self.fixed_length(first)
                    .filter(|&length| others.iter().all(|it| self.fixed_length(it) == Some(length)))
            }
            Pattern::Repeat { body, min, max, .. } => {
                let each =
                    self.fixed_length(body).filter(|&each| each == 0 || *max == Some(*min))?;
                each.checked_mul(isize::try_from(*min).ok()?)
            }
        }
    }

    /// The units that are not narrow.
    pub fn wide_units(self) -> CharSet {
        match self {
            Self::Text => CharSet::span(0x80, CharSet::LAST_UNIT),
            Self::Bytes => CharSet::default(),
            Self::MarkedBytes => CharSet::from_units(
                [0, Self::WORD_MARK, Self::OTHER_MARK]
                    .map(|mark| (0x80 + mark, 0xFF + mark))
                    .into(),
            ),
        }
    }

    /// `units` as a Rust literal, for messages.
    pub fn quote(self, units: &[u32]) -> String {
        const SHOWN: usize = 80;
        let more = if units.len() > SHOWN { "..." } else { "" };
        let units = units.iter().take(SHOWN);
        if self == Self::Text {
            let text: String = units.filter_map(|&unit| char::from_u32(unit)).collect();
            format!("{text:?}{more}")
        } else {
            let bytes: Vec<u8> = units.map(|&unit| unit as u8).collect();
            format!("b\"{}\"{more}", bytes.escape_ascii())
        }
    }
}
