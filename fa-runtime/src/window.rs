//! What a lexer over a stream's buffer must know so that callbacks are never silently wrong.

use crate::{Source, Span};
use core::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

/// The place of a buffer in its stream.
#[derive(Debug, Default)]
pub(crate) struct Window {
    /// The stream offset of the buffer's first byte.
    pub base: u64,
    /// How many bytes after a token callbacks may see.
    pub read_ahead: usize,
    /// Set once a callback asked for what the buffer may not hold. Atomic, so `Lexer` is `Sync`.
    pub overreached: AtomicBool,
    /// One more than the start of the last token whose callback looked ahead, and where it matched to.
    pub last_match: [AtomicUsize; 2],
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

    /// Where sight ends for the callback of `token`: `read_ahead` after the match, bumps aside.
    fn sight(&self, token: &Span) -> usize {
        let [start, matched] = &self.last_match;
        if start.load(Ordering::Relaxed) != token.start + 1 {
            start.store(token.start + 1, Ordering::Relaxed);
            matched.store(token.end, Ordering::Relaxed);
        }
        matched.load(Ordering::Relaxed).saturating_add(self.read_ahead)
    }

    /// Where the text that a callback sees after `token` stops, however the input was cut.
    #[cold]
    pub fn horizon<S: Source + ?Sized>(&self, source: &S, token: Span, partial: bool) -> usize {
        let sight = self.sight(&token);
        if self.read_ahead == 0 || sight > source.len() && partial {
            self.overreach();
        }
        // Bumps are refused from then on, so a callback that bumps until nothing is left must see nothing.
        if self.overreached.load(Ordering::Relaxed) {
            return token.end;
        }
        (token.end..=sight.min(source.len()))
            .rfind(|&at| source.is_boundary(at))
            .unwrap_or(token.end)
    }

    /// Whether a callback may make `token` stop at `end`. One that takes all that it could see may
    /// have wanted more.
    #[cold]
    pub fn allows_bump(&self, token: Span, end: usize, buffered: usize, partial: bool) -> bool {
        const WIDEST_CHARACTER: usize = 4;
        let in_sight = end.saturating_add(WIDEST_CHARACTER) <= self.sight(&token);
        let allowed = end == token.end || in_sight && (end < buffered || !partial);
        if !allowed {
            self.overreach();
        }
        allowed
    }
}
