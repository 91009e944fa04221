//! Cuts a block into pieces. Bit `i` of each mask is about byte `i`.

use super::kernel::Kernel;
use crate::engine::blocks::{Affixes, Blanks, Block, Class, Classes};

/// The pieces of a block. The nth start and the nth end belong together, and a start with no end
/// is of a piece that this block cannot settle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Cut {
    pub starts: u64,
    /// The byte after each piece.
    pub ends: u64,
}

impl Cut {
    pub const NONE: Self = Self { starts: 0, ends: 0 };
}

#[cfg(any(test, feature = "unstable_testing"))]
impl Cut {
    /// The start and end of the first piece, or the block's length for each that is missing.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn first(&self) -> (usize, usize) {
        (self.starts.trailing_zeros() as usize, self.ends.trailing_zeros() as usize)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn drop_first(&mut self) {
        self.starts &= self.starts.wrapping_sub(1);
        self.ends &= self.ends.wrapping_sub(1);
    }
}

/// `block` starts at a token's boundary, so nothing is carried from the one before.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn cut<K: Kernel>(
    kernel: K,
    classes: &Classes,
    affixes: &Affixes,
    block: &Block,
) -> Cut {
    let lanes = kernel.load(block);
    let members = |class| members(kernel, &lanes, class);

    let (mut quoted, mut spoilt) = (0, 0);
    if let [Some(first), second] = classes.quotes {
        quoted = kernel.prefix_xor(kernel.equal(&lanes, first));
        if let Some(second) = second {
            let other = kernel.prefix_xor(kernel.equal(&lanes, second));
            (quoted, spoilt) = (quoted | other, quoted & other);
        }
        spoilt |= quoted & members(&classes.stop);
    }
    // Bytes after a lead or a mark belong to no other class. Quoted ones may, since no run gets past a
    // quote; so nothing here waits for the quotes, which take longest.
    let (tail, marked) = (members(&classes.tail), members(&affixes.marked));
    let after_mark = members(&affixes.mark) << 1 & marked & !members(&affixes.not_after_mark);
    let led = runs_from(members(&classes.lead) << 1 & tail, tail) | runs_from(after_mark, marked);
    let word = members(&classes.word) & !led;
    let digit = members(&classes.digit) & !led;
    let blank = members(&classes.blank) & !led;

    let joint = members(&affixes.joint) & !led;
    let linked = joint & word << 1 & (word & !members(&affixes.not_after_joint)) >> 1;
    let word = word | linked;
    let within_word = word & word << 1;
    let number = runs_from(digit & !within_word, digit);
    let narrow_starts = members(&affixes.narrow_first) & word & (!within_word | number << 1);
    let narrow = runs_from(narrow_starts, members(&affixes.narrow) & word | narrow_starts);
    // What is left of such a word would not be the piece that its first byte stands for.
    spoilt |= (narrow << 1 & !narrow & word | number << 1 & linked) & !quoted;
    let suffix = members(&affixes.suffix) & !led & (word & !number & !narrow) << 1;

    let mut joined = led | suffix | within_word & !((number | narrow) << 1);
    joined |= number & number << 1 | narrow & narrow << 1;
    joined |= (members(&classes.opens) & !led & !suffix) << 1 & members(&classes.continues);
    joined |= quoted << 1;
    let kept = match classes.blanks {
        Blanks::Dropped => !blank,
        Blanks::Pieces => {
            joined |= blank & blank << 1;
            u64::MAX
        }
    };
    let up_to_spoilt = spoilt ^ spoilt.wrapping_sub(1);
    Cut { starts: kept & !joined, ends: kept << 1 & !joined & up_to_spoilt }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn members<K: Kernel>(kernel: K, lanes: &K::Lanes, class: &Class) -> u64 {
    if class.is_empty() { 0 } else { kernel.members(lanes, class) }
}

/// The bits of `within` from each of `seeds` to the end of its run. An addition carries that far.
#[cfg_attr(not(debug_assertions), inline(always))]
fn runs_from(seeds: u64, within: u64) -> u64 {
    within & !within.wrapping_add(seeds) | seeds
}
