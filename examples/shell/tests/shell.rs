//! The shell's scanner, through its library and its command.

use fa_runtime::Scan;
use shell::Token::{self, *};
use std::process::Command;

fn tokens(source: &str) -> Vec<Token<'_>> {
    Token::lexer(source).map(Result::unwrap).collect()
}

#[test]
fn quotes_and_substitutions_nest() {
    #[rustfmt::skip]
    let expected = [
        Assign { name: "a", appends: true }, Open("\""), Text("x "), Open("$("), Word("echo"), Open("`"),
        Variable("1"), Close("`"), Open("("), Close(")"), Close(")"), Open("${"), Text("b:-"),
        Literal("}"), Close("}"), Close("\""), Redirect { descriptor: Some(2), operator: ">&" }, Word("1"),
        Comment("# \""),
    ];
    assert_eq!(tokens("a+=\"x $(echo `$1` ())${b:-'}'}\" 2>&1 # \""), expected);
}

#[test]
fn here_documents_come_after_their_line_in_order() {
    #[rustfmt::skip]
    let expected = [
        Word("cat"), HereStart("A"), HereStart("B b"), Operator("|"), Word("wc"), Newline,
        HereLine("$(one\n"), HereLine("\tA\n"), HereLine("two\n"), Keyword("fi"),
    ];
    assert_eq!(tokens("cat <<A <<-'B b' | wc\n$(one\n\tA\nA\n\ttwo\n\tB b\nfi"), expected);
}

#[test]
fn what_is_never_closed_is_shown_where_it_was_opened() {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/open.sh");
    for (script, place) in
        [("x=\"abc $(date", "1:8"), ("x=\"$(a) b\nc", "1:3"), ("cat <<A\nb\n", "1:8")]
    {
        std::fs::write(path, script).unwrap();
        let output = Command::new(env!("CARGO_BIN_EXE_shell")).arg(path).output().unwrap();
        let expected = format!("{place} error: the input ends before all that is open is closed\n");
        assert!(String::from_utf8(output.stdout).unwrap().ends_with(&expected), "{script}");
        assert_eq!(output.status.code(), Some(1));
    }
}
