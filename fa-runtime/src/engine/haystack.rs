//! The input, as the vector code reads it. Nothing outside it is ever read.

use super::cold;

/// How many bytes are loaded at once.
pub(crate) const CHUNK: usize = 16;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Haystack<'a>(pub(super) &'a [u8]);

impl<'a> Haystack<'a> {
    #[inline(always)]
    pub fn new(bytes: &'a [u8]) -> Self {
        Self(bytes)
    }

    #[inline(always)]
    pub fn bytes(&self) -> &'a [u8] {
        self.0
    }

    /// The bytes from `pos` on, if there are enough.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn chunk(&self, pos: usize) -> Option<&'a [u8; CHUNK]> {
        // Clearing the top bit, which no place has, shows the compiler that the sum cannot wrap.
        let pos = pos & usize::MAX >> 1;
        self.0.get(pos..pos + CHUNK)?.first_chunk()
    }

    /// The bytes from `start` on as a little-endian number. Those from `end` on may be missing.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn word(&self, start: usize, end: usize) -> u128 {
        if let Some(chunk) = self.chunk(start) {
            return u128::from_le_bytes(*chunk);
        }
        let bytes = cold(self.0.get(start..end).unwrap_or_default());
        bytes.iter().rfold(0, |later, &byte| later << 8 | u128::from(byte))
    }
}
