//! Random numbers from a fixed seed, so that every run gets the same input.

pub struct Random(u64);

impl Random {
    pub fn new() -> Self {
        Self(1)
    }

    /// The high bits are the best.
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        self.0
    }

    pub fn below(&mut self, bound: u64) -> u64 {
        (self.bits() >> 33) % bound
    }
}
