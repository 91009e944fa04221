//! The template language, through its library and its command.

use fa_runtime::Scan;
use std::process::Command;
use template::Token::{self, *};

fn render(template: &str) -> Result<String, String> {
    let variables = [("name", "Zoë"), ("mark", "!")].into();
    template::render(template, &variables).map_err(|error| error.to_string())
}

#[test]
fn the_same_text_is_another_token_in_each_mode() {
    let tokens: Result<Vec<_>, _> = Token::lexer(r#"a"{{ a "a {{a}}" }}"#).collect();
    let inner = [OpenQuote, Text("a "), OpenCode, Name("a"), CloseCode, CloseQuote];
    let expected = [&[Text("a\""), OpenCode, Name("a")][..], &inner, &[CloseCode]].concat();
    assert_eq!(tokens, Ok(expected));
}

#[test]
fn interpolation_nests() {
    assert_eq!(render(r#"Hi, {{ "dear {{ name | upper }}" mark }}"#).unwrap(), "Hi, dear ZOË!");
    assert_eq!(render(r#"A{{ " B{{ "C" }} " | lower | trim "D" }}"#).unwrap(), "AbcD");
    let deep = format!("{}x{}", "{{\"".repeat(5000), "\"}}".repeat(5000));
    assert_eq!(render(&deep).unwrap(), "x");
}

#[test]
fn comments_nest_and_hide_code() {
    assert_eq!(render("a{# b {# {{ c #} # { d ##}e").unwrap(), "ae");
    assert_eq!(render("{{ name {# }} #} mark }}").unwrap(), "Zoë!");
}

#[test]
fn stray_marks_and_escapes_are_text() {
    assert_eq!(render(r#"{ }} #} {{ "\{{ \" \\ }}" }}"#).unwrap(), r#"{ }} #} {{ " \ }}"#);
}

#[test]
fn errors_have_a_line_and_a_column() {
    for (template, message) in [
        ("é\né {{ age }}", "2:6: `age` is not set"),
        ("{{ name ? }}", "1:9: unexpected character"),
        ("{{ name }", "1:9: unfinished token"),
        ("{{ name | bold }}", "1:11: expected `upper`, `lower` or `trim`"),
        ("{{ name", "1:8: expected `}}` before the end"),
        ("{{ \"a }}", "1:9: expected `\"` before the end"),
        ("{# {# #}", "1:1: unfinished token"),
    ] {
        assert_eq!(render(template).unwrap_err(), message, "{template}");
    }
}

#[test]
fn the_command_takes_variables() {
    let mut command = Command::new(env!("CARGO_BIN_EXE_template"));
    let output = command.args(["Hello, {{ name | upper }}!", "name=world"]).output().unwrap();
    assert_eq!(output.stdout, b"Hello, WORLD!\n");
    assert_eq!(command.arg("no-value").output().unwrap().status.code(), Some(2));
}
