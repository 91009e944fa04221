//! 16 bytes at a time with WebAssembly's `simd128`.

use core::arch::wasm32::{self as arch, v128};
use core::ops::{BitAnd, BitOr};

#[derive(Clone, Copy)]
pub struct Bytes(pub(in crate::engine) v128);

/// All ones in each byte picked.
#[derive(Clone, Copy)]
pub struct Mask(v128);

impl Bytes {
    pub(super) const WIDTH: usize = 16;

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[expect(unsafe_code)]
    pub(in crate::engine) fn load(chunk: &[u8; 16]) -> Self {
        // SAFETY: the load needs no alignment, and reads the 16 bytes of the array.
        Self(unsafe { arch::v128_load(chunk.as_ptr().cast()) })
    }

    /// With bit 5 set in each byte, which makes capitals small.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn folded(self) -> Self {
        Self(arch::v128_or(self.0, arch::u8x16_splat(0x20)))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is(self, byte: u8) -> Mask {
        Mask(arch::u8x16_eq(self.0, arch::u8x16_splat(byte)))
    }

    /// The bytes from `low` to `high`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn within(self, low: u8, high: u8) -> Mask {
        let above = arch::u8x16_sub(self.0, arch::u8x16_splat(low));
        Mask(arch::u8x16_le(above, arch::u8x16_splat(high.wrapping_sub(low))))
    }
}

impl Mask {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn first<const PICKED: bool>(self) -> Option<usize> {
        let bits = u32::from(arch::u8x16_bitmask(self.0));
        let bits = if PICKED { bits } else { bits ^ 0xFFFF };
        if bits == 0 { None } else { Some(bits.trailing_zeros() as usize) }
    }
}

impl BitOr for Mask {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bitor(self, other: Self) -> Self {
        Self(arch::v128_or(self.0, other.0))
    }
}

impl BitAnd for Mask {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bitand(self, other: Self) -> Self {
        Self(arch::v128_and(self.0, other.0))
    }
}
