//! The iterator over a list.

use super::{Item, TokenList};
use crate::{Scan, Span};
use core::fmt::{self, Debug};
use core::iter::FusedIterator;
use core::ops::Range;

/// What [`TokenList::iter`] gives. It is an iterator if the tokens are `Clone`.
pub struct TokenListIter<'a, T: Scan<'static>> {
    list: &'a TokenList<T>,
    indices: Range<usize>,
}

impl<'a, T: Scan<'static>> TokenListIter<'a, T> {
    #[inline]
    pub(super) fn new(list: &'a TokenList<T>) -> Self {
        Self { list, indices: 0..list.len() }
    }
}

impl<T: Scan<'static> + Clone> TokenListIter<'_, T> {
    #[inline]
    fn at(&self, index: Option<usize>) -> Option<(Item<T>, Span)> {
        index.map(|index| (self.list.tokens()[index].clone(), self.list.span(index)))
    }
}

impl<T: Scan<'static> + Clone> Iterator for TokenListIter<'_, T> {
    type Item = (Result<T, T::Error>, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let index = self.indices.next();
        self.at(index)
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        let index = self.indices.nth(n);
        self.at(index)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl<T: Scan<'static> + Clone> DoubleEndedIterator for TokenListIter<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        let index = self.indices.next_back();
        self.at(index)
    }
}

impl<T: Scan<'static> + Clone> ExactSizeIterator for TokenListIter<'_, T> {}

impl<T: Scan<'static> + Clone> FusedIterator for TokenListIter<'_, T> {}

impl<T: Scan<'static>> Clone for TokenListIter<'_, T> {
    fn clone(&self) -> Self {
        Self { list: self.list, indices: self.indices.clone() }
    }
}

impl<T: Scan<'static>> Debug for TokenListIter<'_, T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("TokenListIter").field(&self.indices).finish()
    }
}

impl<'a, T: Scan<'static> + Clone> IntoIterator for &'a TokenList<T> {
    type Item = (Result<T, T::Error>, Span);
    type IntoIter = TokenListIter<'a, T>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
