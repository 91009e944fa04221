//! Sets a generated automaton up to run ahead of its lexer, and chooses the kernel.

use super::Queue;
use super::fill::{self, Scout};
use super::kernel::{self, Kernel};
use crate::engine::action::Action;
use crate::engine::{BlockMachine, Blocks, Encoding, Machine, Place, Tables};

/// How far past its start a fill may read. This bounds the work that is lost when a callback or a
/// parser steps over text, such as a comment that is never closed.
const REACH: usize = 4096;

/// Fills the empty `queue` with tokens from `pos` on, if that is due.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn fill<M: BlockMachine>(queue: &mut Queue, input: &[u8], pos: usize, mode: usize) {
    // A mode without blocks stays idle until the mode changes.
    queue.idle_until = blocks::<M>(mode).map_or(usize::MAX, |_| queue.pace.next_fill);
    if pos >= queue.idle_until {
        fill_now::<M>(queue, input, pos, mode);
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn blocks<M: BlockMachine>(mode: usize) -> Option<&'static Blocks> {
    let index = (*M::MODES.get(mode)?)?;
    // As a constant, it folds into the code that reads it.
    if let [only] = M::BLOCKS { Some(only) } else { M::BLOCKS.get(index) }
}

#[inline(never)]
fn fill_now<M: BlockMachine>(queue: &mut Queue, input: &[u8], pos: usize, mode: usize) {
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
        return unsafe { scout.fill_with_avx2(avx2, queue, text) };
    }
    scout.fill_with_baseline(queue, text);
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
    fn fill_with_avx2(&mut self, avx2: kernel::Avx2, queue: &mut Queue, text: &[u8]) {
        self.fill_with(avx2, queue, text);
    }

    #[inline(never)]
    fn fill_with_baseline(&mut self, queue: &mut Queue, text: &[u8]) {
        self.fill_with(kernel::Baseline, queue, text);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fill_with(&mut self, kernel: impl Kernel, queue: &mut Queue, text: &[u8]) {
        if let Some(blocks) = blocks::<M>(self.mode) {
            fill::fill(kernel, blocks, self, queue, text);
        }
    }
}
