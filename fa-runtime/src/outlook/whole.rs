//! Without streams, a lexer always sees all of its input.

use super::Asker;
use crate::engine::action::Action;
use crate::engine::{Nesting, Progress};
use crate::{Source, Span};
use core::marker::PhantomData;

/// A place in the whole input.
pub type Offset = usize;

#[derive(Clone, Copy)]
pub(crate) struct Outlook<'a>(PhantomData<&'a ()>);

impl Outlook<'_> {
    #[inline(always)]
    pub fn whole() -> Self {
        Self(PhantomData)
    }

    #[inline]
    pub fn is_whole(&self) -> bool {
        true
    }

    #[inline]
    pub fn need_whole(&self) {}

    #[inline]
    pub fn lend_to(&mut self, asker: Asker) -> Asker {
        asker
    }

    #[inline]
    pub fn offsets(&self, span: Span) -> Span {
        span
    }

    #[inline]
    pub fn horizon<S: Source + ?Sized>(&self, source: &S, _: Span, _partial: bool) -> usize {
        source.__bytes().len()
    }

    #[inline]
    pub fn allows_bump(&self, _: Span, _end: usize, _buffered: usize, _partial: bool) -> bool {
        true
    }

    #[inline]
    pub fn whole_offsets(&self, span: Span) -> [Offset; 2] {
        [span.start, span.end]
    }

    #[inline]
    pub fn progress_of(&self, opener: &Span, _: Action) -> Progress {
        Progress { pos: opener.end, depth: 1 }
    }

    #[inline]
    pub fn note_progress<N: Nesting>(&self, _: &Span, _: Action, _: Progress) {
        let _ = PhantomData::<N>;
    }

    #[inline]
    pub fn ran_out(&self) {}

    #[inline]
    pub fn waits_after(&self, _end: usize, _buffered: usize, _: impl FnOnce() -> bool) -> bool {
        false
    }
}
