//! The plain tokens of an enum with fields.
//!
//! # Why a copied token is valid
//!
//! The value of a constant may be copied bit by bit any number of times, whatever its type: that is what
//! naming a constant does. There are two ways to get the slice into the copy.
//!
//! With the *whole* table, a holder gets the slice at the offset that the compiler gave for its field,
//! which is an assignment to that field. Any other token gets back the bytes that it had. This assumes
//! nothing about the enum's layout.
//!
//! The *short* table has only the first word of each token, and the slice is put after that word whatever
//! the token is. It is used only if the enum is three words long and each holder has its field in the last
//! two. For a holder this is again an assignment to its field. For any other token it overwrites two words
//! that hold no field, and that is harmless if they hold no part of the tag either.
//!
//! The Rust Reference does not say where an enum keeps its tag, or that bytes outside the tag and the
//! fields may have any value. rustc's layouts have one tag for all the variants, either in bytes of its own
//! or in the invalid values of one variant's field, and ignore the other bytes. A tag of its own cannot lie
//! in the last two words, which a holder's field fills. A tag within that field would make each value with
//! a valid slice there a holder. So the macro has the compiler build such a value from the first token, the
//! *probe*, and match on it. Constants are evaluated with the layout that the program will have. If a later
//! compiler lays the enum out otherwise, the probe turns out to be a holder and the whole table is kept, or
//! else it is invalid and the build stops. With debug assertions, each token's variant is checked once more
//! as it is made.
#![allow(unsafe_code)]

use core::hint::select_unpredictable;
use core::mem::{MaybeUninit, transmute_copy};

type Word = MaybeUninit<usize>;

/// The usual layout: a word with the tag in it, and then the slice.
#[repr(C)]
struct Usual<'a, S: ?Sized>(Word, &'a S);

/// `str` or `[u8]`, so that a reference to it is two words. No other crate can name this trait.
pub trait Sliced: 'static {
    const EMPTY: &'static Self;
}

impl Sliced for str {
    const EMPTY: &'static Self = "";
}

impl Sliced for [u8] {
    const EMPTY: &'static Self = &[];
}

pub const fn empty<S: Sliced + ?Sized>() -> &'static S {
    S::EMPTY
}

/// Whether a `T` for each token would take too much room, and too long to copy.
pub const fn is_too_wide<T>() -> bool {
    size_of::<T>() > 64
}

/// `N` tokens: the unit variants, any with a constant field, and then those that hold the slice.
pub struct SliceTokens<'a, T, const N: usize> {
    /// `None` if the first word of each is enough.
    whole: Option<&'a [T; N]>,
    first_words: [Word; N],
    /// Where each holder has its field.
    offsets: &'a [usize],
    /// That place, if it is the same in all. The token then stays in registers.
    common_offset: Option<usize>,
    #[cfg(debug_assertions)]
    originals: &'a [T; N],
}

/// How many bytes into `token` its `field` is.
///
/// # Safety
///
/// `field` must point to a field of `token`.
pub const unsafe fn field_offset<T, S: ?Sized>(token: &T, field: *const &S) -> usize {
    // SAFETY: the caller promises that both point into one value, as `byte_offset_from` requires.
    let offset = unsafe { field.byte_offset_from(token) as usize };
    debug_assert!(offset + size_of::<&S>() <= size_of::<T>());
    offset
}

/// Whether the first word of `token` has all of `field`.
///
/// # Safety
///
/// `field` must point to a field of `token`.
pub const unsafe fn is_in_first_word<T, F>(token: &T, field: *const F) -> bool {
    // SAFETY: the caller promises that both point into one value, as `byte_offset_from` requires.
    let end = unsafe { field.byte_offset_from(token) as usize } + size_of::<F>();
    debug_assert!(end <= size_of::<T>());
    end <= size_of::<Word>()
}

