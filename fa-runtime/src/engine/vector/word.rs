//! 8 bytes at a time in a `u64`, in safe code for any target.

use super::{ascii_within, splat};
use core::ops::{BitAnd, BitOr};

#[derive(Clone, Copy)]
pub struct Bytes(u64);

/// The top bit of each byte picked.
#[derive(Clone, Copy)]
pub struct Mask(u64);

impl Bytes {
    pub(super) const WIDTH: usize = 8;

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn load(chunk: &[u8; 16]) -> Self {
        Self(u64::from_le_bytes(chunk.as_chunks().0[0]))
    }

    /// With bit 5 set in each byte, which makes capitals small.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn folded(self) -> Self {
        Self(self.0 | splat(0x20))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is(self, byte: u8) -> Mask {
        let other = self.0 ^ splat(byte);
        Mask(!(((other & splat(0x7F)) + splat(0x7F)) | other) & splat(0x80))
    }

    /// The bytes from `low` to `high`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn within(self, low: u8, high: u8) -> Mask {
        let mut picked = 0;
        if low < 0x80 {
            picked |= ascii_within(self.0, low, high.min(0x7F));
        }
        if high >= 0x80 {
            picked |= ascii_within(self.0 ^ splat(0x80), low.saturating_sub(0x80), high - 0x80);
        }
        Mask(picked)
    }
}

impl Mask {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn first<const PICKED: bool>(self) -> Option<usize> {
        let bits = if PICKED { self.0 } else { self.0 ^ splat(0x80) };
        if bits == 0 { None } else { Some(bits.trailing_zeros() as usize / 8) }
    }
}

impl BitOr for Mask {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAnd for Mask {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}
