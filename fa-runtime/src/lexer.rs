//! The iterator over tokens.

use crate::engine::{Ahead, Memory, Place, cold};
use crate::next::{dispatch_shared, lex_here, whole_loops};
use crate::outlook::{Asker, Outlook};
use crate::words::by_words;
use crate::{IS_OPTIMISED, OffsetError, Scan, Source, Span};
use core::fmt::{self, Debug};

pub(crate) type Slice<'source, Token> =
    <<Token as Scan<'source>>::Source as Source>::Slice<'source>;

/// What a lexer has given for the end of its input.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Ending {
    /// Nothing, since more is to come. The current token is text that `more` has gathered.
    Gathering,
    Unseen,
    /// The tokens of `at_end`.
    Called,
    /// The error for a mode that is left open.
    Faulted,
    /// All, any `eof` token too.
    Given,
}

/// An iterator over the tokens of an input. Callbacks get it too.
#[repr(C)]
pub struct Lexer<'source, Token: Scan<'source>> {
    /// State that callbacks share.
    pub extras: Token::Extras,
    pub(crate) source: &'source Token::Source,
    pub(crate) place: Place<'source, Token::Memory>,
    pub(crate) ending: Ending,
    pub(crate) outlook: Outlook<'source>,
    pub(crate) modes: Token::Modes,
    pub(crate) ahead: <Token::Memory as Memory>::Ahead,
}

