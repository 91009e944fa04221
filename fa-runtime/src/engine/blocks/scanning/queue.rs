//! The pieces that a lexer has cut ahead, and the name of the first.

use super::cut::Cut;
use super::pace::Pace;
use crate::engine::Ahead;
use crate::engine::action::Action;
use crate::engine::blocks::names::FIRST_UNNAMED;
use crate::engine::blocks::{BLOCK, Blanks, Block, Blocks};
use core::mem::MaybeUninit;

/// In place of the next token's action: it is for the automaton.
const HARD: Action = FIRST_UNNAMED;
/// Likewise: the lexer may no longer be where the pieces go on. No name has this low half.
const MOVED: Action = Action::MAX;

/// Pieces of the lexer's input, cut in its mode. The first is named a token early, so that its name is
/// there when a parser that has just mispredicted asks for it. No callback runs until then.
// Like fields lie apart. Side by side, the compiler would put both through a vector register.
#[repr(C)]
pub struct Queue {
    /// As in a `Cut`, of the pieces after the first. Once `ends` is 0, a bit for each that was wasted.
    starts: u64,
    /// Where the block is in the input.
    base: usize,
    ends: u64,
    /// The first piece's action, if that is less than `FIRST_UNNAMED`.
    upcoming: Action,
    /// Where it is in the block.
    start: u8,
    end: u8,
    pub(super) pace: Pace,
    /// A copy, which takes no pointer to reach and no check of its bounds. It is set wherever `ends` is not 0.
    /// Clearing it would be a good part of the time that a short input takes.
    block: MaybeUninit<Block>,
}

impl Queue {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn is_spent(&self) -> bool {
        self.ends == 0
    }

    /// Replaces the pieces with those of `block`, which is at `base`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn replace(&mut self, base: usize, block: &Block, Cut { starts, ends }: Cut) {
        self.pace.cut(ends.count_ones(), self.starts.count_ones());
        self.block.write(*block);
        (self.base, self.starts, self.ends, self.end) = (base, starts, ends, 0);
    }

    /// Leaves the next token to the automaton.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn give_up(&mut self) {
        self.upcoming = HARD;
    }

    /// Makes the next piece the first, and names it. There must be one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn name_next(&mut self, Blocks { classes, names }: &Blocks) {
        assert!(!self.is_spent());
        #[expect(unsafe_code)]
        // SAFETY: `ends` is not 0. The fields are private to this file, and only `replace` sets a bit of `ends`,
        // just after it has written the block.
        let block = unsafe { self.block.assume_init_ref() };
        let (start, end) = match classes.blanks {
            // A piece starts at the end of the last, which saves finding it.
            Blanks::Pieces => (usize::from(self.end) % BLOCK, take_lowest(&mut self.ends)),
            Blanks::Dropped => (take_lowest(&mut self.starts), take_lowest(&mut self.ends)),
        };
        (self.start, self.end) = (start as u8, end as u8);
        self.upcoming = names.name(block, start, end).unwrap_or(HARD);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn waste_all(&mut self) {
        (self.starts, self.ends) = (self.ends, 0);
    }
}

/// Clears the lowest bit that is set, and gives its place.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn take_lowest(bits: &mut u64) -> usize {
    let place = bits.trailing_zeros();
    *bits &= bits.wrapping_sub(1);
    place as usize
}

impl Ahead for Queue {
    const IS_QUEUE: bool = true;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn starting_at(pos: usize) -> Self {
        let pace = Pace::starting_at(pos);
        let block = MaybeUninit::uninit();
        Self { starts: 0, base: 0, ends: 0, upcoming: MOVED, start: 0, end: 0, pace, block }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn for_input(length: usize) -> Self {
        Self { pace: Pace::for_input(length), ..Self::starting_at(0) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fork(&self, pos: usize) -> Self {
        let Self { base, upcoming, start, end, .. } = *self;
        Self { base, upcoming, start, end, ..Self::starting_at(pos) }
    }

    #[inline]
    fn restart_at(&mut self, pos: usize) {
        self.discard();
        self.pace.jumped_to(pos);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn upcoming(&self) -> Option<(Action, usize, usize)> {
        let (start, end) = (self.base + self.start as usize, self.base + self.end as usize);
        if self.upcoming < FIRST_UNNAMED { Some((self.upcoming, start, end)) } else { None }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_idle(&self, pos: usize) -> bool {
        self.pace.is_idle(pos)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn moved(&mut self) {
        self.upcoming = MOVED;
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn has_moved(&self) -> bool {
        self.upcoming == MOVED
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn resume_at(&mut self, pos: usize) {
        let offset = pos.wrapping_sub(self.base);
        // A piece is the same token whatever came before, so any boundary after the first will do.
        if offset < BLOCK && (self.starts | self.ends | 1 << (self.end % 64)) >> offset & 1 == 1 {
            let later = u64::MAX << offset;
            self.pace.stumbled((self.ends & !(later << 1)).count_ones());
            (self.starts, self.ends, self.end) =
                (self.starts & later, self.ends & later << 1, offset as u8);
        } else {
            self.pace.stumbled(0);
            self.waste_all();
        }
    }

    #[inline]
    fn discard(&mut self) {
        self.waste_all();
        self.moved();
        self.pace.wake();
    }
}
