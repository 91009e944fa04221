//! Scans many blocks in one loop, for a taker that wants all their tokens at once.

use super::Pace;
use super::cut::{Cut, cut};
use super::kernel::{self, Kernel};
use super::queue::take_lowest;
use crate::engine::blocks::names::FIRST_UNNAMED;
use crate::engine::blocks::{BLOCK, Block, Piece, Taker};
use crate::engine::{Affixes, Blanks, BlockMachine};
use core::marker::PhantomData;

/// Gives `taker` tokens of a mode that is scanned by `M::BLOCKS[PLAN]`, until it stops or its input has no
/// whole block left.
#[inline]
pub fn sweep<'s, M: BlockMachine, const PLAN: usize>(taker: &mut impl Taker<'s>) {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = kernel::Avx2::detect() {
        #[expect(unsafe_code)]
        // SAFETY: the function is safe but for its `target_feature`s. An `Avx2` exists only once the
        // processor has reported all five of them.
        return unsafe { sweep_with_avx2::<M, PLAN>(taker, avx2) };
    }
    sweep_with_baseline::<M, PLAN>(taker);
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,bmi1,bmi2,popcnt,pclmulqdq")]
fn sweep_with_avx2<'s, M: BlockMachine, const PLAN: usize>(
    taker: &mut impl Taker<'s>,
    avx2: kernel::Avx2,
) {
    sweep_with::<M, PLAN>(avx2, taker);
}

#[inline(never)]
fn sweep_with_baseline<'s, M: BlockMachine, const PLAN: usize>(taker: &mut impl Taker<'s>) {
    sweep_with::<M, PLAN>(kernel::Baseline, taker);
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn sweep_with<'s, M: BlockMachine, const PLAN: usize>(
    kernel: impl Kernel,
    taker: &mut impl Taker<'s>,
) -> Option<()> {
    let (input, mut pos) = (taker.input(), taker.pos());
    let affixes = M::AFFIXES.get(PLAN).unwrap_or(&Affixes::NONE);
    while let Some(block) = input.get(pos..).and_then(<[u8]>::first_chunk) {
        if !taker.pace().allows_cut(pos) {
            pos = taker.take_hard(pos)?;
            continue;
        }
        let cut = cut(kernel, &M::BLOCKS[PLAN].classes, affixes, block);
        taker.pace().cut(cut.ends.count_ones(), 0);
        pos = match cut.ends {
            0 => taker.take_hard(pos)?,
            _ => {
                take_block(taker, pos, Pieces::<M, PLAN> { block, cut, end: 0, plan: PhantomData })?
            }
        };
    }
    taker.stop_at(pos);
    None
}

/// Takes the pieces of the block at `base`, and gives where the next block starts.
#[cfg_attr(not(debug_assertions), inline(always))]
fn take_block<'s, M: BlockMachine, const PLAN: usize>(
    taker: &mut impl Taker<'s>,
    base: usize,
    mut pieces: Pieces<'_, M, PLAN>,
) -> Option<usize> {
    // Found from the mask, so that cutting the next block need not wait for the last piece.
    let last_end = base + pieces.cut.ends.ilog2() as usize;
    while let Some(piece) = taker.take_plain(base, &mut pieces) {
        let pos = match piece.action < FIRST_UNNAMED {
            true => taker.take_named(base, piece)?,
            false => taker.take_hard(base + piece.start)?,
        };
        if !pieces.resume_at(pos.wrapping_sub(base), taker.pace()) {
            return Some(pos);
        }
    }
    Some(last_end)
}

/// The pieces of one block, in order.
struct Pieces<'a, M, const PLAN: usize> {
    block: &'a Block,
    cut: Cut,
    /// Of the last that was given.
    end: usize,
    plan: PhantomData<M>,
}

impl<M: BlockMachine, const PLAN: usize> Pieces<'_, M, PLAN> {
    /// Drops the pieces before `offset`, and tells whether the others go on from there.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn resume_at(&mut self, offset: usize, pace: &mut Pace) -> bool {
        let Cut { starts, ends } = self.cut;
        if offset == self.end {
            return true;
        }
        pace.stumbled();
        if offset < BLOCK && ends >> offset & 1 == 1 {
            let later = u64::MAX << offset;
            (self.cut, self.end) =
                (Cut { starts: starts & later, ends: ends & later << 1 }, offset);
            return true;
        }
        pace.wasted(ends.count_ones());
        false
    }
}

impl<M: BlockMachine, const PLAN: usize> Iterator for Pieces<'_, M, PLAN> {
    type Item = Piece;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Piece> {
        if self.cut.ends == 0 {
            return None;
        }
        let blocks = &M::BLOCKS[PLAN];
        let start = match blocks.classes.blanks {
            Blanks::Pieces => self.end % BLOCK,
            Blanks::Dropped => take_lowest(&mut self.cut.starts),
        };
        self.end = take_lowest(&mut self.cut.ends);
        let action = blocks.names.name(self.block, start, self.end).unwrap_or(FIRST_UNNAMED);
        Some(Piece { action, start, end: self.end })
    }
}
