//! Specs past the limits are refused by name, and large ones below them are not.

use crate::{assert_mentions, count, errors, generate, scanner};

/// The one error for `pattern`, which stands on line 5 between two harmless rules.
#[track_caller]
fn refusal(options: &str, pattern: &str) -> String {
    let variants =
        format!("#[token(\"<\")] Before,\n#[regex(r\"{pattern}\")] Huge,\n#[token(\">\")] After");
    let message = errors(&scanner(options, &variants));
    assert_eq!(count("error", &message), 1, "{message}");
    assert_mentions(&message, &["spec.rs:5:"]);
    message
}

#[test]
fn exponentially_many_states() {
    assert_mentions(&refusal("", "[ab]*b[ab]{40}"), &["`Huge`", "50000", "state_limit"]);
}

#[test]
fn counted_repeats_nested_three_deep() {
    assert_mentions(&refusal("", "((a{1000}){1000}){1000}"), &["`Huge`", "limit"]);
    assert_mentions(&refusal("", "((a{1,50}){1,50}){1,50}"), &["`Huge`", "limit"]);
}

#[test]
fn the_largest_count() {
    assert_mentions(&refusal("", "a{4294967295}"), &["`Huge`", "limit"]);
}

#[test]
fn a_condition_is_under_the_limit_too() {
    for condition in ["and", "except", "followed_by", "not_followed_by"] {
        let variants = format!("#[regex(\"[ab]+\", {condition} = \"[ab]*b[ab]{{40}}\")] Huge");
        let message = errors(&scanner("state_limit = 500", &variants));
        assert_mentions(&message, &["`Huge`", "500", "state_limit"]);
    }
}

#[test]
fn state_limit_moves_the_limit() {
    assert_mentions(&refusal("state_limit = 100", "[ab]*b[ab]{7}"), &["100", "state_limit"]);
    generate(&scanner("state_limit = 1_000", "#[regex(\"[ab]*b[ab]{7}\")] Fits"));
}

#[test]
fn deep_nesting() {
    let nested = |depth: usize| "(".repeat(depth) + "a" + &")".repeat(depth);
    assert_mentions(&refusal("", &nested(100_000)), &["limit of 200"]);
    assert_mentions(&refusal("", &format!("a{}", "+".repeat(300))), &["limit of 200"]);
    let deepest = "(a".repeat(60) + &")+".repeat(60);
    generate(&scanner("", &format!("#[regex(\"{deepest}\")] Deep")));
}

#[test]
fn subpatterns_that_double_at_each_step() {
    let doubled = |n| format!(", subpattern s{} = \"(?&s{n})(?&s{n})\"", n + 1);
    let options = "subpattern s0 = \"a\"".to_owned() + &(0..60).map(doubled).collect::<String>();
    let message = errors(&scanner(&options, "#[regex(\"(?&s60)\")] Huge"));
    assert_mentions(&message, &["subpatterns", "limit of 50000"]);
    assert_eq!(count("error", &message), 1);
}

#[test]
fn a_very_long_literal_fits_a_test_threads_stack() {
    let literal: String = ('a'..='z').cycle().take(20_000).collect();
    for options in ["", "backend = \"match\""] {
        let code = generate(&scanner(options, &format!("#[token(\"{literal}\")] Long")));
        let indent = |line: &str| line.len() - line.trim_start().len();
        assert!(code.text().lines().map(indent).max() < Some(4 * 200), "the output nests too deep");
    }
}

#[test]
fn groups_that_need_too_many_states_are_refused() {
    let spec = |closure| {
        scanner(
            "state_limit = 100",
            &format!("#[regex(\"c(?:(?<x>a)|b)*[ab]{{8}}\", {closure})] A"),
        )
    };
    crate::generate(&spec("|_| true"));
    assert_mentions(
        &errors(&spec("|_, x| x.is_some()")),
        &["the groups of `A`", "state_limit", "spec.rs:4:"],
    );
}
