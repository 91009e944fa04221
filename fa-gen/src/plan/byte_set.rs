//! A set of bytes.

use std::ops::{BitAnd, BitOr, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct ByteSet {
    ascii: u128,
    high: u128,
}

impl ByteSet {
    pub const EMPTY: Self = Self { ascii: 0, high: 0 };
    pub const ASCII: Self = Self { ascii: u128::MAX, high: 0 };
    pub const HIGH: Self = Self { ascii: 0, high: u128::MAX };
    pub const ALL: Self = Self { ascii: u128::MAX, high: u128::MAX };

    pub fn of(bytes: &[u8]) -> Self {
        let mut set = Self::EMPTY;
        for &byte in bytes {
            set.insert(byte);
        }
        set
    }

    pub fn insert(&mut self, byte: u8) {
        *if byte < 0x80 { &mut self.ascii } else { &mut self.high } |= 1 << (byte & 0x7F);
    }

    pub fn contains(self, byte: u8) -> bool {
        (if byte < 0x80 { self.ascii } else { self.high }) >> (byte & 0x7F) & 1 == 1
    }

    pub fn len(self) -> usize {
        (self.ascii.count_ones() + self.high.count_ones()) as usize
    }

    pub fn is_empty(self) -> bool {
        self.ascii | self.high == 0
    }

    /// A bit for each ASCII member.
    pub fn ascii_words(self) -> [u64; 2] {
        [self.ascii as u64, (self.ascii >> 64) as u64]
    }

    /// Whether any member is beyond ASCII.
    pub fn has_wide(self) -> bool {
        self.high != 0
    }

    pub fn meets(self, other: Self) -> bool {
        !(self & other).is_empty()
    }

    pub fn filter(self, wanted: &mut dyn FnMut(u8) -> bool) -> Self {
        let mut kept = Self::EMPTY;
        for byte in self {
            if wanted(byte) {
                kept.insert(byte);
            }
        }
        kept
    }
}

impl IntoIterator for ByteSet {
    type Item = u8;
    type IntoIter = Members;

    fn into_iter(self) -> Members {
        Members(self)
    }
}

/// The bytes of a set, in rising order.
pub(crate) struct Members(ByteSet);

impl Iterator for Members {
    type Item = u8;

    fn next(&mut self) -> Option<u8> {
        let (bits, first) = match &mut self.0 {
            ByteSet { ascii: 0, high: 0 } => return None,
            ByteSet { ascii: 0, high } => (high, 0x80),
            ByteSet { ascii, .. } => (ascii, 0),
        };
        let byte = first + bits.trailing_zeros() as u8;
        *bits &= *bits - 1;
        Some(byte)
    }
}

impl BitOr for ByteSet {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self { ascii: self.ascii | other.ascii, high: self.high | other.high }
    }
}

impl BitAnd for ByteSet {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self { ascii: self.ascii & other.ascii, high: self.high & other.high }
    }
}

impl Sub for ByteSet {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self { ascii: self.ascii & !other.ascii, high: self.high & !other.high }
    }
}
