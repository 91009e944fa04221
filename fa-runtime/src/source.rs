//! The inputs that scanners read: `str` and `[u8]`.

use crate::IS_OPTIMISED;
use core::fmt::Debug;
#[cfg(not(feature = "forbid_unsafe"))]
use core::hint::select_unpredictable;
use core::ops::{Deref, Range};

/// Input for a scanner.
#[expect(clippy::len_without_is_empty, reason = "it would shadow the one on `str`")]
pub trait Source {
    /// A part of the input: `&str` or `&[u8]`.
    type Slice<'a>: PartialEq + Eq + Debug
    where
        Self: 'a;

    #[doc(hidden)]
    fn __bytes(&self) -> &[u8];

    #[doc(hidden)]
    fn __empty(&self) -> Self::Slice<'_>;

    /// As `slice`, but quicker, and `None` also if `range` is empty.
    #[doc(hidden)]
    #[inline]
    fn __inner(&self, range: Range<usize>) -> Option<Self::Slice<'_>> {
        if range.start < range.end && range.end <= self.__bytes().len() {
            self.slice(range)
        } else {
            None
        }
    }

    /// All from `index` on, unless that splits a character. It may be `None` at the end too.
    #[doc(hidden)]
    #[inline]
    fn __after(&self, index: usize) -> Option<Self::Slice<'_>> {
        if self.__is_inner_boundary(index) { self.slice(index..self.__bytes().len()) } else { None }
    }

    /// As `is_boundary`, but quicker, and false at the end.
    #[doc(hidden)]
    #[inline]
    fn __is_inner_boundary(&self, index: usize) -> bool {
        index < self.__bytes().len() && self.is_boundary(index)
    }

    /// The part at `range`, unless that is out of bounds or splits a character.
    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>>;

    /// Whether a token could start or end at `index`.
    fn is_boundary(&self, index: usize) -> bool;

    /// The length in bytes.
    fn len(&self) -> usize {
        self.__bytes().len()
    }

    /// The first boundary at or after `index`; `index` itself past the end.
    fn find_boundary(&self, index: usize) -> usize {
        (index..=self.len()).find(|&at| self.is_boundary(at)).unwrap_or(index)
    }

    /// The byte or array of bytes at `offset`, unless the input ends first.
    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        C::from_start_of(self.__bytes().get(offset..)?)
    }
}

impl Source for str {
    type Slice<'a> = &'a str;

    #[inline]
    fn __bytes(&self) -> &[u8] {
        self.as_bytes()
    }

    #[inline(always)]
    fn __empty(&self) -> &str {
        ""
    }

    #[inline]
    fn __inner(&self, range: Range<usize>) -> Option<&str> {
        let (Range { start, end }, bytes) = (range, self.as_bytes());
        if start >= end || end > bytes.len() {
            return None;
        }
        #[cfg(feature = "forbid_unsafe")]
        return self.get(start..end);
        #[cfg(not(feature = "forbid_unsafe"))]
        #[expect(unsafe_code)]
        // SAFETY: `start < end <= len`, so `start` and `after` are both less than the length. A place is a
        // character boundary if it is the length, or its byte is no continuation byte. That is tested for
        // `start`, and for `end` unless it is the length.
        unsafe {
            // A branch on whether this is the last token would mispredict on every short input.
            let after = select_unpredictable(end < bytes.len(), end, start);
            let is_boundary = |at: usize| *bytes.get_unchecked(at) as i8 >= -0x40;
            (is_boundary(start) && is_boundary(after)).then(|| self.get_unchecked(start..end))
        }
    }

    #[inline]
    fn __after(&self, index: usize) -> Option<&str> {
        let bytes = self.as_bytes();
        if !IS_OPTIMISED || index < bytes.len() && bytes[index] as i8 >= -0x40 {
            self.get(index..)
        } else {
            None
        }
    }

    #[inline]
    fn __is_inner_boundary(&self, index: usize) -> bool {
        index < self.len() && self.as_bytes()[index] as i8 >= -0x40
    }

    #[inline]
    fn slice(&self, range: Range<usize>) -> Option<&str> {
        self.get(range)
    }

    #[inline]
    fn is_boundary(&self, index: usize) -> bool {
        self.is_char_boundary(index)
    }
}

impl Source for [u8] {
    type Slice<'a> = &'a [u8];

    #[inline]
    fn __bytes(&self) -> &[u8] {
        self
    }

    #[inline(always)]
    fn __empty(&self) -> &[u8] {
        &[]
    }

    #[inline]
    fn slice(&self, range: Range<usize>) -> Option<&[u8]> {
        self.get(range)
    }

    #[inline]
    fn is_boundary(&self, index: usize) -> bool {
        index <= self.len()
    }
}

impl<T: Deref<Target: Source>> Source for T {
    type Slice<'a>
        = <T::Target as Source>::Slice<'a>
    where
        T: 'a;

    fn __bytes(&self) -> &[u8] {
        (**self).__bytes()
    }

    fn __empty(&self) -> Self::Slice<'_> {
        (**self).__empty()
    }

    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>> {
        (**self).slice(range)
    }

    fn is_boundary(&self, index: usize) -> bool {
        (**self).is_boundary(index)
    }
}

/// What [`Source::read`] can read: `u8` or `&[u8; N]`.
pub trait Chunk<'source>: Copy + Eq {
    /// How many bytes it covers.
    const SIZE: usize;

    #[doc(hidden)]
    fn from_start_of(bytes: &'source [u8]) -> Option<Self>;
}

impl Chunk<'_> for u8 {
    const SIZE: usize = 1;

    fn from_start_of(bytes: &[u8]) -> Option<Self> {
        bytes.first().copied()
    }
}

impl<'source, const N: usize> Chunk<'source> for &'source [u8; N] {
    const SIZE: usize = N;

    fn from_start_of(bytes: &'source [u8]) -> Option<Self> {
        bytes.first_chunk()
    }
}
