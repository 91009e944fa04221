//! How a lexer comes by its next token.

use crate::engine::action::{Action, END, FIRST_PLAIN, SKIP, UNDECIDED};
use crate::engine::{Ahead, Encoding};
use crate::modes::Modes;
use crate::{Lexer, Scan, Skip, Source};

/// The body of [`Scan::lex`], which is inlined where tokens are used. It must stay so small that
/// the compiler still inlines what wraps it, such as `Map::next`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn lex<'s, T: Scan<'s>>(lexer: &mut Lexer<'s, T>) -> Option<Result<T, T::Error>> {
    let (action, span) = match lexer.ahead.upcoming() {
        Some(upcoming) if is_plain::<T>(upcoming) => {
            pop(lexer);
            // With no slice to share, a way out of its own spares this path a second test.
            if !T::__HOLDS_SLICES {
                return Some(Ok(T::__plain(upcoming - FIRST_PLAIN, lexer.source.__empty())));
            }
            (upcoming, lexer.place.start..lexer.place.end)
        }
        // There is no room here for a queue, slices and the first step of a scan, all three.
        Some(_) if T::__HOLDS_SLICES => {
            let (action, end) = advance(lexer);
            lexer.place.end = end;
            (action, lexer.place.start..end)
        }
        Some(_) if !lexer.ahead.is_idle(lexer.place.end) => (UNDECIDED, 0..0),
        _ => {
            let (action, end) = T::__scan(&mut lexer.place, lexer.modes.index());
            lexer.place.end = end;
            (action, lexer.place.start..end)
        }
    };
    if is_plain::<T>(action) {
        let slice = match T::__HOLDS_SLICES {
            true => lexer.source.__inner(span),
            false => Some(lexer.source.__empty()),
        };
        if let Some(slice) = slice {
            return Some(Ok(T::__plain(action - FIRST_PLAIN, slice)));
        }
    }
    // Unwrapped and wrapped again, the call's result gets memory of its own. A plain token would
    // otherwise be stored there too, in pieces, and reading it whole would stall.
    #[expect(clippy::needless_question_mark)]
    Some(finish(lexer, action)?)
}

/// The token that `action` makes of the current text, or else the next one.
#[inline(never)]
fn finish<'s, T: Scan<'s>>(
    lexer: &mut Lexer<'s, T>,
    mut action: Action,
) -> Option<Result<T, T::Error>> {
    loop {
        if T::__TABLES.encoding == Encoding::MarkedBytes && action == END {
            (action, lexer.place.end) =
                T::__scan_cut(&mut lexer.place, lexer.source.__bytes(), lexer.modes.index());
        }
        if is_plain::<T>(action) {
            return Some(Ok(T::__plain(action - FIRST_PLAIN, lexer.slice())));
        }
        if action != UNDECIDED
            && action != SKIP
            && let Ok(token) = act(lexer, action)
        {
            return token;
        }
        (action, lexer.place.end) = advance(lexer);
    }
}

/// The token that `action` makes of the current text, or `None` if its callback has to wait for a
/// stream's read-ahead. `Err` for text to drop.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn act<'s, T: Scan<'s>>(
    lexer: &mut Lexer<'s, T>,
    action: Action,
) -> Result<Option<Result<T, T::Error>>, Skip> {
    let Lexer { place, outlook, source, .. } = lexer;
    if let Some(callbacks @ [_, ..]) = T::__CALLBACKS
        && outlook.waits_after(place.end, source.__bytes().len(), || {
            place.is_partial() && callbacks.contains(&action)
        })
    {
        lexer.give_back(lexer.place.token().len());
        return Ok(None);
    }
    T::__act(lexer, action)
}

/// Starts the next token, and gives its action and its end. Any call that it makes is its last step,
/// so it has no registers to save.
#[inline(never)]
fn advance<'s, T: Scan<'s>>(lexer: &mut Lexer<'s, T>) -> (Action, usize) {
    if lexer.ahead.is_idle(lexer.place.end) {
        return T::__scan(&mut lexer.place, lexer.modes.index());
    }
    match pop(lexer) {
        Some(action) => (action, lexer.place.end),
        None => fill_and_advance(lexer),
    }
}

#[inline(never)]
fn fill_and_advance<'s, T: Scan<'s>>(lexer: &mut Lexer<'s, T>) -> (Action, usize) {
    let (input, pos, mode) = (lexer.place.input.bytes(), lexer.place.end, lexer.modes.index());
    T::__fill(&mut lexer.ahead, input, pos, mode);
    match pop(lexer) {
        Some(action) => (action, lexer.place.end),
        None => T::__scan(&mut lexer.place, mode),
    }
}

/// Makes the queue's next token the current one.
#[cfg_attr(not(debug_assertions), inline(always))]
fn pop<'s, T: Scan<'s>>(lexer: &mut Lexer<'s, T>) -> Option<Action> {
    let action;
    (action, lexer.place.start, lexer.place.end) = lexer.ahead.pop()?;
    Some(action)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn is_plain<'s, T: Scan<'s>>(action: Action) -> bool {
    action.wrapping_sub(FIRST_PLAIN) < T::__PLAIN
}
