//! Bytes that were read, of which the start is known to be a valid source.
//!
//! # Safety
//!
//! `Held::valid` is at most the length of `Held::bytes`, and for `str` the bytes before it are UTF-8. The one
//! unsafe block relies on that. Both fields are private to this file, and no other crate can name
//! [`Gather`]. Each method keeps it so at every point where it could panic:
//!
//! - `valid` grows only in `check_more`, over bytes that `from_utf8` has passed;
//! - it shrinks only to 0 or to a boundary of characters, and bytes are dropped only up to such a boundary;
//! - bytes are written only at or after `valid`. A reader is lent no others, and the count that it returns
//!   is not trusted.

use crate::Source;
use core::ops::Deref;
use std::io::{self, Read};
use std::{vec, vec::Vec};

/// Enough bytes for any character.
const WIDEST_CHARACTER: usize = 4;

/// A [`Source`] that can be gathered from bytes.
pub trait Gather: Source + 'static {
    /// The length of the longest valid start of `bytes`, and whether the rest is wrong rather than
    /// cut short.
    fn check(bytes: &[u8]) -> (usize, bool);

    fn view(held: &Held<Self>) -> &Self;

    /// Tells `held` that its valid part has lost `front` bytes, and now ends at `held.valid`.
    #[inline]
    fn mirror(_held: &mut Held<Self>, _front: usize) {}
}

impl Gather for [u8] {
    fn check(bytes: &[u8]) -> (usize, bool) {
        (bytes.len(), false)
    }

    #[inline]
    fn view(held: &Held<Self>) -> &Self {
        &held.bytes[..held.valid]
    }
}

impl Gather for str {
    fn check(bytes: &[u8]) -> (usize, bool) {
        match core::str::from_utf8(bytes) {
            Ok(_) => (bytes.len(), false),
            Err(error) => (error.valid_up_to(), error.error_len().is_some()),
        }
    }

    #[cfg(not(feature = "forbid_unsafe"))]
    #[inline]
    #[expect(unsafe_code)]
    fn view(held: &Held<Self>) -> &Self {
        debug_assert!(held.valid <= held.filled && held.filled <= held.bytes.len());
        // SAFETY: `valid` is within the vector, and the bytes before it are UTF-8, as the top of this file
        // explains. With debug assertions, `drop_front` and `pass_to` check what they leave.
        unsafe { core::str::from_utf8_unchecked(held.bytes.get_unchecked(..held.valid)) }
    }

    #[cfg(feature = "forbid_unsafe")]
    #[inline]
    fn view(held: &Held<Self>) -> &Self {
        &held.text
    }

    #[cfg(feature = "forbid_unsafe")]
    fn mirror(held: &mut Held<Self>, front: usize) {
        held.text.drain(..front.min(held.text.len()));
        held.text.truncate(held.valid);
        let new = core::str::from_utf8(&held.bytes[held.text.len()..held.valid]);
        held.text.push_str(new.unwrap_or_default());
    }
}

/// It dereferences to the valid part. Reads land right behind that, so nothing is copied twice.
pub struct Held<S: ?Sized> {
    /// The valid part, then bytes that are cut short or wrong up to `filled`, then room.
    bytes: Vec<u8>,
    valid: usize,
    filled: usize,
    is_wrong: bool,
    /// Without `unsafe`, text has to be a copy.
    #[cfg(feature = "forbid_unsafe")]
    text: std::string::String,
    source: core::marker::PhantomData<fn(&S)>,
}

impl<S: Gather + ?Sized> Held<S> {
    pub(super) fn with_room(room: usize) -> Self {
        Self {
            bytes: vec![0; room],
            valid: 0,
            filled: 0,
            is_wrong: false,
            #[cfg(feature = "forbid_unsafe")]
            text: Default::default(),
            source: Default::default(),
        }
    }

    /// All that was read, valid or not.
    pub(super) fn raw(&self) -> &[u8] {
        &self.bytes[..self.filled]
    }

    pub(super) fn into_raw(mut self) -> Vec<u8> {
        self.bytes.truncate(self.filled);
        self.bytes
    }

    /// Whether no further input can make the bytes after the valid part valid.
    pub(super) fn is_wrong(&self) -> bool {
        self.is_wrong
    }

    /// Reads once, `most` bytes at most, and returns how many came.
    pub(super) fn read(&mut self, reader: &mut impl Read, most: usize) -> io::Result<usize> {
        let end = self.filled + most;
        if self.bytes.len() < end {
            self.bytes.resize(end, 0);
        }
        let count = reader.read(&mut self.bytes[self.filled..end])?.min(most);
        self.filled += count;
        self.check_more();
        Ok(count)
    }

    fn check_more(&mut self) {
        let (length, is_wrong) = S::check(&self.bytes[self.valid..self.filled]);
        (self.valid, self.is_wrong) = (self.valid + length, is_wrong);
        S::mirror(self, 0);
    }

    /// Makes the bytes before `pos` valid, whatever they are, so that those after it can be. They become
    /// zeros, but for a last whole character, which assertions look back at.
    pub(super) fn pass_to(&mut self, pos: usize) {
        if pos <= self.valid && self.is_boundary(pos) {
            return;
        }
        let from = (0..=pos.min(self.valid)).rfind(|&at| self.is_boundary(at)).unwrap_or(0);
        let is_whole = |&at: &usize| S::check(&self.bytes[at..pos]).0 == pos - at;
        let kept = (pos.saturating_sub(WIDEST_CHARACTER).max(from)..pos).find(is_whole);
        self.valid = from;
        S::mirror(self, 0);
        self.bytes[from..kept.unwrap_or(pos)].fill(0);
        self.check_more();
        debug_assert!(
            self.valid >= pos && S::check(&self.bytes[from..self.valid]).0 == self.valid - from
        );
    }

    /// Drops all that was read but for its last few bytes, valid or not, and returns how many went.
    pub(super) fn drop_all_but_a_character(&mut self) -> usize {
        let count = self.filled.saturating_sub(WIDEST_CHARACTER);
        self.valid = 0;
        S::mirror(self, 0);
        self.bytes.copy_within(count..self.filled, 0);
        self.filled -= count;
        self.check_more();
        count
    }

    /// Drops `count` bytes, which end at a boundary of the valid part.
    pub(super) fn drop_front(&mut self, count: usize) {
        assert!(count <= self.valid && self.is_boundary(count));
        self.bytes.copy_within(count..self.filled, 0);
        (self.valid, self.filled) = (self.valid - count, self.filled - count);
        S::mirror(self, count);
        debug_assert_eq!(S::check(&self.bytes[..self.valid]).0, self.valid);
    }
}

impl<S: Gather + ?Sized> Deref for Held<S> {
    type Target = S;

    #[inline]
    fn deref(&self) -> &S {
        S::view(self)
    }
}
