//! Without vectors or without optimisation, cutting a block costs more than it saves, so no lexer
//! scans ahead.

use super::{BlockMachine, Taker};
use crate::engine::Nesting;

pub type Queue = ();

pub struct Pace;

impl Pace {
    pub const EAGER: Self = Self;

    #[inline]
    pub fn next_cut(&self) -> usize {
        usize::MAX
    }
}

#[inline]
pub fn sweep<'s, M: BlockMachine, const PLAN: usize>(_: &mut impl Taker<'s>) {}

#[inline]
pub fn fill<M: BlockMachine, const PLAN: usize>(
    (): &mut Queue,
    _input: &[u8],
    _pos: usize,
    _mode: usize,
) {
}

#[inline]
pub fn rest((): &mut Queue) {}

#[inline]
pub fn find_pair<N: Nesting>(_input: &[u8], pos: usize) -> Result<usize, usize> {
    let _ = N::PAIR;
    Err(pos)
}

#[cfg(feature = "unstable_testing")]
pub mod testing {
    use crate::Span;
    use crate::engine::action::Action;
    use crate::engine::blocks::{Affixes, Block, Blocks};

    pub const HAS_BLOCKS: bool = false;

    pub fn avoid_avx2() {}

    pub fn pieces(
        _: (&Blocks, &Affixes),
        _: &Block,
    ) -> impl Iterator<Item = (Span, Option<Action>)> {
        core::iter::empty()
    }
}
