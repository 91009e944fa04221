//! The part of a stream that is in memory.

use super::held::{Gather, Held};
use super::{StreamError, StreamErrorKind};
use std::io::{self, ErrorKind, Read};
use std::vec::Vec;

/// How many bytes are asked of the reader at once: what a pipe holds.
const READ_SIZE: usize = 64 * 1024;
/// How much is seldom exceeded by what is left of the last read.
const USUAL_REST: usize = 8 * 1024;

pub(super) struct Buffer<R, S: ?Sized> {
    pub reader: R,
    pub held: Held<S>,
}

impl<R: Read, S: Gather + ?Sized> Buffer<R, S> {
    pub fn new(reader: R) -> Self {
        Self { reader, held: Held::with_room(READ_SIZE + USUAL_REST) }
    }

    /// All that was read and is still held, and the reader.
    pub fn into_parts(self) -> (Vec<u8>, R) {
        (self.held.into_raw(), self.reader)
    }

    /// Forgets the input before `pos`, but for the character that assertions look back at, and
    /// returns how many bytes went. It waits until that pays for the move.
    pub fn forget_before(&mut self, pos: usize) -> usize {
        let count = (0..=pos.saturating_sub(4)).rfind(|&at| self.held.is_boundary(at));
        let Some(count) = count.filter(|&count| 2 * count >= self.held.len()) else { return 0 };
        self.held.drop_front(count);
        count
    }

    /// Reads once, whether or not what is held is valid.
    pub fn read_raw(&mut self) -> io::Result<()> {
        self.held.read(&mut self.reader, READ_SIZE).map(drop)
    }

    /// Reads once, `most` bytes at most. Returns whether there was any input left.
    pub fn read(&mut self, base: u64, most: usize) -> Result<bool, StreamError> {
        let (valid, filled) = (self.held.len(), self.held.raw().len());
        let failure = |kind, at: usize| Err(StreamError::new(kind, base + at as u64));
        // Bytes that are not UTF-8 are reported only now that they are needed.
        if self.held.is_wrong() {
            return failure(StreamErrorKind::InvalidUtf8, valid);
        }
        loop {
            return match self.held.read(&mut self.reader, most.min(READ_SIZE)) {
                Ok(0) if valid < filled => failure(StreamErrorKind::InvalidUtf8, valid),
                Ok(count) => Ok(count > 0),
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                Err(error) => failure(StreamErrorKind::Io(error), filled),
            };
        }
    }
}
