//! Steps over a word beyond ASCII, with a test of one bit for each character.

use super::action::Action;
use super::tables::State;

/// Some characters of two or three bytes, by their last byte in *leaves* of 64 bits.
#[derive(Clone, Copy)]
struct WideSet {
    /// The leaf for each first byte of two, and then its number for each first two bytes of three.
    head: &'static [u8; 8 * 32 + 1024],
    leaves: &'static [[u8; 8]],
}

impl WideSet {
    const fn new(table: &'static [u8]) -> Self {
        let (head, leaves) = table.split_first_chunk().expect("a set starts with its head");
        Self { head, leaves: leaves.as_chunks().0 }
    }

    /// The end of the character at `pos`, which starts with `lead`, if it is in the set.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn step(&self, input: &[u8], pos: usize, lead: u8) -> Option<usize> {
        let (short, numbers) = self.head.split_at(8 * 32);
        let has = |leaf: &[u8; 8], last: u8| u64::from_le_bytes(*leaf) >> (last % 64) & 1 == 1;
        if lead < 0xE0 {
            let last = *input.get(pos + 1)?;
            return has(&short.as_chunks().0[usize::from(lead % 32)], last).then_some(pos + 2);
        }
        let &[_, second, last] = input.get(pos..pos + 3)? else { return None };
        let number = numbers.get(usize::from(lead - 0xE0) << 6 | usize::from(second % 64))?;
        has(self.leaves.get(usize::from(*number))?, last).then_some(pos + 3)
    }
}

/// In `WideRun::bytes`: the run goes on with this ASCII byte.
const GOES_ON: u8 = 1;
/// Likewise: if the run stops at this byte, so does the token.
const ENDS: u8 = 2;

/// Text that leads to a state and round it: a character of `first`, and then any of `rest` or of ASCII.
pub struct WideRun {
    first: WideSet,
    rest: WideSet,
    bytes: &'static [u8; 256],
    pub(super) target: State,
    /// Of a token that is sure to end there.
    pub(super) action: Action,
}

/// Where a run has stopped.
pub(super) struct Stop {
    pub pos: usize,
    pub ends_token: bool,
}

impl WideRun {
    pub const fn new(
        [first, rest]: [&'static [u8]; 2],
        bytes: &'static [u8; 256],
        target: State,
        action: Action,
    ) -> Self {
        Self { first: WideSet::new(first), rest: WideSet::new(rest), bytes, target, action }
    }

    /// Steps over the run, if it starts with the character at `start`, whose first byte is `lead`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn step_over(&self, input: &[u8], start: usize, lead: u8) -> Option<Stop> {
        let mut pos = self.first.step(input, start, lead)?;
        while let Some(&lead) = input.get(pos) {
            let next = match lead {
                ..0x80 => (self.bytes[usize::from(lead)] == GOES_ON).then_some(pos + 1),
                _ => self.rest.step(input, pos, lead),
            };
            let Some(next) = next else {
                return Some(Stop { pos, ends_token: self.bytes[usize::from(lead)] == ENDS });
            };
            pos = next;
        }
        Some(Stop { pos, ends_token: false })
    }
}
