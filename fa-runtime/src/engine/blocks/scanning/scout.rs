//! Sets a generated automaton up to run ahead of its lexer, and chooses the kernel.

use super::Queue;
use super::fill::{self, Scout};
use super::kernel;
use crate::engine::action::Action;
use crate::engine::{BlockMachine, Encoding, Machine, Place, Tables};

/// How far past its start a fill may read. This bounds the work that is lost when a callback or a
/// parser steps over text, such as a comment that is never closed.
const REACH: usize = 4096;

/// Fills the empty `queue` with tokens from `pos` on, if that is due. `mode` is one that is scanned
/// by `M::BLOCKS[PLAN]`, which as a constant folds into the code.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn fill<M: BlockMachine, const PLAN: usize>(
    queue: &mut Queue,
    input: &[u8],
    pos: usize,
    mode: usize,
) {
    queue.idle_until = queue.pace.next_fill;
    if pos >= queue.idle_until {
        fill_now::<M, PLAN>(queue, input, pos, mode);
    }
}

/// In place of `fill`, for a mode without blocks: the empty `queue` is idle until the mode changes.
#[inline]
pub fn rest(queue: &mut Queue) {
    queue.idle_until = usize::MAX;
}

#[inline(never)]
fn fill_now<M: BlockMachine, const PLAN: usize>(
    queue: &mut Queue,
    input: &[u8],
    pos: usize,
    mode: usize,
) {
    // Many fills in a row get the same end, so the bytes there are in the cache.
    let visible = prefix(&M::TABLES, input, (pos | (REACH / 2 - 1)).saturating_add(REACH / 2));
    let Some(text) = visible.get(pos..) else { return };
    (queue.base, queue.idle_until) = (pos, 0);
    let scout = &mut Automaton::<M> { place: Place::new(visible, true), base: pos, mode };
    scout.place.is_scout = true;
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = kernel::Avx2::detect() {
        #[expect(unsafe_code)]
        // SAFETY: an `Avx2` exists only where the processor has these features.
        return unsafe { scout.fill_with_avx2::<PLAN>(avx2, queue, text) };
    }
    scout.fill_with_baseline::<PLAN>(queue, text);
}

/// The start of `input`, of at most `length` bytes, whose symbols do not depend on the rest.
#[cfg_attr(not(debug_assertions), inline(always))]
fn prefix<'a>(tables: &Tables, input: &'a [u8], mut length: usize) -> &'a [u8] {
    while tables.encoding == Encoding::Text
        && length > 0
        && matches!(input.get(length), Some(0x80..0xC0))
    {
        length -= 1;
    }
    tables.settled(input.get(..length).unwrap_or(input))
}

/// `M`, running ahead of the lexer.
struct Automaton<'a, M: Machine> {
    place: Place<'a, M::Memory>,
    base: usize,
    mode: usize,
}

impl<M: BlockMachine> Scout for Automaton<'_, M> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn scan(&mut self, at: usize) -> (Action, usize, usize) {
        let (action, end) = M::scan(&mut self.place, self.base + at, self.mode);
        (action, self.place.start.wrapping_sub(self.base), end.wrapping_sub(self.base))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn changes_mode(&self, action: Action) -> bool {
        M::MODE_CHANGES.contains(&action)
    }
}

impl<M: BlockMachine> Automaton<'_, M> {
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2,bmi1,bmi2,popcnt,pclmulqdq")]
    fn fill_with_avx2<const PLAN: usize>(
        &mut self,
        avx2: kernel::Avx2,
        queue: &mut Queue,
        text: &[u8],
    ) {
        fill::fill(avx2, &M::BLOCKS[PLAN], self, queue, text);
    }

    #[inline(never)]
    fn fill_with_baseline<const PLAN: usize>(&mut self, queue: &mut Queue, text: &[u8]) {
        fill::fill(kernel::Baseline, &M::BLOCKS[PLAN], self, queue, text);
    }
}
