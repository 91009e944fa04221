//! Plans scanning by blocks: how a block is cut into pieces, and what each piece comes to.
//!
//! The classes are a guess, made from the automaton. Each name is proved from the automaton for
//! every piece that could get it, so a poor guess costs time and never a wrong token.

mod byte_set;
mod classes;
mod guards;
mod keys;
mod proof;
mod slots;
mod walker;

pub(crate) use byte_set::ByteSet;
#[cfg(feature = "inspect")]
pub(crate) use classes::Shape as PieceShape;
pub(crate) use classes::{Blanks, Classes};
pub(crate) use guards::Guards;
pub(crate) use keys::Keying;
pub(crate) use slots::Slots;

use super::{Action, Plan};
use crate::spec::{ModeId, Spec};
use proof::Proof;
use walker::Walker;

/// Past this many keys the table would not stay in a cache, and its slots not fit their numbers.
const MOST_KEYS: usize = 1 << 14;

/// What a piece is, if it is not hard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Name {
    pub action: Action,
    /// The bytes before which it may be something else, and is hard.
    pub unless_before: ByteSet,
    /// The bytes that cannot come next, since they would be part of it.
    pub never_before: ByteSet,
}

/// How one mode is scanned by blocks. `None` stands for a hard piece.
#[derive(PartialEq)]
pub(crate) struct Blocks {
    pub classes: Classes,
    pub keying: Keying,
    /// For each first byte, the name of a piece that has no key.
    pub by_first: Vec<Option<Name>>,
    /// In the order of the keys.
    pub by_key: Vec<(u64, Option<Name>)>,
}

impl Blocks {
    /// `None` if the mode cannot gain.
    pub(super) fn new(spec: &Spec, plan: &Plan, mode: ModeId) -> Option<Self> {
        let walker = Walker::new(spec, plan, mode);
        let classes = Classes::choose(&walker)?;
        let proof = Proof::new(&walker, &classes);
        let (by_first, by_key) = proof.names();
        let blocks = Self { keying: proof.keying, classes, by_first, by_key };
        (blocks.by_key.len() <= MOST_KEYS && blocks.can_gain()).then_some(blocks)
    }

    /// Whether one easy piece can follow another. If not, each would need a block of its own.
    fn can_gain(&self) -> bool {
        let mut names = self.names();
        names.next().is_some_and(|first| {
            self.classes.blanks == Blanks::Dropped
                || names.any(|other| other.action != first.action)
        })
    }

    /// The name of each kind of piece that is not hard.
    pub fn names(&self) -> impl Iterator<Item = &Name> {
        self.by_first.iter().chain(self.by_key.iter().map(|entry| &entry.1)).flatten()
    }
}
