//! Numbers and quoted text.

use super::draft::{Draft, Form, Role};
use crate::random::Rng;

#[rustfmt::skip]
const INTEGERS: &[(&str, &[&str])] = &[
    ("[0-9]+", &["007", "0"]),
    ("[0-9]+", &["0", "1_000"]),
    ("0|[1-9][0-9]*", &["0", "007", "00"]),
    ("-?[0-9]+", &["-1", "-", "--25"]),
    ("[+-]?(0|[1-9][0-9]*)", &["-0", "+12", "-01"]),
    ("[0-9][0-9_]*", &["1_000", "1_", "2__a"]),
    ("[0-9]+(u8|i32|[uUlL])?", &["1u8", "2i32", "3i3", "4L", "5u"]),
    ("[0-9][0-9a-zA-Z_]*", &["1st", "0xFF"]),
    ("[0-9]{1,3}", &["1234", "1234567"]),
    (r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?", &["-1.5", "2e10", "3.", "4e+", "0.25"]),
];

#[rustfmt::skip]
const OTHER_NUMBERS: &[&[(&str, &[&str])]] = &[
    &[("0[xX][0-9a-fA-F]+", &["0xFF", "0X1a", "0x", "0xg"]), ("0b[01_]+", &["0b10", "0b2"])],
    &[
        (r"[0-9]+\.[0-9]+", &["1.5", "10.25", "1.", "1..2"]),
        (r"[0-9]+\.[0-9]*([eE][+-]?[0-9]+)?f?", &["1.", "2.5e-3", "1.e", "3.0f"]),
        (r"[0-9]*\.[0-9]+", &[".5", "0.125", "..5"]),
    ],
];

pub(super) fn numbers(draft: &mut Draft, rng: &mut Rng) {
    if rng.chance(5) {
        return;
    }
    let (source, texts) = rng.pick(INTEGERS);
    let mut forms = vec![Form::Run { lead: "", first: "123456789", rest: "0123456789" }];
    forms.extend(Form::each_of(texts));
    draft.regex(Role::Integer, source, forms);
    for choices in OTHER_NUMBERS {
        if rng.chance(55) {
            let (source, texts) = rng.pick(choices);
            draft.regex(Role::Special, source, Form::each_of(texts));
        }
    }
}

pub(super) fn strings(draft: &mut Draft, rng: &mut Rng) {
    let mut quotes = ["\"", "'", "`"];
    if rng.chance(25) {
        rng.shuffle(&mut quotes);
    }
    for &quote in &quotes[..rng.pick(&[0, 1, 1, 1, 2, 2, 2, 3])] {
        if quote == "'" && rng.chance(30) {
            characters(draft, rng);
        } else {
            string(draft, quote, rng);
        }
    }
}

fn characters(draft: &mut Draft, rng: &mut Rng) {
    let texts = ["'a'", r"'\n'", r"'\''", "'\"'", "' '", "'é'", "''", "'ab'"];
    draft.regex(Role::Quoted, r"'([^'\\\n]|\\.)'", Form::each_of(&texts));
    if rng.chance(60) {
        let lifetime = Form::Run { lead: "'", first: "abs_", rest: "atic" };
        draft.regex(Role::Special, "'[a-z_][a-z0-9_]*", vec![lifetime]);
    }
}

fn string(draft: &mut Draft, quote: &str, rng: &mut Rng) {
    // `Q` stands for the quote.
    let body = rng.pick(&[
        r"([^Q\\\n]|\\.)*",
        r"([^Q\\\n]|\\.)*",
        r"([^Q\\]|\\(?s:.))*",
        r"([^Q\\\x00-\x1F]|\\[Q\\nt]|\\u[0-9a-f]{4})*",
        "[^Q]*",
        r"[^Q\n]*",
        r"[^Q\n]+",
        "([^Q]|QQ)*",
        r"([^Q\n]|QQ)*",
        "[ -~&&[^Q]]*",
        r"[^Q\n]{0,12}",
        r"[^Q$\n]*",
        ".*?",
    ]);
    let quoted = format!("Q{body}Q").replace('Q', quote);
    let mut forms = vec![Form::enclosed(quote, quote)];
    let prefixed = || Form::enclosed(&format!("b{quote}"), quote);
    let source = match rng.below(10) {
        0 => {
            forms.push(prefixed());
            format!("(b|r|u8)?{quoted}")
        }
        1 => {
            draft.regex(Role::Quoted, &format!("b{quoted}"), vec![prefixed()]);
            quoted
        }
        2 => {
            forms.push(Form::enclosed(quote, &format!("{quote}s")));
            format!("{quoted}[a-z]*")
        }
        _ => quoted,
    };
    draft.regex(Role::Quoted, &source, forms);
    if rng.chance(15) {
        // For the error that a compiler gives on one that is not closed.
        draft.regex(Role::Quoted, &format!("{quote}{body}").replace('Q', quote), Vec::new());
    }
    if rng.chance(18) {
        let triple = quote.repeat(3);
        let forms = vec![Form::enclosed(&triple, &triple)];
        draft.regex(Role::Quoted, &format!("{triple}(?s:.)*?{triple}"), forms);
    }
}