impl<'source, Token: Scan<'source>> Lexer<'source, Token> {
    /// A lexer at the start of `source`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(source: &'source Token::Source) -> Self
    where
        Token::Extras: Default,
    {
        Self::with_extras(source, Default::default())
    }

    /// A lexer at the start of `source`, with the given extras.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn with_extras(source: &'source Token::Source, extras: Token::Extras) -> Self {
        Self::over(source, Place::new(source.__bytes(), false), extras)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn over(
        source: &'source Token::Source,
        mut place: Place<'source, Token::Memory>,
        extras: Token::Extras,
    ) -> Self {
        place.pass_mark(Token::__TABLES);
        Self {
            extras,
            source,
            place,
            ending: Ending::Unseen,
            outlook: Outlook::whole(),
            modes: Default::default(),
            ahead: Ahead::for_input(source.__bytes().len()),
        }
    }

    /// A lexer for the first part of an input. It gives `None` as soon as the next token depends
    /// on what follows, and its span is then empty, at the place from which to go on: the start of
    /// that token, or somewhere in the skipped text before it. Assertions look behind that place, so
    /// keep the character before it too, and [`seek`](Self::seek) past that.
    pub fn new_partial(source: &'source Token::Source) -> Self
    where
        Token::Extras: Default,
    {
        Self::partial_with_extras(source, Default::default())
    }

    /// As [`new_partial`](Self::new_partial), with the given extras.
    pub fn partial_with_extras(source: &'source Token::Source, extras: Token::Extras) -> Self {
        let input = Token::__TABLES.settled(source.__bytes());
        Self::over(source, Place::new(input, true), extras)
    }

    /// The whole input. A stream does not have that, and fails if it is asked for.
    #[inline]
    pub fn source(&self) -> &'source Token::Source {
        self.show_all();
        self.outlook.need_whole();
        self.source
    }

    /// Where the current token is.
    #[inline]
    pub fn span(&self) -> Span {
        self.show_behind();
        self.unwatched_span()
    }

    /// As `span`, for the runtime itself.
    #[inline(always)]
    pub(crate) fn unwatched_span(&self) -> Span {
        self.outlook.offsets(self.place.token())
    }

    /// Tells any `TokenList` that a callback has learnt of the text before its token.
    #[inline(always)]
    pub(crate) fn show_behind(&self) {
        if Token::__CALLS_BACK {
            self.place.watch.saw_behind();
        }
    }

    /// Likewise of the text after it.
    #[inline(always)]
    fn show_ahead(&self) {
        if Token::__CALLS_BACK {
            self.place.watch.saw_ahead();
        }
    }

    #[inline(always)]
    pub(crate) fn show_all(&self) {
        self.show_behind();
        self.show_ahead();
    }

    /// The text of the current token.
    #[inline]
    pub fn slice(&self) -> Slice<'source, Token> {
        part(self.source, self.place.token())
    }

    /// The input after the current token. In a stream, as much of it as `Stream::read_ahead` says;
    /// without that, whoever holds a batch gets what is in memory.
    #[inline]
    pub fn remainder(&self) -> Slice<'source, Token> {
        self.show_ahead();
        match self.source.__after(self.place.end) {
            Some(rest) if self.outlook.is_whole() => rest,
            _ => self.remainder_in_sight(),
        }
    }

    #[cold]
    #[inline(never)]
    fn remainder_in_sight(&self) -> Slice<'source, Token> {
        let end = self.outlook.horizon(self.source, self.place.token(), self.place.is_partial());
        part(self.source, self.place.end..end)
    }

    /// Makes the current token `n` bytes longer.
    ///
    /// # Panics
    ///
    /// If it would then end past the input or inside a character. The lexer is left as it was.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        match self.place.end.checked_add(n) {
            Some(end) if self.outlook.is_whole() && self.source.__is_inner_boundary(end) => {
                self.place.end = end
            }
            _ => self.bump_within_sight(n),
        }
        if n > 0 {
            self.ahead.moved();
        }
    }

    #[cold]
    #[inline(never)]
    #[track_caller]
    fn bump_within_sight(&mut self, n: usize) {
        let end = self.place.end.saturating_add(n);
        let (length, is_partial) = (self.source.__bytes().len(), self.place.is_partial());
        if !self.outlook.allows_bump(self.place.token(), end, length, is_partial) {
            return;
        }
        assert!(self.source.is_boundary(end), "`bump` went past the input or into a character");
        self.place.end = end;
    }

    /// Makes the current token `n` bytes shorter. They are scanned again.
    ///
    /// All may be given back, so that a `skip` can leave a mode and consume nothing. Unless the mode
    /// or the extras then change what happens, the same rule matches for ever.
    ///
    /// ```
    /// use fa_runtime::Scan;
    ///
    /// #[derive(Scan, Debug, PartialEq)]
    /// enum Token {
    ///     #[token(">>")]
    ///     Shift,
    ///     #[token(">")]
    ///     Greater,
    /// }
    ///
    /// // A parser that wants the end of `Vec<Vec<u8>>` splits the shift.
    /// let mut lexer = Token::lexer(">>");
    /// assert_eq!(lexer.next(), Some(Ok(Token::Shift)));
    /// lexer.give_back(1);
    /// assert_eq!(lexer.next(), Some(Ok(Token::Greater)));
    /// ```
    ///
    /// # Panics
    ///
    /// If the token has fewer bytes, or would then end inside a character. The lexer is left as it was.
    #[inline]
    #[track_caller]
    pub fn give_back(&mut self, n: usize) {
        let end = shortened(self.source, self.place.token(), n);
        if n > 0 {
            self.place.watch.reached(self.place.end);
            self.place.jump(self.place.start, end);
            self.ahead.discard();
        }
    }

    /// Goes on from `offset`, keeping the mode and the extras. Spans still count from the start
    /// of the input, and assertions see the text before `offset`.
    ///
    /// # Errors
    ///
    /// If `offset` is past the input or inside a character, or the input is a stream.
    pub fn seek(&mut self, offset: usize) -> Result<(), OffsetError> {
        self.show_all();
        if !self.outlook.is_whole() || !self.source.is_boundary(offset) {
            return Err(OffsetError { offset });
        }
        self.place.jump(offset, offset);
        self.place.pass_mark(Token::__TABLES);
        self.ending = Ending::Unseen;
        self.ahead.restart_at(offset);
        Ok(())
    }

    /// A lexer for other tokens at the same place, in their first mode.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn morph<Token2>(self) -> Lexer<'source, Token2>
    where
        Token2: Scan<'source, Source = Token::Source>,
        Token::Extras: Into<Token2::Extras>,
    {
        self.morph_map_extras(Into::into)
    }

    /// As [`morph`](Self::morph), with the given extras.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn morph_with_extras<Token2>(self, extras: Token2::Extras) -> Lexer<'source, Token2>
    where
        Token2: Scan<'source, Source = Token::Source>,
    {
        self.morph_map_extras(|_| extras)
    }

    /// As [`morph`](Self::morph), with default extras.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn morph_default_extras<Token2>(self) -> Lexer<'source, Token2>
    where
        Token2: Scan<'source, Source = Token::Source, Extras: Default>,
    {
        self.morph_with_extras(Default::default())
    }

    /// As [`morph`](Self::morph), with the extras that `convert` makes of the present ones.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn morph_map_extras<Token2, F>(self, convert: F) -> Lexer<'source, Token2>
    where
        Token2: Scan<'source, Source = Token::Source>,
        F: FnOnce(Token::Extras) -> Token2::Extras,
    {
        let Self { extras, source, place: old, ending, outlook, .. } = self;
        let input = old.input.bytes();
        let input = if old.is_partial() { Token2::__TABLES.settled(input) } else { input };
        let mut place = Place::new(input, old.is_partial());
        place.jump(old.start, old.end);
        place.pass_mark(Token2::__TABLES);
        // A stream could not tell when the other scanner runs out of input.
        outlook.need_whole();

        Lexer {
            extras: convert(extras),
            source,
            place,
            ending,
            outlook,
            modes: Default::default(),
            ahead: Ahead::starting_at(old.end),
        }
    }

    /// For an error whose rule may have given all its text back, and would fail there for ever.
    #[cold]
    #[inline(never)]
    pub(crate) fn keep_a_character(&mut self) {
        let (start, length) = (self.place.start, self.source.__bytes().len());
        if self.place.end == start {
            let end = (start + 1..length).find(|&at| self.source.is_boundary(at)).unwrap_or(length);
            self.place.end = end;
            self.ahead.discard();
        }
    }

    #[inline(always)]
    pub(crate) fn run_callback<R>(&mut self, callback: impl FnOnce(&mut Self) -> R) -> R {
        let asker = self.outlook.lend_to(Asker::callback(self.place.end));
        let loan = Loan { lexer: self, asker };
        by_words(callback(loan.lexer))
    }
}

