//! The Python scanner, through its library and its command.

use fa_runtime::{ModeError, Scan, ScanErrorKind};
use python::{Error, Token};
use std::process::Command;

/// The tokens as words: `;` ends a line, `→` and `←` indent and dedent, and `?` is an error.
fn layout(source: &str) -> String {
    let words = Token::lexer(source).spanned().map(|(token, span)| match token {
        Ok(Token::Newline) => ";",
        Ok(Token::Indent) => "→",
        Ok(Token::Dedent) => "←",
        Ok(Token::End) => "$",
        Ok(_) => &source[span],
        Err(_) => "?",
    });
    words.collect::<Vec<_>>().join(" ")
}

#[test]
fn one_line_can_close_many_blocks() {
    assert_eq!(layout("a:\n  b:\n    c\nd\n"), "a : ; → b : ; → c ; ← ← d ; $");
}

#[test]
fn the_end_closes_the_line_and_every_block() {
    assert_eq!(layout("a:\n\tb:\n\t\tc"), "a : ; → b : ; → c ; ← ← $");
    assert_eq!(layout(""), "$");
}

#[test]
fn blank_lines_and_comments_have_no_indentation() {
    assert_eq!(layout("\na:\n  b\n\n# c\n      \n  d # e\n "), "a : ; → b ; d ; ← $");
}

#[test]
fn brackets_and_backslashes_join_lines() {
    assert_eq!(layout("f(a,\n    [b,\nc]) + \\\n  d\n"), "f ( a , [ b , c ] ) + d ; $");
}

#[test]
fn line_endings_and_a_byte_order_mark_change_nothing() {
    for source in ["\u{FEFF}a:\r\n  b\r\n", "a:\r  b\r"] {
        assert_eq!(layout(source), "a : ; → b ; ← $");
    }
}

#[test]
fn literals_and_words() {
    let source = "if iffy rb'\\'' '' \"\"\"a\n\"b\"\"\" 0x_f 1_0.e-3j **= é";
    let tokens: Result<Vec<_>, _> =
        Token::lexer(source).spanned().map(|(token, _)| token).collect();
    let expected = [
        Token::Keyword("if"),
        Token::Name("iffy"),
        Token::String("rb'\\''"),
        Token::String("''"),
        Token::String("\"\"\"a\n\"b\"\"\""),
        Token::Number("0x_f"),
        Token::Number("1_0.e-3j"),
        Token::Operator("**="),
        Token::Name("é"),
        Token::Newline,
        Token::End,
    ];
    assert_eq!(tokens.unwrap(), expected);
}

#[test]
fn mistakes_are_told_apart() {
    for (source, error, span) in [
        ("a:\n    b\n  c\n", Error::Indentation, 9..11),
        ("a:\n\tb\n        c\n", Error::Indentation, 6..14),
        ("f(a\n", Error::UnclosedBracket(1..2), 4..4),
        ("a)\n", Error::Scan(ScanErrorKind::Mode(ModeError::NothingToPop)), 1..2),
        ("a = '''b\nc\n", Error::Scan(ScanErrorKind::UnfinishedToken), 4..11),
        ("a ? b\n", Error::Scan(ScanErrorKind::UnexpectedCharacter), 2..3),
    ] {
        let errors: Vec<_> =
            Token::lexer(source).spanned().filter(|(token, _)| token.is_err()).collect();
        assert_eq!(errors, [(Err(error), span)], "{source:?}");
    }
}

#[test]
fn the_command_prints_places() {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/places.py");
    std::fs::write(path, "é\n x").unwrap();
    let output = Command::new(env!("CARGO_BIN_EXE_python")).arg(path).output().unwrap();
    let expected = "1:1 Name(\"é\")\n1:2 Newline\n2:1 Indent\n2:2 Name(\"x\")\n\
                    2:3 Newline\n2:3 Dedent\n2:3 End\n";
    assert_eq!(String::from_utf8(output.stdout).unwrap(), expected);
}
