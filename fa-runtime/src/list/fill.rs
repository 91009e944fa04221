//! Scans tokens into columns, and notes what each was decided by.

use super::columns::Columns;
use super::room::Spare;
use super::stacks::{Path, StackId, Stacks};
use crate::engine::action::{Action, SKIP};
use crate::engine::taker::{BLOCK_ROOM, Pace, Piece, Taker};
use crate::engine::{Ahead, Memory, Sight};
use crate::modes::Modes;
use crate::next::{Item, Steps, is_plain, plain_at};
use crate::{Lexer, OffsetError, Scan, Skip, Source};

/// Room for more tokens than this is made only once the text has shown how dense it is.
const FIRST_ROOM: usize = 1 << 14;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Course {
    Steady,
    /// The mode or the text has changed, so any pieces that were cut are void.
    Turned,
    Ended,
}

pub(super) struct Filler<'a, 's, T: Scan<'s>> {
    lexer: Lexer<'s, T>,
    text: &'s T::Source,
    columns: Columns<Result<T, T::Error>>,
    stacks: &'a mut Stacks,
    /// The lexer's modes. The column has them only up to their last change.
    stack: StackId,
    path: Path,
    pace: Pace,
    /// Where this scan is to stop.
    limit: usize,
    /// The place and the number of tokens when room was last made.
    grown_at: (usize, usize),
    has_ended: bool,
}

impl<'a, 's, T: Scan<'s>> Filler<'a, 's, T> {
    pub fn new(mut lexer: Lexer<'s, T>, stacks: &'a mut Stacks) -> Self {
        lexer.place.watch.turn_on();
        let mut path = Path::EMPTY;
        let stack = if T::Modes::EXIST {
            stacks.follow(&mut path, &mut lexer.modes)
        } else {
            StackId::UNKNOWN
        };
        let (text, columns, pace) = (lexer.source, Columns::new(), Pace::EAGER);
        Self {
            lexer,
            text,
            columns,
            stacks,
            stack,
            path,
            pace,
            limit: 0,
            grown_at: (0, 0),
            has_ended: false,
        }
    }

    /// How many tokens there are so far.
    pub fn count(&self) -> usize {
        self.columns.len()
    }

    /// Whether the lexer's modes are surely those of `stack`.
    pub fn is_in(&self, stack: StackId) -> bool {
        self.stack == stack && stack != StackId::UNKNOWN
    }

    /// The modes of `stack`, if a scan can start in them.
    pub fn modes(&self, stack: StackId) -> Option<T::Modes> {
        T::Modes::from_levels(&self.stacks.levels::<T::Modes>(stack), T::__CALLS_BACK)
    }

    /// Goes on from `pos`, where a token has ended that left these modes.
    pub fn restart(&mut self, pos: usize, modes: T::Modes) -> Result<(), OffsetError> {
        self.lexer.seek(pos)?;
        let _ = self.lexer.place.watch.take(0, false);
        self.lexer.modes = modes;
        self.note_modes();
        self.grown_at = (pos, self.count());
        Ok(())
    }

    /// Scans up to a token that ends at `limit` or later, and gives its end. Gives `None` if it has scanned all.
    pub fn scan_to(&mut self, limit: usize) -> Option<usize> {
        self.limit = limit;
        self.make_room();
        while !self.has_ended {
            let mode = self.lexer.modes.index();
            T::__sweep(self, mode);
            // The sweep has come near the limit, unless the mode has changed or has no blocks.
            while !self.has_ended && self.lexer.modes.index() == mode {
                let count = self.count();
                self.step(limit);
                if self.pos() >= limit && self.count() > count && !self.columns.is_erratic {
                    return Some(self.pos());
                }
            }
        }
        None
    }

    pub fn finish(mut self) -> (Columns<Result<T, T::Error>>, T::Extras) {
        if T::Modes::EXIST {
            self.columns.fill_stacks(self.stack);
        }
        (self.columns, self.lexer.extras)
    }

    /// Takes matches by the automaton: up to a token that ends at `until` or later, or one that is not plain.
    #[inline(never)]
    fn step(&mut self, until: usize) -> Course {
        if !T::__SWEEPS {
            let before = (self.lexer.place.end, self.lexer.modes.index());
            let item = self.lexer.next();
            return self.settle(before, Ok(item));
        }
        let Some(action) = self.take_plain(until) else { return Course::Steady };
        if !is_plain::<T>(action) && action != SKIP {
            return self.act(action);
        }
        self.note_sight(false);
        if action != SKIP {
            self.push(Ok(plain_at(self.lexer.source, action, self.lexer.place.token())));
        }
        Course::Steady
    }

    /// The loop of `step`, for the tokens that need only be written. Gives the action of any other.
    #[inline(always)]
    fn take_plain(&mut self, until: usize) -> Option<Action> {
        if !self.columns.has_room_for_block() {
            self.make_room();
        }
        let Lexer { place, modes, source, .. } = &mut self.lexer;
        let (mode, mut room) = (modes.index(), Spare::new(&mut self.columns, ()));
        loop {
            let (action, end) = T::__scan(place, mode);
            place.end = end;
            if place.watch.has_reached() {
                return Some(action);
            } else if is_plain::<T>(action) {
                if !room.push(Ok(plain_at(*source, action, place.token())), place.start..end) {
                    return Some(action);
                } else if end >= until {
                    return None;
                }
            } else if action != SKIP {
                return Some(action);
            }
        }
    }

    /// Runs an action that is neither a plain token nor a plain skip.
    #[inline(never)]
    fn act(&mut self, action: Action) -> Course {
        let before = (self.lexer.place.start, self.lexer.modes.index());
        if T::__CALLS_BACK || T::__HAS_COMPOUNDS {
            // Either may scan on, and the lexer's own pieces are from an earlier place.
            self.lexer.ahead.restart_at(self.lexer.place.end);
        }
        let outcome = self.lexer.act(action);
        self.settle(before, outcome)
    }

    /// Takes what has come of a match at `from` in `mode`, and notes all else that it has done.
    #[inline(always)]
    fn settle(
        &mut self,
        (from, mode): (usize, usize),
        outcome: Result<Item<'s, T>, Skip>,
    ) -> Course {
        let mut course = Course::Steady;
        if T::__CALLS_BACK && (!self.lexer.place.watch.is_on() || self.lexer.place.start < from) {
            self.recover(from);
            course = Course::Turned;
        }
        self.note_sight(T::__CALLS_BACK);
        self.note_modes();
        if self.lexer.modes.index() != mode {
            course = Course::Turned;
        }
        match outcome {
            Ok(Some(token)) => self.push(token),
            Ok(None) => (self.has_ended, course) = (true, Course::Ended),
            Err(Skip) => {}
        }
        course
    }

    /// For a callback that has gone back, or put another lexer in the place of ours.
    #[cold]
    fn recover(&mut self, from: usize) {
        let Lexer { place, source, outlook, modes, .. } = &mut self.lexer;
        modes.forget_kept();
        let is_ours =
            core::ptr::eq(*source, self.text) && outlook.is_whole() && !place.is_partial();
        self.columns.is_erratic |= place.start < from || !is_ours;
        place.watch.turn_on();
        if place.memory.horizon() > 0 {
            place.watch.reached(usize::MAX);
        }
        let index = self.count();
        self.columns.notes.push(index..index + 1, Sight { reach: u32::MAX, looks_behind: true });
    }

    #[inline]
    fn note_sight(&mut self, may_have_called_back: bool) {
        let (place, index) = (&mut self.lexer.place, self.columns.len());
        if let Some(sight) = place.watch.take(place.end as u32, may_have_called_back) {
            self.columns.notes.push(index..index + 1, sight);
        }
    }

    #[inline]
    fn note_modes(&mut self) {
        if !T::Modes::EXIST {
            return;
        }
        let stack = self.stacks.follow(&mut self.path, &mut self.lexer.modes);
        if stack != self.stack {
            self.columns.fill_stacks(self.stack);
            self.stack = stack;
        }
    }

    #[inline(always)]
    fn push(&mut self, token: Result<T, T::Error>) {
        if !self.columns.has_room_for_block() {
            self.make_room();
        }
        self.columns.push(token, self.lexer.place.token());
    }

    /// Makes room for the tokens up to the limit, if they are as dense as the last were.
    #[cold]
    fn make_room(&mut self) {
        if self.columns.has_room_for_block() {
            return;
        }
        let (pos, count) = (self.pos(), self.count());
        let ahead = self.limit.min(self.text.len()).saturating_sub(pos);
        let (bytes, tokens) = (pos.saturating_sub(self.grown_at.0), count - self.grown_at.1);
        let expected = match tokens {
            0 => FIRST_ROOM.min(ahead / 5),
            _ => {
                (ahead as u64 * tokens as u64 / bytes.max(1) as u64).min(64 * count as u64) as usize
            }
        };
        self.columns.reserve((expected + expected / 2).max(count / 4) + BLOCK_ROOM * 3 / 2);
        self.grown_at = (pos, count);
    }

    #[inline(always)]
    fn go_on(&self, course: Course) -> Option<usize> {
        (course == Course::Steady).then_some(self.pos())
    }
}

