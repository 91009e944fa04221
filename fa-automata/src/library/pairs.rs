//! The states of a product.

use crate::machines::{Interner, StateId};

/// Numbers pairs of states in the order in which they are first seen.
#[derive(Default)]
pub(super) struct Pairs(Interner);

impl Pairs {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// The state that stands for `p` and `q`.
    pub fn state(&mut self, p: StateId, q: StateId) -> StateId {
        StateId::new(self.0.intern(&[p.0, q.0]))
    }

    /// The two states of the pair with this number.
    pub fn halves(&self, number: usize) -> [StateId; 2] {
        [0, 1].map(|half| StateId(self.0.get(number)[half]))
    }
}
