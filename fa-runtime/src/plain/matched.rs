//! A plain token in safe code: one branch for the variants that hold the slice, and none for the rest.

#[doc(hidden)]
#[macro_export]
macro_rules! __fa_matched {
    ($number:expr, [$($u:literal $unit:ident)*]) => {
        $crate::__private::v2::Units::<Self>::OF.pick(
            $number,
            const { &[$(Self::$unit),*] },
            |__number| match __number {
                $($u => Self::$unit,)*
                _ => ::core::unreachable!(),
            },
        )
    };
    (
        $number:expr, $slice:expr, $source:ty, $empty:expr,
        [$($u:literal $unit:ident)*], [$($h:literal $holder:ident)*]
    ) => {
        $crate::__fa_matched!($number, $slice, $source, $empty, [$($u $unit)*], [], [$($h $holder)*])
    };
    (
        $number:expr, $slice:expr, $source:ty, $empty:expr,
        [$($u:literal $unit:ident)*],
        [$($c:literal $constant:ident ($value:expr))*],
        [$($h:literal $holder:ident)*]
    ) => {{
        let (__number, __slice): (_, &$source) = ($number, $slice);
        match __number {
            $($u => Self::$unit,)*
            $($c => Self::$constant($value),)*
            $($h => Self::$holder(__slice),)*
            _ => ::core::unreachable!(),
        }
    }};
}
