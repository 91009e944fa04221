//! Turns a block into masks. Each target's instructions are in one file.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
mod avx2;
#[cfg(all(
    target_arch = "aarch64",
    target_feature = "neon",
    target_endian = "little",
    not(feature = "forbid_unsafe")
))]
#[path = "neon.rs"]
mod baseline;
#[cfg(all(
    any(target_arch = "x86", target_arch = "x86_64"),
    target_feature = "sse2",
    not(feature = "forbid_unsafe")
))]
#[path = "sse2.rs"]
mod baseline;
#[cfg(any(
    feature = "forbid_unsafe",
    not(any(
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(any(target_arch = "x86", target_arch = "x86_64"), target_feature = "sse2"),
    ))
))]
#[path = "word.rs"]
mod baseline;

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
pub(super) use avx2::Avx2;
pub(super) use baseline::Baseline;

use super::{Block, Class, Shapes};

pub(super) trait Kernel: Copy {
    /// A block, ready to be asked about.
    type Lanes;

    fn load(self, shapes: &Shapes, block: &Block) -> Self::Lanes;

    /// The bytes that are in `class`, which is one of the shapes' and is not empty.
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

/// For tests: makes the whole program scan as on a processor without AVX2.
pub fn avoid_avx2() {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
    avx2::avoid();
}
