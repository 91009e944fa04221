//! The part of a stream that is in memory.

use super::{StreamError, StreamErrorKind};
use crate::Source;
use std::io::{ErrorKind, Read};
use std::{string::String, vec, vec::Vec};

/// How many bytes are asked of the reader at once: what a pipe holds.
const READ_SIZE: usize = 64 * 1024;

/// A [`Source`] that can be gathered from bytes.
pub trait Gather: Source + 'static {
    type Owned: Default + core::ops::Deref<Target = Self>;

    /// Appends the longest valid start of `bytes`. Returns its length, and whether the rest is
    /// wrong rather than cut short.
    fn append(owned: &mut Self::Owned, bytes: &[u8]) -> (usize, bool);

    fn drop_front(owned: &mut Self::Owned, count: usize);
}

impl Gather for str {
    type Owned = String;

    fn append(owned: &mut String, bytes: &[u8]) -> (usize, bool) {
        let (text, is_wrong) = match core::str::from_utf8(bytes) {
            Ok(text) => (text, false),
            Err(error) => {
                let valid = core::str::from_utf8(&bytes[..error.valid_up_to()]);
                (valid.unwrap_or_default(), error.error_len().is_some())
            }
        };
        owned.push_str(text);
        (text.len(), is_wrong)
    }

    fn drop_front(owned: &mut String, count: usize) {
        owned.drain(..count);
    }
}

impl Gather for [u8] {
    type Owned = Vec<u8>;

    fn append(owned: &mut Vec<u8>, bytes: &[u8]) -> (usize, bool) {
        owned.extend_from_slice(bytes);
        (bytes.len(), false)
    }

    fn drop_front(owned: &mut Vec<u8>, count: usize) {
        owned.drain(..count);
    }
}

pub(super) struct Buffer<R, S: Gather + ?Sized> {
    reader: R,
    pub held: S::Owned,
    /// What reads land in. It starts with the `carried` bytes of a character that was cut.
    landing: Vec<u8>,
    carried: usize,
    /// Whether the bytes after `held` are not UTF-8. That is reported once they are needed.
    is_wrong: bool,
}

impl<R: Read, S: Gather + ?Sized> Buffer<R, S> {
    pub fn new(reader: R) -> Self {
        Self {
            reader,
            held: Default::default(),
            landing: vec![0; READ_SIZE],
            carried: 0,
            is_wrong: false,
        }
    }

    /// Forgets the input before `pos`, but for the character that assertions look back at, and
    /// returns how many bytes went. It waits until that pays for the move.
    pub fn forget_before(&mut self, pos: usize) -> usize {
        let count = (0..=pos.saturating_sub(4)).rfind(|&at| S::is_boundary(&self.held, at));
        let count = count.filter(|&count| 2 * count >= S::len(&self.held)).unwrap_or(0);
        S::drop_front(&mut self.held, count);
        count
    }

    /// Reads once, `most` bytes at most. Returns whether there was any input left.
    pub fn read(&mut self, base: u64, most: usize) -> Result<bool, StreamError> {
        let offset = base + S::len(&self.held) as u64;
        let invalid = StreamError { kind: StreamErrorKind::InvalidUtf8, offset };
        if self.is_wrong {
            return Err(invalid);
        }
        let room = self.carried..READ_SIZE.min(self.carried.saturating_add(most));
        let count = loop {
            match self.reader.read(&mut self.landing[room.clone()]) {
                Ok(count) => break count.min(room.len()),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => {
                    let offset = offset + self.carried as u64;
                    return Err(StreamError { kind: StreamErrorKind::Io(error), offset });
                }
            }
        };
        if count == 0 {
            return if self.carried == 0 { Ok(false) } else { Err(invalid) };
        }
        let landed = self.carried + count;
        let taken;
        (taken, self.is_wrong) = S::append(&mut self.held, &self.landing[..landed]);
        self.landing.copy_within(taken..landed, 0);
        self.carried = landed - taken;
        Ok(true)
    }
}
