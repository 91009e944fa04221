//! The stacks of modes that a text has, each under a number of one byte.

use crate::modes::Modes;
use alloc::vec::Vec;

/// The modes after some token.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct StackId(u8);

impl StackId {
    /// For a stack that is too deep, or one too many. No scan starts or stops at such a token.
    pub const UNKNOWN: Self = Self(u8::MAX);
}

/// The key of each stack, by its number.
#[derive(Clone, Default)]
pub(super) struct Stacks(Vec<u64>);

impl Stacks {
    #[inline]
    pub fn id(&mut self, modes: &impl Modes) -> StackId {
        modes.key().map_or(StackId::UNKNOWN, |key| self.id_of_key(key))
    }

    fn id_of_key(&mut self, key: u64) -> StackId {
        let known = self.0.iter().position(|&known| known == key);
        let id = StackId(known.unwrap_or(self.0.len()) as u8);
        if known.is_none() && id != StackId::UNKNOWN {
            self.0.push(key);
        }
        id
    }

    pub fn key(&self, id: StackId) -> Option<u64> {
        self.0.get(usize::from(id.0)).copied()
    }
}
