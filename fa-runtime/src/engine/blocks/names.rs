//! Names a piece without a branch: load eight bytes, pad them, hash, compare, select.

use super::{BLOCK, Block};
use crate::engine::action::Action;
use crate::engine::cold;
use core::hint::select_unpredictable;

/// Actions have 16 bits. The guards that a hard piece has met stand above them.
pub(super) const FIRST_UNNAMED: Action = 1 << 16;

/// What each piece comes to.
///
/// The slices are parts of one table, so one register addresses them all. Each runs on to the end
/// of that table, which shows the compiler that any byte is an index within it.
#[derive(Clone, Copy, Debug)]
pub struct Names {
    keys: &'static [[u8; 8]],
    /// One for each first byte, for pieces whose key is not there; and then one for each slot. A name
    /// has an action in its high half, and a guard in its low half.
    names: &'static [[u8; 4]],
    /// For each byte, the guards that stop a piece before it. A hard piece's is in all of them.
    guards: &'static [[u8; 2]],
    /// At `BLOCK` plus each length, the bits to set in a piece's first eight bytes to make its key.
    pads: &'static [[u8; 8]],
    /// For each bucket, its first slot: a byte, or two if `spread_bits` is not 0.
    buckets: &'static [u8],
    multiplier: u64,
    /// The top bits of the hash pick a bucket, and the next ones a slot from its first on.
    bucket_bits: u32,
    spread_bits: u32,
}

impl Names {
    /// `table` holds the slices of `Self`, in order.
    pub const fn new(
        table: &'static [u8],
        slots: usize,
        multiplier: u64,
        [bucket_bits, spread_bits]: [u32; 2],
    ) -> Self {
        const fn from<const N: usize>(table: &[u8], start: usize) -> &[[u8; N]] {
            table.split_at(start).1.as_chunks().0
        }
        let guards = 12 * slots + 4 * 256;
        let pads = guards + 2 * 256;
        Self {
            keys: from(table, 0),
            names: from(table, 8 * slots),
            guards: from(table, guards),
            pads: from(table, pads - 8 * BLOCK),
            buckets: table.split_at(pads + 8 * BLOCK).1,
            multiplier,
            bucket_bits,
            spread_bits,
        }
    }

    /// The action of the piece from `start` to `end`, or if it is hard, a number from
    /// `FIRST_UNNAMED` on. That takes no branch. `None` only if the table is too short.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn name(&self, block: &Block, start: usize, end: usize) -> Option<Action> {
        let (name, guards) = self.look_up(block, start, end)?;
        Some((u32::from_le_bytes(*name) & (Action::from(guards) | 0xFFFF_0000)).rotate_left(16))
    }

    /// As `name`, but `None` if the piece is hard. That takes a branch, and fewer steps.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn sure_name(&self, block: &Block, start: usize, end: usize) -> Option<Action> {
        let (name, guards) = self.look_up(block, start, end)?;
        let [guard, action] = name.as_chunks().0 else { return None };
        if u16::from_le_bytes(*guard) & guards != 0 {
            return cold(None);
        }
        Some(u16::from_le_bytes(*action).into())
    }

    /// The piece's name, and the guards that the byte after it meets.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn look_up(&self, block: &Block, start: usize, end: usize) -> Option<(&[u8; 4], u16)> {
        let bytes = u64::from_le_bytes(*block.get(start..)?.first_chunk()?);
        let key = bytes
            | u64::from_le_bytes(*self.pads.get(BLOCK.wrapping_add(end.wrapping_sub(start)))?);
        let slot = self.slot(key)?;
        let is_known = u64::from_le_bytes(*self.keys.get(slot)?) == key;
        // The first byte less 256 takes one step, and the addition none.
        let index = select_unpredictable(is_known, slot, bytes as usize | !0xFF).wrapping_add(256);
        let guards = u16::from_le_bytes(*self.guards.get(usize::from(*block.get(end)?))?);
        Some((self.names.get(index)?, guards))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn slot(&self, key: u64) -> Option<usize> {
        let hash = key.wrapping_mul(self.multiplier) >> (64 - self.bucket_bits - self.spread_bits);
        let bucket = (hash >> self.spread_bits) as usize;
        if self.spread_bits == 0 {
            return Some(usize::from(*self.buckets.get(bucket)?));
        }
        let first = u16::from_le_bytes(*self.buckets.as_chunks().0.get(bucket)?);
        Some(usize::from(first) + (hash as usize & ((1 << self.spread_bits) - 1)))
    }
}