/// A lexer that a callback has. It goes back to who had it before, also if the callback panics.
struct Loan<'a, 'source, Token: Scan<'source>> {
    lexer: &'a mut Lexer<'source, Token>,
    asker: Asker,
}

impl<'source, Token: Scan<'source>> Drop for Loan<'_, 'source, Token> {
    #[inline(always)]
    fn drop(&mut self) {
        self.lexer.outlook.lend_to(self.asker);
    }
}

/// The text at `span`, both of whose ends are boundaries. With no panic here, an unused slice costs
/// nothing.
#[inline]
pub(crate) fn part<S: Source + ?Sized>(source: &S, span: Span) -> S::Slice<'_> {
    if IS_OPTIMISED && let Some(part) = source.__inner(span.clone()) {
        return part;
    }
    // In an optimised build only an empty span gets here, and saying so leaves less code.
    match source.slice(if IS_OPTIMISED { cold(span.start..span.start) } else { span }) {
        Some(part) => part,
        None => source.__empty(),
    }
}

/// Where `token` ends once it has given `n` bytes back.
#[inline]
#[track_caller]
pub(crate) fn shortened<S: Source + ?Sized>(source: &S, token: Span, n: usize) -> usize {
    let is_possible = n <= token.end - token.start && source.is_boundary(token.end - n);
    assert!(is_possible, "`give_back` went past the token's start or into a character");
    token.end - n
}

/// For a scan that found no token: whether that is the end of the input, met for the first time.
#[inline]
pub fn ran_out<'source, Token: Scan<'source>>(lexer: &mut Lexer<'source, Token>) -> bool {
    let is_partial = lexer.place.is_partial();
    if is_partial {
        lexer.outlook.ran_out();
    }
    !is_partial && core::mem::replace(&mut lexer.ending, Ending::Given) != Ending::Given
}

/// For a scan that found no token: the next that the callback of `at_end` gives, if that is due.
#[inline]
pub fn at_end<'source, Token: Scan<'source>>(
    lexer: &mut Lexer<'source, Token>,
    callback: impl FnOnce(&mut Lexer<'source, Token>) -> Option<Token>,
) -> Option<Token> {
    if lexer.ending > Ending::Unseen || lexer.place.is_partial() {
        return None;
    }
    let token = lexer.run_callback(callback);
    if token.is_none() {
        lexer.ending = Ending::Called;
    }
    token
}

impl<'source, Token: Scan<'source>> Iterator for Lexer<'source, Token> {
    type Item = Result<Token, Token::Error>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        // This is what a parser that is written by hand calls, perhaps in hundreds of places.
        if const { IS_OPTIMISED && Token::__CALLS_BACK && Token::__SWEEPS && !Token::__HAS_COMPOUNDS }
        {
            return dispatch_shared(self);
        }
        Token::lex(self)
    }

    whole_loops!(|lexer| lex_here(&mut lexer));
}

impl<'source, Token: Scan<'source, Extras: Clone>> Clone for Lexer<'source, Token> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn clone(&self) -> Self {
        self.show_all();
        Self {
            extras: self.extras.clone(),
            place: self.place.clone(),
            modes: self.modes.clone(),
            ahead: self.ahead.fork(self.place.end),
            ..*self
        }
    }
}

impl<'source, Token: Scan<'source, Source: Debug, Extras: Debug>> Debug for Lexer<'source, Token> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.show_all();
        Shown(&self.source, self.span(), &self.extras).fmt(formatter)
    }
}

/// A lexer as `Debug` shows it: its source, its span and its extras.
pub(crate) struct Shown<'a>(pub &'a dyn Debug, pub Span, pub &'a dyn Debug);

impl Debug for Shown<'_> {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        (formatter.debug_struct("Lexer"))
            .field("source", self.0)
            .field("span", &self.1)
            .field("extras", self.2)
            .finish_non_exhaustive()
    }
}
