//! Keyword lookup without a branch: load the word into integers, hash, compare, select.

use super::action::Action;
use super::{Haystack, Ints, vector};
use crate::IS_OPTIMISED;
use core::hint::select_unpredictable;

/// The longest word that fits the two integers of a key.
const SHORT: usize = 16;

/// For each length, the bytes of a key that a word of that length fills.
const MASKS: [[u64; 2]; 2 * SHORT] = {
    let mut masks = [[u64::MAX; 2]; 2 * SHORT];
    let mut length = 0;
    while length < SHORT {
        let mask = (1_u128 << (8 * length)) - 1;
        masks[length] = [mask as u64, (mask >> 64) as u64];
        length += 1;
    }
    masks
};

/// A perfect hash table of keywords. The generator builds it for one of the two ways in: for
/// [`Cursor::keyword`](super::Cursor::keyword), or for [`find`](Self::find).
#[derive(Clone, Copy, Debug)]
pub struct Keywords {
    /// Whether ASCII letters match in either case. If so the keywords are in lower case.
    pub ignore_case: bool,
    /// How many 64-bit words a key has: 1 or 2.
    pub words: usize,
    pub seeds: [u64; 2],
    pub slot_bits: u32,
    /// The low bits of the hash pick a displacement, unless there are none.
    pub bucket_bits: u32,
    pub displacements: Ints,
    /// For each slot: the key, a 16-bit length and a 16-bit action, all little-endian.
    pub slots: &'static [u8],
    /// The keywords of more than 16 bytes, by length and then by text.
    pub long: &'static [(&'static [u8], Action)],
}

impl Keywords {
    /// The action for `word`, or 0.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find(&self, word: &[u8]) -> Action {
        let length = word.len();
        if length == 0 || length > SHORT {
            return self.find_long(word).unwrap_or(0);
        }
        // Loads from both ends cover any length, and read nothing outside the word.
        let three = u32::from_le_bytes([word[0], word[length / 2], word[length - 1], 0]);
        let [head, rest] = ends(word).map(|four| u64::from(u32::from_le_bytes(four)));
        let mut key = [select_unpredictable(length >= 4, head | rest << 32, three.into()), 0];
        if self.words == 2 {
            let [head, rest] = ends(word).map(u64::from_le_bytes);
            key = [select_unpredictable(length >= 8, head, key[0]), rest];
        }
        self.probe(key, length, 0)
    }

    /// The action for `input[start..end]`, or `miss`. The text after the word makes the load simple.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn find_within(
        &self,
        input: &Haystack<'_>,
        start: usize,
        end: usize,
        miss: Action,
    ) -> Action {
        let length = end.wrapping_sub(start);
        if length > SHORT && !self.long.is_empty() {
            return self
                .find_long(input.bytes().get(start..end).unwrap_or_default())
                .unwrap_or(miss);
        }
        if !IS_OPTIMISED {
            return self.find_bytewise(input.bytes(), start, length, miss);
        }
        let bytes = u128::from_le_bytes(*input.chunk(start));
        let mask = MASKS[length % MASKS.len()];
        let second = if self.words == 2 { (bytes >> 64) as u64 & mask[1] } else { 0 };
        self.probe([bytes as u64 & mask[0], second], length, miss)
    }

    /// As `find_within`, for a build that is not optimised.
    fn find_bytewise(&self, input: &[u8], start: usize, length: usize, miss: Action) -> Action {
        if length > 8 * self.words || start + length > input.len() {
            return miss;
        }
        let (mut word, mut at) = (0, start + length);
        while at > start {
            at -= 1;
            word = word << 8 | input[at] as u128;
        }
        let mut key = [word as u64, (word >> 64) as u64];
        if self.ignore_case {
            key = [lower_case(key[0]), lower_case(key[1])];
        }
        let entry = self.slot(key, length) * (8 * self.words + 4);
        let (slots, tail) = (self.slots, entry + 8 * self.words);
        if tail + 4 > slots.len() || slots[tail] as usize != length {
            return miss;
        }
        let (mut word, mut at) = (0, entry + length);
        while at > entry {
            at -= 1;
            word = word << 8 | slots[at] as u128;
        }
        let is_found = word as u64 == key[0] && (word >> 64) as u64 == key[1];
        if is_found { slots[tail + 2] as Action | (slots[tail + 3] as Action) << 8 } else { miss }
    }

    /// The one slot that could hold a word.
    #[inline(always)]
    fn slot(&self, key: [u64; 2], length: usize) -> usize {
        let spread = self.seeds[1].wrapping_mul(length as u64 + 1);
        let product = ((key[0] ^ self.seeds[0]) as u128).wrapping_mul((key[1] ^ spread) as u128);
        let hash = product as u64 ^ (product >> 64) as u64;
        let slot = (hash >> (64 - self.slot_bits)) as usize;
        if self.bucket_bits == 0 {
            return slot;
        }
        let bucket = hash as usize & ((1 << self.bucket_bits) - 1);
        (slot ^ self.displacements.get(bucket)) & ((1 << self.slot_bits) - 1)
    }

    /// The action in the word's slot if that holds the word, or else `miss`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn probe(&self, mut key: [u64; 2], length: usize, miss: Action) -> Action {
        if self.ignore_case {
            key = [lower_case(key[0]), lower_case(key[1])];
        }
        let slot = self.slot(key, length);
        let width = 8 * self.words + 4;
        let Some(entry) = self.slots.get(slot * width..slot * width + width) else {
            return miss;
        };
        let word =
            |at: usize| entry[at..].first_chunk().map_or(0, |&word| u64::from_le_bytes(word));
        let half =
            |at: usize| entry[at..].first_chunk().map_or(0, |&half| u16::from_le_bytes(half));
        let mut difference = word(0) ^ key[0] | u64::from(half(width - 4)) ^ length as u64;
        if self.words == 2 {
            difference |= word(8) ^ key[1];
        }
        select_unpredictable(difference == 0, half(width - 2).into(), miss)
    }

    #[inline]
    fn find_long(&self, word: &[u8]) -> Option<Action> {
        match self.long {
            [] => None,
            long => search(long, word, self.ignore_case),
        }
    }
}

