//! Writes plain tokens straight into the spare capacity of the columns.
//!
//! `Vec::push` would keep three lengths in memory and test three capacities, for every token.
//!
//! # Safety
//!
//! Each pointer is to the start of one vector's spare capacity, and each of those has at least `room` places.
//! A `Spare` borrows the columns uniquely and does not touch the vectors until it is dropped, so none moves or
//! changes its length before then. `count` is at most `room`, and the first `count` places of each are written.
//! The fields are private to this file, and only the caller of `put` has a part in keeping this true.
#![allow(unsafe_code)]

use super::columns::{Columns, LONG};
use crate::Span;
use crate::engine::taker::{BLOCK_ROOM, Piece, Room};

pub(super) struct Spare<'a, Item, F> {
    columns: &'a mut Columns<Item>,
    /// Gives the token of a piece of the block at some base, if that is plain.
    make: F,
    tokens: *mut Item,
    starts: *mut u32,
    lengths: *mut u16,
    count: usize,
    room: usize,
}

impl<'a, Item, F> Spare<'a, Item, F> {
    #[inline(always)]
    pub fn new(columns: &'a mut Columns<Item>, make: F) -> Self {
        let (tokens, starts, lengths) = columns.growing();
        let (tokens, starts, lengths) = (
            tokens.spare_capacity_mut(),
            starts.spare_capacity_mut(),
            lengths.spare_capacity_mut(),
        );
        Self {
            room: tokens.len().min(starts.len()).min(lengths.len()),
            tokens: tokens.as_mut_ptr().cast(),
            starts: starts.as_mut_ptr().cast(),
            lengths: lengths.as_mut_ptr().cast(),
            count: 0,
            columns,
            make,
        }
    }

    /// Adds a token, unless there is no place left or it is too long for its column.
    #[inline(always)]
    pub fn push(&mut self, token: Item, span: Span) -> bool {
        let fits = self.count < self.room && span.end.wrapping_sub(span.start) < LONG.into();
        if fits {
            // SAFETY: there is a place left.
            unsafe { self.write(token, span) };
            self.count += 1;
        }
        fits
    }

    /// # Safety
    ///
    /// `count` must be less than `room`.
    #[inline(always)]
    unsafe fn write(&mut self, token: Item, span: Span) {
        debug_assert!(self.count < self.room);
        // SAFETY: by the caller's promise, each place is within its vector's spare capacity. It may hold a token
        // that was not kept. That is then leaked, which is safe, and a plain token owns nothing.
        unsafe {
            self.tokens.add(self.count).write(token);
            self.starts.add(self.count).write(span.start as u32);
            self.lengths.add(self.count).write((span.end - span.start) as u16);
        }
    }
}

impl<Item, F: Fn(usize, Piece) -> Option<Item>> Room for Spare<'_, Item, F> {
    #[inline(always)]
    fn fits_block(&self) -> bool {
        self.count + BLOCK_ROOM <= self.room
    }

    #[inline(always)]
    unsafe fn put(&mut self, base: usize, piece: Piece, is_kept: bool) -> bool {
        let Some(token) = (self.make)(base, piece) else { return false };
        // SAFETY: `fits_block` has seen `BLOCK_ROOM` places left, and the caller has made fewer calls than that
        // since, each of which has taken one at most.
        unsafe { self.write(token, base + piece.start..base + piece.end) };
        self.count += usize::from(is_kept);
        true
    }
}

impl<Item, F> Drop for Spare<'_, Item, F> {
    #[inline(always)]
    fn drop(&mut self) {
        let (tokens, starts, lengths) = self.columns.growing();
        debug_assert!(self.count <= self.room && tokens.len() + self.room <= tokens.capacity());
        // SAFETY: each vector has the length that it had in `new`, and the `count` places after that are written.
        unsafe {
            tokens.set_len(tokens.len() + self.count);
            starts.set_len(starts.len() + self.count);
            lengths.set_len(lengths.len() + self.count);
        }
    }
}
