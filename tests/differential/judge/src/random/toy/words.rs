//! Names, keywords and sigils.

use super::draft::{Draft, Form, Role};
use crate::Case;
use crate::random::Rng;
use std::collections::BTreeMap;

const LOWER: &str = "abcdefghijklmnopqrstuvwxyzeeksst";
const UPPER: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const LETTERS: &str = "abcdefghijklmnopqrstuvwxyzaeiounrstAEKSZ";
const WORD: &str = "abcdefghijklmnopqrstuvwxyzaeiounrstAEKSZ__0179";
const WIDE: &str = "abksé_1жß中𝐀";

/// Adds the rules for names, and tells whether there are any.
pub(super) fn names(draft: &mut Draft, rng: &mut Rng) -> bool {
    let run = |first, rest| Form::Run { lead: "", first, rest };
    let usual = || vec![run(LETTERS, WORD)];
    let usual_and = |first, rest| vec![run(LETTERS, WORD), run(first, rest)];
    let kinds = match rng.below(22) {
        0 => return false,
        16 => vec![
            ("[a-z_][a-zA-Z0-9_']*", vec![run(LOWER, WORD), run(LOWER, "ab'")]),
            ("[A-Z][a-zA-Z0-9]*", vec![run(UPPER, LETTERS), run(UPPER, "ab1_")]),
        ],
        17 => vec![
            ("[a-z][a-z0-9_]*", vec![run(LOWER, "abcdeks_1")]),
            ("[A-Z][A-Z0-9_]*", vec![run(UPPER, "ABKS_1")]),
        ],
        18 => vec![("[a-z]+", vec![run(LOWER, LOWER)]), ("[A-Z][a-z]*", vec![run(UPPER, LOWER)])],
        19 => vec![(
            r"%?[a-z][a-z0-9]*([-.][a-z][a-z0-9]*)*!?",
            vec![run(LOWER, LOWER), run("ab%", "abc-.1!")],
        )],
        20 => vec![(
            r#"[^\s0-9"'`#/(){}\[\]<>=+*,;:.$@\\-]+"#,
            vec![run(LETTERS, LETTERS), run("aé!", "ab?é€")],
        )],
        1 => vec![("[a-z]+", vec![run(LOWER, LOWER)])],
        2 => vec![("[a-zA-Z]+", vec![run(LETTERS, LETTERS)])],
        3 => vec![("[a-zA-Z_][a-zA-Z0-9_-]*", usual_and(LOWER, "abc-"))],
        4 => vec![("[a-zA-Z_$][a-zA-Z0-9_$]*", usual_and("$_a", "ab$1"))],
        5 => vec![("[a-zA-Z_][a-zA-Z0-9_]*[?!']?", usual_and(LOWER, "abcd?"))],
        6 => vec![("[a-zA-Z][a-zA-Z0-9_]*(-[a-z]+)*", usual_and(LOWER, "abc-"))],
        7 | 8 => vec![
            ("[a-z_][a-zA-Z0-9_]*", vec![run(LOWER, WORD)]),
            ("[A-Z][a-zA-Z0-9_]*", vec![run(UPPER, WORD)]),
        ],
        9 | 10 if draft.utf8 => {
            vec![(r"[\p{XID_Start}_]\p{XID_Continue}*", usual_and("aéж", WIDE))]
        }
        11 if draft.utf8 => vec![(r"[\p{L}_][\p{L}\d_]*", usual_and("aéж", WIDE))],
        9..13 | 21 => {
            let source = r"([a-zA-Z_]|[^\x00-\x7F])([a-zA-Z0-9_]|[^\x00-\x7F])*";
            vec![(source, usual_and("aé€", WIDE))]
        }
        _ => vec![("[a-zA-Z_][a-zA-Z0-9_]*", usual())],
    };
    for (source, forms) in kinds {
        // A name may hold blanks beyond ASCII, and keywords of one letter in either case.
        draft.regex(Role::Name, source, forms).priority = Some(1);
    }
    true
}

pub(super) fn keywords(draft: &mut Draft, has_names: bool, rng: &mut Rng) {
    let count = match rng.below(16) {
        _ if !has_names => 3 + rng.below(6),
        0 => 0,
        1 => 300 + rng.below(60),
        2..8 => 1 + rng.below(15),
        _ => 15 + rng.below(46),
    };
    // A word with no host costs states, and hundreds of them would take long to compile.
    let is_plain = count > 60 || rng.chance(50);
    let cases: &[Case] = match rng.below(10) {
        0..5 => &[Case::Exact],
        5 | 6 => &[Case::IgnoreAscii],
        7 => &[Case::Ignore],
        8 => &[Case::Exact, Case::IgnoreAscii],
        _ => &[Case::Exact, Case::IgnoreAscii, Case::Ignore],
    };
    let mut words: Vec<String> = Vec::new();
    let mut case_by_folded = BTreeMap::new();
    while words.len() < count {
        let mut word = keyword(&words, rng);
        if !is_plain && rng.chance(20) {
            decorate(&mut word, rng);
        }
        let case = rng.pick(cases);
        let rival = case_by_folded.get(&word.to_ascii_lowercase());
        if words.contains(&word) || rival.is_some_and(|&rival| [rival, case] != [Case::Exact; 2]) {
            continue;
        }
        case_by_folded.insert(word.to_ascii_lowercase(), case);
        draft.token(Role::Keyword, &word).case = case;
        words.push(word);
    }
}

/// A word that often starts as one of `earlier` does, and often is about as long as a `u64`.
fn keyword(earlier: &[String], rng: &mut Rng) -> String {
    let mut length = match rng.below(10) {
        0..5 => 2 + rng.below(5),
        5..8 => 7 + rng.below(3),
        _ => 1 + rng.below(20),
    };
    let mut word = String::new();
    if !earlier.is_empty() && rng.chance(35) {
        word = earlier[rng.below(earlier.len())].chars().take(rng.pick(&[7, 8, 8, 20])).collect();
        length = (word.len() + rng.below(3)).min(20);
    }
    while word.len() < length {
        word.push(rng.pick(LOWER.as_bytes()).into());
    }
    word
}

fn decorate(word: &mut String, rng: &mut Rng) {
    match rng.below(7) {
        0 => word.push('!'),
        1 => word.push_str(rng.pick(&["8", "32", "0"])),
        2 => word.insert(1 + rng.below(word.len()), '-'),
        3 => word.insert(rng.below(word.len() + 1), '_'),
        4 => word[..1].make_ascii_uppercase(),
        5 => word.make_ascii_uppercase(),
        _ => word.push_str(" by"),
    }
}

pub(super) fn sigils(draft: &mut Draft, rng: &mut Rng) {
    for (lead, source, rest) in [
        ("$", r"\$[a-zA-Z_][a-zA-Z0-9_]*", WORD),
        ("@", "@[a-zA-Z0-9_]*", WORD),
        (":", ":[a-z]+", LOWER),
        ("\\", r"\\[a-zA-Z]+", LETTERS),
    ] {
        if rng.chance(14) {
            draft.regex(Role::Special, source, vec![Form::Run { lead, first: LOWER, rest }]);
        }
    }
}
