//! What callbacks may return, and what each result means.

use crate::modes::{Mode, ModeStack, Note};
use crate::{Lexer, ModeError, Scan, ScanError, ScanErrorKind, Source};
use core::marker::PhantomData;
use core::ops::Deref;

/// A callback result that drops the matched text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Skip;

/// A callback result that makes a token or drops the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filter<T> {
    /// Make a token with this value; `()` for a unit variant.
    Emit(T),
    /// Drop the text.
    Skip,
}

/// A callback result that makes a token, drops the text, or fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FilterResult<T, E> {
    /// Make a token with this value; `()` for a unit variant.
    Emit(T),
    /// Drop the text.
    Skip,
    /// Give this error.
    Error(E),
}

/// A callback that drops the matched text, as in `#[regex(" +", fa_runtime::skip)]`.
#[inline]
pub fn skip<'source, Token: Scan<'source>>(_: &mut Lexer<'source, Token>) -> Skip {
    Skip
}

/// What comes of a match.
// With a tag of its own, and not one hidden in the token, the compiler can follow each case through.
#[repr(u8)]
pub enum Step<T, E> {
    Emit(T),
    Skip,
    /// A callback's own error.
    Fail(E),
    /// An error that the scanner is still to make.
    Refuse(ScanErrorKind),
}

impl<T, E> Step<T, E> {
    // Functions and not constants: a copy from a constant keeps the whole step in memory.
    #[inline]
    pub fn unexpected() -> Self {
        Self::Refuse(ScanErrorKind::UnexpectedCharacter)
    }

    #[inline]
    pub fn unfinished() -> Self {
        Self::Refuse(ScanErrorKind::UnfinishedToken)
    }

    #[inline]
    pub fn unclosed() -> Self {
        Self::Refuse(ScanErrorKind::UnclosedMode)
    }

    #[inline]
    pub(crate) fn invalid() -> Self {
        Self::Refuse(ScanErrorKind::InvalidToken)
    }

    #[inline]
    pub fn push<'s, M: Mode, N: Note>(self, lexer: &mut Lexer<'s, T>, mode: M) -> Self
    where
        T: Scan<'s, Modes = ModeStack<M, N>>,
    {
        self.then(lexer, |lexer| lexer.push_mode(mode))
    }

    #[inline]
    pub fn pop<'s, M: Mode, N: Note>(self, lexer: &mut Lexer<'s, T>) -> Self
    where
        T: Scan<'s, Modes = ModeStack<M, N>>,
    {
        self.then(lexer, |lexer| lexer.pop_mode().map(drop))
    }

    #[inline]
    pub fn switch<'s, M: Mode, N: Note>(self, lexer: &mut Lexer<'s, T>, mode: M) -> Self
    where
        T: Scan<'s, Modes = ModeStack<M, N>>,
    {
        self.then(lexer, |lexer| {
            lexer.set_mode(mode);
            Ok(())
        })
    }

    #[inline]
    fn then<'s>(
        self,
        lexer: &mut Lexer<'s, T>,
        change: impl FnOnce(&mut Lexer<'s, T>) -> Result<(), ModeError>,
    ) -> Self
    where
        T: Scan<'s>,
    {
        if let Self::Emit(_) | Self::Skip = self
            && let Err(error) = change(lexer)
        {
            lexer.keep_a_character();
            return Self::Refuse(ScanErrorKind::Mode(error));
        }
        self
    }
}

/// Runs the callback of a variant with a field.
#[inline]
pub fn value<'s, T: Scan<'s>, Field, R: FieldResult<Field, T::Error>>(
    lexer: &mut Lexer<'s, T>,
    variant: impl FnOnce(Field) -> T,
    callback: impl FnOnce(&mut Lexer<'s, T>) -> R,
) -> Step<T, T::Error> {
    lexer.run_callback(callback).step(variant)
}

/// Runs the callback of a variant with named fields, which makes the whole token.
#[inline]
pub fn token<'s, T: Scan<'s>, R: TokenResult<T, T::Error>>(
    lexer: &mut Lexer<'s, T>,
    callback: impl FnOnce(&mut Lexer<'s, T>) -> R,
) -> Step<T, T::Error> {
    lexer.run_callback(callback).into_step()
}

/// The field of a variant whose rule has no callback.
#[inline]
pub fn slice<'s, T: Scan<'s>, Field: FromSlice<<T::Source as Source>::Slice<'s>>>(
    lexer: &Lexer<'s, T>,
) -> Field {
    Field::from_slice(lexer.slice())
}

#[diagnostic::on_unimplemented(
    message = "a rule with no callback gives its variant the matched `{Slice}`, not a `{Self}`",
    label = "this variant",
    note = "add a callback that makes the field, such as `|lex| lex.slice().parse().ok()`"
)]
pub trait FromSlice<Slice> {
    fn from_slice(slice: Slice) -> Self;
}

