//! A plain token as a copy from a table of constants, with the slice written over its field.
#![allow(unsafe_code)]

use core::hint::select_unpredictable;
use core::mem::{MaybeUninit, transmute_copy};

#[doc(hidden)]
#[macro_export]
macro_rules! __fa_plain {
    ($number:expr, [$($u:literal $unit:ident)*]) => {{
        let _ = |__token: &Self| match __token { $(Self::$unit => (),)* };
        let __tokens = const {
            let __tokens = const { &[$(Self::$unit),*] };
            // SAFETY: the tokens are constants, and the closure above shows that none has a field.
            unsafe { $crate::__private::v2::UnitTokens::new(__tokens) }
        };
        __tokens.token($number)
    }};
    (
        $number:expr, $slice:expr, $source:ty, $empty:expr,
        [$($u:literal $unit:ident)*], [$($h:literal $holder:ident)*]
    ) => {{
        let (__number, __slice): (_, &$source) = ($number, $slice);
        $(let _ = || Self::$holder(__slice);)*
        let __tokens = const { &[$(Self::$unit,)* $(Self::$holder($empty),)*] };
        let __fields = const {
            $crate::__private::v2::SliceFields::new(const {
                &[$(match const { &Self::$holder($empty) } {
                    // SAFETY: the field is within the token.
                    __token @ Self::$holder(__field) => unsafe {
                        $crate::__private::v2::SliceFields::offset::<_, $source>(__token, __field)
                    },
                    _ => ::core::unreachable!(),
                }),*]
            })
        };
        // SAFETY: the tokens are constants, the last of which have these fields. The closures above
        // show that each field can hold the slice.
        unsafe { __fields.token(__tokens, __number, __slice) }
    }};
}

/// The values of an enum without fields.
pub struct UnitTokens<'a, T> {
    tokens: &'a [T],
    /// Whether each is stored as its place among them, as is usual. Making one then takes no load.
    are_numbers: bool,
}

impl<'a, T> UnitTokens<'a, T> {
    /// # Safety
    ///
    /// `T` must be an enum without fields, and each token the value of a constant expression, which
    /// may be copied freely.
    pub const unsafe fn new(tokens: &'a [T]) -> Self {
        let mut at = 0;
        while at < tokens.len() {
            // SAFETY: in both cases every byte of the token belongs to its discriminant.
            let stored = unsafe {
                match size_of::<T>() {
                    1 => transmute_copy::<T, u8>(&tokens[at]) as usize,
                    2 if tokens.len() > 256 => transmute_copy::<T, u16>(&tokens[at]) as usize,
                    _ => break,
                }
            };
            if stored != at {
                break;
            }
            at += 1;
        }
        Self { tokens, are_numbers: at == tokens.len() }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn token(self, number: u32) -> T {
        let token = &self.tokens[number as usize];
        // SAFETY: each arm gives the bytes of `token`, which may be copied.
        unsafe {
            match size_of::<T>() {
                1 if self.are_numbers => transmute_copy(&(number as u8)),
                2 if self.are_numbers => transmute_copy(&(number as u16)),
                _ => core::ptr::read(token),
            }
        }
    }
}

/// Where each variant that holds the slice has it.
#[derive(Clone, Copy)]
pub struct SliceFields {
    offsets: &'static [usize],
    /// Whether they are all the same, as is usual. The token then stays in registers.
    are_alike: bool,
}

impl SliceFields {
    pub const fn new(offsets: &'static [usize]) -> Self {
        let mut alike = 0;
        while alike < offsets.len() && offsets[alike] == offsets[0] {
            alike += 1;
        }
        Self { offsets, are_alike: alike == offsets.len() }
    }

    /// # Safety
    ///
    /// `field` must point into `token`.
    pub const unsafe fn offset<T, S: ?Sized>(token: &T, field: *const &S) -> usize {
        // SAFETY: the caller has seen to it.
        unsafe { field.byte_offset_from(token) as usize }
    }

    /// A copy of `tokens[number]`, with `slice` in its field if it has one.
    ///
    /// # Safety
    ///
    /// Each token must be the value of a constant expression, which may be copied freely. The last
    /// ones must each have, at its offset here, a field to which `slice` could be assigned.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub unsafe fn token<T, S: ?Sized>(self, tokens: &[T], number: u32, slice: &S) -> T {
        let (number, units) = (number as usize, tokens.len() - self.offsets.len());
        let template = core::ptr::from_ref(&tokens[number]).cast::<MaybeUninit<T>>();
        let holder = if self.are_alike { 0 } else { number.saturating_sub(units) };
        // SAFETY: every offset is that of an aligned `&S` within a `T`. A holder gets the slice in its
        // own field, and a unit variant gets back the bytes that it had.
        unsafe {
            let mut token = template.read();
            if let Some(&offset) = self.offsets.get(holder) {
                let field = token.as_mut_ptr().byte_add(offset).cast::<MaybeUninit<&S>>();
                let slice = MaybeUninit::new(slice);
                field.write(select_unpredictable(number >= units, slice, field.read()));
            }
            token.assume_init()
        }
    }
}
