//! Gives each key a slot of its own, by the hash of the runtime's `Names`.

use crate::ordered::Order;
use crate::plan::hash::Seeds;

/// With up to this many bits, each key can have a bucket to itself, which spares two instructions.
const MOST_SPARSE_BITS: u32 = 11;
const SPARSE_TRIES: usize = 3000;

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
            .filter(|bits| keys.len().pow(2) <= 12 << bits && keys.len() <= 1 << bits)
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
            if let Some(slots) = Self::spread(keys, seeds.next() | 1, attempts / 32) {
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
        let spread_bits = keys.len().max(4).ilog2() - 1;
        let bucket_bits = spread_bits + 1 + extra_bits;
        let mut members = vec![Vec::new(); 1 << bucket_bits];
        for (index, key) in keys.iter().enumerate() {
            let hash = key.wrapping_mul(multiplier) >> (64 - bucket_bits - spread_bits);
            members[(hash >> spread_bits) as usize]
                .push((index, hash as u16 & ((1 << spread_bits) - 1)));
        }
        let mut order: Vec<usize> =
            (0..members.len()).filter(|&bucket| !members[bucket].is_empty()).collect();
        order.order_by_key(|&bucket| std::cmp::Reverse(members[bucket].len()));

        let (mut buckets, mut slots) = (vec![0; members.len()], vec![None; keys.len()]);
        let mut at = 0;
        for bucket in order {
            let members = &members[bucket];
            // The search goes on from where the last one ended, which keeps it short.
            let first = (0..slots.len()).find_map(|_| {
                at = (at + 1) % slots.len();
                let first = (at as u16).wrapping_sub(members[0].1);
                let is_free = |member: &(usize, u16)| {
                    slots.get(usize::from(first.wrapping_add(member.1))) == Some(&None)
                };
                members.iter().all(is_free).then_some(first)
            })?;
            for &(index, spread) in members {
                if slots[usize::from(first.wrapping_add(spread))].replace(index).is_some() {
                    return None;
                }
            }
            buckets[bucket] = first;
        }
        Some(Self { multiplier, bucket_bits, spread_bits, buckets, keys: slots })
    }
}
