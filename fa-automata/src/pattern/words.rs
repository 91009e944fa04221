//! Recognises patterns that are no more than a list of words.

use super::{CharSet, Encoding, Pattern};
use crate::ordered::Order;

/// The most words that one pattern is written out to.
const WORD_LIMIT: usize = 10_000;
/// The only characters beyond ASCII that fold to an ASCII letter.
const LONG_S: char = '\u{17F}';
const KELVIN: char = '\u{212A}';

/// How the ASCII letters of a word match.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Folding {
    Exact,
    Ascii,
    /// As `Ascii`, and it has an `s` that `ſ` matches or a `k` that the Kelvin sign matches.
    Unicode,
}

/// A fixed text, in lower case if its letters fold.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Word {
    pub bytes: Vec<u8>,
    pub folding: Folding,
}

/// A word being put together, and what its letters have shown so far.
#[derive(Clone, Default)]
struct Draft {
    bytes: Vec<u8>,
    evidence: u8,
}

const EXACT_LETTER: u8 = 1;
const FOLDED_LETTER: u8 = 2;
const ASCII_S_OR_K: u8 = 4;
const UNICODE_S_OR_K: u8 = 8;

impl Word {
    /// The character beyond ASCII that folds to the lower-case `letter`, if there is one.
    pub fn wide_twin(letter: u8) -> Option<char> {
        match letter {
            b's' => Some(LONG_S),
            b'k' => Some(KELVIN),
            _ => None,
        }
    }

    /// Whether its letters match in either case.
    pub fn folds(&self) -> bool {
        self.folding != Folding::Exact
    }

    /// A text that is the same for any two words that share a spelling.
    pub fn plainest(&self) -> Vec<u8> {
        if self.bytes.is_ascii() {
            return self.bytes.to_ascii_lowercase();
        }
        let text = String::from_utf8_lossy(&self.bytes).replace(LONG_S, "s").replace(KELVIN, "k");
        text.to_ascii_lowercase().into_bytes()
    }

    /// All the words of `pattern`, if they are few and each folds all of its letters or none.
    pub fn list(pattern: &Pattern, encoding: Encoding) -> Option<Vec<Self>> {
        if pattern.is_lazy() {
            return None;
        }
        let mut drafts = vec![Draft::default()];
        extend(&mut drafts, pattern, encoding)?;
        let mut words = drafts.into_iter().map(Draft::finish).collect::<Option<Vec<_>>>()?;
        words.order();
        words.dedup();
        (!words.is_empty()).then_some(words)
    }
}

impl Draft {
    fn finish(self) -> Option<Word> {
        let folding = match self.evidence {
            0 | EXACT_LETTER => Folding::Exact,
            seen if seen & !ASCII_S_OR_K == FOLDED_LETTER => Folding::Ascii,
            seen if seen == FOLDED_LETTER | UNICODE_S_OR_K => Folding::Unicode,
            _ => return None,
        };
        (!self.bytes.is_empty()).then_some(Word { bytes: self.bytes, folding })
    }

    fn push(&mut self, unit: u32, evidence: u8, encoding: Encoding) {
        match char::from_u32(unit) {
            Some(wide) if unit >= 0x80 && encoding == Encoding::Text => {
                self.bytes.extend_from_slice(wide.encode_utf8(&mut [0; 4]).as_bytes());
            }
            _ => self.bytes.push(unit as u8),
        }
        self.evidence |= evidence;
    }
}

fn extend(drafts: &mut Vec<Draft>, pattern: &Pattern, encoding: Encoding) -> Option<()> {
    if let Some((letter, evidence)) = folded_letter(pattern) {
        for draft in drafts {
            draft.push(letter.into(), evidence, encoding);
        }
        return Some(());
    }
    let mut choose = |branches: &[Pattern]| {
        let stems = std::mem::take(drafts);
        for branch in branches {
            let mut grown = stems.clone();
            extend(&mut grown, branch, encoding)?;
            drafts.append(&mut grown);
            (drafts.len() <= WORD_LIMIT).then_some(())?;
        }
        Some(())
    };
    match pattern {
        Pattern::Empty => Some(()),
        Pattern::Union(branches) => choose(branches),
        Pattern::Repeat { body, min: 0, max: Some(1), .. } => {
            choose(&[Pattern::Empty, (**body).clone()])
        }
        Pattern::Concat(parts) => parts.iter().try_for_each(|part| extend(drafts, part, encoding)),
        Pattern::Set(set) => {
            const FEW: u32 = 4;
            let size: u32 = set.units().iter().map(|&(first, last)| last - first + 1).sum();
            if size == 1 {
                let unit = set.units()[0].0;
                let is_letter = u8::try_from(unit).is_ok_and(|byte| byte.is_ascii_alphabetic());
                for draft in drafts {
                    draft.push(unit, if is_letter { EXACT_LETTER } else { 0 }, encoding);
                }
                Some(())
            } else if size <= FEW && encoding != Encoding::MarkedBytes {
                let units = set.units().iter().flat_map(|&(first, last)| first..=last);
                choose(&units.map(|unit| Pattern::Set(CharSet::unit(unit))).collect::<Vec<_>>())
            } else {
                None
            }
        }
        Pattern::Look(_) | Pattern::Repeat { .. } => None,
    }
}

/// The lower-case letter, if `pattern` is one ASCII letter in both cases.
fn folded_letter(pattern: &Pattern) -> Option<(u8, u8)> {
    let pair = |units: &[(u32, u32)]| match *units {
        [(upper, upper_end), (lower, lower_end), ..]
            if (upper, lower) == (upper_end, lower_end) && upper + 0x20 == lower =>
        {
            u8::try_from(lower).ok().filter(u8::is_ascii_lowercase)
        }
        _ => None,
    };
    let with_twin = FOLDED_LETTER | UNICODE_S_OR_K;
    match pattern {
        Pattern::Set(set) => {
            let letter = pair(set.units())?;
            match (&set.units()[2..], Word::wide_twin(letter).map(u32::from)) {
                ([], None) => Some((letter, FOLDED_LETTER)),
                ([], Some(_)) => Some((letter, FOLDED_LETTER | ASCII_S_OR_K)),
                (&[extra], Some(twin)) if extra == (twin, twin) => Some((letter, with_twin)),
                _ => None,
            }
        }
        // The same three characters, lowered to bytes.
        Pattern::Union(branches) => {
            let [Pattern::Set(set), wide] = branches.as_slice() else { return None };
            let letter = pair(set.units()).filter(|_| set.units().len() == 2)?;
            let twin = Word::wide_twin(letter)?.to_string().into_bytes();
            let spelt = Word::list(wide, Encoding::Bytes)?;
            matches!(&spelt[..], [word] if word.bytes == twin).then_some((letter, with_twin))
        }
        _ => None,
    }
}
