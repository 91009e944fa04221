//! Tests many bytes at once. The algorithm is here; each target's instructions are in one file.

#[cfg(all(
    target_arch = "aarch64",
    target_feature = "neon",
    target_endian = "little",
    not(feature = "forbid_unsafe")
))]
#[path = "neon.rs"]
mod lanes;
#[cfg(all(
    any(target_arch = "x86", target_arch = "x86_64"),
    target_feature = "sse2",
    not(feature = "forbid_unsafe")
))]
#[path = "sse2.rs"]
mod lanes;
#[cfg(any(
    feature = "forbid_unsafe",
    not(any(
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(any(target_arch = "x86", target_arch = "x86_64"), target_feature = "sse2"),
    ))
))]
#[path = "word.rs"]
mod lanes;
#[cfg(test)]
mod tests;

use super::Haystack;
use super::cursor::cold;
pub use lanes::{Bytes, Mask};

/// `byte` in each byte of a word.
const fn splat(byte: u8) -> u64 {
    byte as u64 * (u64::MAX / 255)
}

/// The top bit of each byte of `word` that lies between the ASCII bytes `low` and `high`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn ascii_within(word: u64, low: u8, high: u8) -> u64 {
    let seven = word & splat(0x7F);
    (seven + splat(0x80 - low)) & !(seven + splat(0x7F - high)) & !word & splat(0x80)
}

/// The first place from `pos` on whose byte `test` picks, or with `PICKED` false does not pick; or
/// else the end of the input.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn skip<const PICKED: bool>(
    input: &Haystack<'_>,
    mut pos: usize,
    test: impl Fn(Bytes) -> Mask,
) -> usize {
    loop {
        // The zeros after the input either end the run at once or never.
        if let Some(offset) = test(Bytes::load(input.chunk(pos))).first::<PICKED>() {
            return pos + offset;
        }
        pos += Bytes::WIDTH;
        if pos >= input.bytes().len() {
            return cold(input.bytes().len());
        }
    }
}
