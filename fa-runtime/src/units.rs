//! Makes a unit variant from its number, without a branch.
//!
//! A `match` on the number can compile to arithmetic, but once inlined among other code it often
//! becomes an indirect jump, which mispredicts, and its size keeps the caller from being inlined.

use core::marker::PhantomData;
use core::ops::Deref;

/// Method lookup finds the `pick` for `Copy` types first, and for others goes on through `Deref`.
pub struct Units<T>(AnyUnits<T>);

pub struct AnyUnits<T>(PhantomData<fn() -> T>);

impl<T> Units<T> {
    pub const OF: Self = Self(AnyUnits(PhantomData));
}

impl<T: Copy> Units<T> {
    /// Copies it from the table.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pick(&self, number: u32, table: &[T], _: impl FnOnce(u32) -> T) -> T {
        table[number as usize]
    }
}

impl<T> AnyUnits<T> {
    /// Calls the `match`, which by itself does become arithmetic.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pick(&self, number: u32, _: &[T], make: impl FnOnce(u32) -> T) -> T {
        apart(number, make)
    }
}

#[inline(never)]
fn apart<T>(number: u32, make: impl FnOnce(u32) -> T) -> T {
    make(number)
}

impl<T> Deref for Units<T> {
    type Target = AnyUnits<T>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn deref(&self) -> &AnyUnits<T> {
        &self.0
    }
}
