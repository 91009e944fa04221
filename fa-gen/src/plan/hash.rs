//! Builds the perfect hash tables that the runtime's `Keywords` reads.

use crate::ordered::Order;

/// The longest word that fits a key.
const SHORT: usize = 16;
/// A table of up to this many slots may be mostly empty, if that saves the displacement.
const SMALL_SLOT_BITS: u32 = 8;
const SMALL_TRIES: usize = 2000;
/// The most that count² / slots may be, for those tries to be worth making.
const MOST_CROWDING: usize = 14;

/// How the runtime loads a word into two integers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum KeyLayout {
    /// Its bytes and then zeros: cheapest where the text after the word can be read.
    Padded,
    /// Overlapping pieces, which need no byte outside the word.
    Overlapping,
}

#[derive(Clone, PartialEq)]
pub(crate) struct Slot<T> {
    pub key: [u64; 2],
    pub word: Vec<u8>,
    pub value: T,
}

#[derive(PartialEq)]
pub(crate) struct KeywordTable<T> {
    pub ignore_case: bool,
    /// How many of a key's two integers are used.
    pub words: usize,
    pub seeds: [u64; 2],
    /// A power of two of them.
    pub slots: Vec<Option<Slot<T>>>,
    /// None, or a power of two of them.
    pub displacements: Vec<usize>,
    /// The words too long for a key, by length and then by text.
    pub long: Vec<(Vec<u8>, T)>,
}

impl<T: Clone> KeywordTable<T> {
    /// `entries` must differ, and be in lower case if case is ignored.
    pub fn new(entries: Vec<(Vec<u8>, T)>, ignore_case: bool, layout: KeyLayout) -> Self {
        let (short, mut long): (Vec<_>, Vec<_>) =
            entries.into_iter().partition(|entry| entry.0.len() <= SHORT);
        long.order_by(&mut |left, right| (left.0.len(), &left.0).cmp(&(right.0.len(), &right.0)));
        let words = if short.iter().all(|entry| entry.0.len() <= 8) { 1 } else { 2 };
        let slot =
            |(word, value): (Vec<u8>, T)| Slot { key: key(&word, layout, words), word, value };
        let short: Vec<_> = short.into_iter().map(slot).collect();

        let (seeds, Placement { slot_bits, places, displacements }) = search(&short);
        let mut slots = vec![None; 1 << slot_bits];
        for (place, slot) in places.into_iter().zip(short) {
            slots[place] = Some(slot);
        }
        Self { ignore_case, words, seeds, slots, displacements, long }
    }

    pub fn values(&self) -> impl Iterator<Item = T> {
        let short = self.slots.iter().flatten().map(|slot| slot.value.clone());
        short.chain(self.long.iter().map(|entry| entry.1.clone()))
    }
}

fn key(word: &[u8], layout: KeyLayout, words: usize) -> [u64; 2] {
    let load = |at: usize, count: usize| {
        let bytes = word.iter().skip(at).take(count);
        bytes.rfold(0, |later, &byte| later << 8 | u64::from(byte))
    };
    let length = word.len();
    match layout {
        KeyLayout::Padded => [load(0, 8), load(8, 8)],
        KeyLayout::Overlapping => match length {
            ..4 => [load(0, 1) | load(length / 2, 1) << 8 | load(length - 1, 1) << 16, 0],
            8.. if words == 2 => [load(0, 8), load(length - 8, 8)],
            _ => [load(0, 4) | load(length - 4, 4) << 32, 0],
        },
    }
}

fn hash<T>(slot: &Slot<T>, seeds: [u64; 2]) -> u64 {
    let spread = seeds[1].wrapping_mul(slot.word.len() as u64 + 1);
    let product = (slot.key[0] ^ seeds[0]) as u128 * (slot.key[1] ^ spread) as u128;
    product as u64 ^ (product >> 64) as u64
}

/// Seeds for a hash, the same on every run: SplitMix64.
#[derive(Default)]
pub(super) struct Seeds(u64);

impl Seeds {
    pub fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ mixed >> 31
    }
}

struct Placement {
    slot_bits: u32,
    places: Vec<usize>,
    displacements: Vec<usize>,
}

/// Tries seeds, always in the same order, until the hashes can be placed.
fn search<T>(slots: &[Slot<T>]) -> ([u64; 2], Placement) {
    let mut source = Seeds::default();
    let mut random = || source.next();
    let count = slots.len();
    let fewest_bits = count.max(2).next_power_of_two().ilog2();
    // A seed has no collision with a chance of about exp(-count² / (2 × slots)).
    let is_likely = |bits: &u32| count * count <= MOST_CROWDING << bits;
    for slot_bits in (fewest_bits..=SMALL_SLOT_BITS).filter(is_likely) {
        for _ in 0..SMALL_TRIES {
            let seeds = [random(), random()];
            let mut taken = [false; 1 << SMALL_SLOT_BITS];
            let place = |slot| (hash(slot, seeds) >> (64 - slot_bits)) as usize;
            if slots.iter().all(|slot| !std::mem::replace(&mut taken[place(slot)], true)) {
                let places = slots.iter().map(place).collect();
                return (seeds, Placement { slot_bits, places, displacements: Vec::new() });
            }
        }
    }
    let mut attempts = 0;
    loop {
        let seeds = [random(), random()];
        let hashes: Vec<u64> = slots.iter().map(|slot| hash(slot, seeds)).collect();
        // More room makes failure ever less likely.
        if let Some(placement) = displace(&hashes, fewest_bits + attempts / 16) {
            return (seeds, placement);
        }
        attempts += 1;
    }
}

/// Hash and displace: each bucket, the fullest first, moves until all its words have free slots.
fn displace(hashes: &[u64], slot_bits: u32) -> Option<Placement> {
    let size = 1 << slot_bits;
    let mut buckets = vec![Vec::new(); (size / 2).max(2)];
    let mask = buckets.len() - 1;
    for (index, &hash) in hashes.iter().enumerate() {
        buckets[hash as usize & mask].push((index, (hash >> (64 - slot_bits)) as usize));
    }
    let mut order: Vec<usize> =
        (0..buckets.len()).filter(|&bucket| !buckets[bucket].is_empty()).collect();
    order.order_by_key(|&bucket| std::cmp::Reverse(buckets[bucket].len()));

    let (mut places, mut displacements) = (vec![0; hashes.len()], vec![0; buckets.len()]);
    let mut taken = vec![false; size];
    let mut first_free = 0;
    for bucket in order {
        let members = &buckets[bucket];
        let shift = if let [(_, home)] = members[..] {
            first_free += taken[first_free..].iter().position(|taken| !taken)?;
            home ^ first_free
        } else {
            (0..size).find(|shift| members.iter().all(|(_, home)| !taken[home ^ shift]))?
        };
        for &(index, home) in members {
            if std::mem::replace(&mut taken[home ^ shift], true) {
                return None;
            }
            places[index] = home ^ shift;
        }
        displacements[bucket] = shift;
    }
    Some(Placement { slot_bits, places, displacements })
}
