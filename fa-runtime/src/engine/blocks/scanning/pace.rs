//! When to scan ahead, and how far. It must cost nothing where it cannot pay.
//!
//! Credit is counted in what one token gains by coming from a block. A lexer starts with the
//! automaton, and then tries a short fill. Fills grow while their tokens are used, and shrink when
//! they are dropped. When the credit runs out the lexer goes back to the automaton, for twice as
//! long each time.

use super::entries::CAPACITY;

/// How many bytes a new lexer scans before its first fill; also the shortest pause.
const WARM_UP: u16 = 256;
const LONGEST_PAUSE: u16 = 1 << 15;
/// Enough to last through a few long comments.
const MOST_CREDIT: usize = 256;
/// Room for tokens in the first fill, and how much each adds to that of the next.
const LEAST_ROOM: u16 = 16;
const MORE_ROOM: u16 = 8;

const FILL_COST: usize = 3;
const BLOCK_COST: usize = 2;
/// A hard token costs a mispredicted branch out of its block, and the wait for the next one's masks.
const HARD_COST: usize = 2;
/// A token that is dropped gives back its gain, and has cost about as much again.
const DROP_COST: usize = 2;
/// The automaton may have read kilobytes before it gave up.
const STUCK_COST: usize = 32;

#[derive(Clone, Copy, Debug)]
pub(super) struct Pace {
    /// Tokens that start before this place are left to the automaton.
    pub next_fill: usize,
    credit: u16,
    pause: u16,
    room: u16,
}

impl Pace {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn starting_at(pos: usize) -> Self {
        Self {
            next_fill: pos.wrapping_add(WARM_UP.into()),
            credit: 0,
            pause: WARM_UP,
            room: LEAST_ROOM,
        }
    }

    /// How many tokens the next fill may take.
    #[inline]
    pub fn room(&self) -> usize {
        self.room.into()
    }

    /// Notes a fill that took `tokens` from `blocks` blocks, `hard` of them by the automaton, and
    /// stopped at `pos`.
    #[inline]
    pub fn filled(&mut self, tokens: usize, hard: usize, blocks: usize, pos: usize) {
        self.room = (self.room + MORE_ROOM).min(CAPACITY as u16);
        let cost = FILL_COST + BLOCK_COST * blocks + HARD_COST * hard;
        self.settle(tokens.saturating_sub(hard), cost, pos);
    }

    /// Notes that the token at `pos` is for the lexer's own automaton.
    #[inline]
    pub fn stuck(&mut self, pos: usize) {
        self.settle(0, STUCK_COST, pos);
        self.next_fill = self.next_fill.max(pos + 1);
    }

    /// Notes that `count` tokens were scanned in vain, and that the lexer is now at `pos`.
    #[inline]
    pub fn dropped(&mut self, count: usize, pos: usize) {
        self.room = (self.room / 2).max(LEAST_ROOM);
        self.settle(0, DROP_COST * count, pos);
    }

    #[inline]
    fn settle(&mut self, gain: usize, cost: usize, pos: usize) {
        match (usize::from(self.credit) + gain).checked_sub(cost) {
            Some(MOST_CREDIT..) => (self.credit, self.pause) = (MOST_CREDIT as u16, WARM_UP),
            Some(credit) => self.credit = credit as u16,
            None => {
                self.room = LEAST_ROOM;
                self.next_fill = pos.saturating_add(self.pause.into());
                (self.credit, self.pause) = (0, self.pause.saturating_mul(2).min(LONGEST_PAUSE));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Whether fills of 60 tokens, with a block for each hard one, ever lead to a pause.
    fn pauses_with(hard: usize) -> bool {
        let mut pace = Pace::starting_at(0);
        (1..100).map(|fill| 1000 * fill).any(|pos| {
            pace.filled(60, hard, hard + 1, pos);
            pace.next_fill > pos
        })
    }

    #[test]
    fn blocks_go_on_with_one_hard_token_in_six_and_pause_with_one_in_four() {
        assert!(!pauses_with(10));
        assert!(pauses_with(15));
    }
}
