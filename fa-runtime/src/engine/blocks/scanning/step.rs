//! Names a lexer's next piece, and cuts another block when it has none.

use super::Queue;
use super::cut::cut;
use super::kernel::{self, Kernel};
use crate::engine::{Affixes, Blanks, BlockMachine};

/// Names the piece that follows a token that ends at `pos`. Any pieces in `queue` go on from there.
/// `mode` is one that is scanned by `M::BLOCKS[PLAN]`, which as a constant folds into the code.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn fill<M: BlockMachine, const PLAN: usize>(
    queue: &mut Queue,
    input: &[u8],
    pos: usize,
    _mode: usize,
) {
    if queue.is_spent() {
        return next_block::<M, PLAN>(queue, input, pos);
    }
    queue.name_next(&M::BLOCKS[PLAN]);
}

/// In place of `fill`, for a mode without blocks: `queue` is idle until the mode changes.
#[inline]
pub fn rest(queue: &mut Queue) {
    queue.give_up();
    queue.pace.sleep();
}

#[inline(never)]
fn next_block<M: BlockMachine, const PLAN: usize>(queue: &mut Queue, input: &[u8], pos: usize) {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = kernel::Avx2::known() {
        #[expect(unsafe_code)]
        // SAFETY: the function is safe but for its `target_feature`s. An `Avx2` exists only once the
        // processor has reported all five of them.
        return unsafe { cut_with_avx2::<M, PLAN>(queue, input, pos, avx2) };
    }
    cut_with_baseline::<M, PLAN>(queue, input, pos);
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,bmi1,bmi2,popcnt,pclmulqdq")]
fn cut_with_avx2<M: BlockMachine, const PLAN: usize>(
    queue: &mut Queue,
    input: &[u8],
    pos: usize,
    avx2: kernel::Avx2,
) {
    cut_and_name::<M, PLAN>(avx2, queue, input, pos);
}

#[inline(never)]
fn cut_with_baseline<M: BlockMachine, const PLAN: usize>(
    queue: &mut Queue,
    input: &[u8],
    pos: usize,
) {
    // The first block of a program comes here, and finds out for the others.
    #[cfg(target_arch = "x86_64")]
    kernel::Avx2::detect();
    cut_and_name::<M, PLAN>(kernel::Baseline, queue, input, pos);
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn cut_and_name<M: BlockMachine, const PLAN: usize>(
    kernel: impl Kernel,
    queue: &mut Queue,
    input: &[u8],
    pos: usize,
) {
    queue.give_up();
    let Some(block) = input.get(pos..).and_then(<[u8]>::first_chunk) else {
        return queue.pace.sleep();
    };
    if !queue.pace.allows_cut(pos) {
        return;
    }
    let affixes = M::AFFIXES.get(PLAN).unwrap_or(&Affixes::NONE);
    let mut cut = cut(kernel, &M::BLOCKS[PLAN].classes, affixes, block);
    if M::BLOCKS[PLAN].classes.blanks == Blanks::Pieces {
        cut.starts = 0;
    }
    queue.replace(pos, block, cut);
    if !queue.is_spent() {
        queue.name_next(&M::BLOCKS[PLAN]);
    }
}
