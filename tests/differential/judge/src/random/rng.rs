//! Random choices that are the same on every machine.

/// SplitMix64, after any choices that a fuzzer dictates.
pub struct Rng {
    state: u64,
    script: std::vec::IntoIter<u8>,
}

impl Rng {
    /// The choices of `seed`.
    pub fn new(seed: u64) -> Self {
        Self { state: seed, script: Vec::new().into_iter() }
    }

    /// Makes one choice from each byte of `script`, so that a small change has a small effect.
    pub fn scripted(script: &[u8]) -> Self {
        Self { state: script.len() as u64, script: Vec::from(script).into_iter() }
    }

    /// A number from 0 up to but not including `bound`.
    pub fn below(&mut self, bound: usize) -> usize {
        if bound <= 256
            && let Some(byte) = self.script.next()
        {
            return usize::from(byte) % bound;
        }
        self.state = self.state.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.state ^ self.state >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ mixed >> 31) % bound as u64) as usize
    }

    /// True in `percent` cases of a hundred.
    pub fn chance(&mut self, percent: usize) -> bool {
        self.below(100) < percent
    }

    /// One of `items`.
    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    /// Puts `items` in a random order.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}
