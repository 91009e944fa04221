//! When to cut blocks. It must cost next to nothing where it cannot pay.
//!
//! Credit is counted in what one token gains by coming from a block. When it runs out the lexer goes
//! back to the automaton, for twice as long each time.

/// How many bytes a new lexer scans before its first block, since many take only a token or two.
const WARM_UP: usize = 64;
/// A shorter input has too few blocks to be worth the first.
const SHORTEST_INPUT: usize = 256;
const FIRST_CREDIT: i16 = 24;
/// Enough to last through a few long comments.
const MOST_CREDIT: i16 = 128;
/// In bytes.
const SHORTEST_PAUSE: u16 = 256;
const LONGEST_PAUSE: u16 = 1 << 13;

const BLOCK_COST: i16 = 4;
/// A hard token or a `bump` gains nothing from its piece, and costs a mispredicted branch besides.
const STUMBLE_COST: i16 = 3;

const NEVER: usize = usize::MAX;

#[derive(Clone, Copy, Debug)]
#[repr(C, packed(2))]
pub struct Pace {
    credit: i16,
    pause: u16,
    /// Tokens that start before this place are left to the automaton.
    next_cut: usize,
}

impl Pace {
    /// For a scan that is sure to want many tokens.
    pub const EAGER: Self = Self { next_cut: 0, credit: FIRST_CREDIT, pause: SHORTEST_PAUSE };

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn starting_at(pos: usize) -> Self {
        Self { next_cut: pos.wrapping_add(WARM_UP), credit: FIRST_CREDIT, pause: SHORTEST_PAUSE }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn for_input(length: usize) -> Self {
        Self {
            next_cut: if length < SHORTEST_INPUT { NEVER } else { WARM_UP },
            ..Self::starting_at(0)
        }
    }

    /// Keeps a pause from lasting longer for a lexer that has gone back.
    #[inline]
    pub fn jumped_to(&mut self, pos: usize) {
        self.next_cut = pos.saturating_add(self.pause.into()).min(self.next_cut);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_idle(&self, pos: usize) -> bool {
        pos < self.next_cut
    }

    /// Where the pause ends, if there is one.
    #[inline(always)]
    pub fn next_cut(&self) -> usize {
        self.next_cut
    }

    /// Whether a block may be cut at `pos`. If the credit has run out, a pause starts there.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn allows_cut(&mut self, pos: usize) -> bool {
        if self.credit < 0 {
            self.next_cut = pos.saturating_add(self.pause.into());
            (self.credit, self.pause) = (FIRST_CREDIT, LONGEST_PAUSE.min(2 * self.pause));
        }
        !self.is_idle(pos)
    }

    /// Notes a block with this many pieces, and how many of the last were wasted.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn cut(&mut self, pieces: u32, wasted: u32) {
        if self.credit >= MOST_CREDIT {
            (self.credit, self.pause) = (MOST_CREDIT, SHORTEST_PAUSE);
        }
        self.credit += pieces as i16 - wasted as i16 - BLOCK_COST;
    }

    /// The credit for a block with this many pieces.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn gain(pieces: u32) -> isize {
        pieces as isize - BLOCK_COST as isize
    }

    /// As `cut`, for many blocks with this `gain` in all.
    #[inline]
    pub fn swept(&mut self, gain: isize) {
        self.credit = (isize::from(self.credit) + gain).clamp(-1, MOST_CREDIT.into()) as i16;
        if self.credit == MOST_CREDIT {
            self.pause = SHORTEST_PAUSE;
        }
    }

    /// Notes that the pieces did not go on as they were cut, and that this many were of no use.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn stumbled(&mut self, wasted: u32) {
        self.credit = self.credit.saturating_sub(STUMBLE_COST + wasted as i16);
    }

    /// Leaves all tokens to the automaton, until `wake`.
    #[inline]
    pub fn sleep(&mut self) {
        self.next_cut = NEVER;
    }

    #[inline]
    pub fn wake(&mut self) {
        if self.next_cut == NEVER {
            self.next_cut = 0;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Whether blocks of 20 pieces ever lead to a pause, if this many of each are hard.
    fn pauses_with(hard: u32) -> bool {
        let mut pace = Pace::starting_at(0);
        (1..100).any(|block| {
            let is_refused = !pace.allows_cut(1000 * block);
            pace.cut(20, 0);
            (0..hard).for_each(|_| pace.stumbled(0));
            is_refused
        })
    }

    #[test]
    fn blocks_go_on_with_one_hard_token_in_four_and_pause_with_more() {
        assert!(!pauses_with(5));
        assert!(pauses_with(6));
    }
}