/// The first and the last `N` bytes of `word`, or zeros if it has fewer.
#[cfg_attr(not(debug_assertions), inline(always))]
fn ends<const N: usize>(word: &[u8]) -> [[u8; N]; 2] {
    let word: &[u8] = select_unpredictable(word.len() >= N, word, const { &[0; N] });
    [word.first_chunk(), word.last_chunk()].map(|end| end.copied().unwrap_or([0; N]))
}

#[cold]
#[inline(never)]
fn search(sorted: &[(&[u8], Action)], word: &[u8], ignore_case: bool) -> Option<Action> {
    // Eight bytes tell most words apart, and comparing those takes no branch.
    let head = |text: &[u8]| {
        let head = u64::from_be_bytes(text.first_chunk().copied().unwrap_or_default());
        (text.len() as u128) << 64 | u128::from(if ignore_case { lower_case(head) } else { head })
    };
    let wanted = head(word);
    let sorted = &sorted[sorted.partition_point(|entry| head(entry.0) < wanted)..];
    if head(sorted.first()?.0) != wanted {
        return None;
    }
    let fold = |byte: &u8| if ignore_case { byte.to_ascii_lowercase() } else { *byte };
    let place = sorted.binary_search_by(|(keyword, _)| {
        let by_text = || keyword.iter().copied().cmp(word.iter().map(fold));
        keyword.len().cmp(&word.len()).then_with(by_text)
    });
    Some(sorted[place.ok()?].1)
}

/// Each ASCII capital among the bytes of `word` in lower case.
#[cfg_attr(not(debug_assertions), inline(always))]
fn lower_case(word: u64) -> u64 {
    word | vector::ascii_within(word, b'A', b'Z') >> 2
}