impl<'s, T: Scan<'s>> Taker<'s> for Filler<'_, 's, T> {
    #[inline(always)]
    fn input(&self) -> &'s [u8] {
        let input = self.lexer.place.input.bytes();
        &input[..self.limit.min(input.len())]
    }

    #[inline(always)]
    fn pos(&self) -> usize {
        self.lexer.place.end
    }

    #[inline(always)]
    fn pace(&mut self) -> &mut Pace {
        &mut self.pace
    }

    #[cfg(not(feature = "forbid_unsafe"))]
    #[inline(always)]
    fn room(&mut self, pos: usize) -> impl crate::engine::taker::Room {
        if !self.columns.has_room_for_block() {
            self.stop_at(pos);
            self.make_room();
        }
        let source = self.lexer.source;
        Spare::new(
            &mut self.columns,
            #[inline(always)]
            move |base, Piece { action, start, end }| match is_plain::<T>(action) {
                true => Some(Ok(plain_at(source, action, base + start..base + end))),
                false => None,
            },
        )
    }

    #[inline(always)]
    fn take_named(&mut self, base: usize, Piece { action, start, end }: Piece) -> Option<usize> {
        if action == SKIP {
            return Some(base + end);
        }
        (self.lexer.place.start, self.lexer.place.end) = (base + start, base + end);
        let course = self.act(action);
        self.go_on(course)
    }

    #[inline(always)]
    fn take_hard(&mut self, pos: usize) -> Option<usize> {
        self.stop_at(pos);
        let course = self.step(self.pace.next_cut().min(self.limit));
        self.go_on(course)
    }

    #[inline(always)]
    fn stop_at(&mut self, pos: usize) {
        self.lexer.place.end = pos;
    }
}