#[diagnostic::do_not_recommend]
impl<'field, 's: 'field, S: ?Sized> FromSlice<&'s S> for &'field S {
    #[inline]
    fn from_slice(slice: &'s S) -> Self {
        slice
    }
}

/// Runs the callback of a unit variant.
#[inline]
pub fn unit<'s, T: Scan<'s>, R: UnitResult<'s, T>>(
    lexer: &mut Lexer<'s, T>,
    variant: T,
    callback: impl FnOnce(&mut Lexer<'s, T>) -> R,
) -> Step<T, T::Error> {
    lexer.run_callback(callback).step(variant)
}

/// Runs the callback of a `skip` rule.
#[inline]
pub fn skipped<'s, T: Scan<'s>, R: SkipResult<T::Error>>(
    lexer: &mut Lexer<'s, T>,
    callback: impl FnOnce(&mut Lexer<'s, T>) -> R,
) -> Step<T, T::Error> {
    lexer.run_callback(callback).step()
}

#[diagnostic::on_unimplemented(
    message = "a callback for a variant that holds `{Field}` cannot return `{Self}`",
    label = "this callback",
    note = "return `{Field}`, bare or in `Option`, `Result`, `Filter` or `FilterResult`",
    note = "an error must convert into the scanner's error type, `{E}`"
)]
pub trait FieldResult<Field, E> {
    fn step<T>(self, variant: impl FnOnce(Field) -> T) -> Step<T, E>;
}

#[diagnostic::on_unimplemented(
    message = "a callback for a variant with named fields must give the token, and cannot return `{Self}`",
    label = "this callback",
    note = "return a whole `{T}`, bare or in `Option`, `Result`, `Filter` or `FilterResult`; or drop the \
            callback, and groups fill the fields",
    note = "an error must convert into the scanner's error type, `{E}`"
)]
pub trait TokenResult<T, E> {
    fn into_step(self) -> Step<T, E>;
}

#[diagnostic::do_not_recommend]
impl<T, E, R: FieldResult<T, E>> TokenResult<T, E> for R {
    #[inline]
    fn into_step(self) -> Step<T, E> {
        self.step(|token| token)
    }
}

#[diagnostic::on_unimplemented(
    message = "a callback for a unit variant cannot return `{Self}`",
    label = "this callback",
    note = "return `bool`, `Skip` or `Option<()>`, or else `()` or the token, bare or in \
            `Result`, `Filter` or `FilterResult`"
)]
pub trait UnitResult<'s, T: Scan<'s>> {
    fn step(self, variant: T) -> Step<T, T::Error>;
}

#[diagnostic::on_unimplemented(
    message = "a callback for `skip` cannot return `{Self}`",
    label = "this callback",
    note = "return `()` or `Skip`, bare or in `Result`"
)]
pub trait SkipResult<E> {
    fn step<T>(self) -> Step<T, E>;
}

/// Implements a result trait for each `[generics] type => |result| step`.
macro_rules! results {
    (field, $variant:ident; $([$($extra:tt)*] $result:ty => |$it:pat_param| $step:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<Field, E, $($extra)*> FieldResult<Field, E> for $result {
            #[inline]
            fn step<T>(self, $variant: impl FnOnce(Field) -> T) -> Step<T, E> {
                let $it = self;
                $step
            }
        }
    )*};
    (unit, $variant:ident; $([$($extra:tt)*] $result:ty => |$it:pat_param| $step:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'s, T: Scan<'s>, $($extra)*> UnitResult<'s, T> for $result {
            #[inline]
            fn step(self, $variant: T) -> Step<T, T::Error> {
                let $it = self;
                $step
            }
        }
    )*};
    (skip; $([$($extra:tt)*] $result:ty => |$it:pat_param| $step:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<E, $($extra)*> SkipResult<E> for $result {
            #[inline]
            fn step<T>(self) -> Step<T, E> {
                let $it = self;
                $step
            }
        }
    )*};
}

