//! The steps of a scan that are calls. They pass their state through the `Place`, so that the
//! scanning function has little to save and restore.

use super::action::{Action, CAREFUL, END, REJECT, UNFINISHED};
use super::attempt::Input;
use super::careful;
use super::tables::State;
use super::{Cursor, Machine, Memory, Place, folded};

/// A rollback of more bytes than this is remembered, so that it is not repeated.
const SHORT_ROLLBACK: usize = 32;

#[inline]
fn whole_input<'s>(place: &Place<'s, impl Memory>) -> Input<'s> {
    Input::new(place.input.bytes(), place.is_partial())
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
        if saved == CAREFUL || M::REMEMBERS && reach - saved_end > SHORT_ROLLBACK {
            return cursor.careful();
        }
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
pub(super) fn rescan<M: Machine>(place: &mut Place<'_, M::Memory>, mode: usize) -> M::Found {
    let (action, end) =
        careful::scan(&M::TABLES, whole_input(place), place.start, mode, &mut place.memory);
    place.jump(place.start, end);
    let mut cursor = Cursor::<M>::new(place, end, mode);
    cursor.found(M::look_up(&cursor, action))
}

#[cold]
#[inline(never)]
pub(super) fn choose<M: Machine>(place: &mut Place<'_, M::Memory>, state: State) -> Action {
    careful::choose(&M::TABLES, whole_input(place), state, place.end).unwrap_or(CAREFUL)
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
