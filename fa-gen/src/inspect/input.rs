//! Input as the units of an automaton.

use crate::pattern::{CharSet, Encoding, Side};
use crate::spec::Spec;

pub(super) struct Units<'a> {
    spec: &'a Spec,
    pub bytes: &'a [u8],
    /// The word characters beyond ASCII, if bytes are marked by them.
    word_characters: CharSet,
}

impl<'a> Units<'a> {
    pub fn new(spec: &'a Spec, bytes: &'a [u8]) -> Self {
        let word_characters = match spec.encoding {
            Encoding::MarkedBytes => Encoding::wide_word_characters(),
            Encoding::Text | Encoding::Bytes => CharSet::default(),
        };
        Self { spec, bytes, word_characters }
    }

    /// The unit at `pos`, and the place after it.
    pub fn at(&self, pos: usize) -> Option<(u32, usize)> {
        let byte = *self.bytes.get(pos)?;
        match self.spec.encoding {
            Encoding::Text if byte >= 0x80 => {
                let character = self.starting_at(pos).unwrap_or(char::REPLACEMENT_CHARACTER);
                Some((character.into(), self.bytes.len().min(pos + character.len_utf8())))
            }
            Encoding::MarkedBytes if byte >= 0x80 => {
                let character =
                    if byte >= 0xC0 { self.starting_at(pos) } else { self.ending_at(pos + 1) };
                let mark =
                    character.map_or(0, |found| match self.word_characters.contains(found) {
                        true => Encoding::WORD_MARK,
                        false => Encoding::OTHER_MARK,
                    });
                Some((u32::from(byte) + mark, pos + 1))
            }
            _ => Some((byte.into(), pos + 1)),
        }
    }

    pub fn side_ahead(&self, pos: usize) -> Side {
        self.at(pos).map_or(Side::Edge, |(unit, _)| self.spec.sides.of(unit).0)
    }

    pub fn side_behind(&self, pos: usize) -> Side {
        let unit = match self.spec.encoding {
            Encoding::Text => self.ending_at(pos).map(u32::from),
            _ => pos.checked_sub(1).and_then(|before| self.at(before)).map(|(unit, _)| unit),
        };
        unit.map_or(Side::Edge, |unit| self.spec.sides.of(unit).1)
    }

    fn starting_at(&self, pos: usize) -> Option<char> {
        (1..=4).find_map(|width| only_character(self.bytes.get(pos..pos + width)?))
    }

    fn ending_at(&self, pos: usize) -> Option<char> {
        (1..=4).find_map(|width| only_character(self.bytes.get(pos.checked_sub(width)?..pos)?))
    }
}

fn only_character(bytes: &[u8]) -> Option<char> {
    std::str::from_utf8(bytes).ok()?.parse().ok()
}
