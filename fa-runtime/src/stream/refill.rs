//! When a stream reads, and how much of what it holds is scanned.
//!
//! No failure of the reader is reported, and without read-ahead no read is made, while the buffer
//! may hold a token that is decided.

use super::{Drain, Gather, Status, Stream, StreamError, StreamErrorKind};
use crate::engine::{Ahead, Probe, Tables};
use crate::lexer::Ending;
use crate::modes::Modes;
use crate::{Scan, Source};
use std::io::Read;
use std::vec::Vec;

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

/// The modes in which a scan from one place has needed more input, since the last read. An owner that
/// goes back and forth between them must not keep the stream from reading.
#[derive(Default)]
pub(super) struct Starved {
    end: usize,
    modes: Vec<usize>,
}

impl Starved {
    /// Notes `drain`, and tells whether a scan from `end` in `mode` is known to need more input.
    fn holds_after(&mut self, drain: Drain, end: usize, mode: usize) -> bool {
        if (drain.end, drain.mode) == (end, mode) {
            return true;
        }
        if core::mem::replace(&mut self.end, drain.end) != drain.end {
            self.modes.clear();
        }
        self.modes.push(drain.mode);
        self.end == end && self.modes.contains(&mode)
    }
}

impl<Token: Scan<'static, Source: Gather>, R: Read> Stream<Token, R> {
    /// Fails the stream if a batch overreached, and was dropped before a token could bring that to light.
    pub(super) fn note_overreach(&mut self) {
        if let (Status::Ready | Status::Drained(_), Some(cause)) =
            (self.carry.status, self.window.first_overreach())
        {
            self.carry.status =
                Status::Overreached(cause, self.window.base + self.carry.end as u64);
        }
    }

    /// Notes that the buffer is drained if nothing is left of it. An owner that bumps over all its input
    /// never runs the scan that would find that out.
    pub(super) fn note_if_used_up(&mut self, ends_quietly: bool) {
        let (end, mode) = (self.carry.end, self.carry.modes.index());
        let has_last_token =
            !self.is_partial && !ends_quietly && self.carry.ending != Ending::Given;
        if matches!(self.carry.status, Status::Ready | Status::Drained(_))
            && end >= self.buffer.held.len()
            && !has_last_token
        {
            self.carry.start = self.carry.pending_start();
            self.carry.status = Status::Drained(Drain { end, mode, awaited: 0 });
        }
    }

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
            Status::Overreached(cause, offset) => {
                // What the callback wanted may be just what could not be read.
                let failure = self.failure.take().filter(|failure| !failure.is_temporary());
                return Err(failure.unwrap_or(StreamError::overreach(cause, offset)));
            }
            Status::Drained(drain) if self.starved.holds_after(drain, end, mode) => {
                if !self.is_partial {
                    return Ok(false);
                }
                let awaited = if drain.mode == mode { drain.awaited } else { 0 };
                if drain.mode != mode {
                    (self.probe, *self.window.nested()) = (None, None);
                }
                self.refill(Drain { end, mode, awaited }, tables, waiting)
            }
            Status::AfterRaw => {
                self.resume_after_raw(tables, waiting);
                Ok(())
            }
            // From another place or in another mode, the buffer may hold more.
            Status::Drained(_) | Status::Ready => {
                *self.window.nested() = None;
                Ok(())
            }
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
            Err(failure) if failure.is_temporary() => {}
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
        let kept = self.carry.pending_start();
        let forgotten = self.buffer.forget_before(kept.min(self.scannable));
        let (start, awaited) = (drain.end - forgotten, drain.awaited.saturating_sub(forgotten));
        let drain = Drain { end: start, awaited, ..drain };
        self.window.slide(forgotten);
        self.scannable -= forgotten;
        self.starved.modes.clear();
        let carry = &mut self.carry;
        (carry.start, carry.end, carry.failures) = (kept - forgotten, start, Default::default());
        (carry.status, self.ahead) = (Status::Drained(drain), Ahead::starting_at(start));
        if let Some(failure) = self.failure.take() {
            return Err(failure);
        }

        let spare = self.spare(waiting);
        let is_held_back = tables.settled(self.buffer.held.__bytes()).len() > self.scannable;
        if spare == 0 && is_held_back && self.reveal(drain, tables, 0) {
            return Ok(());
        }
        let Err(failure) = self.read_on(drain, tables, spare) else { return Ok(()) };
        let may_hold_more = match failure.kind() {
            StreamErrorKind::TokenTooLong(_) => false,
            _ if self.window.read_ahead == 0 => false,
            _ if failure.is_temporary() => {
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
        *self.failure = Some(failure);
        Ok(())
    }

    /// Makes the text scannable that follows what `raw` has taken.
    fn resume_after_raw(&mut self, tables: &Tables, waiting: Waiting) {
        let held = &mut self.buffer.held;
        held.pass_to(self.carry.end);
        // `raw` may have stopped inside a character, which the next read must report.
        self.is_partial |= held.is_wrong();
        self.scannable = self.scannable.min(held.len());
        self.failure.take_if(|failure| matches!(failure.kind, StreamErrorKind::InvalidUtf8));
        self.window.slide(0);
        self.starved.modes.clear();
        (self.carry.failures, self.ahead) =
            (Default::default(), Ahead::starting_at(self.carry.end));
        if self.is_partial {
            self.extend_scannable(tables, self.spare(waiting));
        } else {
            self.scannable = self.buffer.held.len();
        }
    }

    /// How many bytes at the end of the buffer are kept from the automaton.
    fn spare(&self, waiting: Waiting) -> usize {
        if waiting == Waiting::Callbacks { 0 } else { self.window.read_ahead }
    }

    /// Reads until the unfinished token is worth scanning again.
    fn read_on(&mut self, drain: Drain, tables: &Tables, spare: usize) -> Result<(), StreamError> {
        loop {
            // The end of a token that waits for its read-ahead has been found.
            let pending = if drain.awaited > 0 { 0 } else { self.pending() };
            let pending = pending + (self.carry.end - self.carry.start);
            let Some(room) = self.token_limit.checked_sub(pending) else {
                let kind = StreamErrorKind::TokenTooLong(self.token_limit);
                return Err(StreamError::new(kind, self.window.base + self.carry.start as u64));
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
        let scanned = self.scannable;
        let end = self.extend_scannable(tables, spare);
        let held: &Token::Source = &self.buffer.held;
        let input = &held.__bytes()[..end];
        if drain.awaited > 0 {
            return held.len() >= drain.awaited;
        }
        let (offset, probe) = (self.window.base + drain.end as u64, &mut self.probe);
        let mut is_worth_a_scan = |tables, mode, start: usize| {
            let pending = scanned.saturating_sub(start);
            pending <= SHORT_TOKEN
                || self.scannable - start >= 2 * pending
                || !probe
                    .get_or_insert_with(|| Probe::new(tables, mode, input, start))
                    .is_starved(tables, input)
        };
        let Some(nested) = self.window.nested().as_mut().filter(|nested| nested.start == offset)
        else {
            return is_worth_a_scan(tables, drain.mode, drain.end);
        };
        // The same holds for each opener and closer within a nested token, which only its last one ends.
        if !is_worth_a_scan(nested.tables, 0, nested.pos(drain.end)) {
            return false;
        }
        self.probe = None;
        nested.read_on(drain.end, &input[..self.scannable])
    }

    /// Makes all but the last `spare` bytes scannable, less any character that is cut short. Gives the end
    /// with that character.
    fn extend_scannable(&mut self, tables: &Tables, spare: usize) -> usize {
        let held: &Token::Source = &self.buffer.held;
        let limit = (0..=held.len().saturating_sub(spare)).rfind(|&at| held.is_boundary(at));
        let end = limit.unwrap_or(0).max(self.scannable);
        self.scannable = tables.settled(&held.__bytes()[..end]).len().max(self.scannable);
        end
    }

    /// How much of the unfinished token is scannable.
    fn pending(&self) -> usize {
        self.scannable.saturating_sub(self.carry.end)
    }
}
