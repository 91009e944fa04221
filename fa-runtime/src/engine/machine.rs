//! What a generated automaton is, and how a lexer calls it.

use super::action::{Action, END, REJECT};
use super::tables::State;
use super::{Cursor, Ints, Memory, Place, Tables, WideRun, cold};
use crate::modes::Modes;
use crate::{Lexer, Scan};

/// One generated automaton. As constants, its tables fold into the code that reads them.
pub trait Machine: Sized {
    const TABLES: Tables;
    /// Whether the automaton has states from which rollback is unbounded.
    const REMEMBERS: bool;
    /// The action of each byte that is a whole token wherever it stands; `REJECT` for the others.
    const SINGLES: Ints;
    /// The states from this one on accept. Code before `v4` does not say.
    const FIRST_ACCEPTING: State = 0;
    type Memory: Memory;
    type Found: Found;

    /// Finds the token at `pos`, or after the blanks there.
    fn scan(place: &mut Place<'_, Self::Memory>, pos: usize, mode: usize) -> Self::Found;

    /// The run that a word beyond ASCII is likely to be, if it comes next in a state.
    #[inline]
    fn wide_run(_: State) -> Option<&'static WideRun> {
        None
    }

    /// What `action` comes to for the cursor's token, once any keyword has been looked up.
    #[inline]
    fn look_up(_: &Cursor<'_, '_, Self>, action: Action) -> Action {
        action
    }
}

/// How a scanning function gives its result.
pub trait Found {
    fn new<D>(place: &mut Place<'_, D>, action: Action, end: usize) -> Self;

    /// The action, with the end of its text in `place`.
    fn settle<D>(self, place: &mut Place<'_, D>) -> Action;
}

/// For a function that is called: both come back in registers.
impl Found for (Action, usize) {
    #[inline(always)]
    fn new<D>(_: &mut Place<'_, D>, action: Action, end: usize) -> Self {
        (action, end)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn settle<D>(self, place: &mut Place<'_, D>) -> Action {
        place.end = self.1;
        self.0
    }
}

/// For one that is inlined: the compiler jumps straight to the code for a lone constant, but not
/// for one in a pair.
impl Found for Action {
    #[inline(always)]
    fn new<D>(place: &mut Place<'_, D>, action: Action, end: usize) -> Self {
        place.end = end;
        action
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn settle<D>(self, _: &mut Place<'_, D>) -> Action {
        self
    }
}

/// Finds the token after the lexer's, and makes it the current one.
///
/// This is inlined where tokens are used, and the automaton's code is not. So that code is there
/// only once, yet the position goes from token to token in a register, and a token of one byte
/// costs no call.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn scan<'s, M: Machine, T: Scan<'s, Memory = M::Memory>>(lexer: &mut Lexer<'s, T>) -> Action {
    let place = &mut lexer.place;
    scan_from::<M>(place, lexer.modes.index()).settle(place)
}

/// As `scan`, but leaves the end of the token for the caller to note.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn scan_from<M: Machine>(place: &mut Place<'_, M::Memory>, mode: usize) -> M::Found {
    let pos = place.end;
    let input = place.input.bytes();
    if pos >= input.len() {
        place.start = cold(pos);
        return Found::new(place, END, pos);
    }
    let single = M::SINGLES.get(input[pos] as usize) as Action;
    if single != REJECT {
        place.start = pos;
        return Found::new(place, single, pos + 1);
    }
    M::scan(place, pos, mode)
}

/// As `scan_from`, for a scanner whose automaton would drop `blanks` that a callback is to see.
pub fn scan_keeping_blanks<M: Machine>(
    place: &mut Place<'_, M::Memory>,
    mode: usize,
    blanks: &[u8; 256],
) -> M::Found {
    let mut cursor = Cursor::<M>::new(place, place.end, mode);
    if !cursor.sees(blanks) {
        return scan_from::<M>(place, mode);
    }
    cursor.begin();
    cursor.careful()
}
