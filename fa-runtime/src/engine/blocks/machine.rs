//! What a generated automaton adds for blocks, and the choice of a kernel for it.

use super::fill::{self, Scout};
use super::{Blocks, Queue, kernel};
use crate::engine::action::Action;
use crate::engine::{Machine, Place};

/// How far past its start a fill may read. This bounds the work that is lost when a callback or a
/// parser steps over text, such as a comment that is never closed.
const REACH: usize = 4096;

/// An automaton, some of whose modes are scanned by blocks.
pub trait BlockMachine: Machine<Found = (Action, usize)> {
    const BLOCKS: &'static [Blocks];
    /// For each mode, its place in `BLOCKS`.
    const MODES: &'static [Option<usize>];
    /// The actions of the rules that change the mode.
    const MODE_CHANGES: &'static [Action];

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn blocks(mode: usize) -> Option<&'static Blocks> {
        let index = (*Self::MODES.get(mode)?)?;
        // As a constant, it folds into the code that reads it.
        if let [only] = Self::BLOCKS { Some(only) } else { Self::BLOCKS.get(index) }
    }
}

/// Fills the empty `queue` with tokens from `pos` on. Returns whether there are any.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn fill<M: BlockMachine>(queue: &mut Queue, input: &[u8], pos: usize, mode: usize) -> bool {
    match M::blocks(mode) {
        Some(_) => prepare_and_fill::<M>(queue, input, pos, mode),
        // Until the mode changes.
        None => queue.idle_until = usize::MAX,
    }
    !queue.entries.is_empty()
}

#[inline(never)]
fn prepare_and_fill<M: BlockMachine>(queue: &mut Queue, input: &[u8], pos: usize, mode: usize) {
    // Many fills in a row get the same end, so the bytes there are in the cache.
    let visible = M::TABLES.prefix(input, (pos | (REACH / 2 - 1)).saturating_add(REACH / 2));
    let Some(text) = visible.get(pos..) else { return };
    (queue.base, queue.idle_until) = (pos, 0);
    with_best_kernel(
        &mut Automaton::<M> { place: Place::scouting(visible), base: pos, mode },
        queue,
        text,
    );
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

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
#[cfg_attr(not(debug_assertions), inline(always))]
fn with_best_kernel<M: BlockMachine>(scout: &mut Automaton<'_, M>, queue: &mut Queue, text: &[u8]) {
    #[target_feature(enable = "avx2,bmi1,bmi2,popcnt,pclmulqdq")]
    fn with_avx2<M: BlockMachine>(
        avx2: kernel::Avx2,
        scout: &mut Automaton<'_, M>,
        queue: &mut Queue,
        text: &[u8],
    ) {
        if let Some(blocks) = M::blocks(scout.mode) {
            fill::fill(avx2, blocks, scout, queue, text);
        }
    }

    /// Few processors come here, so all scanners share one copy of it.
    #[inline(never)]
    fn with_sse2(blocks: &Blocks, scout: &mut dyn Scout, queue: &mut Queue, text: &[u8]) {
        fill::fill(kernel::Baseline, blocks, scout, queue, text);
    }

    if let Some(avx2) = kernel::Avx2::detect() {
        #[expect(unsafe_code)]
        // SAFETY: an `Avx2` exists only where the processor has these features.
        unsafe {
            with_avx2(avx2, scout, queue, text);
        }
    } else if let Some(blocks) = M::blocks(scout.mode) {
        with_sse2(blocks, scout, queue, text);
    }
}

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe"))))]
#[cfg_attr(not(debug_assertions), inline(always))]
fn with_best_kernel<M: BlockMachine>(scout: &mut Automaton<'_, M>, queue: &mut Queue, text: &[u8]) {
    if let Some(blocks) = M::blocks(scout.mode) {
        fill::fill(kernel::Baseline, blocks, scout, queue, text);
    }
}
