//! Rules mean after a migration what they meant to logos.

use super::{Folder, assert_moves};
use crate::fa_with;
use fa_gen::automata::{Dfa, Limits, Pattern};

/// Asserts what a migration makes of an enum with these attributes and variants.
#[track_caller]
fn assert_enum(name: &str, version: &str, old: [&str; 2], new: [&str; 2]) {
    let code = format!("#[derive(Logos)]\n{}enum T {{\n    {}\n}}\n", old[0], old[1]);
    let expected = format!("#[derive(Scan)]\n{}enum T {{\n    {}\n}}\n", new[0], new[1]);
    assert_moves(name, version, &code, &expected).assert(0, &[], &[]);
}

#[test]
fn lazy_repeats_become_greedy() {
    assert_enum(
        "lazy",
        "0.16",
        [
            "#[logos(subpattern s = r\"a{1,2}?\")]\n",
            r##"#[regex("\\?\"[*?]+?(?&s)??\n")] A, #[token("*?")] B, #[regex(br#"<a*?>"#)] C"##,
        ],
        [
            "#[scan(subpattern s = r\"a{1,2}\")]\n",
            r##"#[regex("\\?\"[*?]+(?&s)?\n")] A, #[token("*?")] B, #[regex(br#"<a*>"#)] C"##,
        ],
    );
}

#[test]
fn a_pattern_that_could_match_nothing_keeps_its_priority() {
    assert_enum(
        "empty",
        "0.15",
        [
            "#[logos(skip \" *\")]\n",
            r#"#[regex("[a-z]*", |_| (),)] A, #[regex("[a-f0-9]+")] B, #[regex("X*", priority = 5)] C"#,
        ],
        [
            "#[scan(skip(\" +\", priority = 0))]\n",
            r#"#[regex("[a-z]+", |_| (), priority = 0,)] A, #[regex("[a-f0-9]+")] B, #[regex("X+", priority = 5)] C"#,
        ],
    );
}

/// A regex that can match nothing, of up to `depth` levels.
fn emptiable(depth: usize, next: &mut impl FnMut(usize) -> usize) -> String {
    let leaves = ["a*", "b?", "[ab]{0,2}", "c{0,}", "(?&e)", "(?i)b*", "(?:ab)*"];
    if depth == 0 {
        return leaves[next(leaves.len())].into();
    }
    let (one, other) = (emptiable(depth - 1, next), emptiable(next(depth), next));
    match next(6) {
        0 => format!("(?:{one})+"),
        1 => format!("({one}){{2}}{other}"),
        2 => format!("(?:{one}|c|)"),
        3 => format!("{one}|{other}"),
        4 => format!("(?i:{one}){other}"),
        _ => one + &other,
    }
}

#[test]
fn a_mended_pattern_matches_all_that_it_did_but_the_empty_text() {
    let mut seed = 1_u64;
    let mut next = |bound: usize| {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (seed >> 33) as usize % bound
    };
    let patterns: Vec<_> = (0..150).map(|count| emptiable(count % 3, &mut next)).collect();
    let declare = |it: &String| {
        format!(
            "#[derive(Logos)] #[logos(subpattern e = \"a?c*\")] enum T {{ #[regex(r\"{it}\")] A }}\n"
        )
    };
    let folder =
        Folder::package("emptiable", "0.15", &patterns.iter().map(declare).collect::<String>());
    folder.migrate().assert(0, &[], &[]);

    let (code, limits) = (folder.read("src/lib.rs"), Limits::default());
    let dfa = |regex: &str| {
        Dfa::from_pattern(&Pattern::parse(&regex.replace("(?&e)", "(?:a?c*)")).unwrap(), limits)
            .unwrap()
    };
    assert_eq!(code.lines().count(), patterns.len());
    for (old, line) in patterns.iter().zip(code.lines()) {
        let new = line.split('"').nth(3).unwrap();
        let expected = dfa(old).intersection(&dfa("(?s:.)+"), limits).unwrap();
        assert!(dfa(new).minimised() == expected.minimised(), "{old} became {new}");
    }
}

