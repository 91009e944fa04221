//! Names a piece without a branch: load eight bytes, pad them, hash, compare, select.

use super::{BLOCK, Block};
use core::hint::select_unpredictable;

/// What each piece comes to. An entry is an action and a guard: there is one for each first byte,
/// and after those one for each key.
#[derive(Clone, Copy, Debug)]
pub struct Names {
    /// For each length, the bits to set in a piece's first eight bytes to make its key.
    pads: &'static [[u8; 8]],
    /// For each byte, the guards that stop a piece before it. A hard entry's is in all of them.
    guards_against: &'static [u8],
    actions: &'static [[u8; 2]],
    guards: &'static [u8],
    keys: &'static [[u8; 8]],
    /// For each bucket, its first slot: a byte, or two if `spread_bits` is not 0.
    buckets: &'static [u8],
    multiplier: u64,
    /// The top bits of the hash pick a bucket, and the next ones a slot from its first on.
    bucket_bits: u32,
    spread_bits: u32,
}

impl Names {
    /// `table` holds the slices of `Self` in order, so that one register addresses them all.
    pub const fn new(
        table: &'static [u8],
        slots: usize,
        multiplier: u64,
        [bucket_bits, spread_bits]: [u32; 2],
    ) -> Self {
        let (pads, table) = table.split_at(8 * BLOCK);
        let (guards_against, table) = table.split_at(256);
        let (actions, table) = table.split_at(2 * (256 + slots));
        let (guards, table) = table.split_at(256 + slots);
        let (keys, buckets) = table.split_at(8 * slots);
        let (pads, actions, keys) = (pads.as_chunks().0, actions.as_chunks().0, keys.as_chunks().0);
        Self {
            pads,
            guards_against,
            actions,
            guards,
            keys,
            buckets,
            multiplier,
            bucket_bits,
            spread_bits,
        }
    }

    /// The action of the piece from `start` to `end`, unless it is hard.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn action(&self, block: &Block, start: usize, end: usize) -> Option<u16> {
        let bytes = u64::from_le_bytes(*block.get(start..)?.first_chunk()?);
        let key = bytes | u64::from_le_bytes(*self.pads.get(end.wrapping_sub(start) % BLOCK)?);
        let slot = self.slot(key)?;
        let is_known = u64::from_le_bytes(*self.keys.get(slot)?) == key;
        let entry = select_unpredictable(is_known, 256 + slot, usize::from(bytes as u8));
        let next = usize::from(*block.get(end)?);
        let is_whole = self.guards.get(entry)? & self.guards_against.get(next)? == 0;
        if is_whole { Some(u16::from_le_bytes(*self.actions.get(entry)?)) } else { None }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn slot(&self, key: u64) -> Option<usize> {
        let hash = key.wrapping_mul(self.multiplier) >> (64 - self.bucket_bits - self.spread_bits);
        let bucket = (hash >> self.spread_bits) as usize;
        if self.spread_bits == 0 {
            return Some(usize::from(*self.buckets.get(bucket)?));
        }
        let first = u16::from_le_bytes(*self.buckets.as_chunks().0.get(bucket)?);
        let slot = first.wrapping_add(hash as u16 & ((1 << self.spread_bits) - 1));
        // No key is past the end, so any slot will do for that.
        Some(usize::from(slot).min(self.keys.len().wrapping_sub(1)))
    }
}
