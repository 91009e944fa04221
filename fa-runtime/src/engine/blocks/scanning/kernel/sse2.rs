//! 16 bytes at a time with SSE2. It has no shuffle of bytes, so it tests each range of a class.

use super::{Block, Class, Kernel};
use crate::engine::vector::{Bytes, Mask};

#[derive(Clone, Copy)]
pub struct Baseline;

#[cfg_attr(not(debug_assertions), inline(always))]
fn within([a, b, c, d]: [Bytes; 4], [low, high]: [u8; 2]) -> [Mask; 4] {
    if low == high {
        [a.is(low), b.is(low), c.is(low), d.is(low)]
    } else {
        [a.within(low, high), b.within(low, high), c.within(low, high), d.within(low, high)]
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn bits([a, b, c, d]: [Mask; 4]) -> u64 {
    u64::from(a.bits() | b.bits() << 16) | u64::from(c.bits() | d.bits() << 16) << 32
}

impl Kernel for Baseline {
    type Lanes = [Bytes; 4];

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn load(self, block: &Block) -> Self::Lanes {
        let chunks = block.as_chunks().0;
        core::array::from_fn(|at| Bytes::load(&chunks[at]))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn members(self, &lanes: &Self::Lanes, class: &Class) -> u64 {
        let Some((&first, others)) = class.ranges().split_first() else { return 0 };
        let mut found = within(lanes, first);
        for &range in others {
            let [a, b, c, d] = within(lanes, range);
            found = [found[0] | a, found[1] | b, found[2] | c, found[3] | d];
        }
        bits(found)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn equal(self, &lanes: &Self::Lanes, byte: u8) -> u64 {
        bits(within(lanes, [byte; 2]))
    }
}