#[test]
fn the_same_rule_wins_as_when_a_class_counted_one() {
    // To logos 0.13, `Pair` has 2 and `Marked` 3. By fa's defaults, both have 4.
    let rules = r#"#[regex("[a-z][a-y]")] Pair, #[regex("x[b-z]")] Marked, #[regex("[0-9]+")] Number, #[token("0")] Zero"#;
    let kept = rules.replace("y]\"", "y]\", priority = 2");
    assert_enum("early", "0.13", ["", rules], ["", &kept]);
    Folder::package("late", "0.14", &format!("#[derive(Logos)] enum T {{ {rules} }}"))
        .migrate()
        .assert(1, &["both match"], &[]);

    // Here `Three` has 3 and `Keyed` 4, where fa's defaults of 6 and 4 would let the other win in silence.
    let folder = Folder::package(
        "reversed",
        "0.13",
        r#"#[derive(Logos)] enum T { #[regex("[a-z][a-z][a-z]")] Three, #[regex("ab[a-z]*")] Keyed }"#,
    );
    let lex = || fa_with(&["lex", &folder.path("src/lib.rs")], "abc");
    lex().assert(0, &["Keyed"], &["logos 0.13"]);
    folder.migrate().assert(0, &["added `priority = 3`"], &[]);
    lex().assert(0, &["Keyed"], &[]);
}

#[test]
fn options_become_fas() {
    assert_enum(
        "options",
        "0.15",
        [
            "#[logos(export_dir = \"a\")]\n#[logos(source = [u8], skip(\" \", ignore(case)))]\n",
            "#[token(\"a\")] A",
        ],
        ["#[scan(utf8 = false, skip(\" \"))]\n", "#[token(\"a\")] A"],
    );
    assert_enum(
        "bytes",
        "0.13",
        ["", "#[token(b\"a\")] A"],
        ["#[scan(utf8 = false)]\n", "#[token(b\"a\")] A"],
    );
    assert_enum("text", "0.16", ["", "#[token(b\"a\")] A"], ["", "#[token(b\"a\")] A"]);
}

#[test]
fn a_repeated_class_still_takes_any_bytes() {
    let old = r#"#[regex(r"'(\\.|[^'])*'")] A, #[regex(r"-[^\n]+[^é]*")] B"#;
    let new = r#"#[regex(r"'(\\.|(?-u:[^']))*'")] A, #[regex(r"-(?:[^\n](?-u:[^\n])*)[^é]*")] B"#;
    assert_enum(
        "loose",
        "0.15",
        ["#[logos(source = [u8])]\n", old],
        ["#[scan(utf8 = false)]\n", new],
    );
    assert_enum(
        "strict",
        "0.16",
        ["#[logos(utf8 = false)]\n", old],
        ["#[scan(utf8 = false)]\n", old],
    );
}

#[test]
fn an_error_variant_becomes_unmatched_under_the_same_condition() {
    let code = "#[cfg_attr(all(), derive(Logos))]\nenum T {\n    #[token(\"a\")] A,\n    #[cfg_attr(all(), error)]\n    E,\n}\n";
    let expected = "#[cfg_attr(all(), derive(Scan), scan(unmatched = E))]\nenum T {\n    #[token(\"a\")] A,\n    E,\n}\n";
    assert_moves("conditional", "0.12", code, expected).assert(
        1,
        &["src/lib.rs:2: to do: a lexer now gives"],
        &[],
    );
}

#[test]
fn an_enum_in_a_macro_is_mended_and_said_to_be_unchecked() {
    let code =
        "macro_rules! m { ($v:vis) => { #[derive(Logos)] $v enum T { #[regex(\"a+?\")] A } } }";
    let expected = code.replace("Logos", "Scan").replace("+?", "+");
    assert_moves("macro", "0.16", code, &expected).assert(
        0,
        &["note: this enum could not be checked"],
        &[],
    );
    Folder::package("early-macro", "0.13", code).migrate().assert(
        1,
        &["priorities of this enum could not"],
        &[],
    );
}

#[test]
fn rules_that_a_macro_is_given_are_mended_or_listed() {
    let code = r#"tokens! { #[logos(skip " +?")] enum T { #[regex("'.*?'")] A } }"#;
    assert_moves("given", "0.16", code, &code.replace("logos", "scan").replace('?', "")).assert(
        0,
        &[],
        &[],
    );

    let code = r#"macro_rules! m { ($r:tt) => { #[derive(Logos)] enum T { #[regex($r)] A } } } m!("a+?b");"#;
    Folder::package("argument", "0.16", code).migrate().assert(
        1,
        &["this pattern comes from elsewhere"],
        &[],
    );
    Folder::package("argument", "0.16", &code.replace('?', "")).migrate().assert(0, &[], &[]);
}

#[test]
fn ignoring_ascii_case_keeps_its_priority_and_lists_its_negated_classes() {
    let rules = r#"#[token("é", ignore(ascii_case))] A, #[regex("[^a-zA-Z]+", ignore(ascii_case), priority = 3)] B"#;
    assert_enum("ascii", "0.15", ["", rules], ["", rules]);
    let code = format!("#[derive(Logos)] enum T {{ {} }}", rules.replace("A-Z", ""));
    Folder::package("negated", "0.15", &code).migrate().assert(
        1,
        &["matched both `x` and `X`"],
        &[],
    );
}
