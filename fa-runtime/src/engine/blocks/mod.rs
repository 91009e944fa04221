//! Most tokens without a branch: cut 64 bytes into pieces at once, and name each piece by a hash.
//!
//! A piece is only a guess at a token. The generator names just those that it has proved to be the
//! longest match; the others are *hard*, and go to the automaton.

mod ahead;
#[allow(dead_code, reason = "each target reads its own part")]
mod classes;
#[allow(dead_code, reason = "builds without blocks do not read it")]
mod names;
#[cfg(all(
    not(feature = "forbid_unsafe"),
    any(not(debug_assertions), feature = "blocks_in_debug", test),
    any(
        all(target_arch = "x86_64", target_feature = "sse2"),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128"),
    )
))]
mod scanning;
#[cfg(not(all(
    not(feature = "forbid_unsafe"),
    any(not(debug_assertions), feature = "blocks_in_debug", test),
    any(
        all(target_arch = "x86_64", target_feature = "sse2"),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128"),
    )
)))]
#[path = "absent.rs"]
mod scanning;
#[allow(dead_code, reason = "only a `TokenList` takes pieces")]
pub(crate) mod taker;

pub use ahead::{Ahead, Queued};
pub use classes::{Affixes, Blanks, Class, Classes};
pub use names::Names;
pub(super) use scanning::find_pair;
#[cfg(feature = "unstable_testing")]
pub use scanning::testing;
pub use scanning::{Queue, fill, rest, sweep};
pub use taker::Taker;

use super::Machine;
use super::action::Action;

/// How many bytes are cut at once.
const BLOCK: usize = 64;

/// A block, and enough after it to load a key at any of its bytes.
type Block = [u8; BLOCK + 8];

/// How one mode is scanned by blocks.
#[derive(Clone, Copy, Debug)]
pub struct Blocks {
    pub classes: Classes,
    pub names: Names,
}

/// An automaton, some of whose modes are scanned by blocks.
pub trait BlockMachine: Machine<Found = (Action, usize)> {
    const BLOCKS: &'static [Blocks];
    /// For each of `BLOCKS`, or for none.
    const AFFIXES: &'static [Affixes] = &[];
    /// Likewise: the plain token that every run of blanks is before an ASCII byte or a named piece, or `REJECT`.
    const BLANK_TOKENS: &'static [Action] = &[];
    /// Code for `v2` lists the actions of the rules that change the mode. Nothing reads them.
    const MODE_CHANGES: &'static [Action] = &[];
}
