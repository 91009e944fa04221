//! The steps of a scan that are calls. They pass their state through the `Place`, so that the
//! scanning function has little to save and restore.

use super::action::{Action, CAREFUL, END, REJECT, UNFINISHED};
use super::attempt::Input;
use super::careful;
use super::tables::State;
use super::{Cursor, Machine, Memory, Place, folded};
use core::cell::Cell;

/// A rollback of more bytes than this is remembered, so that it is not repeated.
const SHORT_ROLLBACK: usize = 32;

/// Runs a careful `walk` on the input and the memory of `place`, and notes how far it has read.
#[inline]
fn watched<D, R>(place: &mut Place<'_, D>, walk: impl FnOnce(Input<'_>, &mut D) -> R) -> R
where
    D: Memory,
{
    let (input, furthest) = (Input::new(place.input.bytes(), place.is_partial()), Cell::new(0));
    let found = walk(Input { furthest: Some(&furthest), ..input }, &mut place.memory);
    place.watch.reached(furthest.get());
    found
}

#[cold]
#[inline(never)]
pub(super) fn roll_back<M: Machine>(
    place: &mut Place<'_, M::Memory>,
    reach: usize,
    mode: usize,
) -> M::Found {
    let Place { start, saved, saved_end, .. } = *place;
    let mut cursor = Cursor::<M>::new(place, reach, mode);
    if saved_end > start {
        if saved == CAREFUL {
            return cursor.careful();
        }
        if M::REMEMBERS && reach - saved_end > SHORT_ROLLBACK {
            let Place { input, memory, .. } = &mut *cursor.place;
            careful::remember(&M::TABLES, input.bytes(), (start..saved_end, mode), reach, memory);
        }
        cursor.place.watch.reached(reach);
        cursor.pos = saved_end;
        cursor.found(M::look_up(&cursor, saved))
    } else if reach > start {
        cursor.found(UNFINISHED)
    } else if cursor.peek().is_some() {
        cursor.step_wide();
        cursor.found(REJECT)
    } else {
        cursor.found(END)
    }
}

#[cold]
#[inline(never)]
pub(super) fn roll_back_within<M: Machine>(
    place: &mut Place<'_, M::Memory>,
    pos: usize,
    mode: usize,
    text: &[u8],
) -> M::Found {
    let rest = place.input.bytes().get(pos..).unwrap_or_default();
    let common = rest.iter().zip(text).take_while(|(seen, wanted)| seen == wanted).count();
    let mut cursor = Cursor::<M>::new(place, pos + common, mode);
    if cursor.lacks(1) { cursor.careful() } else { cursor.roll_back() }
}

#[cold]
#[inline(never)]
pub(super) fn rescan<M: Machine>(place: &mut Place<'_, M::Memory>, mode: usize) -> M::Found {
    let start = place.start;
    let (action, end) =
        watched(place, |input, memory| careful::scan(&M::TABLES, input, start, mode, memory));
    place.jump(start, end);
    let mut cursor = Cursor::<M>::new(place, end, mode);
    cursor.found(M::look_up(&cursor, action))
}

#[cold]
#[inline(never)]
pub(super) fn choose<M: Machine>(place: &mut Place<'_, M::Memory>, state: State) -> Action {
    let pos = place.end;
    watched(place, |input, _| careful::choose(&M::TABLES, input, state, pos)).unwrap_or(CAREFUL)
}

#[cold]
#[inline(never)]
pub(super) fn follow_wide<M: Machine>(place: &mut Place<'_, M::Memory>, from: State) -> State {
    let (tables, input) = (&M::TABLES, place.input.bytes());
    let Some((symbol, width)) = tables.symbol(input, place.end) else { return 0 };
    let state = tables.next(from, symbol);
    if state == 0 {
        return 0;
    }
    let mut pos = place.end + width;
    // Another state must first see whether an attempt has failed here before.
    let is_same = state == from;
    while (is_same || pos >= place.memory.horizon())
        && let Some(rest @ [lead, ..]) = input.get(pos..)
        && (is_same || *lead >= 0x80)
        && (tables.folded.is_empty() || !folded::starts_with_twin(tables.encoding, rest))
        && let Some((symbol, width)) = tables.symbol(input, pos)
        && tables.next(state, symbol) == state
    {
        pos += width;
    }
    place.end = pos;
    state
}
