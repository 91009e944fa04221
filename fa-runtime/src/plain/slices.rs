//! The plain tokens of an enum with fields.
#![allow(unsafe_code)]

use core::hint::select_unpredictable;
use core::mem::{MaybeUninit, transmute_copy};

type Word = MaybeUninit<usize>;

/// The usual layout: a word with the tag in it, and then the slice.
#[repr(C)]
struct Usual<'a, S: ?Sized>(Word, &'a S);

/// `N` tokens: the unit variants, any with a constant field, and then those that hold the slice.
pub struct SliceTokens<'a, T, const N: usize> {
    /// `None` if the first word of each is enough.
    whole: Option<&'a [T; N]>,
    first_words: [Word; N],
    /// Where each holder has its field.
    offsets: &'a [usize],
    /// That place, if it is the same in all. The token then stays in registers.
    common_offset: Option<usize>,
}

/// # Safety
///
/// `field` must point into `token`.
pub const unsafe fn field_offset<T, S: ?Sized>(token: &T, field: *const &S) -> usize {
    // SAFETY: the caller has seen to it.
    unsafe { field.byte_offset_from(token) as usize }
}

/// Whether the first word of `token` has all of `field`.
///
/// # Safety
///
/// `field` must point into `token`.
pub const unsafe fn is_in_first_word<T, F>(token: &T, field: *const F) -> bool {
    // SAFETY: the caller has seen to it.
    unsafe { field.byte_offset_from(token) as usize + size_of::<F>() <= size_of::<Word>() }
}

impl<'a, T, const N: usize> SliceTokens<'a, T, N> {
    /// # Safety
    ///
    /// `T` must be an enum, and each token the value of a constant expression, which may be copied
    /// freely. The last ones must each have a slice at its offset.
    pub const unsafe fn new(tokens: &'a [T; N], offsets: &'a [usize]) -> Self {
        let mut alike = 0;
        while alike < offsets.len() && offsets[alike] == offsets[0] {
            alike += 1;
        }
        let common_offset = if alike == offsets.len() { offsets.first().copied() } else { None };
        Self { whole: Some(tokens), first_words: [Word::uninit(); N], offsets, common_offset }
    }

    const fn is_usual(&self) -> bool {
        size_of::<T>() == size_of::<Usual<'_, str>>()
            && matches!(self.common_offset, Some(offset) if offset == size_of::<Word>())
    }

    /// The first token, with `slice` where the holders have theirs if the layout looks usual. It is
    /// valid: if the enum's tag lies there, then it is a niche of the slice, and makes this a holder.
    ///
    /// # Safety
    ///
    /// The fields must be `&S`.
    pub const unsafe fn probe<S: ?Sized>(&self, slice: &S) -> MaybeUninit<T> {
        let first = &self.whole.expect("it is not yet shortened")[0];
        // SAFETY: a usual `T` is as large as a `Usual`, and any bytes make a `MaybeUninit`.
        unsafe {
            match self.is_usual() {
                true => transmute_copy(&Usual(transmute_copy(first), slice)),
                false => transmute_copy(first),
            }
        }
    }

    /// Keeps only the first word of each token, if the layout is usual.
    ///
    /// # Safety
    ///
    /// The probe must not be a holder. That shows that the tag is in the first word. Any constant
    /// field must be there too.
    pub const unsafe fn shortened(mut self) -> Self {
        if let (true, Some(tokens)) = (self.is_usual(), self.whole) {
            let mut at = 0;
            while at < N {
                // SAFETY: a usual `T` is longer than a word.
                self.first_words[at] = unsafe { transmute_copy(&tokens[at]) };
                at += 1;
            }
            self.whole = None;
        }
        self
    }

    /// The token with this number, and with `slice` in its field if it has one.
    ///
    /// # Safety
    ///
    /// It must be possible to assign `slice` to each field.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub unsafe fn token<S: ?Sized>(&self, number: u32, slice: &S) -> T {
        let (number, units) = (number as usize, N - self.offsets.len());
        let Some(tokens) = self.whole else {
            // SAFETY: the tag is in the first word, and only a holder has a use for the others.
            return unsafe { transmute_copy(&Usual(self.first_words[number], slice)) };
        };
        let offset =
            self.common_offset.or_else(|| self.offsets.get(number.saturating_sub(units)).copied());
        // SAFETY: every offset is that of an aligned `&S` within a `T`. A holder gets the slice in its
        // own field, and any other token gets back the bytes that it had.
        unsafe {
            let mut token = core::ptr::from_ref(&tokens[number]).cast::<MaybeUninit<T>>().read();
            if let Some(offset) = offset {
                let field = token.as_mut_ptr().byte_add(offset).cast::<MaybeUninit<&S>>();
                let slice = MaybeUninit::new(slice);
                field.write(select_unpredictable(number >= units, slice, field.read()));
            }
            token.assume_init()
        }
    }
}
