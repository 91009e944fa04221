//! How a lexer or a stream comes by its next token.

use crate::engine::action::{Action, END, FIRST_PLAIN, SKIP};
use crate::engine::{Ahead, Encoding, Memory, Place};
use crate::lexer::part;
use crate::modes::Modes;
use crate::words::by_words;
use crate::{IS_OPTIMISED, Lexer, Scan, Skip, Source, Span, compound};

pub(crate) type Item<'s, T> = Option<Result<T, <T as Scan<'s>>::Error>>;
type AheadOf<'s, T> = <<T as Scan<'s>>::Memory as Memory>::Ahead;

/// The three steps to a token, as one kind of iterator takes them.
pub(crate) trait Steps {
    type Item;
    /// How many plain tokens there are.
    const PLAIN: u32;

    /// Makes the next match the current one.
    fn advance(&mut self) -> Action;

    /// The plain token with this number, of the current text.
    fn plain(&mut self, number: u32) -> Self::Item;

    /// What any other action makes of the current text. `Err` to go on to the next match.
    fn act(&mut self, action: Action) -> Result<Self::Item, Skip>;
}

/// The next token.
#[inline(always)]
pub(crate) fn dispatch<S: Steps>(steps: &mut S) -> S::Item {
    loop {
        let action = steps.advance();
        if action.wrapping_sub(FIRST_PLAIN) < S::PLAIN {
            return steps.plain(action - FIRST_PLAIN);
        }
        if let Ok(item) = steps.act(action) {
            return item;
        }
    }
}

impl<'s, T: Scan<'s>> Steps for Lexer<'s, T> {
    type Item = Item<'s, T>;
    const PLAIN: u32 = T::__PLAIN;

    #[inline(always)]
    fn advance(&mut self) -> Action {
        let (action, end) = find::<T>(&mut self.place, &mut self.ahead, self.modes.index());
        self.place.end = end;
        action
    }

    #[inline(always)]
    fn plain(&mut self, number: u32) -> Self::Item {
        if !IS_OPTIMISED {
            let slice =
                if number >= T::__FIRST_HOLDER { self.slice() } else { self.source.__empty() };
            return Some(Ok(T::__plain(number, slice)));
        }
        let slice = if T::__HOLDS_SLICES { self.slice() } else { self.source.__empty() };
        Some(Ok(by_words(T::__plain(number, slice))))
    }

    #[inline(always)]
    fn act(&mut self, mut action: Action) -> Result<Self::Item, Skip> {
        if const { matches!(T::__TABLES.encoding, Encoding::MarkedBytes) } {
            action = settle(self, action);
            if is_plain::<T>(action) {
                return Ok(self.plain(action - FIRST_PLAIN));
            }
        }
        if const { T::__HAS_COMPOUNDS } && T::__is_compound(action) {
            return compound::act(self, action, None);
        }
        if must_wait(self, action) {
            return Ok(None);
        }
        T::__act(self, action)
    }
}

/// `action`, or if the scan stopped at a character that is cut short, the token that is decided even so.
#[inline(always)]
pub(crate) fn settle<'s, T: Scan<'s>>(lexer: &mut Lexer<'s, T>, mut action: Action) -> Action {
    if const { matches!(T::__TABLES.encoding, Encoding::MarkedBytes) } && action == END {
        (action, lexer.place.end) =
            T::__scan_cut(&mut lexer.place, lexer.source.__bytes(), lexer.modes.index());
    }
    action
}

#[inline(always)]
pub(crate) fn must_wait<'s, T: Scan<'s>>(lexer: &mut Lexer<'s, T>, action: Action) -> bool {
    let has_callbacks = const { matches!(T::__CALLBACKS, Some([_, ..])) };
    has_callbacks && !lexer.outlook.is_whole() && waits(lexer, action)
}

/// Whether the callback of `action` has to wait for a stream's read-ahead. Its text is then given back.
#[cold]
fn waits<'s, T: Scan<'s>>(lexer: &mut Lexer<'s, T>, action: Action) -> bool {
    let Lexer { place, outlook, source, .. } = lexer;
    let calls_back =
        || place.is_partial() && T::__CALLBACKS.is_some_and(|all| all.contains(&action));
    let waits = outlook.waits_after(place.end, source.__bytes().len(), calls_back);
    if waits {
        lexer.give_back(lexer.place.token().len());
    }
    waits
}

/// As `dispatch`, but inlined only where it has one caller. A loop over all tokens then builds each in
/// registers, and a parser that takes tokens in many places shares one copy.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn dispatch_shared<S: Steps>(steps: &mut S) -> S::Item {
    #[inline]
    fn shared<S: Steps>(steps: &mut S) -> S::Item {
        dispatch(steps)
    }
    // rustc would take the generic function for a small one, and copy it into every caller. It does not see
    // through a pointer, which leaves the choice to LLVM.
    let shared: fn(&mut S) -> S::Item = shared;
    shared(steps)
}

/// The body of [`Scan::lex`] where callbacks or errors are common.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn lex_inline<'s, T: Scan<'s>>(lexer: &mut Lexer<'s, T>) -> Item<'s, T> {
    if IS_OPTIMISED { dispatch_shared(lexer) } else { dispatch(lexer) }
}

