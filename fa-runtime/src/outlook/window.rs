//! What a lexer over a stream's buffer must know so that callbacks are never silently wrong.

use super::Asker;
use super::nested::Nested;
use crate::engine::action::Action;
use crate::engine::{Nesting, Progress};
use crate::{Source, Span};
use core::sync::atomic::Ordering::Relaxed;
use core::sync::atomic::{AtomicU8, AtomicUsize};
use std::sync::{Mutex, PoisonError};

/// A place in the whole input, which may be a stream.
pub type Offset = u64;

const WIDEST_CHARACTER: usize = 4;

/// What a lexer was asked for that a stream may not hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Overreach {
    /// A callback's `remainder` or `bump`, with no read-ahead.
    NoReadAhead = 1,
    /// The same, with too little.
    PastReadAhead,
    /// The owner's `bump`.
    PastMemory,
    /// `source` or `morph`.
    WholeInput,
    /// A callback's `next`.
    Scan,
    /// A span that does not fit a `usize`.
    Offset,
    /// Another lexer was put in its place.
    Replaced,
}

impl Overreach {
    /// Those that a lexer can note.
    const NOTED: [Self; 6] = [
        Self::NoReadAhead,
        Self::PastReadAhead,
        Self::PastMemory,
        Self::WholeInput,
        Self::Scan,
        Self::Offset,
    ];
}

/// The place of a buffer in its stream. What lexers write is atomic, so that they are `Sync`.
#[derive(Debug, Default)]
pub(crate) struct Window {
    /// The stream offset of the buffer's first byte.
    pub base: u64,
    /// How many bytes after a token callbacks may see.
    pub read_ahead: usize,
    /// Whether the reader has failed for good, so that it is no use to wait for more.
    pub is_cut_off: bool,
    /// The first `Overreach`, or 0.
    overreach: AtomicU8,
    /// How long the buffer must be for the callback that stopped the last scan, or 0.
    awaited: AtomicUsize,
    nested: Mutex<Option<Nested>>,
}

impl Window {
    /// Moves the window on by `count` bytes, and forgets what lexers have noted.
    pub fn slide(&mut self, count: usize) {
        (self.base, self.is_cut_off) = (self.base + count as u64, false);
        (self.overreach, self.awaited) = Default::default();
    }

    /// The last nested token that the input ran out in.
    pub fn nested(&mut self) -> &mut Option<Nested> {
        self.nested.get_mut().unwrap_or_else(PoisonError::into_inner)
    }

    #[inline]
    pub fn has_overreached(&self) -> bool {
        self.overreach.load(Relaxed) != 0
    }

    pub fn first_overreach(&self) -> Option<Overreach> {
        Overreach::NOTED.into_iter().find(|&cause| cause as u8 == self.overreach.load(Relaxed))
    }

    pub fn awaited(&self) -> usize {
        self.awaited.load(Relaxed)
    }

    #[inline]
    fn overreach(&self, cause: Overreach) {
        if !self.has_overreached() {
            self.overreach.store(cause as u8, Relaxed);
        }
    }

    fn overreach_ahead(&self, asker: Asker) {
        self.overreach(match asker {
            Asker::OWNER => Overreach::PastMemory,
            _ if self.read_ahead == 0 => Overreach::NoReadAhead,
            _ => Overreach::PastReadAhead,
        });
    }

    #[cold]
    fn horizon<S>(&self, asker: Asker, source: &S, token: Span, partial: bool) -> usize
    where
        S: Source + ?Sized,
    {
        let sight = match asker {
            Asker::OWNER if self.read_ahead == 0 => return source.len(),
            Asker::OWNER => token.end.saturating_add(self.read_ahead),
            Asker { matched } => matched.saturating_add(self.read_ahead),
        };
        if asker != Asker::OWNER && (self.read_ahead == 0 || sight > source.len() && partial) {
            self.overreach_ahead(asker);
        }
        // Bumps are refused from then on, so a callback that bumps until nothing is left must see nothing.
        if self.has_overreached() {
            return token.end;
        }
        (token.end..=sight.min(source.len()))
            .rfind(|&at| source.is_boundary(at))
            .unwrap_or(token.end)
    }