#[inline]
fn fail<T, E>(error: impl Into<E>) -> Step<T, E> {
    Step::Fail(error.into())
}

results! { field, variant;
    [] Field => |field| Step::Emit(variant(field));
    [] Option<Field> => |field| match field {
        Some(field) => Step::Emit(variant(field)),
        None => Step::invalid(),
    };
    [F: Into<E>] Result<Field, F> => |field| match field {
        Ok(field) => Step::Emit(variant(field)),
        Err(error) => fail(error),
    };
    [] Filter<Field> => |filter| match filter {
        Filter::Emit(field) => Step::Emit(variant(field)),
        Filter::Skip => Step::Skip,
    };
    [F: Into<E>] FilterResult<Field, F> => |filter| match filter {
        FilterResult::Emit(field) => Step::Emit(variant(field)),
        FilterResult::Skip => Step::Skip,
        FilterResult::Error(error) => fail(error),
    };
}

results! { unit, variant;
    [] () => |()| Step::Emit(variant);
    [] bool => |accepted| if accepted { Step::Emit(variant) } else { Step::invalid() };
    [] Option<()> => |result| FieldResult::step(result, |()| variant);
    [F: Into<T::Error>] Result<(), F> => |result| FieldResult::step(result, |()| variant);
    [] Filter<()> => |result| FieldResult::step(result, |()| variant);
    [F: Into<T::Error>] FilterResult<(), F> => |result| FieldResult::step(result, |()| variant);
}

results! { unit, _variant;
    [] Skip => |Skip| Step::Skip;
    [F: Into<T::Error>] Result<Skip, F> => |result| SkipResult::step(result);
    [] T => |token| Step::Emit(token);
    [F: Into<T::Error>] Result<T, F> => |result| FieldResult::step(result, |token: T| token);
    [] Filter<T> => |result| FieldResult::step(result, |token: T| token);
    [F: Into<T::Error>] FilterResult<T, F> => |result| FieldResult::step(result, |token: T| token);
}

results! { skip;
    [] () => |()| Step::Skip;
    [] Skip => |Skip| Step::Skip;
    [F: Into<E>] Result<(), F> => |result| result.map_or_else(fail, |()| Step::Skip);
    [F: Into<E>] Result<Skip, F> => |result| result.map_or_else(fail, |Skip| Step::Skip);
}

/// Makes errors of type `E`. Method lookup finds the `make` for [`ScanError`] or its kind first, and
/// for any other type goes on through `Deref`.
pub struct ErrorType<E>(DefaultError<E>);

pub struct DefaultError<E>(PhantomData<fn() -> E>);

impl<E> ErrorType<E> {
    #[inline]
    pub fn of<'s, T: Scan<'s, Error = E>>(_: &Lexer<'s, T>) -> Self {
        Self(DefaultError(PhantomData))
    }

    /// Runs the callback of `error(T, callback)`.
    #[inline]
    pub fn call<'s, T: Scan<'s, Error = E>, R: Into<E>>(
        lexer: &mut Lexer<'s, T>,
        _: ScanErrorKind,
        callback: impl FnOnce(&mut Lexer<'s, T>) -> R,
    ) -> Result<T, E> {
        Err(lexer.run_callback(callback).into())
    }
}

impl ErrorType<ScanError> {
    #[inline]
    pub fn make<'s, T: Scan<'s>>(
        &self,
        lexer: &Lexer<'s, T>,
        kind: ScanErrorKind,
    ) -> Result<T, ScanError> {
        lexer.place.watch.saw_behind();
        Err(ScanError::new(kind, lexer.unwatched_span()))
    }
}

impl ErrorType<ScanErrorKind> {
    #[inline]
    pub fn make<'s, T: Scan<'s>>(
        &self,
        _: &Lexer<'s, T>,
        kind: ScanErrorKind,
    ) -> Result<T, ScanErrorKind> {
        Err(kind)
    }
}

impl<E> DefaultError<E> {
    #[inline]
    pub fn make<'s, T: Scan<'s>>(&self, _: &Lexer<'s, T>, _: ScanErrorKind) -> Result<T, T::Error> {
        Err(<T::Error>::default())
    }
}

impl<E> Deref for ErrorType<E> {
    type Target = DefaultError<E>;

    #[inline]
    fn deref(&self) -> &DefaultError<E> {
        &self.0
    }
}
