//! 16 bytes at a time with WebAssembly's `simd128`.

use super::{Block, Class, Kernel};
use crate::engine::vector::Bytes;
use core::arch::wasm32::{self as arch, v128};

#[derive(Clone, Copy)]
pub struct Baseline;

#[derive(Clone, Copy)]
pub struct Quarter {
    bytes: v128,
    /// The low nibble of each ASCII byte; for any other, an index past every table, which gives 0.
    rows: v128,
    /// For each ASCII byte, the bit that its high nibble numbers; 0 for any other byte.
    columns: v128,
}

/// A bit for each byte that `test` makes all ones.
#[cfg_attr(not(debug_assertions), inline(always))]
fn gather(&[a, b, c, d]: &[Quarter; 4], test: impl Fn(Quarter) -> v128) -> u64 {
    let bits = |quarter| u64::from(arch::u8x16_bitmask(test(quarter)));
    bits(a) | bits(b) << 16 | bits(c) << 32 | bits(d) << 48
}

impl Kernel for Baseline {
    type Lanes = [Quarter; 4];

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn load(self, block: &Block) -> Self::Lanes {
        const COLUMNS: v128 = arch::u8x16(1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0);
        let quarter = |at: usize| {
            let bytes = Bytes::load(&block.as_chunks().0[at]).0;
            let columns = arch::u8x16_swizzle(COLUMNS, arch::u8x16_shr(bytes, 4));
            Quarter { bytes, rows: arch::v128_and(bytes, arch::u8x16_splat(0x8F)), columns }
        };
        [quarter(0), quarter(1), quarter(2), quarter(3)]
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn members(self, lanes: &Self::Lanes, class: &Class) -> u64 {
        let look_up = |table, rows| arch::u8x16_swizzle(Bytes::load(table).0, rows);
        if let Some(members) = &class.by_nibble {
            return gather(lanes, |it| arch::u8x16_eq(look_up(members, it.rows), it.bytes));
        }
        let others = gather(lanes, |Quarter { rows, columns, .. }| {
            let found = arch::v128_and(look_up(&class.rows, rows), columns);
            arch::u8x16_eq(found, arch::u8x16_splat(0))
        });
        if class.has_wide { others } else { !others }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn equal(self, lanes: &Self::Lanes, byte: u8) -> u64 {
        gather(lanes, |quarter| arch::u8x16_eq(quarter.bytes, arch::u8x16_splat(byte)))
    }
}
