//! Numbers lists of integers in the order in which they are first seen.
//!
//! The generator runs unoptimised, where the standard hash map is many times slower than this.

const FREE: u32 = u32::MAX;

pub struct Interner {
    items: Vec<u32>,
    /// Where each list starts in `items`, and where the last one ends.
    bounds: Vec<usize>,
    hashes: Vec<u32>,
    slots: Vec<u32>,
}

impl Default for Interner {
    fn default() -> Self {
        Self { items: Vec::new(), bounds: vec![0], hashes: Vec::new(), slots: vec![FREE; 16] }
    }
}

impl Interner {
    pub fn len(&self) -> usize {
        self.hashes.len()
    }

    pub fn get(&self, id: usize) -> &[u32] {
        &self.items[self.bounds[id]..self.bounds[id + 1]]
    }

    /// The number of `list`. A new list gets what `len` was before.
    pub fn intern(&mut self, list: &[u32]) -> usize {
        let (mut mixed, mut index) = (1_u64, 0);
        while index < list.len() {
            mixed = (mixed >> 32 ^ mixed ^ list[index] as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15);
            index += 1;
        }
        let hash = (mixed >> 32) as u32;
        let mask = self.slots.len() - 1;
        let mut slot = hash as usize & mask;
        while self.slots[slot] != FREE {
            let id = self.slots[slot] as usize;
            if self.hashes[id] == hash && self.get(id) == list {
                return id;
            }
            slot = (slot + 1) & mask;
        }
        let id = self.len();
        self.slots[slot] = id as u32;
        self.hashes.push(hash);
        self.items.extend_from_slice(list);
        self.bounds.push(self.items.len());
        if 2 * id > mask {
            self.grow();
        }
        id
    }

    fn grow(&mut self) {
        self.slots = vec![FREE; 4 * self.slots.len()];
        let mask = self.slots.len() - 1;
        for (id, &hash) in self.hashes.iter().enumerate() {
            let mut slot = hash as usize & mask;
            while self.slots[slot] != FREE {
                slot = (slot + 1) & mask;
            }
            self.slots[slot] = id as u32;
        }
    }
}
