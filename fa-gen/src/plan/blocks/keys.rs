//! The key of a piece: its first eight bytes, with bits set according to its length.

use super::ByteSet;
use super::classes::LONGEST_KEYED;

/// The bit in which an ASCII capital differs from its small letter.
const CASE_BIT: u8 = 0x20;
/// No piece is as long as a block.
pub(crate) const LONGEST_PIECE: usize = 63;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Keying {
    Exact,
    /// The case bit is set in every byte, unless there is only one. That is free, but it also makes
    /// one key of `^=` and `~=`.
    Folded,
}

impl Keying {
    /// The bits that are set in the key of a piece of `length` bytes.
    ///
    /// Bytes past the end become 0xFF. A piece that is longer than its key has its length in the
    /// top bits, and the first byte's set, which no key of ASCII text has.
    pub fn pad(self, length: usize) -> u64 {
        let case = if self.folds(length) { CASE_BIT } else { 0 };
        u64::from_le_bytes(std::array::from_fn(|at| match length > LONGEST_KEYED {
            true => case | (((2 * length + 1) >> at & 1) as u8) << 7,
            false if at < length => case,
            false => 0xFF,
        }))
    }

    pub fn key(self, text: &[u8]) -> u64 {
        let bytes = text.iter().take(LONGEST_KEYED);
        bytes.rfold(0, |later, &byte| later << 8 | u64::from(byte)) | self.pad(text.len())
    }

    /// The bytes that give the same key as `byte` does, in a piece of `length` bytes.
    pub(super) fn alike(self, byte: u8, length: usize) -> ByteSet {
        match self.folds(length) {
            true => ByteSet::of(&[byte | CASE_BIT, byte & !CASE_BIT]),
            false => ByteSet::of(&[byte]),
        }
    }

    fn folds(self, length: usize) -> bool {
        self == Self::Folded && length > 1
    }
}
