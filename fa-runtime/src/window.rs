//! What a lexer over a stream's buffer must know so that callbacks are never silently wrong.

use crate::Source;
use crate::lexer::Beyond;
use core::sync::atomic::{AtomicBool, Ordering};

/// The place of a buffer in its stream.
#[derive(Debug, Default)]
pub(crate) struct Window {
    /// The stream offset of the buffer's first byte.
    pub base: u64,
    /// How many bytes after a token callbacks may see.
    pub read_ahead: usize,
    /// Set once a callback asked for what the buffer may not hold. Atomic, so `Lexer` is `Sync`.
    pub overreached: AtomicBool,
}

impl Window {
    #[inline]
    pub fn overreach(&self) {
        self.overreached.store(true, Ordering::Relaxed);
    }

    #[inline]
    pub fn absolute(&self, offset: usize) -> usize {
        usize::try_from(self.base + offset as u64).unwrap_or_else(|_| {
            self.overreach();
            usize::MAX
        })
    }

    /// Where the text that a callback may see after `end` stops, however the input was cut.
    #[cold]
    pub fn horizon<S: Source + ?Sized>(&self, source: &S, end: usize) -> usize {
        if self.read_ahead == 0 {
            self.overreach();
        }
        let limit = end.saturating_add(self.read_ahead).min(source.len());
        (end..=limit).rfind(|&at| source.is_boundary(at)).unwrap_or(end)
    }

    /// Whether a callback may add `n` bytes to its token, which would then stop at `end`. One that
    /// takes all that it could see may have wanted more.
    #[cold]
    pub fn allows_bump(&self, n: usize, end: usize, buffered: usize, beyond: Beyond) -> bool {
        const WIDEST_CHARACTER: usize = 4;
        let in_sight = n.saturating_add(WIDEST_CHARACTER) <= self.read_ahead;
        let allowed = n == 0 || in_sight && (end < buffered || beyond != Beyond::More);
        if !allowed {
            self.overreach();
        }
        allowed
    }
}
