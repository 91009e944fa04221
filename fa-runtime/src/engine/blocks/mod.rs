//! Most tokens without a branch: cut 64 bytes into pieces at once, and name each piece by a hash.
//!
//! A piece is only a guess at a token. The generator names just those that it has proved to be the
//! longest match; the others are *hard*, and go to the automaton.

mod cut;
mod entries;
mod fill;
mod kernel;
mod machine;
mod names;
mod pace;
mod queue;
mod shapes;
#[cfg(test)]
mod tests;

pub use kernel::avoid_avx2;
pub use machine::{BlockMachine, fill};
pub use names::Names;
pub use queue::{Ahead, Queue, Queued};
pub use shapes::{Blanks, Class, Classes, Shapes};

use super::action::Action;
use crate::Span;

/// How many bytes are cut at once.
const BLOCK: usize = 64;

/// A block, and enough after it to load a key at any of its bytes.
type Block = [u8; BLOCK + 8];

/// How one mode is scanned by blocks.
#[derive(Clone, Copy, Debug)]
pub struct Blocks {
    pub shapes: Shapes,
    pub names: Names,
}

/// For tests: each piece that `block` settles, with its action unless it is hard.
pub fn pieces(blocks: &Blocks, block: &Block) -> impl Iterator<Item = (Span, Option<Action>)> {
    let mut cut = cut::cut(kernel::Baseline, &blocks.shapes, block);
    (0..cut.ends.count_ones()).map(move |_| {
        let (start, end) = cut.first();
        cut.drop_first();
        (start..end, blocks.names.name(block, start, end).map(names::Name::action))
    })
}
