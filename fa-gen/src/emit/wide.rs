//! The table that classifies characters beyond ASCII.

use super::image::{Packed, WideImage};
use crate::machines::{Alphabet, Interner};
use crate::pattern::{CharSet, Encoding};

/// How many entries a block of each of the two lower levels has.
const BLOCK: u32 = 64;

pub(super) fn image(encoding: Encoding, alphabet: &Alphabet) -> WideImage {
    let (intervals, symbols): (Vec<(u32, u32)>, Vec<usize>) = match encoding {
        Encoding::Bytes => return WideImage::default(),
        Encoding::Text => {
            let symbols = alphabet.symbols_in(&encoding.wide_units());
            let wide = alphabet.intervals().filter(|&(_, last, _)| last >= 0x80);
            let intervals = wide.map(|(_, last, symbol)| {
                (last, symbols.partition_point(|&other| other < symbol) as u32)
            });
            (intervals.collect(), symbols.iter().map(|symbol| symbol.index()).collect())
        }
        Encoding::MarkedBytes => {
            let words = Encoding::wide_word_characters();
            let intervals =
                words.units().iter().flat_map(|&(first, last)| [(first - 1, 0), (last, 1)]);
            let units = encoding.wide_units();
            let units = units.units().iter().flat_map(|&(first, last)| first..=last);
            let symbols = units.map(|unit| alphabet.symbol(unit).index());
            (intervals.chain([(CharSet::LAST_UNIT, 0)]).collect(), symbols.collect())
        }
    };
    // Empty levels read as 0, which is all that one class needs.
    let [top, middle, leaves] =
        if intervals.len() > 1 { levels(&intervals) } else { Default::default() };
    [
        Packed::new(&top),
        Packed::new(&middle),
        Packed::with_fewest_bits(&leaves, 1),
        Packed::new(&symbols),
    ]
}

/// The three levels, with equal blocks shared. An interval is its last character and its number.
fn levels(intervals: &[(u32, u32)]) -> [Vec<usize>; 3] {
    let (mut middles, mut leaves) = (Interner::default(), Interner::default());
    let mut top = Vec::new();
    let mut at = 0;
    // The last leaf that was all one number, to spare building most leaves.
    let mut uniform = None;
    let mut middle = [0; BLOCK as usize];
    for block in 0..=CharSet::LAST_UNIT / BLOCK {
        let first = block * BLOCK;
        while intervals[at].0 < first {
            at += 1;
        }
        let is_uniform = intervals[at].0 >= first + BLOCK - 1;
        middle[(block % BLOCK) as usize] = match uniform {
            Some((interval, leaf)) if is_uniform && interval == at => leaf,
            _ => {
                let numbers: [u32; BLOCK as usize] = std::array::from_fn(|offset| {
                    at += usize::from(intervals[at].0 < first + offset as u32);
                    intervals[at].1
                });
                let leaf = leaves.intern(&numbers) as u32;
                uniform = is_uniform.then_some((at, leaf));
                leaf
            }
        };
        if block % BLOCK == BLOCK - 1 {
            top.push(middles.intern(&middle));
        }
    }
    let flatten = |blocks: Interner| {
        (0..blocks.len()).flat_map(|id| blocks.get(id)).map(|&entry| entry as usize).collect()
    };
    [top, flatten(middles), flatten(leaves)]
}
