//! The slow and complete way to scan one token, from the tables alone.
//!
//! Both back ends come here for whatever is rare: the end of partial input, text where an attempt has failed, a
//! rollback to a state with conditions, and keywords spelt with `ſ` or the Kelvin sign. That is
//! what keeps their fast paths short.

use super::action::{Action, END, REJECT, UNFINISHED};
use super::attempt::{Attempt, Input, Starved};
use super::tables::{State, Tables};
use super::{Memory, folded};
use crate::Span;

/// The action for the token at `start`, and where the token ends.
pub(super) fn scan(
    tables: &Tables,
    input: Input<'_>,
    start: usize,
    mode: usize,
    memory: &mut impl Memory,
) -> (Action, usize) {
    let Some((_, first_width)) = tables.symbol_apart(input.bytes, start) else {
        return (END, start);
    };
    let attempt = walk(tables, input, start, mode, memory)
        .and_then(|attempt| folded::improve(tables, input, start, mode, attempt))
        .inspect(|attempt| input.stopped_at(attempt.reach));
    match attempt {
        Err(Starved) => (END, start),
        Ok(Attempt { best: Some(found), .. }) => found,
        Ok(Attempt { reach, .. }) if reach > start => (UNFINISHED, reach),
        Ok(_) => (REJECT, start + first_width),
    }
}

fn walk(
    tables: &Tables,
    input: Input<'_>,
    start: usize,
    mode: usize,
    memory: &mut impl Memory,
) -> Result<Attempt, Starved> {
    memory.move_to(tables, input.bytes, start);
    let mut doomed = *memory;
    let (mut state, mut pos) = (tables.start_apart(mode, input.bytes, start), start);
    let (mut best, mut best_state) = (None, 0);
    while let Some((next, width)) = step(tables, input, state, pos)? {
        (state, pos) = (next, pos + width);
        let action = choose(tables, input, state, pos)?;
        if action != REJECT {
            (best, best_state) = (Some((action, pos)), state);
        }
        // With no match yet the walk must go on, to find where the error ends.
        doomed.move_to(tables, input.bytes, pos);
        if best.is_some() && doomed.holds(tables, state) {
            break;
        }
    }
    if let Some((_, end)) = best.filter(|&(_, end)| end < pos) {
        memory.move_to(tables, input.bytes, end);
        memory.add(tables, best_state, pos);
    }
    Ok(Attempt { best, reach: pos })
}

/// Notes that an attempt has gone on from `token`, its last match in `mode`, as far as `reach` in vain.
pub(super) fn remember(
    tables: &Tables,
    input: &[u8],
    (token, mode): (Span, usize),
    reach: usize,
    memory: &mut impl Memory,
) {
    let (mut state, mut pos) = (tables.start_apart(mode, input, token.start), token.start);
    while pos < token.end
        && let Some((symbol, width)) = tables.symbol_apart(input, pos)
    {
        (state, pos) = (tables.next(state, symbol), pos + width);
    }
    memory.move_to(tables, input, token.end);
    memory.add(tables, state, reach);
}

/// The live state after the symbol at `pos`, and that symbol's width.
#[inline]
pub(super) fn step(
    tables: &Tables,
    input: Input<'_>,
    state: State,
    pos: usize,
) -> Result<Option<(State, usize)>, Starved> {
    match input.symbol(tables, pos) {
        Some((symbol, width)) => {
            Ok(Some((tables.next(state, symbol), width)).filter(|to| to.0 != 0))
        }
        None if input.partial && tables.can_go_on(state) => Err(Starved),
        None => Ok(None),
    }
}

/// What `state` accepts at `pos`, or `REJECT`.
pub(super) fn choose(
    tables: &Tables,
    input: Input<'_>,
    state: State,
    pos: usize,
) -> Result<Action, Starved> {
    let accept = tables.accept(state);
    let Some(choices) = tables.choices_for(accept) else { return Ok(accept) };
    let ahead = side_ahead(tables, input, pos)?;
    let is = |context: Option<usize>, wanted: bool| match context {
        Some(entry) => Ok(follows(tables, input, entry, pos)? == wanted),
        None => Ok(true),
    };
    for choice in choices {
        if choice.ahead & ahead != 0
            && is(choice.followed_by, true)?
            && is(choice.not_followed_by, false)?
        {
            return Ok(choice.action);
        }
    }
    Ok(REJECT)
}

/// The bit of the side that lies ahead of `pos`.
fn side_ahead(tables: &Tables, input: Input<'_>, pos: usize) -> Result<u8, Starved> {
    match input.symbol(tables, pos) {
        Some((symbol, _)) => Ok(1 << tables.side_ahead(symbol)),
        None if input.partial => Err(Starved),
        None => Ok(1),
    }
}

/// Whether the context at `entry` matches some text that starts at `pos`.
fn follows(
    tables: &Tables,
    input: Input<'_>,
    entry: usize,
    mut pos: usize,
) -> Result<bool, Starved> {
    let mut state = tables.start_apart(entry, input.bytes, pos);
    let matches = loop {
        #[cfg(feature = "unstable_interpreter")]
        if let Some(known) = input.contexts.and_then(|memory| memory.recall(state, pos)) {
            break known;
        }
        let accept = tables.accept(state);
        let accepts = match tables.choices_for(accept) {
            None => accept != REJECT,
            Some(choices) => {
                let ahead = side_ahead(tables, input, pos)?;
                choices.iter().any(|choice| choice.ahead & ahead != 0)
            }
        };
        if accepts {
            break true;
        }
        let Some((next, width)) = step(tables, input, state, pos)? else { break false };
        (state, pos) = (next, pos + width);
    };
    input.stopped_at(pos);
    #[cfg(feature = "unstable_interpreter")]
    input.contexts.inspect(|memory| memory.learn(matches));
    Ok(matches)
}
