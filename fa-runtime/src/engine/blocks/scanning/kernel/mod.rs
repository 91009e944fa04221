//! Turns a block into masks. Each target's instructions are in one file.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg_attr(target_arch = "aarch64", path = "neon.rs")]
#[cfg_attr(target_arch = "x86_64", path = "sse2.rs")]
#[cfg_attr(target_arch = "wasm32", path = "simd128.rs")]
mod baseline;

#[cfg(target_arch = "x86_64")]
pub(super) use avx2::Avx2;
pub(super) use baseline::Baseline;

use crate::engine::blocks::{Block, Class};

pub(super) trait Kernel: Copy {
    /// A block, ready to be asked about.
    type Lanes;

    fn load(self, block: &Block) -> Self::Lanes;

    fn members(self, lanes: &Self::Lanes, class: &Class) -> u64;

    fn equal(self, lanes: &Self::Lanes, byte: u8) -> u64;

    /// Each bit with all those below it, by exclusive or.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn prefix_xor(self, mut bits: u64) -> u64 {
        for shift in [1, 2, 4, 8, 16, 32] {
            bits ^= bits << shift;
        }
        bits
    }
}
