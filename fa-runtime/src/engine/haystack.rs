//! The input, arranged so that 16 bytes can be loaded from any place in it.

use super::cold;

/// How many bytes are loaded at once.
pub(crate) const CHUNK: usize = 16;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Haystack<'a> {
    bytes: &'a [u8],
    /// A whole chunk starts at each place before this one.
    #[cfg(not(feature = "forbid_unsafe"))]
    limit: usize,
    /// The last chunk of the input, and then zeros. Nothing outside the input is ever read.
    tail: [u8; 2 * CHUNK],
}

impl<'a> Haystack<'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(bytes: &'a [u8]) -> Self {
        let last = bytes.last_chunk().copied().unwrap_or_else(|| short_chunk(bytes));
        let mut tail = [0; 2 * CHUNK];
        tail[..CHUNK].copy_from_slice(&last);
        Self {
            bytes,
            #[cfg(not(feature = "forbid_unsafe"))]
            limit: bytes.len().saturating_sub(CHUNK - 1),
            tail,
        }
    }

    #[inline(always)]
    pub fn bytes(&self) -> &'a [u8] {
        self.bytes
    }

    /// The bytes from `pos` on, which is at most the length, with zeros past the end.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn chunk(&self, pos: usize) -> &[u8; CHUNK] {
        match self.whole_chunk(pos) {
            Some(chunk) => chunk,
            None => {
                // The remainder changes nothing up to the end, and spares a check of the bounds.
                let at = cold(pos.wrapping_add(CHUNK - 1).wrapping_sub(self.bytes.len())) % CHUNK;
                self.tail[at + 1..].first_chunk().unwrap_or(&[0; CHUNK])
            }
        }
    }

    #[cfg(feature = "forbid_unsafe")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn whole_chunk(&self, pos: usize) -> Option<&[u8; CHUNK]> {
        // Clearing the top bit, which no place has, shows the compiler that the sum cannot wrap.
        let pos = pos & usize::MAX >> 1;
        self.bytes.get(pos..pos + CHUNK)?.first_chunk()
    }

    #[cfg(not(feature = "forbid_unsafe"))]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[expect(unsafe_code)]
    pub fn whole_chunk(&self, pos: usize) -> Option<&[u8; CHUNK]> {
        if pos >= self.limit {
            return None;
        }
        debug_assert!(pos + CHUNK <= self.bytes.len());
        // SAFETY: `bytes` and `limit` are private to this file, and only `new` sets them. It makes `limit`
        // either 0, which no `pos` is below, or `bytes.len() - (CHUNK - 1)`. So `pos + CHUNK` is at most
        // `bytes.len()`, and the chunk lies within `bytes`, which outlives `self`. An array of bytes needs
        // no alignment.
        Some(unsafe { &*self.bytes.as_ptr().add(pos).cast() })
    }
}

/// Fewer than 16 bytes, at the end of a chunk.
#[inline]
fn short_chunk(bytes: &[u8]) -> [u8; CHUNK] {
    let length = bytes.len();
    let chunk = if let (Some(&first), Some(&last)) = (bytes.first_chunk(), bytes.last_chunk()) {
        u128::from(u64::from_le_bytes(last)) << 64
            | u128::from(u64::from_le_bytes(first)) << (8 * (16 - length))
    } else if let (Some(&first), Some(&last)) = (bytes.first_chunk(), bytes.last_chunk()) {
        let word = u64::from(u32::from_le_bytes(last)) << 32
            | u64::from(u32::from_le_bytes(first)) << (8 * (8 - length));
        u128::from(word) << 64
    } else {
        u128::from(bytes.iter().fold(0, |earlier, &byte| earlier >> 8 | u64::from(byte) << 56))
            << 64
    };
    chunk.to_le_bytes()
}
