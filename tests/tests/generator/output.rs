//! What the generated text looks like.

use crate::{assert_mentions, generate, scanner};

const SPEC: &str = include_str!("../derive/fixtures/spec.rs");

#[test]
fn the_output_is_the_same_every_time() {
    let words = (0..200).map(|n| format!("#[token(\"w{}\", ignore(case))] W{n},\n", n * 37));
    let variants = words.collect::<String>() + r#"#[regex(r"\w+")] Name, #[regex("'[^']*'")] Text"#;
    for backend in ["match", "table"] {
        let spec = scanner(&format!("backend = {backend:?}"), &variants);
        // Each hash map of the standard library has its own seed, even within one process.
        assert_eq!(generate(&spec).text(), generate(&spec).text());
    }
}

#[test]
fn keywords_with_no_rule_for_names_are_looked_up_and_get_no_code_of_their_own() {
    let word =
        |n: usize| (n * 7919).to_string().bytes().map(|it| char::from(it + 49)).collect::<String>();
    let words: String = (100..400).map(|n| format!("#[token({:?})] W{n},\n", word(n))).collect();
    let code = generate(&scanner(r#"skip " ""#, &words));
    assert_mentions(code.text(), &["step_over_word"]);
    assert!(!code.text().contains(".walk(") && code.text().matches(".peek()").count() < 30);
}

#[test]
fn the_output_is_formatted() {
    let code =
        generate("#[derive(Scan)] pub enum Token { #[token(\"a\")] A, #[regex(r\"\\pL{2}\")] B }");
    assert_mentions(code.text(), &["pub enum Token {\n    A,\n    B,\n}\n"]);
    assert!(code.text().ends_with('\n'));
    let widest = code.text().lines().max_by_key(|line| line.len()).unwrap();
    assert!(widest.len() <= 120, "{widest}");
}

#[test]
fn our_attributes_go_and_the_rest_stay() {
    let code = generate(SPEC);
    // An enum in a function is left for the derive.
    let (_, function) = code.text().split_once("pub fn count_digits").unwrap();
    let (function, _) = function.split_once("\n}").unwrap();
    assert_mentions(function, &["#[derive(Scan)]", "#[regex("]);
    assert_mentions(code.text(), &["require_derive!", "`Local` is inside another item"]);
    let rest = code.text().replace(function, "");
    for ours in
        ["#[scan", "#[token", "#[regex", "#[keyword", "derive(Scan", "::Keyword)", "derive()"]
    {
        assert!(!rest.contains(ours), "{ours}");
    }
    let kept =
        ["/// Counts lines.", "#[derive(Debug, PartialEq)]", "fn newline<'s>(", "pub mod nested"];
    assert_mentions(code.text(), &kept);
}

#[test]
fn the_output_has_no_unsafe_code_and_silences_no_lint() {
    let tokens = generate(SPEC).tokens().to_string();
    let mut words = tokens.split(|c: char| !c.is_alphanumeric());
    assert_eq!(words.find(|word| ["unsafe", "allow", "expect"].contains(word)), None);
}

#[test]
fn a_derive_is_known_by_its_last_name() {
    let output = |derive: &str| {
        let spec = format!("#[derive({derive})] enum Token {{ #[token(\"a\")] A }}");
        generate(&spec).text().to_owned()
    };
    for derive in ["fa_runtime::Scan, Debug", "Debug, ::fa_runtime::Scan,", "Debug, renamed::Scan"]
    {
        assert_eq!(output(derive), output("Scan, Debug"), "{derive}");
    }
}

#[test]
fn an_enum_without_our_derive_is_not_ours() {
    let other = "#[derive(Other)] enum Foreign { #[token(\"(\", odd)] A }";
    let code = generate(&(scanner("", "#[token(\"a\")] A") + other));
    assert_mentions(code.text(), &["#[derive(Other)]", "#[token(\"(\", odd)]"]);
}

#[test]
fn direction_marks_and_control_characters_are_escaped() {
    let variants = r#"#[token("\u{202E}\r\0")] A, #[regex("[\u{2066}\u{1b}]+")] B"#;
    for backend in ["match", "table"] {
        let code = generate(&scanner(&format!("backend = {backend:?}"), variants));
        assert_eq!(code.text().find(['\u{202E}', '\u{2066}', '\r', '\0', '\u{1b}']), None);
    }
}

#[test]
fn groups_cost_a_table_only_if_they_are_used_and_not_at_fixed_distances() {
    let output = |rule: &str| {
        generate(&scanner("", &format!("#[regex({rule})] A(usize)"))).text().to_owned()
    };
    assert_eq!(output(r#""(?<a>a+)(?<b>b+)", f"#), output(r#""a+b+", f"#));
    let fixed = output(r#""é(?<a>[ab]{2}(?<b>c+))(d|e)", |_, a, b| 1"#);
    assert!(!fixed.contains("GroupFinder") && fixed.contains("[(0, 4), (1, -1)]"), "{fixed}");
    assert_mentions(&output(r#""(?<a>a+)b+", |_, a| 1"#), &["GroupFinder"]);
}

#[test]
fn on_an_import_forbid_becomes_deny_and_nothing_else_changes() {
    let level =
        r#"#![cfg_attr(forbid_all, forbid(forbidden_lint_groups, reason = "we forbid it"))]"#;
    let code = generate(&format!("{level}\nuse std::fmt;\n{}", scanner("", "")));
    let before_import = code.text().split("use std::fmt;").next().unwrap();
    let expected = r#"cfg_attr(forbid_all, deny(forbidden_lint_groups, reason = "we forbid it"))"#;
    assert_mentions(before_import, &[expected]);
}
