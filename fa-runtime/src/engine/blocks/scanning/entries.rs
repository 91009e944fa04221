//! The storage of a queue. Making an empty one writes none of its entries, so a lexer that never
//! scans ahead does not pay for them.
#![allow(unsafe_code)]

use crate::engine::action::{Action, UNDECIDED};
use crate::engine::blocks::names::Name;
use crate::engine::cold;
use core::mem::MaybeUninit;

/// How many tokens a queue holds.
pub(super) const CAPACITY: usize = 96;

/// A token, with its start counted from the place where the queue was filled.
#[derive(Clone, Copy, Debug)]
pub(super) struct Entry {
    pub start: u16,
    pub length: u16,
    pub name: Name,
}

impl Entry {
    /// What comes after the last entry.
    const NONE: Self = Self { start: 0, length: 0, name: Name::of(UNDECIDED) };
}

/// Unless `upcoming` is `UNDECIDED`, it is the action in slot `next`, and the slots up to `end` are
/// written. The one at `end` is `Entry::NONE`.
#[repr(C)]
pub(super) struct Entries {
    next: usize,
    end: usize,
    /// A parser that has just mispredicted gets this in one load, not two.
    upcoming: Action,
    slots: [Slot; CAPACITY + 1],
}

impl Entries {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new() -> Self {
        Self {
            next: 0,
            end: 0,
            upcoming: UNDECIDED,
            slots: const { [Slot::UNWRITTEN; CAPACITY + 1] },
        }
    }

    /// The action of the next entry, or `UNDECIDED` if there is none.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn upcoming(&self) -> Action {
        self.upcoming
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_empty(&self) -> bool {
        self.upcoming == UNDECIDED
    }

    #[inline]
    pub fn len(&self) -> usize {
        if self.is_empty() { 0 } else { self.end - self.next }
    }

    #[inline]
    pub fn clear(&mut self) {
        self.upcoming = UNDECIDED;
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn peek(&self) -> Option<Entry> {
        // SAFETY: if there is an entry, slot `next` is written.
        (!self.is_empty()).then(|| unsafe { self.slots.get_unchecked(self.next).read() })
    }

    /// Takes the next entry, and gives its action, start and length.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pop(&mut self) -> Option<(Action, usize, usize)> {
        let Entry { start, length, .. } = self.peek()?;
        self.next += 1;
        // SAFETY: the slot taken was not the one at `end`, so the one after it is written too.
        let later = unsafe { self.slots.get_unchecked(self.next).read() };
        Some((
            core::mem::replace(&mut self.upcoming, later.name.action()),
            start.into(),
            length.into(),
        ))
    }

    /// Replaces the entries with those that `write` adds.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn refill<T>(&mut self, write: impl FnOnce(&mut Writer<'_>) -> T) -> T {
        self.clear();
        let mut writer = Writer { slots: &mut self.slots, len: 0 };
        let result = write(&mut writer);
        writer.slots[writer.len] = Slot::of(Entry::NONE);
        (self.next, self.end) = (0, writer.len);
        // SAFETY: at least one slot has just been written.
        self.upcoming = unsafe { self.slots[0].read() }.name.action();
        result
    }
}

pub(super) struct Writer<'a> {
    slots: &'a mut [Slot; CAPACITY + 1],
    /// How many slots have been written.
    len: usize,
}

impl Writer<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn len(&self) -> usize {
        self.len
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_full(&self) -> bool {
        self.len >= CAPACITY
    }

    /// Adds what `next` gives, up to `count` times and while there is room. Returns whether it never
    /// gave `None`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn extend(&mut self, count: usize, mut next: impl FnMut() -> Option<Entry>) -> bool {
        let limit = CAPACITY.min(self.len + count);
        while self.len < limit {
            let Some(entry) = next() else { return cold(false) };
            self.slots[self.len] = Slot::of(entry);
            self.len += 1;
        }
        true
    }
}

/// An entry, field by field. As one value, it would be packed into a register and unpacked again.
#[derive(Clone, Copy)]
#[repr(C)]
struct Slot(MaybeUninit<u16>, MaybeUninit<u16>, MaybeUninit<Name>);

impl Slot {
    const UNWRITTEN: Self =
        Self(MaybeUninit::uninit(), MaybeUninit::uninit(), MaybeUninit::uninit());

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn of(Entry { start, length, name }: Entry) -> Self {
        Self(MaybeUninit::new(start), MaybeUninit::new(length), MaybeUninit::new(name))
    }

    /// # Safety
    ///
    /// It must be written.
    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn read(&self) -> Entry {
        // SAFETY: the caller has seen to it.
        unsafe {
            Entry {
                start: self.0.assume_init(),
                length: self.1.assume_init(),
                name: self.2.assume_init(),
            }
        }
    }
}
