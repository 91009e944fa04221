//! When a stream reads, and how much of what it holds is scanned.
//!
//! No failure of the reader is reported, and without read-ahead no read is made, while the buffer
//! may hold a token that is decided.

use super::{Drain, Gather, Status, Stream, StreamError, StreamErrorKind};
use crate::engine::{Ahead, Probe, Tables};
use crate::modes::Modes;
use crate::{Scan, Source};
use std::io::Read;

/// An unfinished token of up to this many bytes is simply scanned again after each read.
const SHORT_TOKEN: usize = 64;

/// Which tokens wait for their read-ahead.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Waiting {
    Callbacks,
    /// Whoever holds a batch can look ahead too, so all wait unless the reader blocks or fails.
    AllWhileReading,
    /// Code for `v1` cannot stop before a callback, so all wait unless the reader fails for good.
    All,
}

impl<Token: Scan<'static, Source: Gather>, R: Read> Stream<Token, R> {
    /// Makes the stream ready, unless it is at its end.
    #[cold]
    pub(super) fn prepare(
        &mut self,
        tables: &Tables,
        waiting: Waiting,
    ) -> Result<bool, StreamError> {
        let (end, mode) = (self.carry.end, self.carry.modes.index());
        let outcome = match core::mem::replace(&mut self.carry.status, Status::Finished) {
            Status::Finished => return Ok(false),
            Status::Overreached(offset) => {
                self.go_back_to(offset);
                // What the callback wanted may be just what could not be read.
                let cause = self.failure.take().filter(|failure| !failure.is_passing());
                let kind = StreamErrorKind::CallbackOverreach;
                return Err(cause.unwrap_or(StreamError { kind, offset }));
            }
            Status::Drained(drain) if (drain.end, drain.mode) == (end, mode) => {
                if !self.is_partial {
                    return Ok(false);
                }
                self.refill(drain, tables, waiting)
            }
            // From another place or in another mode, the buffer may hold more.
            Status::Drained(_) | Status::Ready => Ok(()),
        };
        match &outcome {
            Ok(()) => {
                (self.carry.status, self.probe) = (Status::Ready, None);
                // Once the window has moved, at least a character is kept before the token.
                if self.carry.end == 0 {
                    let origin = tables.origin(self.buffer.held.__bytes());
                    (self.carry.start, self.carry.end) = (origin, origin);
                }
            }
            Err(failure) if failure.is_passing() => {}
            Err(_) => self.carry.status = Status::Finished,
        }
        outcome.map(|()| true)
    }

    /// Makes more of the input scannable. If it cannot, the stream is still drained.
    fn refill(
        &mut self,
        drain: Drain,
        tables: &Tables,
        waiting: Waiting,
    ) -> Result<(), StreamError> {
        let forgotten = self.buffer.forget_before(drain.end.min(self.scannable));
        let (start, awaited) = (drain.end - forgotten, drain.awaited.saturating_sub(forgotten));
        let drain = Drain { end: start, awaited, ..drain };
        self.window.slide(forgotten);
        self.scannable -= forgotten;
        let carry = &mut self.carry;
        (carry.start, carry.end, carry.failures) = (start, start, Default::default());
        (carry.status, self.ahead) = (Status::Drained(drain), Ahead::starting_at(start));
        if let Some(failure) = self.failure.take() {
            return Err(failure);
        }

        let spare = if waiting == Waiting::Callbacks { 0 } else { self.window.read_ahead };
        let is_held_back = tables.settled(self.buffer.held.__bytes()).len() > self.scannable;
        if spare == 0 && is_held_back && self.reveal(drain, tables, 0) {
            return Ok(());
        }
        let Err(failure) = self.read_on(drain, tables, spare) else { return Ok(()) };
        let may_hold_more = match failure.kind() {
            StreamErrorKind::TokenTooLong(_) => false,
            _ if self.window.read_ahead == 0 => false,
            _ if failure.is_passing() => {
                waiting == Waiting::AllWhileReading && self.reveal(drain, tables, 0)
            }
            _ => {
                self.reveal(drain, tables, 0);
                self.window.is_cut_off = true;
                true
            }
        };
        if !may_hold_more {
            return Err(failure);
        }
        self.failure = Some(failure);
        Ok(())
    }

    /// Reads until the unfinished token is worth scanning again.
    fn read_on(&mut self, drain: Drain, tables: &Tables, spare: usize) -> Result<(), StreamError> {
        loop {
            // The end of a token that waits for its read-ahead has been found.
            let pending = if drain.awaited > 0 { 0 } else { self.pending() };
            let Some(room) = self.token_limit.checked_sub(pending) else {
                let kind = StreamErrorKind::TokenTooLong(self.token_limit);
                return Err(StreamError { kind, offset: self.window.base + drain.end as u64 });
            };
            if !self.buffer.read(self.window.base, room.saturating_add(1))? {
                (self.scannable, self.is_partial) = (self.buffer.held.len(), false);
                return Ok(());
            }
            if self.reveal(drain, tables, spare) {
                return Ok(());
            }
        }
    }

    /// Makes all but the last `spare` bytes scannable, and tells whether a scan is worth it: the
    /// unfinished token is short, or has doubled, or the automaton has stopped on it. So a long token
    /// in small reads takes linear time.
    fn reveal(&mut self, drain: Drain, tables: &Tables, spare: usize) -> bool {
        let pending = self.pending();
        let held: &Token::Source = &self.buffer.held;
        let limit = (0..=held.len().saturating_sub(spare)).rfind(|&at| held.is_boundary(at));
        let input = &held.__bytes()[..limit.unwrap_or(0).max(self.scannable)];
        self.scannable = tables.settled(input).len().max(self.scannable);
        if drain.awaited > 0 {
            return held.len() >= drain.awaited;
        }
        let new_probe = || Probe::new(tables, drain.mode, input, drain.end);
        pending <= SHORT_TOKEN
            || self.scannable - drain.end >= 2 * pending
            || !self.probe.get_or_insert_with(new_probe).is_starved(tables, input)
    }

    /// How much of the unfinished token is scannable.
    fn pending(&self) -> usize {
        self.scannable.saturating_sub(self.carry.end)
    }
}
