//! A plain token as a copy of a constant, with the slice written over its field.
//!
//! The caller's tokens are hostile until the compiler has checked them:
//!
//! - `Self::Name` could be an associated constant, with any fields. `Self::Name {}` and the pattern
//!   `Self::Name(_)` can only be variants, so those are the forms that the unsafe code relies on.
//! - A type could be `_`, or a macro, and so mean something else at each use. It is read once, by an alias.
//! - An expression could do the same, or hold unsafe operations. None stands in an `unsafe` block, and the
//!   empty slice is our own.
//! - A method call could find a method of the caller's trait. Functions are called by their paths.

#[doc(hidden)]
#[macro_export]
macro_rules! __fa_copied {
    ($number:expr, [$($u:literal $unit:ident)*]) => {{
        let _ = |__token: Self| match __token { $(Self::$unit {} => (),)* };
        let __tokens = const {
            let __tokens = const { &[$(Self::$unit {}),*] };
            // SAFETY: the closure above names every variant of `Self` and shows that none has a field.
            // The tokens are constants.
            unsafe { $crate::__private::v2::UnitTokens::new(__tokens) }
        };
        $crate::__private::v2::UnitTokens::token(__tokens, $number)
    }};
    (
        $number:expr, $slice:expr, $source:ty, $empty:expr,
        [$($u:literal $unit:ident)*], [$($h:literal $holder:ident)*]
    ) => {
        $crate::__fa_copied!($number, $slice, $source, $empty, [$($u $unit)*], [], [$($h $holder)*])
    };
    (
        $number:expr, $slice:expr, $source:ty, $empty:expr,
        [$($u:literal $unit:ident)*],
        [$($c:literal $constant:ident ($value:expr))*],
        [$($h:literal $holder:ident)*]
    ) => {{
        type __Source = $source;
        let (__number, __slice): (_, &__Source) = ($number, $slice);
        if const { $crate::__private::v3::is_too_wide::<Self>() } {
            // This also has the compiler check that the slice lives as long as each holder's field.
            $crate::__fa_matched!(
                __number, __slice, __Source, $empty,
                [$($u $unit)*], [$($c $constant ($value))*], [$($h $holder)*]
            )
        } else {
            let __tokens = const {
                &{
                    let __tokens = const {
                        &[
                            $(Self::$unit {},)*
                            $(Self::$constant($value),)*
                            $(Self::$holder($crate::__private::v3::empty::<__Source>()),)*
                        ]
                    };
                    let __offsets = const {
                        &[$(match const { &Self::$holder($crate::__private::v3::empty::<__Source>()) } {
                            // SAFETY: the pattern has taken the field out of the token. The call compiles
                            // only if the field is a `&__Source`, and not what one coerces to.
                            __token @ Self::$holder(__field) => unsafe {
                                $crate::__private::v2::field_offset::<_, __Source>(__token, __field)
                            },
                            _ => ::core::unreachable!(),
                        }),*]
                    };
                    // A wrong number finds another variant, and gives `false`; or the same variant, whose
                    // field lies in the same place.
                    let __constants_fit = true $(&& match &__tokens[$c] {
                        // SAFETY: the pattern has taken the field out of the token.
                        __token @ Self::$constant(__field) => unsafe {
                            $crate::__private::v3::is_in_first_word(__token, __field)
                        },
                        _ => false,
                    })*;
                    // SAFETY: the tokens are constants. The last of them are the holders, in the order of
                    // the offsets, and each has a `&__Source` at its offset and no other field. The others
                    // have no field, or one whose place has been checked. The probe is matched at compile
                    // time alone, where a value that is not valid stops the build, and the table is
                    // shortened only if the probe is no holder.
                    unsafe {
                        let __tokens = $crate::__private::v2::SliceTokens::new(__tokens, __offsets);
                        let __probe = $crate::__private::v2::SliceTokens::probe::<__Source>(&__tokens);
                        match __probe.assume_init_ref() {
                            $(Self::$holder(_) => __tokens,)*
                            _ if !__constants_fit => __tokens,
                            _ => $crate::__private::v2::SliceTokens::shortened(__tokens),
                        }
                    }
                }
            };
            // SAFETY: each holder's field is a `&__Source`, as `field_offset` has shown, and the other
            // branch puts this very slice in each of them.
            unsafe { $crate::__private::v2::SliceTokens::token::<__Source>(__tokens, __number, __slice) }
        }
    }};
}
