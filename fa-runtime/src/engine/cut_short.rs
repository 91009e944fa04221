//! Partial input that ends within a character, for scanners of marked bytes.
//!
//! The mark of that character's first byte is not known yet, so the automaton is not shown it. A token
//! is decided even so if each mark gives the same one.

use super::action::{Action, END};
use super::attempt::Input;
use super::careful;
use super::{Cursor, Machine, Place, Tables};

/// `bytes` with each mark for the byte at `at`.
pub(super) fn guesses<'a>(tables: &Tables, bytes: &'a [u8], at: usize) -> [Input<'a>; 3] {
    [0, 1, 2].map(|mark| {
        let guess = bytes.get(at).map(|&byte| (at, tables.with_mark(byte, mark)));
        Input { guess, ..Input::new(bytes, true) }
    })
}

/// The body of `Scan::__scan_cut`.
#[cold]
pub fn scan_cut<M: Machine>(
    place: &mut Place<'_, M::Memory>,
    source: &[u8],
    mode: usize,
) -> (Action, usize) {
    let (start, settled) = (place.end, place.input.bytes().len());
    let is_cut = settled < source.len() && M::TABLES.settled(source).len() == settled;
    if !is_cut || M::TABLES.may_become_mark(source) {
        return (END, start);
    }
    let [((action, end), memory), others @ ..] =
        guesses(&M::TABLES, source, settled).map(|input| {
            let mut memory = place.memory;
            (careful::scan(&M::TABLES, input, start, mode, &mut memory), memory)
        });
    if action == END || others.iter().any(|other| other.0 != (action, end)) {
        return (END, start);
    }
    // What has failed did so under every guess.
    place.memory = memory;
    place.jump(start, end);
    let mut whole = Place::new(source, true);
    whole.jump(start, end);
    (M::look_up(&Cursor::new(&mut whole, end, mode), action), end)
}
