//! Keywords spelt with `ſ` or the Kelvin sign, which Unicode folds to `s` and `k`.
//!
//! The keyword hash folds ASCII only, and the automaton no longer holds the keywords, so these
//! rare spellings are tried one by one.

use super::action::Action;
use super::attempt::{Attempt, Input, Starved};
use super::tables::{Encoding, Tables};

const LONG_S: &[u8] = "\u{17F}".as_bytes();
const KELVIN: &[u8] = "\u{212A}".as_bytes();
/// A keyword's length is stored in a byte.
const LONGEST: usize = 255;

/// Whether `rest` starts with one of the two. In bytes, a part of one can lengthen an error.
#[inline]
pub(super) fn starts_with_twin(encoding: Encoding, rest: &[u8]) -> bool {
    match encoding {
        Encoding::Text => rest.starts_with(LONG_S) || rest.starts_with(KELVIN),
        _ => rest.first().is_some_and(|&lead| lead == LONG_S[0] || lead == KELVIN[0]),
    }
}

/// `attempt`, bettered by any keyword that is spelt so at `start`. Such a keyword outranks every
/// rule that matches the same text.
pub(super) fn improve(
    tables: &Tables,
    input: Input<'_>,
    start: usize,
    mode: usize,
    mut attempt: Attempt,
) -> Result<Attempt, Starved> {
    let Some(mut list) = tables.folded.get(mode).copied() else { return Ok(attempt) };
    let text = &input.bytes[start..];
    let ascii = text.iter().take(LONGEST).take_while(|byte| byte.is_ascii()).count();
    if !starts_with_twin(tables.encoding, &text[ascii..]) {
        return Ok(attempt);
    }
    // Each entry is a length, a 16-bit action, and the keyword in lower case.
    while let [length, low, high, rest @ ..] = list
        && let Some((keyword, later)) = rest.split_at_checked(usize::from(*length))
    {
        list = later;
        let (matched, whole) = common_prefix(tables.encoding, keyword, text);
        if matched <= ascii {
            continue;
        }
        let end = start + matched;
        if !whole && input.partial && matched == text.len() {
            return Err(Starved);
        }
        if whole && attempt.best.is_none_or(|(_, best)| best <= end) {
            attempt.best = Some((Action::from(u16::from_le_bytes([*low, *high])), end));
        }
        attempt.reach = attempt.reach.max(end);
    }
    Ok(attempt)
}

/// How many bytes of `text` spell the start of `keyword`, and whether they spell all of it.
fn common_prefix(encoding: Encoding, keyword: &[u8], text: &[u8]) -> (usize, bool) {
    let mut at = 0;
    for &letter in keyword {
        let rest = &text[at..];
        let twin = match letter {
            _ if rest.first().is_some_and(|byte| byte.to_ascii_lowercase() == letter) => &rest[..1],
            b's' => LONG_S,
            b'k' => KELVIN,
            _ => return (at, false),
        };
        if !rest.starts_with(twin) {
            let shared = twin.iter().zip(rest).take_while(|(want, have)| want == have).count();
            return (if encoding == Encoding::Text { at } else { at + shared }, false);
        }
        at += twin.len();
    }
    (at, true)
}
