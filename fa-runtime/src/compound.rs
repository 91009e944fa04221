//! Tokens that are more than one match: those of `nested` rules, and those after `more`.
//!
//! A scanner comes here only for such a rule, and one that has none instantiates none of this.

use crate::engine::action::{Action, END, FIRST_PLAIN, SKIP, UNFINISHED};
use crate::engine::{Ahead, Nesting, Place};
use crate::lexer::Ending;
use crate::next::{Item, Steps, is_plain, must_wait, settle};
use crate::{Lexer, Scan, Skip, Span};
use core::marker::PhantomData;
use core::ops::Deref;

/// What `action` and the matches after it come to. `gathered` is where text starts that `more` has kept.
#[inline]
pub(crate) fn act<'s, T: Scan<'s>>(
    lexer: &mut Lexer<'s, T>,
    mut action: Action,
    mut gathered: Option<usize>,
) -> Result<Item<'s, T>, Skip> {
    let mut before = None;
    loop {
        let own = lexer.place.token();
        let is_more = T::__is_more(action);
        action = T::__nest(lexer, action);
        let waits = must_wait(lexer, action);
        let is_undecided = waits || action == END && lexer.place.is_partial();
        if !is_undecided {
            lexer.place.start = gathered.unwrap_or(own.start);
        }
        if is_more && gathered.is_none() && lexer.place.is_partial() && lexer.outlook.is_whole() {
            before = Some((lexer.modes.clone(), T::__clone_extras(&lexer.extras)));
        }
        let outcome = match action {
            _ if waits => Ok(None),
            END if !is_undecided && gathered.is_some() => T::__act_on(lexer, UNFINISHED, own),
            _ if is_plain::<T>(action) => Ok(lexer.plain(action - FIRST_PLAIN)),
            _ => T::__act_on(lexer, action, own),
        };
        match (outcome, gathered) {
            (Err(Skip), _) if is_more && action != UNFINISHED => {}
            (Ok(None), Some(start)) => return Ok(pause(lexer, start, before)),
            (outcome, _) => return outcome,
        }
        let kept = lexer.place.token();
        (action, gathered) = next_match(lexer, kept);
        if gathered.is_none() {
            before = None;
        }
    }
}

/// The action after the text that `more` has `kept`, and where that starts unless it has been dropped.
#[inline]
fn next_match<'s, T: Scan<'s>>(lexer: &mut Lexer<'s, T>, kept: Span) -> (Action, Option<usize>) {
    let action = lexer.advance();
    let action = settle(lexer, action);
    // Blanks are dropped without an action of their own.
    let is_dropped = action == SKIP || lexer.place.start != kept.end || kept.is_empty();
    (action, (!is_dropped).then_some(kept.start))
}

/// Stops for more input, with text gathered from `start` on.
fn pause<'s, T: Scan<'s>>(
    lexer: &mut Lexer<'s, T>,
    start: usize,
    before: Option<(T::Modes, Option<T::Extras>)>,
) -> Item<'s, T> {
    lexer.ahead.discard();
    match before {
        // A partial lexer's owner will scan the gathered text again, with a new lexer.
        Some((modes, extras)) => {
            lexer.place.jump(start, start);
            lexer.modes = modes;
            if let Some(extras) = extras {
                lexer.extras = extras;
            }
        }
        None => {
            lexer.place.jump(start, lexer.place.end);
            lexer.ending = Ending::Gathering;
        }
    }
    None
}

/// For a scanner with `more`, before each token: the token, if a stream had stopped in the middle of it.
#[inline]
pub fn resume<'s, T: Scan<'s>>(lexer: &mut Lexer<'s, T>) -> Option<Item<'s, T>> {
    if lexer.ending != Ending::Gathering {
        return None;
    }
    lexer.ending = Ending::Unseen;
    let (action, gathered) = next_match(lexer, lexer.place.token());
    act(lexer, action, gathered).ok()
}

/// Lengthens the token from its opener to the closer that balances it. Gives `action`, or `UNFINISHED`, or
/// `END` with the token put back.
#[inline]
pub fn nest<'s, T: Scan<'s>, N: Nesting>(lexer: &mut Lexer<'s, T>, action: Action) -> Action {
    let (input, token) = (lexer.place.input.bytes(), lexer.place.token());
    let mut progress = lexer.outlook.progress_of(&token, action);
    let mut inside = Place::new(input, lexer.place.is_partial());
    let is_closed = progress.advance::<N>(&mut inside);
    lexer.place.watch.include(&inside.watch);
    lexer.ahead.moved();
    if !is_closed && lexer.place.is_partial() {
        lexer.outlook.note_progress::<N>(&token, action, progress);
        lexer.place.jump(token.start, token.start);
        lexer.ahead.discard();
        return END;
    }
    lexer.place.end = if is_closed { progress.pos } else { input.len() };
    if is_closed { action } else { UNFINISHED }
}

/// Makes `span` the current token, and gives the one that was. Groups are found in a rule's own match.
#[inline]
pub fn swap_token<'s, T: Scan<'s>>(lexer: &mut Lexer<'s, T>, span: Span) -> Span {
    let last = lexer.place.token();
    lexer.place.jump(span.start, span.end);
    last
}

#[inline]
pub fn own_token<'s, T: Scan<'s>>(lexer: &Lexer<'s, T>) -> Span {
    lexer.place.token()
}

/// Clones an `E` if that is possible. Method lookup finds the `cloned` for `Clone` types first, and for others
/// goes on through `Deref`.
pub struct Cloner<E>(NoCloner<E>);

pub struct NoCloner<E>(PhantomData<fn(&E)>);

impl<E> Cloner<E> {
    pub const OF: Self = Self(NoCloner(PhantomData));
}

impl<E: Clone> Cloner<E> {
    #[inline]
    pub fn cloned(&self, value: &E) -> Option<E> {
        Some(value.clone())
    }
}

impl<E> NoCloner<E> {
    #[inline]
    pub fn cloned(&self, _: &E) -> Option<E> {
        None
    }
}

impl<E> Deref for Cloner<E> {
    type Target = NoCloner<E>;

    #[inline]
    fn deref(&self) -> &NoCloner<E> {
        &self.0
    }
}
