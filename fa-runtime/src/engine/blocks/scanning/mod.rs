//! Scanning by blocks, on the targets that have a kernel.

mod cut;
mod kernel;
mod pace;
mod pairs;
mod queue;
mod step;
mod sweep;
#[cfg(test)]
mod tests;

pub use pace::Pace;
pub use pairs::find_pair;
pub use queue::Queue;
pub use step::{fill, rest};
pub use sweep::sweep;

#[cfg(feature = "unstable_testing")]
pub mod testing {
    use super::{cut, kernel};
    use crate::Span;
    use crate::engine::action::Action;
    use crate::engine::blocks::names::FIRST_UNNAMED;
    use crate::engine::blocks::{Affixes, Block, Blocks};

    /// Whether this build scans by blocks.
    pub const HAS_BLOCKS: bool = true;

    /// Makes the whole program scan as on a processor without AVX2.
    pub fn avoid_avx2() {
        #[cfg(target_arch = "x86_64")]
        kernel::Avx2::avoid();
    }

    /// Each piece that `block` settles, with its action unless it is hard.
    pub fn pieces(
        (blocks, affixes): (&Blocks, &Affixes),
        block: &Block,
    ) -> impl Iterator<Item = (Span, Option<Action>)> {
        let mut cut = cut::cut(kernel::Baseline, &blocks.classes, affixes, block);
        (0..cut.ends.count_ones()).map(move |_| {
            let (start, end) = cut.first();
            cut.drop_first();
            (
                start..end,
                blocks.names.name(block, start, end).filter(|&action| action < FIRST_UNNAMED),
            )
        })
    }
}
