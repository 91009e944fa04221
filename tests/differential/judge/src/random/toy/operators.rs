//! Operators and punctuation.

use super::draft::{Draft, Form, Role};
use crate::random::Rng;

const PUNCTUATION: &str = "(){}[],;";
const SIGNS: &str = "+-*/%=<>!&|^~?:.@#";

#[rustfmt::skip]
const USUAL: &[&str] = &[
    "==", "!=", "<=", ">=", "&&", "||", "++", "--", "+=", "-=", "*=", "/=", "->", "=>", "::", ":=",
    "<<", ">>", "<<=", ">>>=", "..", "...", "..=", "**", "?.", "<=>", "|>", "===", "()", ";;",
];

/// Pairs that differ only in bit 0x20, which a hash that folds case cannot tell apart.
#[rustfmt::skip]
const TWINS: &[[&str; 2]] = &[
    ["^=", "~="], ["[[", "{{"], ["]]", "}}"], ["|=", "\\="], ["@@", "``"], ["[|", "{\\"],
    ["=*", "=\n"], ["<-", "<\r"],
];

pub(super) fn operators(draft: &mut Draft, rng: &mut Rng) {
    let mut texts: Vec<String> = Vec::new();
    // A sign that is left out makes a prefix that is no token.
    let (single, usual) = (rng.pick(&[30, 80, 100]), rng.pick(&[0, 15, 40, 80]));
    texts.extend(
        PUNCTUATION.chars().filter(|&mark| mark == '(' || rng.chance(92)).map(String::from),
    );
    texts.extend(SIGNS.chars().filter(|_| rng.chance(single)).map(String::from));
    texts.extend(USUAL.iter().filter(|_| rng.chance(usual)).map(|&text| text.into()));
    for _ in 0..rng.pick(&[0, 0, 2, 6]) {
        let length = rng.pick(&[2, 2, 2, 3, 3, 4, 8, 9]);
        texts.push((0..length).map(|_| char::from(rng.pick(SIGNS.as_bytes()))).collect());
    }
    for _ in 0..rng.pick(&[0, 1, 3]) {
        let mut twins = rng.pick(TWINS);
        rng.shuffle(&mut twins);
        texts.extend(twins[..1 + rng.below(2)].iter().map(|&text| text.into()));
    }
    texts.extend(rng.chance(10).then(|| rng.pick(&["→", "≠", "<≠", "\0", "_"]).into()));
    for text in texts {
        if !draft.has_token(&text) {
            draft.token(Role::Operator, &text);
        }
    }
    if rng.chance(10) {
        // As in Haskell, any run of signs is an operator.
        let run = Form::Run { lead: "", first: "+*<>=|&", rest: "+*<>=|&" };
        draft.regex(Role::Special, "[+*<>=|&]+", vec![run]).priority = Some(1);
    }
}
