//! Patterns and sets as text.

use crate::oracle::judge;
use crate::{dfa, limits, pattern};
use fa_automata::Pattern;

#[test]
fn elimination_gives_what_a_person_would_write() {
    for regex in [
        "()",
        r"[^\s\S]",
        "(ab)+",
        "a{2,40}",
        "[0-9]{4}-[0-9]{2}",
        r"-?(0|[1-9][0-9]*)(\.[0-9]+)?",
        r#""[^"]*""#,
        "se[et]",
        r"[\p{XID_Start}_]\p{XID_Continue}*",
    ] {
        assert_eq!(dfa(regex).to_pattern(limits()).unwrap().to_string(), regex);
    }
}

#[test]
fn classes_are_short_and_exact() {
    for (regex, written) in [
        ("[a-z_]", "[_a-z]"),
        (".", r"[^\n]"),
        ("(?s).", r"[\s\S]"),
        (r"\W", r"[^\w]"),
        (r"\s", r"\s"),
        (r"[\w--\d]", r"[\w--[\d]]"),
        (r"[\p{L}$--x]", r"[\p{L}$--[x]]"),
        (r"[\-\]\^&~]", r"[\&\-\]\^\~]"),
        (r"[\x00\u{301}é]", r"[\x00é\u{301}]"),
        (r"[\u{D7FF}-\u{E001}]", r"[\u{D7FF}-\u{E001}]"),
    ] {
        assert_eq!(pattern(regex).to_string(), written);
        assert_eq!(dfa(written), dfa(regex), "{regex}");
    }
}

#[test]
fn mixtures_of_named_classes_are_written_exactly() {
    for regex in [
        r"[\p{Greek}[\p{Lu}--[A-Fλ]]]",
        r"[\p{Cyrillic}[\p{Lu}--\p{Cyrillic}--Q]]",
        r"[\p{XID_Continue}--\p{XID_Start}--_]",
        r"[^\s\d,]",
        r"[\p{L}&&\p{Greek}\u{D7FF}]",
    ] {
        let written = pattern(regex).to_string();
        assert_eq!(pattern(&written), pattern(regex), "{regex} as {written}");
    }
}

#[test]
fn every_ascii_character_is_escaped_as_the_regex_crate_needs() {
    for character in '\0'..='\x7f' {
        let code = format!("\\x{:02X}", u32::from(character));
        let written = pattern(&format!("{code}[{code}é]")).to_string();
        let mut matches = judge(&written);
        assert!(matches(&format!("{character}{character}")), "{written}");
        assert!(!matches(&format!("{character}ü")) && !matches("üé"), "{written}");
    }
}

#[test]
fn a_syntax_error_gives_its_place() {
    let error = |regex: &str| regex.parse::<Pattern>().unwrap_err().to_string();
    assert_eq!(error("éa(b"), "unclosed group, at character 3");
    assert_eq!(error("a(?=b)"), "`(?=` is not supported, at character 2");
}
