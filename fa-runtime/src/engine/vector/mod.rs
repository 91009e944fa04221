//! Tests many bytes at once. The algorithm is here; each target's instructions are in one file.

#[cfg(not(feature = "forbid_unsafe"))]
#[cfg_attr(
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
    path = "neon.rs"
)]
#[cfg_attr(
    all(any(target_arch = "x86", target_arch = "x86_64"), target_feature = "sse2"),
    path = "sse2.rs"
)]
#[cfg_attr(all(target_arch = "wasm32", target_feature = "simd128"), path = "simd128.rs")]
#[cfg_attr(
    not(any(
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(any(target_arch = "x86", target_arch = "x86_64"), target_feature = "sse2"),
        all(target_arch = "wasm32", target_feature = "simd128"),
    )),
    path = "word.rs"
)]
mod lanes;
#[cfg(feature = "forbid_unsafe")]
#[path = "word.rs"]
mod lanes;
#[cfg(test)]
mod tests;

use super::{Haystack, cold};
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
    // Most runs end in their first vector, so that one pays for no loop.
    // The zeros after the input either end the run at once or never.
    match test(Bytes::load(input.chunk(pos))).first::<PICKED>() {
        Some(offset) => return pos + offset,
        None => pos += Bytes::WIDTH,
    }
    while pos < input.bytes().len() {
        match test(Bytes::load(input.chunk(pos))).first::<PICKED>() {
            Some(offset) => return pos + offset,
            None => pos += Bytes::WIDTH,
        }
    }
    cold(input.bytes().len())
}

/// As [`skip`], but no further than the end of `span`, which lies within the input.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn skip_within<const PICKED: bool>(
    input: &Haystack<'_>,
    crate::Span { start: mut pos, end }: crate::Span,
    test: impl Fn(Bytes) -> Mask,
) -> usize {
    loop {
        // Whether a byte is found or the span ends is not to be a branch, which would mispredict.
        let offset = test(Bytes::load(input.chunk(pos))).offset::<PICKED>();
        let is_last = (offset < Bytes::WIDTH) | (pos + Bytes::WIDTH >= end);
        pos += offset;
        if is_last {
            return pos.min(end);
        }
    }
}

impl Mask {
    /// The place of the first byte that is picked or not, or else the vector's width.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn offset<const PICKED: bool>(self) -> usize {
        self.first::<PICKED>().unwrap_or(Bytes::WIDTH)
    }
}

/// The first place from `pos` on whose byte `first` picks and whose next byte `second` picks; or
/// else the end of the input.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn skip_to_pair(
    input: &Haystack<'_>,
    mut pos: usize,
    first: impl Fn(Bytes) -> Mask,
    second: impl Fn(Bytes) -> Mask,
) -> usize {
    let length = input.bytes().len();
    while pos < length {
        let (here, next) = (Bytes::load(input.chunk(pos)), Bytes::load(input.chunk(pos + 1)));
        match (first(here) & second(next)).first::<true>() {
            Some(offset) => return pos + offset,
            None => pos += Bytes::WIDTH,
        }
    }
    cold(length)
}
