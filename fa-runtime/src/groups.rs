//! From the groups of a token to fields and the parameters of closures.

use crate::callback::Step;
use crate::engine::{GroupFinder, Splitter, Stopped, UNSET};
use crate::lexer::{Slice, part};
use crate::{Lexer, Scan};
use core::marker::PhantomData;
use core::str::FromStr;

/// A register, and a distance from the place that it holds.
type Bound = (usize, isize);

/// The registers of a token whose groups are all at fixed distances from its ends.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn ends<'s, T: Scan<'s>>(lexer: &Lexer<'s, T>) -> [usize; 2] {
    [lexer.place.start, lexer.place.end]
}

/// The registers of any other. `None` if they depend on input that has not come; the token is then
/// put back.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn registers<'s, T: Scan<'s>, const N: usize>(
    lexer: &mut Lexer<'s, T>,
    finder: &GroupFinder,
    walk: impl FnOnce(&mut Splitter<'_>) -> Stopped,
) -> Option<[usize; N]> {
    let (input, token) = (lexer.place.input.bytes(), lexer.place.token());
    if token.end + usize::from(finder.looks_ahead) > input.len() && lexer.place.is_partial() {
        lexer.give_back(token.len());
        lexer.outlook.ran_out();
        return None;
    }
    let mut registers = [UNSET; N];
    walk(&mut Splitter::new((finder, T::__TABLES), &lexer.place.input, token, &mut registers));
    Some(registers)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn group<'s, T: Scan<'s>>(
    lexer: &Lexer<'s, T>,
    registers: &[usize],
    [start, end]: [Bound; 2],
) -> Slice<'s, T> {
    let place = |(register, distance): Bound| registers[register].wrapping_add_signed(distance);
    part(lexer.source, place(start)..place(end))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn optional_group<'s, T: Scan<'s>>(
    lexer: &Lexer<'s, T>,
    registers: &[usize],
    bounds: [Bound; 2],
) -> Option<Slice<'s, T>> {
    (registers[bounds[0].0] != UNSET).then(|| group(lexer, registers, bounds))
}

/// Calls a closure with its groups. This gives their types to its parameters.
#[inline]
pub fn with_groups<'s, T: Scan<'s>, Groups, R>(
    lexer: &mut Lexer<'s, T>,
    groups: Groups,
    closure: impl FnOnce(&mut Lexer<'s, T>, Groups) -> R,
) -> R {
    closure(lexer, groups)
}

/// The token that `make` gives, unless one of its fields does not parse.
#[inline]
pub fn filled<T, E>(make: impl FnOnce() -> Option<T>) -> Step<T, E> {
    make().map_or_else(Step::invalid, Step::Emit)
}

#[inline]
pub fn field<Text, How, Field: FromGroup<Text, How>>(text: Text) -> Option<Field> {
    Field::from_group(text)
}

#[inline]
pub fn optional_field<Text, How, Field: FromOptionalGroup<Text, How>>(
    text: Option<Text>,
) -> Option<Field> {
    Field::from_optional_group(text)
}

/// `How` only keeps the impls apart, and is inferred.
#[diagnostic::on_unimplemented(
    message = "a group cannot fill a field of type `{Self}`",
    label = "this field",
    note = "make it `{Text}` or a type with `FromStr`, or give the rule a closure that makes the token"
)]
pub trait FromGroup<Text, How>: Sized {
    fn from_group(text: Text) -> Option<Self>;
}

#[diagnostic::on_unimplemented(
    message = "this group may take no part in a match, so it cannot fill a field of type `{Self}`",
    label = "this field",
    note = "make it an `Option` of `{Text}` or of a type with `FromStr`"
)]
pub trait FromOptionalGroup<Text, How>: Sized {
    fn from_optional_group(text: Option<Text>) -> Option<Self>;
}

pub struct Borrowed;
pub struct Parsed;
pub struct Decoded<How>(PhantomData<How>);
pub struct Wrapped<How>(PhantomData<How>);

#[diagnostic::do_not_recommend]
impl<'field, 's: 'field, S: ?Sized> FromGroup<&'s S, Borrowed> for &'field S {
    #[inline]
    fn from_group(text: &'s S) -> Option<Self> {
        Some(text)
    }
}

#[diagnostic::do_not_recommend]
impl<T: FromStr> FromGroup<&str, Parsed> for T {
    #[inline]
    fn from_group(text: &str) -> Option<Self> {
        text.parse().ok()
    }
}

#[diagnostic::do_not_recommend]
impl<T: FromStr> FromGroup<&[u8], Decoded<Parsed>> for T {
    #[inline]
    fn from_group(bytes: &[u8]) -> Option<Self> {
        core::str::from_utf8(bytes).ok()?.parse().ok()
    }
}

#[diagnostic::do_not_recommend]
impl<'field, 's: 'field> FromGroup<&'s [u8], Decoded<Borrowed>> for &'field str {
    #[inline]
    fn from_group(bytes: &'s [u8]) -> Option<Self> {
        core::str::from_utf8(bytes).ok()
    }
}

#[diagnostic::do_not_recommend]
impl<Text, How, T: FromGroup<Text, How>> FromGroup<Text, Wrapped<How>> for Option<T> {
    #[inline]
    fn from_group(text: Text) -> Option<Self> {
        T::from_group(text).map(Some)
    }
}

#[diagnostic::do_not_recommend]
impl<Text, How, T: FromGroup<Text, How>> FromOptionalGroup<Text, How> for Option<T> {
    #[inline]
    fn from_optional_group(text: Option<Text>) -> Option<Self> {
        text.map_or(Some(None), |text| T::from_group(text).map(Some))
    }
}
