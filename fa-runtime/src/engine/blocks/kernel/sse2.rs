//! 16 bytes at a time with SSE2. It has no shuffle of bytes, so their classes come from a table.
#![allow(unsafe_code)]

use super::{Block, Class, Kernel, Shapes};
#[cfg(target_arch = "x86")]
use core::arch::x86::{self as arch, __m128i};
#[cfg(target_arch = "x86_64")]
use core::arch::x86_64::{self as arch, __m128i};

#[derive(Clone, Copy)]
pub struct Baseline;

pub struct Lanes {
    bytes: [__m128i; 4],
    classes: [__m128i; 4],
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn load(bytes: &[u8]) -> [__m128i; 4] {
    let chunks = bytes.as_chunks::<16>().0;
    // SAFETY: SSE2 is on, and the unaligned load reads the 16 bytes of the array.
    core::array::from_fn(|at| unsafe { arch::_mm_loadu_si128(chunks[at].as_ptr().cast()) })
}

/// The top bit of each byte that `test` gives.
#[cfg_attr(not(debug_assertions), inline(always))]
fn top_bits(vectors: &[__m128i; 4], test: impl Fn(__m128i) -> __m128i) -> u64 {
    // SAFETY: this file is compiled only where SSE2 is on.
    let bits = |at: usize| unsafe { arch::_mm_movemask_epi8(test(vectors[at])) } as u64;
    bits(0) | bits(1) << 16 | bits(2) << 32 | bits(3) << 48
}

impl Kernel for Baseline {
    type Lanes = Lanes;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn load(self, shapes: &Shapes, block: &Block) -> Lanes {
        let classes: [u8; 64] = core::array::from_fn(|at| shapes.table[usize::from(block[at])]);
        Lanes { bytes: load(block), classes: load(&classes) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn members(self, lanes: &Lanes, class: &Class) -> u64 {
        // SAFETY: this file is compiled only where SSE2 is on.
        top_bits(&lanes.classes, |classes| unsafe {
            arch::_mm_sll_epi16(classes, arch::_mm_cvtsi32_si128(class.bit.leading_zeros() as i32))
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn equal(self, lanes: &Lanes, byte: u8) -> u64 {
        // SAFETY: this file is compiled only where SSE2 is on.
        top_bits(&lanes.bytes, |bytes| unsafe {
            arch::_mm_cmpeq_epi8(bytes, arch::_mm_set1_epi8(byte as i8))
        })
    }
}
