//! How the errors of a spec file are placed and shown. `tests/ui` pins their words.

use crate::{assert_mentions, count, errors, scanner};
use fa_gen::SpecFile;

#[test]
fn columns_count_characters_from_one() {
    let message = errors(&scanner("", "/* é𝄞 */ #[token(\"a\", priorty = 1)] A"));
    assert_mentions(&message, &["--> spec.rs:4:23", "`priority`"]);
}

#[test]
fn debug_reads_as_display_does_since_main_prints_it() {
    let error = SpecFile::new("spec.rs", scanner("skp \" \"", "")).generate().err().unwrap();
    assert_mentions(&format!("{error:?}"), &[error.to_string().trim_start_matches("error: ")]);
}

#[test]
fn every_enum_is_checked_and_errors_come_in_order() {
    let spec = scanner("", "#[regex(\"a*\")] A,\n#[regex(\"(\")] B,\n#[token(\"c\", mode(M))] C")
        + "mod inner {\n#[derive(Keyword)] enum K { A, #[keyword(\"A\")] B }\n}";
    let message = errors(&spec);
    let lines: Vec<_> = message.split("--> spec.rs:").skip(1).map(|rest| &rest[..2]).collect();
    assert_eq!(lines, ["4:", "5:", "6:", "9:"], "{message}");
}

#[test]
fn a_tie_is_reported_beside_other_errors() {
    let variants = "#[regex(\"[ab]x\")] A,\n#[regex(\"a[xy]\")] B,\n#[regex(\"(\")] C";
    let message = errors(&scanner("", variants));
    assert_mentions(&message, &["`A`", "`B`", "\"ax\"", "priority", "unclosed group"]);
}

#[test]
fn broken_rust_has_a_place() {
    assert_mentions(&errors("\nenum Token { A B }"), &["spec.rs:2:16"]);
    assert_mentions(&errors("\n\nconst A: &str = \"open;"), &["spec.rs:3:"]);
    assert_mentions(&errors("\nenum Token"), &["spec.rs:2:"]);
}

#[test]
fn a_file_with_nothing_to_generate_is_refused() {
    assert_mentions(&errors("enum Token { #[token(\"a\")] A }"), &["spec.rs", "derive"]);
}

#[test]
fn an_error_under_every_cfg_is_reported_once() {
    let message = errors(&scanner("", "#[regex(\"(\")] A,\n#[cfg(test)] #[token(\"b\")] B"));
    assert_eq!(count("error", &message), 1, "{message}");
}

#[test]
fn messages_escape_what_would_disturb_a_terminal() {
    let variants = "#[token(\"\u{1b}[2J\u{202E}\")] A,\n#[token(\"\u{1b}[2J\u{202E}\")] B";
    let message = errors(&scanner("", variants));
    assert_eq!(message.find(['\u{1b}', '\u{202E}']), None, "{}", message.escape_debug());
}

#[test]
fn no_damage_to_a_spec_causes_a_panic() {
    let options = "modes(X, Y), subpattern d = \"é\", skip(\" \", f), error(u8, |_| 1), eof = E";
    let spec =
        scanner(options, "#[regex(\"(?&d)+\", push(Y), priority = 1, except = \"é\")] A(u8), E");
    for (at, character) in spec.char_indices() {
        let (before, after) = (&spec[..at], &spec[at + character.len_utf8()..]);
        for filler in ["", ",", "=", "é"] {
            let damaged = format!("{before}{filler}{after}");
            if let Err(error) = SpecFile::new("spec.rs", damaged.as_str()).generate() {
                assert_mentions(&error.to_string(), &["spec.rs"]);
            }
        }
    }
}

#[test]
fn a_subpattern_in_a_class_must_be_a_set() {
    for text in ["let", "[0-9]+", "0-9+", "if-then", "a|bc", "^a-z", "", r"\b"] {
        let spec = scanner(&format!("subpattern s = {text:?}"), "#[regex(\"[_(?&s)]\")] A");
        assert_mentions(
            &errors(&spec),
            &["`s` is no set of characters", "spec.rs:4:", "  ^^^^^\n"],
        );
    }
    let misspelt = scanner("subpattern digit = \"0-9\"", "#[regex(\"[(?&digt)]\")] A");
    assert_mentions(&errors(&misspelt), &["no subpattern `digt`", "`digit`"]);
    let bytes = scanner(r#"utf8 = false, subpattern s = b"\xFF""#, "#[regex(\"[(?&s)]\")] A");
    assert_mentions(&errors(&bytes), &["bytes beyond ASCII"]);
}

#[test]
fn the_advice_for_an_empty_match_fits_the_rule() {
    for (options, rule, advice) in [
        ("", r#"#[regex("a*")]"#, "`+` in place of `*`"),
        ("", r#"#[regex("")]"#, "remove the rule"),
        (r#"skip """#, "", "remove the `skip`"),
        ("modes(M)", r#"#[regex("$", pop)]"#, "eof = Variant"),
        ("", r#"#[regex("a?b{0,}")]"#, "optional"),
        ("", r#"#[regex("a|")]"#, "alternative"),
    ] {
        let message = errors(&scanner(options, &format!("{rule} A")));
        assert_mentions(&message, &["empty string", advice]);
        assert_eq!(message.contains("`*`"), rule.contains('*'), "{message}");
    }
}

#[test]
fn a_constant_as_a_pattern_is_told_of_subpatterns() {
    let message = errors(&scanner("", "#[regex(rules::DIGITS)] A"));
    assert_mentions(&message, &["subpattern digits = ", "(?&digits)"]);
}