impl<'a, T, const N: usize> SliceTokens<'a, T, N> {
    /// The whole table.
    ///
    /// # Safety
    ///
    /// Each token must be the value of a constant expression. If there are `offsets`, `T` must be an enum,
    /// and as many of the last tokens must be its holders: each has one field, a reference to a [`Sliced`]
    /// type, at its offset.
    pub const unsafe fn new(tokens: &'a [T; N], offsets: &'a [usize]) -> Self {
        debug_assert!(offsets.len() <= N);
        let mut alike = 0;
        while alike < offsets.len() && offsets[alike] == offsets[0] {
            alike += 1;
        }
        Self {
            whole: Some(tokens),
            first_words: [Word::uninit(); N],
            offsets,
            common_offset: if alike == offsets.len() { offsets.first().copied() } else { None },
            #[cfg(debug_assertions)]
            originals: tokens,
        }
    }

    const fn is_usual(&self) -> bool {
        size_of::<T>() == size_of::<Usual<'_, str>>()
            && matches!(self.common_offset, Some(offset) if offset == size_of::<Word>())
    }

    /// The first token, with an empty slice where the holders have theirs if the layout looks usual.
    pub const fn probe<S: Sliced + ?Sized>(&self) -> MaybeUninit<T> {
        let first = &self.whole.expect("it is not yet shortened")[0];
        // SAFETY: `transmute_copy` checks that its source is large enough, and each result here is a
        // `MaybeUninit`, which any bytes make.
        unsafe {
            match self.is_usual() {
                true => transmute_copy(&Usual(transmute_copy(first), S::EMPTY)),
                false => transmute_copy(first),
            }
        }
    }

    /// The short table, if the layout is usual.
    ///
    /// # Safety
    ///
    /// The probe must be a valid `T` that is no holder, which shows that the tag is in the first word. Any
    /// field of a token that is no holder must be in that word too.
    pub const unsafe fn shortened(mut self) -> Self {
        if let (true, Some(tokens)) = (self.is_usual(), self.whole) {
            let mut at = 0;
            while at < N {
                // SAFETY: a usual `T` is longer than a word, and any bytes make a `Word`.
                self.first_words[at] = unsafe { transmute_copy(&tokens[at]) };
                at += 1;
            }
            self.whole = None;
        }
        self
    }

    /// The token with this number, and with `slice` in its field if it is a holder. Any number is safe:
    /// one that is too large panics.
    ///
    /// # Safety
    ///
    /// Each holder's field must be a `&S` that does not outlive `slice`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub unsafe fn token<S: Sliced + ?Sized>(&self, number: u32, slice: &S) -> T {
        let (number, units) = (number as usize, N - self.offsets.len());
        let Some(tokens) = self.whole else {
            debug_assert!(self.is_usual());
            // SAFETY: only `shortened` drops the whole table, so a `T` is as large as a `Usual`, and the
            // first word has the tag and any constant field. The other two are a holder's field, which
            // the caller lets the slice fill, and mean nothing to any other variant.
            return self.checked(number, unsafe {
                transmute_copy(&Usual(self.first_words[number], slice))
            });
        };
        let offset =
            self.common_offset.or_else(|| self.offsets.get(number.saturating_sub(units)).copied());
        // SAFETY: the token is a constant, which may be copied. Every offset is that of a field of type
        // `&S`, so it is aligned and within a `T`. A holder gets the slice in its own field. Any other token
        // gets back the bytes that it had, which as a `MaybeUninit` may be padding or parts of pointers.
        let token = unsafe {
            let mut token = core::ptr::from_ref(&tokens[number]).cast::<MaybeUninit<T>>().read();
            if let Some(offset) = offset {
                let field = token.as_mut_ptr().byte_add(offset).cast::<MaybeUninit<&S>>();
                debug_assert!(field.is_aligned() && offset + size_of::<&S>() <= size_of::<T>());
                let slice = MaybeUninit::new(slice);
                field.write(select_unpredictable(number >= units, slice, field.read()));
            }
            token.assume_init()
        };
        self.checked(number, token)
    }

    #[inline(always)]
    fn checked(&self, _number: usize, token: T) -> T {
        #[cfg(debug_assertions)]
        assert!(
            core::mem::discriminant(&token) == core::mem::discriminant(&self.originals[_number])
        );
        token
    }
}
