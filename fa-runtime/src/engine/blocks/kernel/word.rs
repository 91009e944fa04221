//! A table and 64-bit words, in safe code for any target.

use super::{Block, Class, Kernel, Shapes};
use crate::engine::vector::splat;

#[derive(Clone, Copy)]
pub struct Baseline;

pub struct Lanes {
    bytes: [u64; 8],
    /// A mask for each bit of the table.
    classes: [u64; 8],
}

impl Kernel for Baseline {
    type Lanes = Lanes;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn load(self, shapes: &Shapes, block: &Block) -> Lanes {
        // Byte `k` of word `j` starts as the classes of the block's byte `8k + j`.
        let mut words = [0_u64; 8];
        for (j, word) in words.iter_mut().enumerate() {
            for k in 0..8 {
                *word |= u64::from(shapes.table[usize::from(block[8 * k + j])]) << (8 * k);
            }
        }
        // Each round trades one bit of the word's number with that bit of the class's number.
        for (step, lower) in [(1, 0x55), (2, 0x33), (4, 0x0F)] {
            for j in 0..8 {
                if j & step == 0 {
                    let traded = (words[j] >> step ^ words[j + step]) & splat(lower);
                    words[j] ^= traded << step;
                    words[j + step] ^= traded;
                }
            }
        }
        let bytes = core::array::from_fn(|at| u64::from_le_bytes(block.as_chunks().0[at]));
        Lanes { bytes, classes: words }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn members(self, lanes: &Lanes, class: &Class) -> u64 {
        lanes.classes[class.bit.trailing_zeros() as usize % 8]
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn equal(self, lanes: &Lanes, byte: u8) -> u64 {
        /// Moves the top bit of each byte into the top byte.
        const GATHER: u64 = 0x0002_0408_1020_4081;
        let mut mask = 0;
        for (at, &word) in lanes.bytes.iter().enumerate() {
            let found = crate::engine::vector::equal_bytes(word, byte);
            mask |= found.wrapping_mul(GATHER) >> 56 << (8 * at);
        }
        mask
    }
}
