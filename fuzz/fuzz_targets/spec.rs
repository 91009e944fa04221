//! Any text as a spec file gives code, the same each time, or an error that says where.
#![no_main]

use fa_gen::SpecFile;
use fa_judge::random::{Rng, rule_set};

/// Random text is seldom Rust, so most of the time it is put inside a spec that is nearly right.
fn spec([form, seed, place, length]: [u8; 4], text: &str) -> String {
    let backend = if seed % 2 == 0 { "match" } else { "table" };
    let token_enum = |options: &str, rule: &str| {
        format!(
            "#[derive(Scan)] #[scan(backend = {backend:?}, {options})] \
             enum Token<'s> {{ #[regex({rule})] A(&'s str), #[regex(\"[a-z]+\")] B }}"
        )
    };
    let (left, right) = text.split_once('\n').unwrap_or((text, "x"));
    match form % 8 {
        0 => text.into(),
        1 => token_enum(text, "\"a\""),
        2 => token_enum("modes(X, Y)", &format!("\"a\", {text}")),
        3 => token_enum(&format!("subpattern s = {right:?}"), &format!("{left:?}")),
        4 => token_enum("utf8 = false", &format!("{text:?}, ignore(ascii_case)")),
        5 => {
            let option = ["followed_by", "not_followed_by", "and", "except"][place as usize % 4];
            token_enum("", &format!("{left:?}, {option} = {right:?}"))
        }
        6 => format!("#[derive(Keyword)] enum K {{ #[keyword({left:?})] A, {right} }}"),
        _ => {
            let spec = rule_set(&mut Rng::new(seed.into())).spec(backend);
            let start = spec.chars().count() * usize::from(place) / 256;
            let rest = spec.chars().skip(start + usize::from(length % 16));
            spec.chars().take(start).chain(text.chars()).chain(rest).collect()
        }
    }
}

libfuzzer_sys::fuzz_target!(|input: ([u8; 4], &str)| {
    let spec = spec(input.0, input.1);
    let generate = || SpecFile::new("fuzzed.rs", spec.as_str()).generate();
    match generate() {
        Ok(code) => assert_eq!(code.text(), generate().unwrap().text(), "{spec}"),
        Err(error) => assert!(error.to_string().contains("fuzzed.rs"), "{error}\n{spec}"),
    }
});
