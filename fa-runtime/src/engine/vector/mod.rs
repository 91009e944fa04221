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

/// The place of the first byte from `pos` on that `stops` picks, or the end of the input. It must
/// pick `pad`, which stands in for the bytes past the end.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn skip_until(
    input: &[u8],
    mut pos: usize,
    pad: u8,
    stops: impl Fn(Bytes) -> Mask,
) -> usize {
    loop {
        let bytes = match Bytes::load(input, pos) {
            Some(bytes) => bytes,
            None => Bytes::from_le(tail(input, pos, pad)),
        };
        match stops(bytes).first() {
            Some(offset) => return pos + offset,
            None => pos += Bytes::WIDTH,
        }
    }
}

/// The `N` bytes at `pos`, if there are as many.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn chunk<const N: usize>(input: &[u8], pos: usize) -> Option<&[u8; N]> {
    input.get(pos..)?.first_chunk()
}

/// The 16 bytes at `pos` as a little-endian number, with zeros past the end of the input.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn sixteen_bytes(input: &[u8], pos: usize) -> u128 {
    match chunk(input, pos) {
        Some(bytes) => u128::from_le_bytes(*bytes),
        None => cold(tail(input, pos, 0)),
    }
}

/// The fewer than 16 bytes from `pos` on, followed by `pad`.
#[cold]
#[inline(never)]
fn tail(input: &[u8], pos: usize, pad: u8) -> u128 {
    let rest = input.get(pos..).unwrap_or_default();
    let left = rest.len().min(15) as u32;
    let bytes = if let Some(&last) = input.last_chunk() {
        u128::from_le_bytes(last) >> 8 >> (8 * (15 - left))
    } else if let (Some(&first), Some(&last)) = (rest.first_chunk(), rest.last_chunk()) {
        u128::from(u64::from_le_bytes(first))
            | u128::from(u64::from_le_bytes(last)) << (8 * (left - 8))
    } else if let (Some(&first), Some(&last)) = (rest.first_chunk(), rest.last_chunk()) {
        (u64::from(u32::from_le_bytes(first))
            | u64::from(u32::from_le_bytes(last)) << (8 * (left - 4)))
            .into()
    } else {
        rest.iter().rfold(0, |later, &byte| later << 8 | u64::from(byte)).into()
    };
    bytes | u128::from_le_bytes([pad; 16]) << (8 * left)
}
