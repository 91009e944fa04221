//! Gives each key a slot of its own, by the hash of the runtime's `Names`.

use crate::ordered::Order;
use crate::plan::hash::Seeds;

/// With up to this many bits, each key can have a bucket to itself, which spares two instructions.
const MOST_SPARSE_BITS: u32 = 11;
const SPARSE_TRIES: usize = 3000;
/// The most that count² / buckets may be, for those tries to be worth making.
const MOST_CROWDING: usize = 12;

pub(crate) struct Slots {
    pub multiplier: u64,
    pub bucket_bits: u32,
    pub spread_bits: u32,
    /// For each bucket, its first slot.
    pub buckets: Vec<u16>,
    /// For each slot, the place of its key among those given. There is at least one slot.
    pub keys: Vec<Option<usize>>,
}

impl Slots {
    /// `keys` must differ. Multipliers are always tried in the same order.
    pub fn new(keys: &[u64]) -> Self {
        let mut seeds = Seeds::default();
        // A multiplier has no collision with a chance of about exp(-count² / (2 × buckets)).
        for bits in (1..=MOST_SPARSE_BITS)
            .filter(|bits| keys.len().pow(2) <= MOST_CROWDING << bits && keys.len() <= 1 << bits)
        {
            if let Some(slots) =
                (0..SPARSE_TRIES).find_map(|_| Self::sparse(keys, seeds.next() | 1, bits))
            {
                return slots;
            }
        }
        let mut attempts = 0;
        loop {
            // More buckets make failure ever less likely.
            if let Some(slots) = Self::spread(keys, seeds.next() | 1, attempts / 8) {
                return slots;
            }
            attempts += 1;
        }
    }

    fn sparse(keys: &[u64], multiplier: u64, bucket_bits: u32) -> Option<Self> {
        let mut buckets = vec![0; 1 << bucket_bits];
        for (slot, key) in keys.iter().enumerate() {
            let bucket =
                &mut buckets[(key.wrapping_mul(multiplier) >> (64 - bucket_bits)) as usize];
            if std::mem::replace(bucket, slot as u16 + 1) != 0 {
                return None;
            }
        }
        buckets.iter_mut().for_each(|slot| *slot = slot.saturating_sub(1));
        let keys = (0..keys.len().max(1)).map(|slot| (slot < keys.len()).then_some(slot)).collect();
        Some(Self { multiplier, bucket_bits, spread_bits: 0, buckets, keys })
    }

    /// Each bucket, the fullest first, moves along the slots until all its keys have free ones.
    fn spread(keys: &[u64], multiplier: u64, extra_bits: u32) -> Option<Self> {
        let bits = keys.len().max(8).next_power_of_two().ilog2();
        let (bucket_bits, spread_bits) = (bits + extra_bits, bits - 3 + extra_bits);
        let mut places: Vec<(usize, usize, usize)> = Vec::new();
        for (index, key) in keys.iter().enumerate() {
            let hash = (key.wrapping_mul(multiplier) >> (64 - bucket_bits - spread_bits)) as usize;
            places.push((hash >> spread_bits, hash % (1 << spread_bits), index));
        }
        places.order();
        if places.windows(2).any(|pair| (pair[0].0, pair[0].1) == (pair[1].0, pair[1].1)) {
            return None;
        }
        let mut groups: Vec<_> = places.chunk_by(|left, right| left.0 == right.0).collect();
        groups.order_by_key(|group| std::cmp::Reverse(group.len()));

        // Any hash must lead to a slot, so a whole spread follows the last first one.
        let mut slots = vec![None; keys.len() + (1 << spread_bits)];
        let (mut buckets, mut first) = (vec![0; 1 << bucket_bits], 0);
        for group in groups {
            // The search goes on from where the last one ended, which keeps it short.
            let mut firsts = (first..=keys.len()).chain(0..first);
            first =
                firsts.find(|first| group.iter().all(|place| slots[first + place.1].is_none()))?;
            group.iter().for_each(|&(_, spread, index)| slots[first + spread] = Some(index));
            buckets[group[0].0] = first as u16;
        }
        Some(Self { multiplier, bucket_bits, spread_bits, buckets, keys: slots })
    }
}
