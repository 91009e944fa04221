//! How a lexer comes by its next token.

use crate::engine::action::{Action, FIRST_PLAIN, SKIP, UNDECIDED};
use crate::engine::{Ahead, Machine, cold, scan};
use crate::modes::Modes;
use crate::{Lexer, Scan, Source};

/// The body of [`Scan::lex`], which is inlined where tokens are used. It must stay so small that
/// the compiler still inlines what wraps it, such as `Map::next`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn lex<'s, M: Machine, T: Scan<'s, Memory = M::Memory>>(
    lexer: &mut Lexer<'s, T>,
) -> Option<Result<T, T::Error>> {
    let mut action = UNDECIDED;
    match lexer.ahead.queue().map(|queue| queue.upcoming()) {
        Some(upcoming) if is_plain::<T>(upcoming) => {
            pop(lexer);
            if let Some(slice) = slice(lexer) {
                return Some(Ok(T::__plain(upcoming - FIRST_PLAIN, slice)));
            }
            action = cold(upcoming);
        }
        // There is no room here for a queue, the automaton and slices, all three.
        Some(upcoming) if T::__HOLDS_SLICES || upcoming != UNDECIDED || is_due(lexer) => {}
        _ => {
            action = scan::<M, T>(lexer);
            if is_plain::<T>(action)
                && let Some(slice) = slice(lexer)
            {
                return Some(Ok(T::__plain(action - FIRST_PLAIN, slice)));
            }
        }
    }
    // Unwrapped and wrapped again, the call's result gets memory of its own. A plain token would
    // otherwise be stored there too, in pieces, and reading it whole would stall.
    Some(finish::<M, T>(lexer, action)?)
}

/// The token that `action` makes of the current text, or else the next one.
#[inline(never)]
fn finish<'s, M: Machine, T: Scan<'s, Memory = M::Memory>>(
    lexer: &mut Lexer<'s, T>,
    mut action: Action,
) -> Option<Result<T, T::Error>> {
    loop {
        while action == UNDECIDED || action == SKIP {
            action = advance::<M, T>(lexer);
        }
        if is_plain::<T>(action) {
            return Some(Ok(T::__plain(action - FIRST_PLAIN, lexer.slice())));
        }
        if let Ok(token) = T::__act(lexer, action) {
            return token;
        }
        action = UNDECIDED;
    }
}

/// Makes the next token the current one, unless it only fills the queue.
#[cfg_attr(not(debug_assertions), inline(always))]
fn advance<'s, M: Machine, T: Scan<'s, Memory = M::Memory>>(lexer: &mut Lexer<'s, T>) -> Action {
    if let Some(action) = pop(lexer) {
        return action;
    }
    let (input, pos) = (lexer.place.input.bytes(), lexer.place.end);
    if let Some(queue) = lexer.ahead.queue()
        && queue.is_due(pos)
        && T::__fill(queue, input, pos, lexer.modes.index())
    {
        return UNDECIDED;
    }
    scan::<M, T>(lexer)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn pop<'s, T: Scan<'s>>(lexer: &mut Lexer<'s, T>) -> Option<Action> {
    let action;
    (action, lexer.place.start, lexer.place.end) = lexer.ahead.queue()?.pop()?;
    Some(action)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn is_due<'s, T: Scan<'s>>(lexer: &mut Lexer<'s, T>) -> bool {
    lexer.ahead.queue().is_some_and(|queue| queue.is_due(lexer.place.end))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn is_plain<'s, T: Scan<'s>>(action: Action) -> bool {
    action.wrapping_sub(FIRST_PLAIN) < T::__PLAIN
}

/// The current text as far as a plain token needs it, unless that takes more than a quick check.
#[cfg_attr(not(debug_assertions), inline(always))]
fn slice<'s, T: Scan<'s>>(lexer: &Lexer<'s, T>) -> Option<<T::Source as Source>::Slice<'s>> {
    match T::__HOLDS_SLICES {
        true => lexer.source.__inner(lexer.place.start..lexer.place.end),
        false => Some(lexer.source.__empty()),
    }
}
