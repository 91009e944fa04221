//! Warnings, and the ways to silence them.

use crate::{assert_mentions, generate, scanner};

fn warnings(options: &str, variants: &str) -> Vec<String> {
    generate(&scanner(options, variants)).warnings().iter().map(ToString::to_string).collect()
}

#[track_caller]
fn only_warning(options: &str, variants: &str) -> String {
    let [warning] = warnings(options, variants).try_into().unwrap();
    warning
}

const SHADOWED: &str = "#[token(\"if\")] If,\n#[regex(\"[a-z]+\", priority = 9)] Word";
const IMPOSSIBLE: &str = "#[regex(\"[a&&b]\")] Never";

#[test]
fn a_rule_that_never_wins_names_the_one_that_hides_it() {
    assert_mentions(
        &only_warning("", SHADOWED),
        &["`If`", "`Word`", "shadowed_rule", "spec.rs:4:"],
    );
    let late_keyword = "#[regex(\"[a-z]+\")] Word,\n#[token(\"if\")] If";
    assert_mentions(&only_warning("ties = \"first\"", late_keyword), &["`Word`", "spec.rs:5:"]);
}

#[test]
fn several_rules_together_can_hide_one() {
    let variants = "#[regex(\"[ab]\")] Either,\n#[token(\"a\")] A,\n#[token(\"b\")] B";
    assert_mentions(&only_warning("", variants), &["`Either`", "`A`"]);
}

#[test]
fn a_rule_that_wins_in_some_mode_or_context_is_not_hidden() {
    let modes = "#[token(\"a\", mode(X, Y))] A, #[regex(\"[ab]\", priority = 9, switch(Y))] B";
    assert_eq!(warnings("modes(X, Y)", modes), [""; 0]);
    let context = "#[token(\"a\")] A, #[token(\"a\", priority = 9, followed_by = \"!\")] B";
    assert_eq!(warnings("", context), [""; 0]);
}

#[test]
fn a_rule_that_matches_nothing() {
    for rule in
        [r#""[a&&b]""#, r#"r"a\bb""#, r#""a$b""#, r#""a", and = "b""#, r#""a", except = ".""#]
    {
        let warning = only_warning("", &format!("#[regex({rule})] Never"));
        assert_mentions(&warning, &["`Never`", "impossible_rule", "spec.rs:4:"]);
    }
}

#[test]
fn a_mode_that_nothing_enters() {
    let warning = only_warning("modes(X, Lost)", "#[token(\"a\", mode(X, Lost))] A");
    assert_mentions(&warning, &["`Lost`", "unused_mode", "spec.rs:2:17"]);
}

#[test]
fn allow_silences_the_named_warning_only() {
    let all = format!("{SHADOWED},\n{IMPOSSIBLE}");
    let names = ["shadowed_rule", "impossible_rule", "unused_mode"];
    for name in names {
        let left = warnings(&format!("modes(X, Lost), allow({name})"), &all);
        assert_eq!(left.len(), 2, "{left:?}");
        assert!(
            left.iter().all(|warning| !warning.lines().next().unwrap().contains(name)),
            "{left:?}"
        );
    }
    assert_eq!(warnings(&format!("modes(X, Lost), allow({})", names.join(", ")), &all), [""; 0]);
}

#[test]
fn allow_on_a_rule_covers_that_rule_only() {
    let variants = format!(
        "{SHADOWED},
         #[token(\"do\", allow(shadowed_rule))] Do,
         #[regex(\"[a&&b]\", allow(impossible_rule))] Never"
    );
    assert_mentions(&only_warning("", &variants), &["`If`"]);
}

#[test]
fn modes_that_only_enter_each_other() {
    let variants = "#[token(\"a\", mode(Y), push(Z))] #[token(\"a\", mode(Z), switch(Y))] A";
    let found = warnings("modes(X, Y, Z)", variants);
    assert_mentions(&found.concat(), &["mode `Y`", "mode `Z`"]);
    let entered = format!("#[token(\"b\", push(Z))] B, {variants}");
    assert_eq!(warnings("modes(X, Y, Z)", &entered), [""; 0]);
}

#[test]
fn verbose_mode_that_changes_a_subpattern() {
    let found = |text: &str, rule: &str| {
        warnings(&format!("subpattern colour = {text:?}"), &format!("#[regex({rule:?})] A"))
    };
    for (text, rule) in [("#[0-9a-f]{3}", "(?x) c = (?&colour)"), ("[ a]", "(?x)[b(?&colour)]")] {
        assert_mentions(&found(text, rule).concat(), &["`colour`", "(?-x)", "spec.rs:4:"]);
    }
    for text in ["(?-x)#[0-9a-f]{3}", "(?x) a b", r"\#a"] {
        assert_eq!(found(text, "(?x) c = (?&colour)"), [""; 0]);
    }
    assert_eq!(found("#a b", "(?x: c = )(?&colour)"), [""; 0]);
}

#[test]
fn an_inner_attribute_that_cannot_apply() {
    let code = generate(&format!("#![no_std]\n//! Text.\n{}", scanner("", "")));
    let [warning] = code.warnings() else { panic!("{:?}", code.warnings()) };
    assert_mentions(&warning.to_string(), &["`#![no_std]` has no effect", "spec.rs:1:4"]);
}
