//! 16 bytes at a time with NEON.
//!
//! # Safety
//!
//! The intrinsics are unsafe because the processor might lack NEON. This file is compiled only for targets
//! that promise it, as the assertion below checks. All but the loads work on registers alone. A load needs no
//! alignment, and reads only from an array that it is lent, whose type shows that it is long enough.
#![allow(unsafe_code)]

const _: () = assert!(cfg!(target_feature = "neon"));

use core::arch::aarch64 as arch;
use core::ops::{BitAnd, BitOr};

#[derive(Clone, Copy)]
pub struct Bytes(arch::uint8x16_t);

/// All ones in each byte picked.
#[derive(Clone, Copy)]
pub struct Mask(arch::uint8x16_t);

impl Bytes {
    pub(super) const WIDTH: usize = 16;

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn load(chunk: &[u8; 16]) -> Self {
        // SAFETY: NEON is on, and the load reads the 16 bytes of the array.
        Self(unsafe { arch::vld1q_u8(chunk.as_ptr()) })
    }

    /// With bit 5 set in each byte, which makes capitals small.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn folded(self) -> Self {
        // SAFETY: this file is compiled only where NEON is on.
        Self(unsafe { arch::vorrq_u8(self.0, arch::vdupq_n_u8(0x20)) })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is(self, byte: u8) -> Mask {
        // SAFETY: this file is compiled only where NEON is on.
        Mask(unsafe { arch::vceqq_u8(self.0, arch::vdupq_n_u8(byte)) })
    }

    /// The bytes from `low` to `high`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn within(self, low: u8, high: u8) -> Mask {
        // SAFETY: this file is compiled only where NEON is on.
        Mask(unsafe {
            let above = arch::vsubq_u8(self.0, arch::vdupq_n_u8(low));
            arch::vcleq_u8(above, arch::vdupq_n_u8(high.wrapping_sub(low)))
        })
    }
}

impl Mask {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn first<const PICKED: bool>(self) -> Option<usize> {
        // A narrowing shift leaves four bits for each byte.
        // SAFETY: this file is compiled only where NEON is on.
        let bits = unsafe {
            let nibbles = arch::vshrn_n_u16::<4>(arch::vreinterpretq_u16_u8(self.0));
            arch::vget_lane_u64::<0>(arch::vreinterpret_u64_u8(nibbles))
        };
        let bits = if PICKED { bits } else { !bits };
        if bits == 0 { None } else { Some(bits.trailing_zeros() as usize / 4) }
    }
}

impl BitOr for Mask {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bitor(self, other: Self) -> Self {
        // SAFETY: this file is compiled only where NEON is on.
        Self(unsafe { arch::vorrq_u8(self.0, other.0) })
    }
}

impl BitAnd for Mask {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bitand(self, other: Self) -> Self {
        // SAFETY: this file is compiled only where NEON is on.
        Self(unsafe { arch::vandq_u8(self.0, other.0) })
    }
}
