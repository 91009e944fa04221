//! The traits that `#[derive(Scan)]` implements.

use crate::engine::action::{Action, END};
use crate::engine::{Memory, Place, Tables, Taker};
use crate::modes::Modes;
use crate::{Lexer, Skip, Source, Span};
use core::fmt::{self, Debug, Display, Write};

/// A token enum with a scanner. Derive it, or generate it in a build script.
pub trait Scan<'source>: Sized {
    /// State that callbacks share, set with `#[scan(extras = T)]`.
    type Extras;
    /// What is scanned: `str`, or `[u8]` with `#[scan(utf8 = false)]`.
    type Source: Source + ?Sized + 'source;
    /// What unmatched or refused text gives: `()`, unless set with `#[scan(error = T)]`.
    type Error: Default + Clone + PartialEq + Debug + 'source;

    #[doc(hidden)]
    type Modes: Modes;
    #[doc(hidden)]
    type Memory: Memory;
    #[doc(hidden)]
    const __TABLES: &'static Tables;
    /// How many plain tokens there are.
    #[doc(hidden)]
    const __PLAIN: u32 = 0;

    /// Whether any of them holds the slice.
    #[doc(hidden)]
    const __HOLDS_SLICES: bool = false;

    /// The number of the first that does. Code before `v3` does not say.
    #[doc(hidden)]
    const __FIRST_HOLDER: u32 = 0;

    /// The actions that can run a callback. `None` for code that does not say.
    #[doc(hidden)]
    const __CALLBACKS: Option<&'static [Action]> = None;

    /// Whether the end of the input never gives a token or an error. Code before `v3` does not say.
    #[doc(hidden)]
    const __ENDS_QUIETLY: bool = false;

    /// Whether any code of the user's can get the lexer. Code that does not say may have some.
    #[doc(hidden)]
    const __CALLS_BACK: bool = true;

    /// Whether `__scan`, `__sweep` and `__act` together can stand in for `lex`.
    #[doc(hidden)]
    const __SWEEPS: bool = false;

    /// Whether `lex` is just a call of `lex_inline`. Code before `v4` does not say.
    #[doc(hidden)]
    const __ONLY_DISPATCHES: bool = false;

    /// Gives the taker tokens in bulk, if `mode` is scanned by blocks.
    #[doc(hidden)]
    #[inline]
    fn __sweep(_: &mut impl Taker<'source>, _mode: usize) {}

    /// The plain token with this number.
    #[doc(hidden)]
    fn __plain(_number: u32, _slice: <Self::Source as Source>::Slice<'source>) -> Self {
        unreachable!("there is no plain token")
    }

    /// Starts the token after that of `place`, and gives its action and its end. Code for `v1` has
    /// only `lex`.
    #[doc(hidden)]
    #[inline]
    fn __scan(place: &mut Place<'_, Self::Memory>, _mode: usize) -> (Action, usize) {
        (END, place.end)
    }

    /// For marked bytes, where `__scan` has stopped at a character that is cut short: the token at
    /// the same place, if that is decided even so. `source` is the input with that character.
    #[doc(hidden)]
    #[inline]
    fn __scan_cut(
        place: &mut Place<'_, Self::Memory>,
        _source: &[u8],
        _mode: usize,
    ) -> (Action, usize) {
        (END, place.end)
    }

    /// Names the piece after a token that ends at `pos`, cutting a block if that is due.
    #[doc(hidden)]
    #[inline]
    fn __fill(_: &mut <Self::Memory as Memory>::Ahead, _input: &[u8], _pos: usize, _mode: usize) {}

    /// The part of `lex` that is not inlined. `Err` for text to drop.
    #[doc(hidden)]
    fn __act(
        lexer: &mut Lexer<'source, Self>,
        action: Action,
    ) -> Result<Option<Result<Self, Self::Error>>, Skip>;

    /// Whether any rule has `nested` or is a `more`.
    #[doc(hidden)]
    const __HAS_COMPOUNDS: bool = false;

    #[doc(hidden)]
    #[inline]
    fn __is_compound(_: Action) -> bool {
        false
    }

    #[doc(hidden)]
    #[inline]
    fn __is_more(_: Action) -> bool {
        false
    }

    /// Lengthens the token if its rule has `nested`, and gives what it then comes to.
    #[doc(hidden)]
    #[inline]
    fn __nest(_: &mut Lexer<'source, Self>, action: Action) -> Action {
        action
    }

    /// As `__act`, for a token of which the rule has matched only the part `_own`.
    #[doc(hidden)]
    #[inline]
    fn __act_on(
        lexer: &mut Lexer<'source, Self>,
        action: Action,
        _own: Span,
    ) -> Result<Option<Result<Self, Self::Error>>, Skip> {
        Self::__act(lexer, action)
    }

    /// A clone of the extras, if they have one and the scanner has `more`.
    #[doc(hidden)]
    #[inline]
    fn __clone_extras(_: &Self::Extras) -> Option<Self::Extras> {
        None
    }

    /// Scans one token. This is what [`Lexer::next`](Iterator::next) calls.
    fn lex(lexer: &mut Lexer<'source, Self>) -> Option<Result<Self, Self::Error>>;

    /// A lexer at the start of `source`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lexer(source: &'source Self::Source) -> Lexer<'source, Self>
    where
        Self::Extras: Default,
    {
        Lexer::new(source)
    }

    /// A lexer at the start of `source`, with the given extras.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lexer_with_extras(
        source: &'source Self::Source,
        extras: Self::Extras,
    ) -> Lexer<'source, Self> {
        Lexer::with_extras(source, extras)
    }
}

