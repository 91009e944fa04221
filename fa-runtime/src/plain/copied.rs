//! A plain token as a copy of a constant, with the slice written over its field.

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
    ) => {
        $crate::__fa_plain!($number, $slice, $source, $empty, [$($u $unit)*], [], [$($h $holder)*])
    };
    (
        $number:expr, $slice:expr, $source:ty, $empty:expr,
        [$($u:literal $unit:ident)*],
        [$($c:literal $constant:ident ($value:expr))*],
        [$($h:literal $holder:ident)*]
    ) => {{
        let (__number, __slice): (_, &$source) = ($number, $slice);
        $(let _ = || Self::$holder(__slice);)*
        let __tokens = const {
            &{
                let __tokens = const { &[$(Self::$unit,)* $(Self::$constant($value),)* $(Self::$holder($empty),)*] };
                let __offsets = const {
                    &[$(match const { &Self::$holder($empty) } {
                        // SAFETY: the field is within the token.
                        __token @ Self::$holder(__field) => unsafe {
                            $crate::__private::v2::field_offset::<_, $source>(__token, __field)
                        },
                        _ => ::core::unreachable!(),
                    }),*]
                };
                let __constants_fit = true $(&& match &__tokens[$c] {
                    // SAFETY: the field is within the token.
                    __token @ Self::$constant(__field) => unsafe {
                        $crate::__private::v3::is_in_first_word(__token, __field)
                    },
                    _ => false,
                })*;
                // SAFETY: the tokens are constants, the last of which have these fields, and the
                // closures above show that each field can hold the slice. The probe is valid.
                unsafe {
                    let __tokens = $crate::__private::v2::SliceTokens::new(__tokens, __offsets);
                    match __tokens.probe::<$source>($empty).assume_init_ref() {
                        $(Self::$holder(_) => __tokens,)*
                        _ if !__constants_fit => __tokens,
                        _ => __tokens.shortened(),
                    }
                }
            }
        };
        // SAFETY: the slice is of the type that the fields have.
        unsafe { __tokens.token(__number, __slice) }
    }};
}
