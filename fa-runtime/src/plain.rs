//! Makes a plain token from its number, without a branch. A token is plain if it is a unit variant,
//! or one that holds just the slice.
//!
//! A `match` on the number becomes an indirect jump, which mispredicts on about every other token.
//! So the token is copied from a table of constants, and the slice is written over its field.

/// `plain!(number, slice, Source, empty, [units], [holders])`, within an impl for the enum. Each
/// variant comes after its number.
#[cfg(not(feature = "forbid_unsafe"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __fa_plain {
    ($number:expr, $slice:expr, $source:ty, $empty:expr, [$($u:literal $unit:ident)*], [$($h:literal $holder:ident)*]) => {{
        let (__number, __slice): (_, &$source) = ($number, $slice);
        $(let _ = || Self::$holder(__slice);)*
        let __tokens = const { &[$(Self::$unit,)* $(Self::$holder($empty),)*] };
        let __fields = const {
            $crate::__private::v2::Fields::new(const {
                &[$(match const { &Self::$holder($empty) } {
                    __token @ Self::$holder(__field) => {
                        // SAFETY: the field is within the token.
                        unsafe { $crate::__private::v2::Fields::offset::<_, $source>(__token, __field) }
                    }
                    _ => ::core::unreachable!(),
                }),*]
            })
        };
        // SAFETY: the tokens are constants, the last of which have these fields. The closures above
        // show that each field can hold the slice.
        unsafe { __fields.token(__tokens, __number, __slice) }
    }};
}

#[cfg(feature = "forbid_unsafe")]
#[doc(hidden)]
#[macro_export]
macro_rules! __fa_plain {
    ($number:expr, $slice:expr, $source:ty, $empty:expr, [$($u:literal $unit:ident)*], [$($h:literal $holder:ident)*]) => {{
        let (__number, __slice): (_, &$source) = ($number, $slice);
        match __number {
            $($h => Self::$holder(__slice),)*
            _ => $crate::__private::v2::Units::<Self>::OF.pick(
                __number,
                const { &[$(Self::$unit),*] },
                |__number| match __number {
                    $($u => Self::$unit,)*
                    _ => ::core::unreachable!(),
                },
            ),
        }
    }};
}

#[cfg(not(feature = "forbid_unsafe"))]
pub use fields::Fields;

#[cfg(not(feature = "forbid_unsafe"))]
#[expect(unsafe_code)]
mod fields {
    use core::hint::select_unpredictable;
    use core::mem::MaybeUninit;

    /// Where each variant that holds the slice has it.
    #[derive(Clone, Copy)]
    pub struct Fields {
        offsets: &'static [usize],
        /// Whether they are all the same, as with today's compilers. The token then stays in registers.
        are_alike: bool,
    }

    impl Fields {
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
        /// Each token must be the value of a constant expression, which may be copied freely. The
        /// last ones must each have, at its offset here, a field to which `slice` could be assigned.
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub unsafe fn token<T, S: ?Sized>(self, tokens: &[T], number: u32, slice: &S) -> T {
            let (number, units) = (number as usize, tokens.len() - self.offsets.len());
            let template = core::ptr::from_ref(&tokens[number]).cast::<MaybeUninit<T>>();
            let holder = if self.are_alike { 0 } else { number.saturating_sub(units) };
            // SAFETY: every offset is that of an aligned `&S` within a `T`. A holder gets the slice in
            // its own field, and a unit variant gets back the bytes that it had.
            unsafe {
                let mut token = template.read();
                if let Some(&offset) = self.offsets.get(holder) {
                    let field = token.as_mut_ptr().byte_add(offset).cast::<MaybeUninit<&S>>();
                    field.write(select_unpredictable(
                        number >= units,
                        MaybeUninit::new(slice),
                        field.read(),
                    ));
                }
                token.assume_init()
            }
        }
    }
}
