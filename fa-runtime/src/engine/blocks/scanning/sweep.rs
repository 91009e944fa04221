//! Scans many blocks in one loop, for a taker that wants all their tokens at once.

use super::Pace;
use super::cut::{Cut, cut};
use super::kernel::{self, Kernel};
use super::queue::take_lowest;
use crate::engine::action::REJECT;
use crate::engine::blocks::names::FIRST_UNNAMED;
use crate::engine::blocks::taker::{Piece, Room, Taker};
use crate::engine::blocks::{BLOCK, Block};
use crate::engine::{Affixes, Blanks, BlockMachine, Classes};

/// Gives `taker` tokens of a mode that is scanned by `M::BLOCKS[PLAN]`, until it stops or its input has no
/// whole block left.
pub fn sweep<'s, M: BlockMachine, const PLAN: usize>(taker: &mut impl Taker<'s>) {
    let (input, mut rest) = (taker.input(), Rest::at(taker.pos()));
    loop {
        if rest.cut.ends == 0 {
            let mut pos = rest.pos();
            while block_at(input, pos).is_some() && !taker.pace().allows_cut(pos) {
                let Some(next) = taker.take_hard(pos) else { return };
                pos = next;
            }
            if block_at(input, pos).is_none() {
                return taker.stop_at(pos);
            }
            rest = Rest::at(pos);
        }
        let stumble = take_plain::<M, PLAN>(taker, &mut rest);
        taker.pace().swept(core::mem::take(&mut rest.gain));
        let Some(piece) = stumble else { continue };
        let is_hard = piece.action >= FIRST_UNNAMED;
        let next = match is_hard {
            true => taker.take_hard(rest.base + piece.start),
            false => taker.take_named(rest.base, piece),
        };
        let Some(next) = next else { return taker.pace().stumbled(0) };
        if is_hard || next != rest.pos() {
            let wasted = if next == rest.pos() { 0 } else { rest.resume_at(next) };
            taker.pace().stumbled(wasted);
        }
    }
}

/// What is left of the last block.
#[derive(Clone, Copy)]
struct Rest {
    base: usize,
    cut: Cut,
    /// Where the last piece that was taken ends, within the block.
    end: usize,
    /// The pace's credit for the blocks that it has not yet been told of.
    gain: isize,
}

impl Rest {
    #[inline]
    fn at(pos: usize) -> Self {
        Self { base: pos, cut: Cut::NONE, end: 0, gain: 0 }
    }

    #[inline]
    fn pos(&self) -> usize {
        self.base + self.end
    }

    /// Drops the pieces before `pos`, and the others too unless they go on from there. Gives how many it has dropped.
    #[inline]
    fn resume_at(&mut self, pos: usize) -> u32 {
        let (Cut { starts, ends }, offset) = (self.cut, pos.wrapping_sub(self.base));
        if offset < BLOCK && ends >> offset & 1 == 1 {
            let later = u64::MAX << offset;
            (self.cut, self.end) =
                (Cut { starts: starts & later, ends: ends & later << 1 }, offset);
        } else {
            *self = Self::at(pos);
        }
        (ends ^ self.cut.ends).count_ones()
    }
}

#[inline(always)]
fn block_at(input: &[u8], pos: usize) -> Option<&Block> {
    input.get(pos..)?.first_chunk()
}

/// Takes plain tokens, from `rest` and from the blocks after it. Gives the piece that has stopped it, if any did.
#[inline]
fn take_plain<'s, M: BlockMachine, const PLAN: usize>(
    taker: &mut impl Taker<'s>,
    rest: &mut Rest,
) -> Option<Piece> {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = kernel::Avx2::detect() {
        #[expect(unsafe_code)]
        // SAFETY: the function is safe but for its `target_feature`s. An `Avx2` exists only once the
        // processor has reported all five of them.
        return unsafe { take_with_avx2::<M, PLAN>(taker, rest, avx2) };
    }
    take_with_baseline::<M, PLAN>(taker, rest)
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,bmi1,bmi2,popcnt,pclmulqdq")]
#[inline(never)]
fn take_with_avx2<'s, M: BlockMachine, const PLAN: usize>(
    taker: &mut impl Taker<'s>,
    rest: &mut Rest,
    avx2: kernel::Avx2,
) -> Option<Piece> {
    take_with::<M, PLAN>(avx2, taker, rest)
}

