//! `fa check --sample`.

use crate::{BYTES, TEMPLATE, WORDS, fa, fa_with, file};

const SPEC: &str = r#"#[derive(Scan)]
enum T {
    #[regex(r"[ \n]+|//[^\n]*", fa_runtime::skip)] Blank,
    #[regex(r"\pL+", |lex| lex.slice().to_owned())] Name(String),
    #[token("interface")] Interface,
    #[regex(r"[0-9]+(\.[0-9]+)?")] Number,
    #[regex(r"'([^'\\]|\\.)*'")] Text,
    #[token("(", open)] Open,
    #[token("=")] #[token("==")] #[token("!=")] #[token("!")] #[token(".", |_| true)] Sign,
}"#;

fn report(name: &str, sample: &str) -> String {
    let outcome = fa_with(&["check", &file(name, SPEC), "--sample", "-"], sample);
    outcome.assert(0, &[], &[]);
    outcome.out
}

#[test]
fn the_plain_report_lists_the_callbacks_that_run() {
    let listed = "callbacks that run: 2; those that cost nothing, since they only skip or give a fixed \
                  token: 2\n  `Name` (`\\pL+`)\n  `Open` (`(`)\n";
    fa(&["check", &file("callbacks.rs", SPEC)]).assert(0, &[listed], &[]);
}

#[test]
fn a_sample_gives_the_share_of_blocks_and_the_dearest_rules_first() {
    let out = report("dearest.rs", "a b c d = 1\n interface interface 2.5 3");
    let expected = r#"sample <stdin>: 10 tokens, 70% by blocks
  callbacks cannot be run here, so text that one would `bump` over is scanned too
  `Interface` (`interface`): 2 times, as "interface" at 2:2
    cause: it is a keyword of over 8 bytes, or has the length and the first 8 bytes of one
    cure: if the parser can compare the text, drop the rule and take it as a name
  `Name` (`\pL+`): 4 times, as "a" at 1:1
    cause: it runs a callback
    cure: hold the slice, with no callback, and convert it where it is used
  `Number` (`[0-9]+(\.[0-9]+)?`): 1 time, as "2.5" at 2:22
    cause: it is not one word, number, operator or quoted text
"#;
    assert!(out.ends_with(expected), "{out}");
}

#[test]
fn each_reason_is_told_from_the_others() {
    for (sample, cause) in [
        ("// a", "not one word"),
        (r"'a\'b'", "quoted text with an escape"),
        ("1.", "the character after it"),
        ("===", "nothing parts it from the next token"),
        ("aé", "beyond ASCII"),
        (&format!("'{}'", "é".repeat(40)), "...\x20at 1:1\n    cause: it is longer than a block"),
        ("'a", "an error: 1 time, as \"'a\" at 1:1\n    cause: no rule matches it"),
        ("(", "cure: give a constant by a closure"),
    ] {
        let out = report("reasons.rs", sample);
        let (_, sampled) = out.split_once("sample <stdin>").unwrap();
        assert!(sampled.contains(cause), "{sample}: {sampled}");
    }
    let by_mode = ["cause: it changes the mode", "cause: its mode is not scanned by blocks"];
    fa_with(&["check", TEMPLATE, "--sample", "-"], "a \"b\" c").assert(0, &by_mode, &[]);
}

#[test]
fn only_what_gives_a_token_is_counted_as_one() {
    let spec = r#"#[derive(Scan)]
        #[scan(modes(Code, Text), skip " +", skip(r"/\*", nested = r"\*/"), skip("%", note))]
        #[scan(more("'", push(Text)), more("[^']+", mode(Text)))]
        enum T { #[regex("[a-z]+")] Name, #[token("'", mode(Text), pop)] Text }"#;
    let (path, sample) = (file("parts.rs", spec), "a /* b /* c */ */ 'd' % e");
    let parts = [
        "sample <stdin>: 3 tokens, 66% by blocks",
        "because it nests, so its closer has to be searched for:\n    `skip` (`/\\*`): always",
        "`skip` (`/\\*`): 1 time, as \"/*\" at 1:3\n    cause: it nests",
        "\n  more: after ",
    ];
    fa_with(&["check", &path, "--sample", "-"], sample).assert(0, &parts, &[]);
    assert_eq!(fa_with(&["lex", &path], sample).out.lines().count(), 3);
}

#[test]
fn a_mode_past_the_fourth_is_told_why_it_has_no_blocks() {
    let modes = ["A", "B", "C", "D", "E"];
    let rules = modes.map(|mode| format!("#[regex(\"[a-z]+\", mode({mode}))] In{mode},")).concat();
    let spec = format!(
        "#[derive(Scan)] #[scan(modes({}), skip(\" +\", mode(*)))] enum T {{ {rules} }}",
        modes.join(", ")
    );
    let parts = ["blocks in D: used", "blocks in E: not used, since only the four modes"];
    fa(&["check", &file("five-modes.rs", spec)]).assert(0, &parts, &[]);
}

#[test]
fn a_sample_may_be_empty_or_bytes_but_not_missing() {
    assert!(report("empty.rs", "").ends_with("sample <stdin>: 0 tokens\n"));
    fa_with(&["check", BYTES, "--sample", "-"], b"\xFF\xFE\x80").assert(
        0,
        &["sample <stdin>: "],
        &[],
    );
    fa(&["check", WORDS, "--sample", "no-such-file"]).assert(2, &[], &["cannot read no-such-file"]);
}
