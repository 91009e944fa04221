//! The storage of a queue. Making an empty one writes none of its entries, so a lexer that never
//! scans ahead does not pay for them.

use super::names::Name;
use crate::engine::action::{Action, UNDECIDED};
use crate::engine::cold;
use slots::{Slot, Slots};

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
    slots: Slots,
}

impl Entries {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new() -> Self {
        Self { next: 0, end: 0, upcoming: UNDECIDED, slots: slots::unwritten() }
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
        Some(slots::next_two(self)?.0)
    }

    /// Takes the next entry, and gives its action, start and length.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pop(&mut self) -> Option<(Action, usize, usize)> {
        let (Entry { start, length, .. }, later) = slots::next_two(self)?;
        self.next += 1;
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
        let mut writer = Writer { slots: slots::writable(&mut self.slots), len: 0 };
        let result = write(&mut writer);
        writer.slots[writer.len] = slots::written(Entry::NONE);
        (self.next, self.end) = (0, writer.len);
        self.upcoming = slots::first(&self.slots).name.action();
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
            self.slots[self.len] = slots::written(entry);
            self.len += 1;
        }
        true
    }
}

#[cfg(not(feature = "forbid_unsafe"))]
#[expect(unsafe_code)]
mod slots {
    use super::{CAPACITY, Entries, Entry, Name};
    use core::mem::MaybeUninit;

    /// Field by field. As one value, it would be packed into a register and unpacked again.
    #[derive(Clone, Copy)]
    #[repr(C)]
    pub(super) struct Slot(MaybeUninit<u16>, MaybeUninit<u16>, MaybeUninit<Name>);
    pub(super) type Slots = [Slot; CAPACITY + 1];

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn unwritten() -> Slots {
        const {
            [Slot(MaybeUninit::uninit(), MaybeUninit::uninit(), MaybeUninit::uninit());
                CAPACITY + 1]
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn writable(slots: &mut Slots) -> &mut Slots {
        slots
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn written(entry: Entry) -> Slot {
        Slot(
            MaybeUninit::new(entry.start),
            MaybeUninit::new(entry.length),
            MaybeUninit::new(entry.name),
        )
    }

    /// Only for `refill`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn first(slots: &Slots) -> Entry {
        // SAFETY: `refill` has just written at least one slot.
        unsafe { read(slots, 0) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn next_two(entries: &Entries) -> Option<(Entry, Entry)> {
        if entries.is_empty() {
            return None;
        }
        // SAFETY: slot `next` is not the one at `end`, so it and the one after it are written.
        unsafe {
            Some((read(&entries.slots, entries.next), read(&entries.slots, entries.next + 1)))
        }
    }

    /// # Safety
    ///
    /// There must be a slot at `at`, and it must be written.
    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn read(slots: &Slots, at: usize) -> Entry {
        // SAFETY: the caller has seen to it.
        unsafe {
            let Slot(start, length, name) = slots.get_unchecked(at);
            Entry {
                start: start.assume_init(),
                length: length.assume_init(),
                name: name.assume_init(),
            }
        }
    }
}

#[cfg(feature = "forbid_unsafe")]
mod slots {
    use super::{CAPACITY, Entries, Entry};
    pub(super) use core::convert::identity as written;

    pub(super) type Slot = Entry;
    pub(super) type Slots = Option<[Slot; CAPACITY + 1]>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn unwritten() -> Slots {
        None
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn writable(slots: &mut Slots) -> &mut [Slot; CAPACITY + 1] {
        slots.get_or_insert_with(|| [Entry::NONE; CAPACITY + 1])
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn first(slots: &Slots) -> Entry {
        slots.as_ref().map_or(Entry::NONE, |slots| slots[0])
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn next_two(entries: &Entries) -> Option<(Entry, Entry)> {
        let slots = entries.slots.as_ref().filter(|_| !entries.is_empty())?;
        Some((*slots[..CAPACITY].get(entries.next)?, slots[entries.next + 1]))
    }
}
