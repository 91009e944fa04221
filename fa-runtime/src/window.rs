//! What a lexer over a stream's buffer must know so that callbacks are never silently wrong.

use crate::{Source, Span};
use core::sync::atomic::{AtomicU8, AtomicUsize, Ordering};

/// A scan found no more tokens in the buffer.
pub(crate) const RAN_OUT: u8 = 1;
/// A callback asked for what the buffer may not hold.
const OVERREACHED: u8 = 2;

/// The place of a buffer in its stream.
#[derive(Debug, Default)]
pub(crate) struct Window {
    /// The stream offset of the buffer's first byte.
    #[cfg(feature = "std")]
    pub base: u64,
    /// How many bytes after a token callbacks may see.
    pub read_ahead: usize,
    /// Atomic, so that a `Lexer` is `Sync`.
    pub trouble: AtomicU8,
    /// One more than the start of the last token whose callback looked ahead, and where it matched to.
    pub last_match: [AtomicUsize; 2],
}

impl Window {
    #[inline]
    pub fn overreach(&self) {
        self.trouble.store(OVERREACHED, Ordering::Relaxed);
    }

    /// Notes a scan that found no token. If the stream's own scan then finds one, or none either,
    /// that was a callback scanning ahead, and it may have taken the buffer's end for the input's.
    #[inline]
    pub fn ran_out(&self) {
        self.trouble
            .store(if self.trouble() == 0 { RAN_OUT } else { OVERREACHED }, Ordering::Relaxed);
    }

    /// `RAN_OUT`, `OVERREACHED`, or 0 for neither.
    #[inline]
    pub fn trouble(&self) -> u8 {
        self.trouble.load(Ordering::Relaxed)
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
        if self.trouble() == OVERREACHED {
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