/// As [`Scan::lex`], but inlined however many callers there are.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn lex_here<'s, T: Scan<'s>>(lexer: &mut Lexer<'s, T>) -> Item<'s, T> {
    if T::__ONLY_DISPATCHES { dispatch(lexer) } else { T::lex(lexer) }
}

/// The items that a function gives. Unlike `core::iter::from_fn`, it leaves no call between them.
pub(crate) struct Inlined<F>(pub F);

impl<Item, F: FnMut() -> Option<Item>> Iterator for Inlined<F> {
    type Item = Item;

    #[inline(always)]
    fn next(&mut self) -> Option<Item> {
        (self.0)()
    }
}

/// The methods of an iterator that are a loop over all tokens, and so get a copy of their own of `$next`.
macro_rules! whole_loops {
    (|$this:ident| $next:expr) => {
        #[inline]
        fn collect<B: FromIterator<Self::Item>>(self) -> B {
            let mut $this = self;
            B::from_iter($crate::next::Inlined(
                #[inline(always)]
                move || $next,
            ))
        }

        #[inline]
        fn fold<B, F: FnMut(B, Self::Item) -> B>(self, first: B, step: F) -> B {
            let mut $this = self;
            $crate::next::Inlined(
                #[inline(always)]
                || $next,
            )
            .fold(first, step)
        }
    };
}
pub(crate) use whole_loops;

/// The body of [`Scan::lex`] where most tokens are plain. It is inlined where tokens are used, and
/// must stay so small that the compiler still inlines what wraps it, such as `Map::next`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn lex<'s, T: Scan<'s>>(lexer: &mut Lexer<'s, T>) -> Item<'s, T> {
    if !IS_OPTIMISED {
        return dispatch(lexer);
    }
    let action = lexer.advance();
    if is_plain::<T>(action) {
        let slice = match T::__HOLDS_SLICES {
            true => lexer.source.__inner(lexer.place.token()),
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
fn finish<'s, T: Scan<'s>>(lexer: &mut Lexer<'s, T>, mut action: Action) -> Item<'s, T> {
    loop {
        if is_plain::<T>(action) {
            return lexer.plain(action - FIRST_PLAIN);
        }
        if let Ok(item) = lexer.act(action) {
            return item;
        }
        action = lexer.advance();
    }
}

/// The next token, if it has been named and is plain. The lexer stays where it is.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn named_plain<'s, T: Scan<'s>>(lexer: &Lexer<'s, T>) -> Option<T> {
    let (action, start, end) = lexer.ahead.upcoming().filter(|named| is_plain::<T>(named.0))?;
    Some(plain_at(lexer.source, action, start..end))
}

/// The token that `action`, which is plain, makes of the text at `span`.
#[inline(always)]
pub(crate) fn plain_at<'s, T: Scan<'s>>(source: &'s T::Source, action: Action, span: Span) -> T {
    let slice = if T::__HOLDS_SLICES { part(source, span) } else { source.__empty() };
    T::__plain(action - FIRST_PLAIN, slice)
}

/// Starts the token after that of `place`, and gives its action and its end.
#[inline(always)]
pub(crate) fn find<'s, T: Scan<'s>>(
    place: &mut Place<'_, T::Memory>,
    ahead: &mut AheadOf<'s, T>,
    mode: usize,
) -> (Action, usize) {
    if !AheadOf::<T>::IS_QUEUE {
        return T::__scan(place, mode);
    }
    take::<T>(place, ahead, mode).unwrap_or_else(|| find_unnamed::<T>(place, ahead, mode))
}

/// Starts the token that `ahead` has named, if there is one, and has it name the next.
#[cfg_attr(not(debug_assertions), inline(always))]
fn take<'s, T: Scan<'s>>(
    place: &mut Place<'_, T::Memory>,
    ahead: &mut AheadOf<'s, T>,
    mode: usize,
) -> Option<(Action, usize)> {
    let (action, start, end) = ahead.upcoming()?;
    place.start = start;
    T::__fill(ahead, place.input.bytes(), end, mode);
    Some((action, end))
}

/// Any call that it makes is its last step, so it has no registers to save.
#[inline(never)]
fn find_unnamed<'s, T: Scan<'s>>(
    place: &mut Place<'_, T::Memory>,
    ahead: &mut AheadOf<'s, T>,
    mode: usize,
) -> (Action, usize) {
    match ahead.is_idle(place.end) {
        true => T::__scan(place, mode),
        false => find_among_blocks::<T>(place, ahead, mode),
    }
}

#[inline(never)]
fn find_among_blocks<'s, T: Scan<'s>>(
    place: &mut Place<'_, T::Memory>,
    ahead: &mut AheadOf<'s, T>,
    mode: usize,
) -> (Action, usize) {
    let input = place.input.bytes();
    if ahead.has_moved() {
        ahead.resume_at(place.end);
        T::__fill(ahead, input, place.end, mode);
    }
    loop {
        if let Some(found) = take::<T>(place, ahead, mode) {
            return found;
        }
        let (action, end) = T::__scan(place, mode);
        ahead.resume_at(end);
        T::__fill(ahead, input, end, mode);
        if action != SKIP {
            return (action, end);
        }
        place.end = end;
    }
}

#[inline(always)]
pub(crate) fn is_plain<'s, T: Scan<'s>>(action: Action) -> bool {
    action.wrapping_sub(FIRST_PLAIN) < T::__PLAIN
}
