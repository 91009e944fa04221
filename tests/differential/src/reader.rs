//! A reader that is as awkward as `Read` allows.

use fa_judge::random::Rng;
use std::io::{self, ErrorKind, Read};

/// Gives a text in pieces of random length, with interruptions between them.
pub struct Choppy<'a> {
    /// What is still to be given.
    pub rest: &'a [u8],
    /// The most bytes in one read.
    pub longest_piece: usize,
    /// It picks the lengths.
    pub rng: Rng,
}

impl Read for Choppy<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.rng.chance(10) {
            return Err(ErrorKind::Interrupted.into());
        }
        let length = buffer.len().min(1 + self.rng.below(self.longest_piece));
        self.rest.read(&mut buffer[..length])
    }
}
