//! Which tokens a scan of the first part of an input owes.

use crate::{Kind, Place, Reading, Ruling};

/// How many characters are tried as the one that is cut short.
const MOST_TRIES: usize = 5_000;

impl Reading<'_> {
    /// The piece at `place`, if the first `cut` bytes of the text decide it.
    pub fn due(&self, place: &Place, cut: usize) -> Option<Ruling> {
        let seen = &self.text()[..cut];
        let decided =
            |reading: &Reading| reading.piece(&mut place.clone()).filter(|it| it.horizon <= cut);
        let ruling = decided(self)?;
        let tail = seen.utf8_chunks().last().map_or(&[][..], |chunk| chunk.invalid());
        let is_cut_short = str::from_utf8(tail).is_err_and(|error| error.error_len().is_none());
        if !is_cut_short || ruling.horizon + tail.len() <= cut {
            return Some(ruling);
        }
        // To a word boundary, a character's first byte depends on its others.
        let sequels = [ending(tail, true)?, ending(tail, false)?, b" ".to_vec()];
        let agrees = |sequel: &Vec<u8>| {
            let text = [seen, sequel].concat();
            decided(&self.judge.read(&text))
                .is_some_and(|other| (&other.token, other.cause) == (&ruling.token, ruling.cause))
        };
        sequels.iter().all(agrees).then_some(ruling)
    }

    /// Moves `place` to `stop`, where a scan has stopped for more input.
    ///
    /// # Panics
    ///
    /// Unless only skipped text lies between, and the tokens from there on are the same.
    pub fn skip_to(&self, place: &mut Place, stop: usize) {
        while place.span.end < stop {
            let before = place.clone();
            let (kind, span) = self.piece(place).expect("it stopped past the end").token;
            assert_eq!(kind, Kind::Skipped, "it stopped at {stop}, and did not give {span:?}");
            if span.end > stop {
                *place = Place { span: stop..stop, ..before };
                let rest = self.piece(&mut place.clone()).map(|ruling| ruling.token);
                assert_eq!(
                    rest,
                    Some((Kind::Skipped, stop..span.end)),
                    "it stopped within {span:?}"
                );
            }
        }
        assert_eq!(place.span.end, stop, "it stopped before its last token's end");
    }
}

/// The bytes that make `start` a word character, or another.
fn ending(start: &[u8], is_word: bool) -> Option<Vec<u8>> {
    let encoded = |character: char| character.to_string().into_bytes();
    let (mut low, mut high) = (0, 0x11_0000);
    while low < high {
        let middle = (low + high) / 2;
        match *encoded(char::from_u32(middle).unwrap_or('\u{D7FF}')) < *start {
            true => low = middle + 1,
            false => high = middle,
        }
    }
    let mut characters = (low..).take(MOST_TRIES).filter_map(char::from_u32);
    let found = characters.find(|&each| regex_syntax::is_word_character(each) == is_word)?;
    encoded(found).strip_prefix(start).map(<[u8]>::to_vec)
}