#[inline(never)]
fn take_with_baseline<'s, M: BlockMachine, const PLAN: usize>(
    taker: &mut impl Taker<'s>,
    rest: &mut Rest,
) -> Option<Piece> {
    take_with::<M, PLAN>(kernel::Baseline, taker, rest)
}

/// Its loops make no call, so all that the inner one needs stays in registers.
#[expect(unsafe_code)]
#[cfg_attr(not(debug_assertions), inline(always))]
fn take_with<'s, M: BlockMachine, const PLAN: usize>(
    kernel: impl Kernel,
    taker: &mut impl Taker<'s>,
    rest: &mut Rest,
) -> Option<Piece> {
    // Where every run of blanks is one and the same token, it is the gap before a piece, and needs no name.
    let gap = const { if PLAN < M::BLANK_TOKENS.len() { M::BLANK_TOKENS[PLAN] } else { REJECT } };
    let classes = const {
        let has_gaps = PLAN < M::BLANK_TOKENS.len() && M::BLANK_TOKENS[PLAN] != REJECT;
        let classes = M::BLOCKS[PLAN].classes;
        &Classes { blanks: if has_gaps { Blanks::Dropped } else { classes.blanks }, ..classes }
    };
    let (names, affixes) = (&M::BLOCKS[PLAN].names, M::AFFIXES.get(PLAN).unwrap_or(&Affixes::NONE));
    let Rest { mut base, cut: Cut { mut starts, mut ends }, mut end, .. } = *rest;
    let (input, mut room) = (taker.input(), taker.room(base));
    let mut block = block_at(input, base)?;
    assert!(room.fits_block());
    let stumble = 'blocks: loop {
        while ends != 0 {
            let last_end = end;
            let start = match classes.blanks {
                Blanks::Pieces => last_end % BLOCK,
                Blanks::Dropped => take_lowest(&mut starts),
            };
            end = take_lowest(&mut ends);
            let action = names.sure_name(block, start, end).unwrap_or(FIRST_UNNAMED);
            if gap != REJECT {
                // Such a character may be a blank too.
                if action == FIRST_UNNAMED && block.get(start).is_some_and(|byte| !byte.is_ascii())
                {
                    break 'blocks Some(Piece { action, start: last_end, end });
                }
                let blanks = Piece { action: gap, start: last_end, end: start };
                // SAFETY: as below.
                unsafe { room.put(base, blanks, last_end < start) };
            }
            // SAFETY: `fits_block` has given `true` before each entry to this loop. Each turn clears one of the 64
            // bits of `ends` and puts two pieces at most, which makes no more than `BLOCK_ROOM` in all.
            if !unsafe { room.put(base, Piece { action, start, end }, true) } {
                break 'blocks Some(Piece { action, start, end });
            }
        }
        if gap == REJECT && classes.blanks == Blanks::Dropped && end > 0 {
            end = (starts | 1 << (BLOCK - 1)).trailing_zeros() as usize;
        }
        (base, end) = (base + end, 0);
        rest.base = base;
        let Some(next) = block_at(input, base).filter(|_| room.fits_block()) else { break None };
        block = next;
        Cut { starts, ends } = cut(kernel, classes, affixes, block);
        rest.gain += Pace::gain(ends.count_ones());
        if ends == 0 {
            break Some(Piece { action: FIRST_UNNAMED, start: 0, end: 0 });
        }
    };
    (rest.cut, rest.end) = (Cut { starts, ends }, end);
    stumble
}
