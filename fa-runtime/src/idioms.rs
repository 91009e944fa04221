//! Tells whether what a rule names is our `skip` or `Skip`, which a generator cannot see.
//!
//! Each function has a type of its own, so both questions are whether two types are the same. Method
//! lookup on `&Types<A, B>` finds [`SameTypes`] if they are, and otherwise borrows once more for
//! [`DifferentTypes`]. The answer folds to a constant.

use core::marker::PhantomData;

pub struct Types<A, B>(PhantomData<(A, B)>);

impl<A, B> Types<A, B> {
    #[inline(always)]
    pub fn of(_: &A, _: &B) -> Self {
        Self(PhantomData)
    }
}

pub trait SameTypes {
    #[inline(always)]
    fn __fa_are_same(&self) -> bool {
        true
    }
}

impl<A> SameTypes for Types<A, A> {}

pub trait DifferentTypes {
    #[inline(always)]
    fn __fa_are_same(&self) -> bool {
        false
    }
}

impl<A, B> DifferentTypes for &Types<A, B> {}

/// Within an impl of `Scan<'source>`: `is_ours!('source, fn path)` or `is_ours!('source, value path)`.
#[doc(hidden)]
#[macro_export]
macro_rules! __fa_is_ours {
    ($source:lifetime, fn $($path:tt)+) => {{
        let __theirs = &$($path)+;
        // This call, which is never made, settles any type parameters of the function.
        let _ = |__lexer: &mut $crate::Lexer<$source, Self>| {
            let _ = __theirs(__lexer);
        };
        $crate::__fa_is_ours!(__theirs, &$crate::skip::<Self>)
    }};
    ($source:lifetime, value $($path:tt)+) => {
        $crate::__fa_is_ours!(&$($path)+, &$crate::Skip)
    };
    ($theirs:expr, $ours:expr) => {{
        use $crate::__private::v3::{DifferentTypes as _, SameTypes as _};
        (&$crate::__private::v3::Types::of($theirs, $ours)).__fa_are_same()
    }};
}
