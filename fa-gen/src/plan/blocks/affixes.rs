//! Guesses the shapes of word that are more than one run, from the automaton.

use super::classes::{Loop, alphanumeric, commonest_target, weight};
use super::{ByteSet, Classes};
use crate::machines::StateId;
use crate::plan::walker::Walker;

/// The letter by which words are tried. Few keywords start with it.
pub(super) const LETTER: u8 = b'q';
/// The weight of half the capitals. Each class costs in every block, so rare words get none.
const COMMON_WEIGHT: usize = 13;

/// As the runtime's `Affixes`. A joint, a suffix and a mark are in no class of `Classes` but that
/// a joint or a suffix may be in an operator. `narrow_first` and `narrow` are within `Classes::word`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Affixes {
    pub joint: ByteSet,
    pub not_after_joint: ByteSet,
    pub suffix: ByteSet,
    pub mark: ByteSet,
    pub marked: ByteSet,
    pub not_after_mark: ByteSet,
    pub narrow_first: ByteSet,
    pub narrow: ByteSet,
}

impl Affixes {
    /// `free` has the bytes that are pieces by themselves or parts of operators.
    pub(super) fn choose(
        walker: &Walker<'_>,
        classes: &Classes,
        loops: &[Loop],
        free: ByteSet,
    ) -> Self {
        let mut affixes = Self::default();
        let free = free - classes.tail;
        affixes.choose_narrow(classes, loops);
        affixes.choose_lengthening(walker, classes, free);
        let taken = classes.opens | classes.continues | affixes.joint | affixes.suffix;
        affixes.choose_marks(walker, classes, free - taken);
        affixes
    }

    pub fn lengthen_words(&self) -> bool {
        !(self.joint | self.suffix).is_empty()
    }

    pub(super) fn without_lengthening(self) -> Self {
        Self {
            joint: ByteSet::EMPTY,
            not_after_joint: ByteSet::EMPTY,
            suffix: ByteSet::EMPTY,
            ..self
        }
    }

    /// The commonest kind of word that cannot hold all that the usual kind can, such as a type's name.
    fn choose_narrow(&mut self, &Classes { word, digit, .. }: &Classes, loops: &[Loop]) {
        let firsts = |each: &Loop| (each.firsts & word & alphanumeric()) - digit;
        let narrower = loops.iter().filter(|each| !(word - each.body).is_empty());
        let best = narrower.max_by_key(|each| weight(firsts(each)));
        if let Some(best) = best.filter(|each| weight(firsts(each)) >= COMMON_WEIGHT) {
            (self.narrow_first, self.narrow) = (firsts(best), best.body & word);
        }
    }

    /// The bytes with which a word goes on, or ends, as the same kind of token.
    fn choose_lengthening(&mut self, walker: &Walker<'_>, classes: &Classes, free: ByteSet) {
        let state = walker.after(&[LETTER; 3]);
        let Some(usual) = walker.token_at(state).filter(|_| classes.word.contains(LETTER)) else {
            return;
        };
        for byte in free {
            let after = walker.next(state, byte);
            if after == StateId::DEAD {
                continue;
            }
            let is_usual = |next| walker.token_at(walker.next(after, next)) == Some(usual);
            let firsts = (classes.word & ByteSet::ASCII).filter(&mut |next| is_usual(next));
            if firsts.contains(LETTER) {
                self.joint.insert(byte);
                self.not_after_joint = self.not_after_joint | (classes.word - firsts);
            } else if walker.token_at(after) == Some(usual) {
                self.suffix.insert(byte);
            }
        }
    }

    /// The bytes that a word follows in one token: `$` in `$name`, or a capital that no other word holds.
    fn choose_marks(&mut self, walker: &Walker<'_>, classes: &Classes, free: ByteSet) {
        let word_after = |mark: u8| {
            let after = walker.next(walker.usual_start, mark);
            let inside = commonest_target(walker, after);
            let sets =
                || (walker.bytes_between(after, inside), walker.bytes_between(inside, inside));
            // With a space in it, it is a comment.
            walker.accepts(inside).then(sets).filter(|(_, body)| !body.contains(b' '))
        };
        let capital = LETTER.to_ascii_uppercase();
        let is_shouted =
            free.contains(capital) && word_after(capital).is_some_and(|it| it.1.contains(capital));
        let letter = if is_shouted { capital } else { LETTER };
        let mut body = classes.word | free;
        let mut firsts = body;
        for mark in free {
            if let Some((own_firsts, own_body)) = word_after(mark)
                && (own_body & own_firsts & body).contains(letter)
            {
                self.mark.insert(mark);
                (body, firsts) = (body & own_body, firsts & own_firsts);
            }
        }
        if !self.mark.is_empty() {
            (self.marked, self.not_after_mark) = (body, body - firsts);
        }
    }
}
