//! The storage of a queue. Making an empty one writes none of its entries, so a lexer that never
//! scans ahead does not pay for them.

/// How many tokens a queue holds.
pub(super) const CAPACITY: usize = 64;

/// A token, with its ends counted from the place where the queue was filled.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Entry {
    pub start: u16,
    pub end: u16,
    pub action: u16,
}

pub(super) use storage::Entries;

#[cfg(not(feature = "forbid_unsafe"))]
mod storage {
    use super::{CAPACITY, Entry};
    use core::mem::MaybeUninit;

    pub struct Entries {
        /// How many slots have been written; at most `CAPACITY`.
        len: usize,
        slots: [MaybeUninit<Entry>; CAPACITY],
    }

    impl Entries {
        #[inline]
        pub(in super::super) fn new() -> Self {
            Self { len: 0, slots: [const { MaybeUninit::uninit() }; CAPACITY] }
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        #[expect(unsafe_code)]
        pub(in super::super) fn as_slice(&self) -> &[Entry] {
            // SAFETY: only `extend` raises `len`, and only over slots that it has written.
            unsafe { core::slice::from_raw_parts(self.slots.as_ptr().cast(), self.len) }
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        pub(in super::super) fn clear(&mut self) {
            self.len = 0;
        }

        /// Adds what `next` gives, up to `count` times and while there is room. Returns whether it
        /// never gave `None`.
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub(in super::super) fn extend(
            &mut self,
            count: usize,
            mut next: impl FnMut() -> Option<Entry>,
        ) -> bool {
            let end = CAPACITY.min(self.len + count);
            for at in self.len..end {
                let Some(entry) = next() else {
                    self.len = at;
                    return false;
                };
                self.slots[at].write(entry);
            }
            self.len = end;
            true
        }
    }
}

#[cfg(feature = "forbid_unsafe")]
mod storage {
    use super::{CAPACITY, Entry};

    pub struct Entries {
        len: usize,
        slots: Option<[Entry; CAPACITY]>,
    }

    impl Entries {
        #[inline]
        pub(in super::super) fn new() -> Self {
            Self { len: 0, slots: None }
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        pub(in super::super) fn as_slice(&self) -> &[Entry] {
            self.slots.as_ref().and_then(|slots| slots.get(..self.len)).unwrap_or_default()
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        pub(in super::super) fn clear(&mut self) {
            self.len = 0;
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        pub(in super::super) fn extend(
            &mut self,
            count: usize,
            mut next: impl FnMut() -> Option<Entry>,
        ) -> bool {
            let slots = self.slots.get_or_insert_with(|| [Entry::default(); CAPACITY]);
            let end = CAPACITY.min(self.len + count);
            for at in self.len..end {
                let Some(entry) = next() else {
                    self.len = at;
                    return false;
                };
                slots[at] = entry;
            }
            self.len = end;
            true
        }
    }
}
