//! The stacks of modes that a text has, each under a number of one byte.

use crate::modes::Modes;
use alloc::vec::Vec;

/// The modes after some token.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct StackId(u8);

impl StackId {
    /// For a stack that is one too many. No scan starts or stops at such a token.
    pub const UNKNOWN: Self = Self(u8::MAX);
    const EMPTY: Self = Self(0);
}

/// A stack has a number only if it has no more modes than this.
const TALLEST: usize = u8::MAX as usize;

/// A tree of stacks. Each has a row, in which each mode has the stack that pushing it gives.
#[derive(Clone, Default)]
pub(super) struct Stacks(Vec<StackId>);

/// The numbers of a lexer's outermost modes: of none, of one, and so on. With these, a push or a pop is a step
/// along the tree, however deep the stack is.
pub(super) struct Path([StackId; TALLEST + 1]);

impl Path {
    pub const EMPTY: Self = Self([StackId::EMPTY; TALLEST + 1]);
}

impl Stacks {
    /// The number of `modes`, whose `path` it brings up to date.
    #[inline]
    pub fn follow<M: Modes>(&mut self, path: &mut Path, modes: &mut M) -> StackId {
        let depth = modes.depth();
        if depth >= TALLEST {
            return StackId::UNKNOWN;
        }
        // A pop need take only one step. But with two, as for a push, the loop does not mispredict.
        for level in modes.take_kept().min(depth.saturating_sub(1))..depth + 1 {
            let mode = Some(modes.level(level)).filter(|&mode| mode < M::COUNT);
            path.0[level + 1] =
                mode.map_or(StackId::UNKNOWN, |mode| self.above::<M>(path.0[level], mode));
        }
        path.0[depth + 1]
    }

    /// The index of each mode of a stack, outermost first. There are none if it is `UNKNOWN`.
    pub fn levels<M: Modes>(&self, mut id: StackId) -> Vec<usize> {
        let mut levels = Vec::new();
        while id != StackId::UNKNOWN
            && let Some(place) = self.0.iter().position(|&above| above == id)
        {
            levels.insert(0, place % M::COUNT);
            id = StackId((place / M::COUNT) as u8);
        }
        levels
    }

    #[inline]
    fn above<M: Modes>(&mut self, below: StackId, mode: usize) -> StackId {
        let place = usize::from(below.0) * M::COUNT + mode;
        match self.0.get(place) {
            Some(&above) if above != StackId::UNKNOWN => above,
            _ if below == StackId::UNKNOWN => below,
            _ => self.add(place, M::COUNT),
        }
    }

    #[cold]
    fn add(&mut self, place: usize, width: usize) -> StackId {
        let id = StackId((self.0.len() / width).max(1) as u8);
        if id != StackId::UNKNOWN {
            self.0.resize((usize::from(id.0) + 1) * width, StackId::UNKNOWN);
            self.0[place] = id;
        }
        id
    }
}