    #[cold]
    fn allows_bump(
        &self,
        asker: Asker,
        token: Span,
        end: usize,
        held: usize,
        partial: bool,
    ) -> bool {
        let allowed = match asker {
            Asker::OWNER => end <= held,
            // One that takes all that it could see may have wanted more.
            Asker { matched } => {
                let sight = matched.saturating_add(self.read_ahead);
                end <= token.end.max(matched)
                    || end.saturating_add(WIDEST_CHARACTER) <= sight && (end < held || !partial)
            }
        };
        if !allowed {
            self.overreach_ahead(asker);
        }
        allowed
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Outlook<'a> {
    /// Set when the source is only a stream's buffer.
    window: Option<&'a Window>,
    /// The window's, or 0.
    base: u64,
    asker: Asker,
}

impl<'a> Outlook<'a> {
    // A constant would be copied into a new lexer through memory, and that copy stalls.
    #[inline(always)]
    pub fn whole() -> Self {
        Self { window: None, base: 0, asker: Asker::OWNER }
    }

    #[inline]
    pub fn through(window: &'a Window) -> Self {
        Self { window: Some(window), base: window.base, asker: Asker::OWNER }
    }

    #[inline(always)]
    #[expect(clippy::redundant_pattern_matching, reason = "`is_none` is a call in a debug build")]
    pub fn is_whole(&self) -> bool {
        matches!(self.window, None)
    }

    /// Fails any stream.
    #[inline]
    pub fn need_whole(&self) {
        if let Some(window) = self.window {
            window.overreach(Overreach::WholeInput);
        }
    }

    /// Returns who had the lexer until now.
    #[inline(always)]
    pub fn lend_to(&mut self, asker: Asker) -> Asker {
        let last = self.asker;
        self.asker = asker;
        last
    }

    /// Where `span` of the source is in the whole input.
    #[inline(always)]
    pub fn offsets(&self, span: Span) -> Span {
        let (start, end) = (self.base + span.start as u64, self.base + span.end as u64);
        // Only a stream can be longer than a `usize` counts, and only on a narrow target.
        if usize::BITS < u64::BITS
            && end > usize::MAX as u64
            && let Some(window) = self.window
        {
            window.overreach(Overreach::Offset);
        }
        start as usize..end as usize
    }

    /// As `offsets`, however long the input is.
    #[inline]
    pub fn whole_offsets(&self, span: Span) -> [Offset; 2] {
        [self.base + span.start as u64, self.base + span.end as u64]
    }

    /// How far the nested token with this opener has been read.
    #[inline]
    pub fn progress_of(&self, opener: &Span, action: Action) -> Progress {
        let known =
            |window: &Window| window.nested.lock().ok()?.as_ref()?.of(self.base, opener, action);
        self.window.and_then(known).unwrap_or(Progress { pos: opener.end, depth: 1 })
    }

    #[cold]
    pub fn note_progress<N: Nesting>(&self, opener: &Span, action: Action, progress: Progress) {
        if let Some(mut nested) = self.window.and_then(|window| window.nested.lock().ok()) {
            *nested = Some(Nested::new::<N>(self.base, opener, action, progress));
        }
    }

    /// Where the text that can be seen after `token` stops.
    #[inline]
    pub fn horizon<S: Source + ?Sized>(&self, source: &S, token: Span, partial: bool) -> usize {
        match self.window {
            None => source.__bytes().len(),
            Some(window) => window.horizon(self.asker, source, token, partial),
        }
    }

    /// Whether `token` may be made to stop at `end`. If not, the stream fails.
    #[inline]
    pub fn allows_bump(&self, token: Span, end: usize, buffered: usize, partial: bool) -> bool {
        self.window.is_none_or(|it| it.allows_bump(self.asker, token, end, buffered, partial))
    }

    /// Notes a scan that needs more input. A callback might take that for the end of it.
    #[inline]
    pub fn ran_out(&self) {
        if let Some(window) = self.window {
            window.awaited.store(0, Relaxed);
            if self.asker != Asker::OWNER {
                window.overreach(Overreach::Scan);
            }
        }
    }

    /// Whether the token that stops at `end` must wait for its read-ahead, if `calls_back` says that
    /// it needs it. The scan has then run out.
    #[inline]
    pub fn waits_after(
        &self,
        end: usize,
        buffered: usize,
        calls_back: impl FnOnce() -> bool,
    ) -> bool {
        let Some(window) = self.window else { return false };
        let awaited = end.saturating_add(window.read_ahead);
        let waits = awaited > buffered && !window.is_cut_off && calls_back();
        if waits {
            self.ran_out();
            window.awaited.store(awaited, Relaxed);
        }
        waits
    }
}
