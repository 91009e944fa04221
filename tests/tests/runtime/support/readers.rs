//! Readers that are awkward in the ways that real ones may be.

use std::io::{self, ErrorKind, Read};

/// Gives `size` bytes at most in each read.
pub struct Trickle<'a> {
    pub bytes: &'a [u8],
    pub size: usize,
}

pub fn trickle(input: &(impl AsRef<[u8]> + ?Sized), size: usize) -> Trickle<'_> {
    Trickle { bytes: input.as_ref(), size }
}

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let size = self.size.min(buffer.len());
        self.bytes.read(&mut buffer[..size])
    }
}

/// Fails before each read of the reader within.
pub struct Stutter<R> {
    reader: R,
    kind: ErrorKind,
    has_failed: bool,
}

pub fn stutter<R>(reader: R, kind: ErrorKind) -> Stutter<R> {
    Stutter { reader, kind, has_failed: false }
}

impl<R: Read> Read for Stutter<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.has_failed = !self.has_failed;
        if self.has_failed { Err(self.kind.into()) } else { self.reader.read(buffer) }
    }
}

/// Always fails.
pub struct Failing(pub ErrorKind);

impl Read for Failing {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(self.0.into())
    }
}

/// Gives `piece` over and over, without end.
pub struct Cycle<'a> {
    piece: &'a [u8],
    rest: &'a [u8],
}

pub fn cycle(piece: &[u8]) -> Cycle<'_> {
    Cycle { piece, rest: piece }
}

impl Read for Cycle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.rest.is_empty() {
            self.rest = self.piece;
        }
        self.rest.read(buffer)
    }
}
