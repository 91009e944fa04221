//! 16 bytes at a time with NEON.
#![allow(unsafe_code)]

use super::{Block, Class, Kernel, Shapes};
use core::arch::aarch64::{self as arch, uint8x16_t, uint8x16x4_t};

#[derive(Clone, Copy)]
pub struct Baseline;

/// Byte `i` of the block is in lane `i / 4` of vector `i % 4`, which makes masks cheap to gather.
pub struct Lanes {
    bytes: [uint8x16_t; 4],
    classes: [uint8x16_t; 4],
}

/// A bit for each byte that `test` makes all ones.
#[cfg_attr(not(debug_assertions), inline(always))]
fn gather(vectors: &[uint8x16_t; 4], test: impl Fn(uint8x16_t) -> uint8x16_t) -> u64 {
    // SAFETY: this file is compiled only where NEON is on.
    unsafe {
        let low = arch::vsriq_n_u8::<1>(test(vectors[1]), test(vectors[0]));
        let high = arch::vsriq_n_u8::<1>(test(vectors[3]), test(vectors[2]));
        let nibbles = arch::vsriq_n_u8::<2>(high, low);
        let doubled = arch::vreinterpretq_u16_u8(arch::vsriq_n_u8::<4>(nibbles, nibbles));
        arch::vget_lane_u64::<0>(arch::vreinterpret_u64_u8(arch::vshrn_n_u16::<4>(doubled)))
    }
}

impl Kernel for Baseline {
    type Lanes = Lanes;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn load(self, shapes: &Shapes, block: &Block) -> Lanes {
        let table = &shapes.table;
        // SAFETY: NEON is on. Each load reads 64 bytes: of a block's 72, or of the table's 256.
        unsafe {
            let uint8x16x4_t(first, second, third, fourth) = arch::vld4q_u8(block.as_ptr());
            let low = arch::vld1q_u8_x4(table.as_ptr());
            let high = arch::vld1q_u8_x4(table[64..].as_ptr());
            let bytes = [first, second, third, fourth];
            // A lane whose index is past a table keeps what it had; all wide bytes are alike.
            let classes = bytes.map(|bytes| {
                let found = arch::vqtbx4q_u8(arch::vdupq_n_u8(table[0x80]), low, bytes);
                arch::vqtbx4q_u8(found, high, arch::vsubq_u8(bytes, arch::vdupq_n_u8(64)))
            });
            Lanes { bytes, classes }
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn members(self, lanes: &Lanes, class: &Class) -> u64 {
        // SAFETY: this file is compiled only where NEON is on.
        gather(&lanes.classes, |classes| unsafe {
            arch::vtstq_u8(classes, arch::vdupq_n_u8(class.bit))
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn equal(self, lanes: &Lanes, byte: u8) -> u64 {
        // SAFETY: this file is compiled only where NEON is on.
        gather(&lanes.bytes, |bytes| unsafe { arch::vceqq_u8(bytes, arch::vdupq_n_u8(byte)) })
    }
}
