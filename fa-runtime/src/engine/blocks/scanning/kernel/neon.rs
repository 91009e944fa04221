//! 16 bytes at a time with NEON.
//!
//! # Safety
//!
//! The intrinsics are unsafe because the processor might lack NEON. This file is compiled only for targets
//! that promise it, as the assertion below checks. All but the loads work on registers alone. A load needs no
//! alignment, and reads only from an array that it is lent, whose type shows that it is long enough.
#![allow(unsafe_code)]

const _: () = assert!(cfg!(target_feature = "neon"));

use super::{Block, Class, Kernel};
use core::arch::aarch64::{self as arch, uint8x16_t, uint8x16x4_t};

#[derive(Clone, Copy)]
pub struct Baseline;

/// Byte `i` of the block is in lane `i / 4` of vector `i % 4`, which makes masks cheap to gather.
pub struct Lanes {
    bytes: [uint8x16_t; 4],
    /// The low nibble of each ASCII byte; for any other, an index past every table.
    rows: [uint8x16_t; 4],
    /// For each ASCII byte, the bit that its high nibble numbers.
    columns: [uint8x16_t; 4],
}

/// A bit for each byte that `test` makes all ones, given the number of its vector.
#[cfg_attr(not(debug_assertions), inline(always))]
fn gather(test: impl Fn(usize) -> uint8x16_t) -> u64 {
    // SAFETY: this file is compiled only where NEON is on.
    unsafe {
        let low = arch::vsriq_n_u8::<1>(test(1), test(0));
        let high = arch::vsriq_n_u8::<1>(test(3), test(2));
        let nibbles = arch::vsriq_n_u8::<2>(high, low);
        let doubled = arch::vreinterpretq_u16_u8(arch::vsriq_n_u8::<4>(nibbles, nibbles));
        arch::vget_lane_u64::<0>(arch::vreinterpret_u64_u8(arch::vshrn_n_u16::<4>(doubled)))
    }
}

impl Kernel for Baseline {
    type Lanes = Lanes;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn load(self, block: &Block) -> Lanes {
        // SAFETY: NEON is on, and the load reads 64 of the block's 72 bytes.
        unsafe {
            let uint8x16x4_t(first, second, third, fourth) = arch::vld4q_u8(block.as_ptr());
            let bytes = [first, second, third, fourth];
            let rows = bytes.map(|bytes| arch::vandq_u8(bytes, arch::vdupq_n_u8(0x8F)));
            let high = bytes.map(|bytes| arch::vreinterpretq_s8_u8(arch::vshrq_n_u8::<4>(bytes)));
            Lanes {
                bytes,
                rows,
                columns: high.map(|high| arch::vshlq_u8(arch::vdupq_n_u8(1), high)),
            }
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn members(self, lanes: &Lanes, class: &Class) -> u64 {
        // SAFETY: NEON is on, and the load reads the 16 bytes of the array.
        let found = gather(|at| unsafe {
            let rows = arch::vqtbl1q_u8(arch::vld1q_u8(class.rows.as_ptr()), lanes.rows[at]);
            arch::vtstq_u8(rows, lanes.columns[at])
        });
        if class.has_wide { !found } else { found }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn equal(self, lanes: &Lanes, byte: u8) -> u64 {
        // SAFETY: this file is compiled only where NEON is on.
        gather(|at| unsafe { arch::vceqq_u8(lanes.bytes[at], arch::vdupq_n_u8(byte)) })
    }
}
