//! Plans scanning by blocks: how a block is cut into pieces, and what each piece comes to.
//!
//! The classes are a guess, made from the automaton. Each name is proved from the automaton for
//! every piece that could get it, so a poor guess costs time and never a wrong token.

mod affixes;
mod classes;
mod guards;
mod keys;
mod proof;
mod slots;

pub(crate) use affixes::Affixes;
pub(crate) use classes::{Blanks, Classes};
#[cfg(feature = "inspect")]
pub(crate) use classes::{LONGEST_KEYED, Shape as PieceShape};
pub(crate) use guards::Guards;
pub(crate) use keys::{Keying, LONGEST_PIECE};
pub(crate) use slots::Slots;

use super::walker::Walker;
use super::{Action, ByteSet, Plan};
use crate::ordered::{Order, Set};
use crate::spec::{ModeId, Spec};
use proof::Proof;
use std::cmp::Reverse;

/// Past this many keys the table would not stay in a cache, and its slots not fit their numbers.
const MOST_KEYS: usize = 1 << 14;
/// A language has more kinds of token than this.
const FEW_KINDS: usize = 16;
/// Each plan is compiled by itself, to about 9 kB.
pub(crate) const MOST_PLANS: usize = 4;

/// What a piece is, if it is not hard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Name {
    pub action: Action,
    /// The bytes before which it may be something else, and is hard.
    pub unless_before: ByteSet,
    /// The bytes that cannot come next, since they would be part of it.
    pub never_before: ByteSet,
}

/// A key, and the name of its pieces.
pub(crate) type Keyed = (u64, Option<Name>);

/// How one mode is scanned by blocks. `None` stands for a hard piece.
#[derive(PartialEq)]
pub(crate) struct Blocks {
    pub classes: Classes,
    pub keying: Keying,
    /// For each first byte, the name of a piece that has no key.
    pub by_first: Vec<Option<Name>>,
    /// In the order of the keys.
    pub by_key: Vec<Keyed>,
    /// The plain token that every piece of blanks is, unless it comes before a hard piece beyond ASCII.
    pub blank_token: Option<Action>,
}

/// The different plans of the modes that can gain, each with its modes.
pub(super) fn plan(spec: &Spec, plan: &Plan) -> Vec<(Blocks, Vec<ModeId>)> {
    let mut plans = super::by_modes(spec, &|mode| Blocks::new(spec, plan, mode));
    plans.order_by_key(|(blocks, _)| Reverse(blocks.kinds()));
    // Beside a mode for code, one with few kinds of token is for strings or comments, and short.
    if plans.first().is_some_and(|richest| richest.0.kinds() > FEW_KINDS) {
        plans.retain(|(blocks, _)| blocks.kinds() > FEW_KINDS / 4);
    }
    plans.truncate(MOST_PLANS);
    plans
}

impl Blocks {
    /// `None` if the mode cannot gain.
    fn new(spec: &Spec, plan: &Plan, mode: ModeId) -> Option<Self> {
        let walker = Walker::new(spec, plan, mode);
        // Words would be hard if they take the space before them, as in running text, or are bare keywords.
        let has_bare_keywords = plan.bare_keywords.iter().any(|each| each.1.contains(&mode));
        if has_bare_keywords || walker.token_at(walker.after(&[b' ', affixes::LETTER])).is_some() {
            return None;
        }
        let classes = Classes::choose(&walker)?;
        let mut blocks = Self::proved(&walker, classes.clone());
        // A wrong guess at joints or suffixes would cost the words that have none.
        if classes.affixes.lengthen_words()
            && blocks.by_first[usize::from(affixes::LETTER)].is_none()
        {
            let affixes = classes.affixes.without_lengthening();
            blocks = Self::proved(&walker, Classes { affixes, ..classes });
        }
        (blocks.by_key.len() <= MOST_KEYS && blocks.can_gain()).then_some(blocks)
    }

    fn proved(walker: &Walker<'_>, classes: Classes) -> Self {
        let proof = Proof::new(walker, &classes);
        let (by_first, by_key, blank_token) = proof.names();
        Self { keying: proof.keying, classes, by_first, by_key, blank_token }
    }

    fn can_gain(&self) -> bool {
        let kinds = self.kinds();
        // Otherwise each piece would need a block of its own.
        let pieces_adjoin = kinds + usize::from(self.classes.blanks == Blanks::Dropped) >= 2;
        // Quoted text, few other tokens and no words: that is a data format. Its tokens come in so
        // regular an order that the automaton's branches are predicted, and it is the quicker.
        let has_words = self.classes.word.into_iter().any(|byte| byte.is_ascii_alphabetic());
        let is_data = !self.classes.quotes.is_empty() && kinds <= FEW_KINDS && !has_words;
        // With few kinds, nothing dropped, and no words or words that hold spaces, it is for the inside
        // of strings or comments, and its inputs are short.
        let is_prose = self.classes.blanks == Blanks::Pieces
            && kinds <= FEW_KINDS
            && (!has_words || self.classes.word.contains(b' '));
        pieces_adjoin && !is_data && !is_prose
    }

    /// How many different actions the pieces have that are neither hard nor errors.
    fn kinds(&self) -> usize {
        let names = self.by_first.iter().chain(self.by_key.iter().map(|entry| &entry.1));
        let actions = names.flatten().map(|name| name.action);
        Set::from(actions.filter(|it| !matches!(it, Action::Fail(_))).collect::<Vec<_>>()).len()
    }
}
