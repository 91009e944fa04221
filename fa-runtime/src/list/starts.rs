//! Where tokens start. An edit moves all the later ones, and must not have to touch each.

use alloc::vec::Vec;
use core::ops::Range;

/// A gap buffer. The gap is where the last edit was, so the next costs only its distance from there.
#[derive(Clone, Default)]
pub(super) struct Starts {
    /// Starts can be pushed here until the first edit.
    pub values: Vec<u32>,
    gap: Range<usize>,
    /// What is to be added to each value after the gap. It wraps.
    shift: u32,
}

impl Starts {
    #[inline]
    pub fn get(&self, index: usize) -> u32 {
        let (skipped, shift) = if index < self.gap.start {
            (0, 0)
        } else {
            (self.gap.end - self.gap.start, self.shift)
        };
        self.values[index + skipped].wrapping_add(shift)
    }

    /// Puts `new` in place of those at `old`, and adds `shift` to all after them.
    pub fn replace(&mut self, old: Range<usize>, new: &[u32], shift: u32) {
        if shift == 0 && old.len() == new.len() {
            let before = self.gap.start.clamp(old.start, old.end) - old.start;
            self.values[old.start..][..before].copy_from_slice(&new[..before]);
            let after =
                &mut self.values[old.start + before + self.gap.len()..][..new.len() - before];
            after.copy_from_slice(&new[before..]);
            return add(after, self.shift.wrapping_neg());
        }
        self.move_gap(self.gap.start.clamp(old.start, old.end));
        self.gap = old.start..self.gap.len() + old.end;
        if let Some(lacking @ 1..) = new.len().checked_sub(self.gap.len()) {
            self.widen_gap(lacking + self.values.len() / 64);
        }
        self.values[old.start..][..new.len()].copy_from_slice(new);
        self.gap.start += new.len();
        self.shift = self.shift.wrapping_add(shift);
    }

    fn move_gap(&mut self, to: usize) {
        let (Range { start, end }, width) = (self.gap.clone(), self.gap.len());
        let (moved, target, shift) = match to < start {
            true => (to..start, to + width, self.shift.wrapping_neg()),
            false => (end..to + width, start, self.shift),
        };
        if width > 0 {
            self.values.copy_within(moved.clone(), target);
        }
        add(&mut self.values[target..][..moved.len()], shift);
        self.gap = to..to + width;
    }

    fn widen_gap(&mut self, by: usize) {
        let length = self.values.len();
        self.values.reserve_exact(by);
        self.values.resize(length + by, 0);
        self.values.copy_within(self.gap.end..length, self.gap.end + by);
        self.gap.end += by;
    }
}

fn add(values: &mut [u32], shift: u32) {
    if shift != 0 {
        values.iter_mut().for_each(|value| *value = value.wrapping_add(shift));
    }
}
