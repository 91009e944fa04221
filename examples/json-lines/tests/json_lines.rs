//! JSON lines, through the library and the command.

use fa_runtime::StreamErrorKind;
use json_lines::{Summary, summarise};
use std::io::{self, Read, Write};
use std::process::{Command, Stdio};

const LOG: &str = "\u{FEFF}{\"n\": 1.5, \"é\": [true, {\"n\": 100}, []]}\r\n\n\
                   [1, {}]\n{\"n\": [100]}\n{\"a\\u00e9\\n\": {}, \"n\": -4e1}";

fn summary(reader: impl Read) -> Summary {
    summarise(reader, "n", |bad| panic!("{bad:?}")).unwrap()
}

#[test]
fn only_the_top_level_field_counts_wherever_the_input_is_cut() {
    for cut in 0..=LOG.len() {
        let (first, second) = LOG.as_bytes().split_at(cut);
        assert_eq!(summary(first.chain(second)), Summary { records: 4, sum: -38.5 }, "{cut}");
    }
}

#[test]
fn a_bad_line_is_reported_once_and_costs_no_other() {
    for (line, column, message) in [
        ("{\"n\": 5,}", 8, "expected a key"),
        ("{\"n\" 5 5}", 5, "expected `:`"),
        ("{\"n\": 5", 7, "expected `,` or `}`"),
        ("[1}", 2, "expected `,` or `]`"),
        ("[1,]", 3, "expected a value"),
        ("1 2", 2, "expected the end of the line"),
        ("[\"open", 1, "unfinished token"),
        ("[@]", 1, "unexpected character"),
        (&"[".repeat(2000), 1024, "nested too deeply"),
    ] {
        let input = format!("{{\"n\":1}}\n{line}\n{{\"n\":2}}\n");
        let mut reports = Vec::new();
        let summary = summarise(input.as_bytes(), "n", |bad| {
            reports.push((bad.line, bad.offset, bad.message));
        });
        assert_eq!(summary.unwrap(), Summary { records: 2, sum: 3.0 }, "{line}");
        assert_eq!(reports, [(2, 8 + column, message.to_owned())], "{line}");
    }
}

#[test]
fn a_string_without_end_stops_at_the_limit() {
    let error = summarise(b"1\n\"".chain(io::repeat(b'a')), "n", drop).unwrap_err();
    assert!(matches!(error.kind(), StreamErrorKind::TokenTooLong(_)));
    assert_eq!(error.offset(), 2);
}

#[test]
fn the_command_reads_a_pipe() {
    let mut child = Command::new(env!("CARGO_BIN_EXE_json-lines"))
        .arg("n")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let input = "{\"n\": 2}\n".repeat(20_000) + "{";
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.stdout, b"records: 20000\nsum of n: 40000\n");
    assert_eq!(output.stderr, b"line 20001, at byte 180001: expected a key\n");
    assert_eq!(output.status.code(), Some(1));
}
