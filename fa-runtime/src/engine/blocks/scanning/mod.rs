//! Scanning by blocks, on the targets that have a kernel.

mod cut;
mod entries;
mod fill;
mod kernel;
mod pace;
mod queue;
mod scout;
#[cfg(test)]
mod tests;

pub use queue::Queue;
pub use scout::{fill, rest};

pub mod testing {
    use super::{cut, kernel};
    use crate::Span;
    use crate::engine::action::Action;
    use crate::engine::blocks::names::Name;
    use crate::engine::blocks::{Block, Blocks};

    /// Whether this build scans by blocks.
    pub const HAS_BLOCKS: bool = true;

    /// Makes the whole program scan as on a processor without AVX2.
    pub fn avoid_avx2() {
        #[cfg(target_arch = "x86_64")]
        kernel::Avx2::avoid();
    }

    /// Each piece that `block` settles, with its action unless it is hard.
    pub fn pieces(blocks: &Blocks, block: &Block) -> impl Iterator<Item = (Span, Option<Action>)> {
        let mut cut = cut::cut(kernel::Baseline, &blocks.classes, block);
        (0..cut.ends.count_ones()).map(move |_| {
            let (start, end) = cut.first();
            cut.drop_first();
            (start..end, blocks.names.name(block, start, end).map(Name::action))
        })
    }
}
