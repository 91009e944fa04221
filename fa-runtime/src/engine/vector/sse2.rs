//! 16 bytes at a time with SSE2.
//!
//! # Safety
//!
//! The intrinsics are unsafe because the processor might lack SSE2. This file is compiled only for targets
//! that promise it, as the assertion below checks. All but the loads work on registers alone. A load needs no
//! alignment, and reads only from an array that it is lent, whose type shows that it is long enough.
#![allow(unsafe_code)]

const _: () = assert!(cfg!(target_feature = "sse2"));

#[cfg(target_arch = "x86")]
use core::arch::x86 as arch;
#[cfg(target_arch = "x86_64")]
use core::arch::x86_64 as arch;
use core::ops::{BitAnd, BitOr};

#[derive(Clone, Copy)]
pub struct Bytes(arch::__m128i);

/// All ones in each byte picked.
#[derive(Clone, Copy)]
pub struct Mask(arch::__m128i);

impl Bytes {
    pub(super) const WIDTH: usize = 16;

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(in crate::engine) fn load(chunk: &[u8; 16]) -> Self {
        // SAFETY: SSE2 is on, and the unaligned load reads the 16 bytes of the array.
        Self(unsafe { arch::_mm_loadu_si128(chunk.as_ptr().cast()) })
    }

    /// With bit 5 set in each byte, which makes capitals small.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn folded(self) -> Self {
        // SAFETY: this file is compiled only where SSE2 is on.
        Self(unsafe { arch::_mm_or_si128(self.0, arch::_mm_set1_epi8(0x20)) })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is(self, byte: u8) -> Mask {
        // SAFETY: this file is compiled only where SSE2 is on.
        let lanes = unsafe { arch::_mm_cmpeq_epi8(self.0, arch::_mm_set1_epi8(byte as i8)) };
        Mask(lanes)
    }

    /// The bytes from `low` to `high`, which must not be all 256.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn within(self, low: u8, high: u8) -> Mask {
        // Adding moves `high` to the greatest signed byte, so one comparison does.
        let shift = 0x7F_u8.wrapping_sub(high);
        let below = low.wrapping_add(shift).wrapping_sub(1);
        // SAFETY: this file is compiled only where SSE2 is on.
        let lanes = unsafe {
            let moved = arch::_mm_add_epi8(self.0, arch::_mm_set1_epi8(shift as i8));
            arch::_mm_cmpgt_epi8(moved, arch::_mm_set1_epi8(below as i8))
        };
        Mask(lanes)
    }
}

impl Mask {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(in crate::engine) fn bits(self) -> u32 {
        // SAFETY: this file is compiled only where SSE2 is on.
        unsafe { arch::_mm_movemask_epi8(self.0) as u32 }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn first<const PICKED: bool>(self) -> Option<usize> {
        let bits = if PICKED { self.bits() } else { self.bits() ^ 0xFFFF };
        if bits == 0 { None } else { Some(bits.trailing_zeros() as usize) }
    }
}

impl BitOr for Mask {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bitor(self, other: Self) -> Self {
        // SAFETY: this file is compiled only where SSE2 is on.
        Self(unsafe { arch::_mm_or_si128(self.0, other.0) })
    }
}

impl BitAnd for Mask {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bitand(self, other: Self) -> Self {
        // SAFETY: this file is compiled only where SSE2 is on.
        Self(unsafe { arch::_mm_and_si128(self.0, other.0) })
    }
}
