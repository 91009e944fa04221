//! Keeps a large token in registers on its way to the caller.
//!
//! The compiler moves the fields of an enum as blocks of memory, and copies them once more at each
//! place where two paths meet. Those copies wait for each other, and the first often stalls, since it
//! loads in one piece what was stored in several. A value that has once been moved word by word is
//! split into words all the way.

/// `value`, moved word by word if it is large.
#[cfg(not(feature = "forbid_unsafe"))]
#[inline(always)]
#[expect(unsafe_code)]
pub(crate) fn by_words<T>(value: T) -> T {
    use crate::IS_OPTIMISED;
    use core::mem::{ManuallyDrop, MaybeUninit};
    type Word = MaybeUninit<usize>;

    /// Two words stay in registers anyway, and more than eight would not.
    const fn is_large(size: usize) -> bool {
        matches!(size / size_of::<Word>(), 3..=8)
    }

    if const { !IS_OPTIMISED || align_of::<T>() < align_of::<Word>() || !is_large(size_of::<T>()) }
    {
        return value;
    }
    let count = size_of::<T>() / size_of::<Word>();
    debug_assert!(count * size_of::<Word>() == size_of::<T>() && count <= 8);
    let (value, mut moved) = (ManuallyDrop::new(value), MaybeUninit::<T>::uninit());
    let (from, to) = ((&raw const value).cast::<Word>(), moved.as_mut_ptr().cast::<Word>());
    macro_rules! move_words {
        ($($at:literal)*) => {$(
            if $at < count {
                // SAFETY: `T` is aligned at least as a word is, so its size is just `count` words, and
                // this one lies within both places. A `MaybeUninit` carries any bytes, those of
                // padding and of pointers too.
                unsafe { to.add($at).write(from.add($at).read()) }
            }
        )*};
    }
    // A loop would be turned back into a copy of memory.
    move_words!(0 1 2 3 4 5 6 7);
    // SAFETY: every byte of `value` has been copied, and `value` is never used or dropped again. That is
    // what a move is.
    unsafe { moved.assume_init() }
}

#[cfg(feature = "forbid_unsafe")]
#[inline(always)]
pub(crate) fn by_words<T>(value: T) -> T {
    value
}
