//! How far a stream has read a nested token, so that it reads each byte once however small its reads are.

use crate::Span;
use crate::engine::action::Action;
use crate::engine::{Nesting, Place, Progress, Tables};

/// A nested token that the input ran out in. Its places count from the start of its opener.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Nested {
    /// Its offset in the stream.
    pub start: u64,
    /// Its rule, and the length of its opener.
    opener: (Action, usize),
    progress: Progress,
    pub tables: &'static Tables,
    advance: fn(&mut Progress, &[u8]) -> bool,
}

impl Nested {
    pub(super) fn new<N: Nesting>(
        base: u64,
        opener: &Span,
        action: Action,
        progress: Progress,
    ) -> Self {
        Self {
            start: base + opener.start as u64,
            opener: (action, opener.len()),
            progress: Progress { pos: progress.pos - opener.start, ..progress },
            tables: const { &N::TABLES },
            advance: |progress, input| progress.advance::<N>(&mut Place::new(input, true)),
        }
    }

    /// The progress within the buffer, if this is the token that `opener` starts.
    pub(super) fn of(&self, base: u64, opener: &Span, action: Action) -> Option<Progress> {
        let is_it =
            (self.start, self.opener) == (base + opener.start as u64, (action, opener.len()));
        is_it.then_some(Progress { pos: self.pos(opener.start), ..self.progress })
    }

    /// How far it has been read, in a buffer that has it from `start` on.
    pub fn pos(&self, start: usize) -> usize {
        start + self.progress.pos
    }

    /// Reads on in such a buffer, and tells whether the token is closed.
    pub fn read_on(&mut self, start: usize, input: &[u8]) -> bool {
        let mut progress = Progress { pos: self.pos(start), ..self.progress };
        let is_closed = (self.advance)(&mut progress, input);
        self.progress = Progress { pos: progress.pos - start, ..progress };
        is_closed
    }
}