/// Words for a token in messages. `#[derive(Scan)]` implements it.
///
/// ```
/// use fa_runtime::{Describe, Scan};
///
/// #[derive(Scan)]
/// enum Token {
///     #[token(")")]
///     Close,
///     #[regex("[0-9]+")]
///     Number,
/// }
///
/// assert_eq!((Token::Close.name(), Token::Close.fixed_text()), ("Close", Some(")")));
/// assert_eq!(Token::Number.fixed_text(), None);
/// assert_eq!(format!("{} or {}", Token::Close.mention(), Token::Number.mention()), "`)` or Number");
/// ```
pub trait Describe {
    /// The name, and the fixed text or else nothing.
    #[doc(hidden)]
    fn __words(&self) -> (&'static str, &'static str);

    #[doc(hidden)]
    #[inline]
    fn __label(&self) -> Option<&'static str> {
        None
    }

    /// The name of the variant.
    #[inline]
    fn name(&self) -> &'static str {
        self.__words().0
    }

    /// The text of the variant's first rule, if all its rules are `#[token]`s and it is UTF-8.
    #[inline]
    fn fixed_text(&self) -> Option<&'static str> {
        Some(self.__words().1).filter(|text| !text.is_empty())
    }

    /// The token as a message would have it: the `label` of its rules, or else its fixed text in backticks,
    /// or else its name.
    #[inline]
    fn mention(&self) -> Mention {
        match self.__label() {
            Some(label) => Mention { name: label, fixed_text: None },
            None => Mention { name: self.name(), fixed_text: self.fixed_text() },
        }
    }
}

/// What [`Describe::mention`] gives, to be displayed.
#[derive(Clone, Copy, Debug)]
pub struct Mention {
    name: &'static str,
    fixed_text: Option<&'static str>,
}

impl Display for Mention {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(text) = self.fixed_text else { return formatter.write_str(self.name) };
        formatter.write_char('`')?;
        for letter in text.chars() {
            match letter.is_control() {
                true => Display::fmt(&letter.escape_default(), formatter)?,
                false => formatter.write_char(letter)?,
            }
        }
        formatter.write_char('`')
    }
}
