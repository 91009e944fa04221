//! How a lexer comes by its next token.

use crate::engine::action::{Action, FIRST_PLAIN, SKIP};
use crate::engine::{Ahead, Machine, scan};
use crate::modes::Modes;
use crate::{Lexer, Scan};

/// The body of [`Scan::lex`]. It is inlined where tokens are used, and holds only what most need.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn lex<'s, M: Machine, T: Scan<'s, Memory = M::Memory>>(
    lexer: &mut Lexer<'s, T>,
) -> Option<Result<T, T::Error>> {
    loop {
        let action = advance::<M, T>(lexer);
        let number = action.wrapping_sub(FIRST_PLAIN);
        if number < T::__PLAIN {
            return Some(Ok(T::__plain(number, lexer.slice())));
        }
        if action != SKIP
            && let Ok(token) = T::__act(lexer, action)
        {
            return token;
        }
    }
}

/// Makes the next token the current one: from the queue, or else by the automaton.
#[cfg_attr(not(debug_assertions), inline(always))]
fn advance<'s, M: Machine, T: Scan<'s, Memory = M::Memory>>(lexer: &mut Lexer<'s, T>) -> Action {
    while let Some(queue) = lexer.ahead.queue() {
        let place = &mut lexer.place;
        if let Some((action, start, end)) = queue.pop() {
            (place.start, place.end) = (start, end);
            return action;
        }
        if !(queue.is_due(place.end)
            && T::__fill(queue, place.input.bytes(), place.end, lexer.modes.index()))
        {
            break;
        }
    }
    scan::<M, T>(lexer)
}
