//! A subpattern means the same wherever it is used.

use crate::{scan, tokens};
use fa_runtime::Scan;

/// The characters up to U+2FF that `$rule` matches, beside these options.
macro_rules! members {
    ($rule:literal $(, ignore($case:ident))?; $($options:tt)*) => {{
        scanner! {
            #[derive(Scan)]
            #[scan($($options)*)]
            enum Token {
                #[regex($rule $(, ignore($case))?)]
                Member,
            }
        }
        let is_member = |letter: &char| scan::<Token>(&letter.to_string())[0].is_ok();
        ('\0'..='\u{2FF}').filter(is_member).collect::<String>()
    }};
}

#[test]
fn in_a_class_it_adds_its_characters() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(subpattern digit = "0-9")]
        enum Token<'s> {
            #[regex("#[a-f(?&digit)]+")]
            Colour(&'s str),
        }
    }
    assert_eq!(scan("#c0ffee"), [Ok(Token::Colour("#c0ffee"))]);
    assert!(scan::<Token>("#git").iter().all(Result::is_err));
}

#[test]
fn a_set_may_be_written_in_any_way() {
    assert_eq!(members!("[x(?&d)]"; subpattern d = "[0-2]"), "012x");
    assert_eq!(members!("[x(?&d)]"; subpattern d = r"\d"), "0123456789x");
    assert_eq!(members!("[x(?&d)]"; subpattern d = "0|(1)|é"), "01xé");
    assert_eq!(members!("[x(?&d)]"; subpattern d = b"0"), "0x");
    assert_eq!(members!("[x(?&d)]"; subpattern d = "(?i)a"), "Aax");
    assert_eq!(members!("[(?&d)]"; subpattern d = "a-cA-B+/_$"), "$+/AB_abc");
    assert_eq!(members!("[(?&d)]"; subpattern d = r"+\-0-1"), "+-01");
    assert_eq!(members!("[(?&hex)]"; subpattern hex = "(?&d)a-b", subpattern d = "0-1"), "01ab");
    assert_eq!(members!("[(?&all)]"; subpattern all = "[_(?&d)]", subpattern d = "0-1"), "01_");
}

#[test]
fn it_does_not_mix_with_its_neighbours() {
    assert_eq!(members!("[+-(?&d)]"; subpattern d = "0-1"), "+-01");
    assert_eq!(members!("[(?&d)-a]"; subpattern d = "0"), "-0a");
    assert_eq!(members!("[0-4--(?&d)]"; subpattern d = "1-2"), "034");
    assert_eq!(members!("[0-4&&[^(?&d)]]"; subpattern d = "1-2"), "034");
    assert_eq!(members!("[(?&mark)a]"; subpattern mark = r"\^"), "^a");
    assert_eq!(members!("[a-c&&(?&d)]"; subpattern d = "[^b]"), "ac");
}

#[test]
fn it_folds_case_as_it_does_outside_a_class() {
    assert_eq!(members!("(?i)[a-c&&(?&d)]"; subpattern d = "[^b]"), "ACac");
    assert_eq!(members!("[a-c&&(?&d)]", ignore(case); subpattern d = "[^b]"), "ACac");
    assert_eq!(members!("[a-c&&(?&d)]", ignore(ascii_case); subpattern d = "[^b]"), "ACac");
}

#[test]
fn the_marks_of_a_use_can_still_be_members() {
    assert_eq!(members!("[(?&|)]"; subpattern d = "0"), "&()?|");
    assert_eq!(members!(r"[\(?&d)]"; subpattern d = "0"), "&()?d");
    assert_eq!(members!("[(?&d)]";), "&()?d");
}

#[test]
fn bytes_stay_bytes() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(utf8 = false, subpattern high = b"\xF0-\xF1")]
        enum Token {
            #[regex(b"[a(?&high)]+")]
            Run,
        }
    }
    assert_eq!(scan::<Token>(b"a\xF0\xF1\xF2"), [Ok(Token::Run), Err(())]);
}

#[test]
fn a_comment_in_a_pattern_hides_no_subpattern_and_names_none() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(subpattern digit = "[0-9]")]
        enum Token {
            #[regex("(?x) a # in [0, 1), was (?&old)\n (?&digit)")]
            Commented,
            #[regex("(?x: b )#(?&digit)")]
            Hash,
        }
    }
    assert_eq!(tokens::<Token>("a1b#2"), [Token::Commented, Token::Hash]);
}
