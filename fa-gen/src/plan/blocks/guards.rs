//! Fits the next bytes that each name must not meet into the bits of a `u16`.

use super::{ByteSet, Name};

/// The last bit stands for every byte, and is for hard pieces.
const HARD: u16 = 1 << 15;
const GUARDS: usize = HARD.trailing_zeros() as usize;

/// Sets of next bytes. A name gets one that holds at least its own.
#[derive(Default)]
pub(crate) struct Guards {
    /// Each set, and the bytes that it could gain with no loss to any name that has it.
    sets: Vec<(ByteSet, ByteSet)>,
}

impl Guards {
    /// The guard of `name`, as a bit. Sets only grow, so it holds whatever is added later.
    pub fn add(&mut self, name: Option<&Name>) -> u16 {
        let Some(&Name { unless_before: needed, never_before, .. }) = name else { return HARD };
        if needed.is_empty() {
            return 0;
        }
        let harmless = needed | never_before;
        let loss = |&(set, allowed): &(ByteSet, ByteSet)| {
            weight(needed - allowed) + weight(set - harmless)
        };
        let nearest = (0..self.sets.len()).min_by_key(|&index| loss(&self.sets[index]));
        let index =
            nearest.filter(|&index| loss(&self.sets[index]) == 0 || self.sets.len() == GUARDS);
        let index = index.unwrap_or_else(|| {
            self.sets.push((needed, harmless));
            self.sets.len() - 1
        });
        let (set, allowed) = self.sets[index];
        self.sets[index] = (set | needed, allowed & harmless | set | needed);
        1 << index
    }

    /// The guards that stop a piece before `byte`.
    pub fn against(&self, byte: u8) -> u16 {
        let sets = self.sets.iter().enumerate();
        sets.fold(HARD, |bits, (index, set)| bits | u16::from(set.0.contains(byte)) << index)
    }
}

/// How often a token may be expected to come before one of `bytes`.
fn weight(bytes: ByteSet) -> usize {
    let each = |byte: u8| match byte {
        b' ' | b'\n' => 1000,
        _ if byte.is_ascii_graphic() => 100,
        _ => 1,
    };
    bytes.into_iter().map(each).sum()
}
