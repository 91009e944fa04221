//! The command, run as a user would run it.

use std::path::Path;
use std::process::{Command, Stdio};

const TOKENIZE: &str = env!("CARGO_BIN_EXE_tokenize");

/// The exit code, the output with single spaces, and the error output.
fn run(arguments: &[&str]) -> (i32, String, String) {
    let output = Command::new(TOKENIZE).args(arguments).output().unwrap();
    let out = String::from_utf8(output.stdout).unwrap();
    let out = out.split_whitespace().collect::<Vec<_>>().join(" ");
    (output.status.code().unwrap(), out, String::from_utf8(output.stderr).unwrap())
}

fn file(name: &str, bytes: impl AsRef<[u8]>) -> String {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("tokenize-{name}"));
    std::fs::write(&path, bytes).unwrap();
    path.to_str().unwrap().to_owned()
}

#[test]
fn every_sample_scans_without_errors() {
    let cases: [(&[&str], _); 4] = [
        (&[], "2:8 Identifier fläche"),
        (&["-l", "c"], "3:5 While while"),
        (&["--language", "JSON"], "4:14 False false"),
        (&["--language=sql"], "4:1 Where Where"),
    ];
    for (arguments, token) in cases {
        let (code, out, _) = run(arguments);
        assert!(code == 0 && out.contains(token) && out.contains("MB/s"), "{out}");
    }
}

#[test]
fn the_extension_picks_the_language_unless_one_is_given() {
    let path = file("word.SQL", "select");
    assert!(run(&[&path]).1.starts_with("1:1 Select select"));
    assert!(run(&[&path, "-l", "c"]).1.starts_with("1:1 Identifier select"));
    assert!(run(&[&path, "--quiet"]).1.starts_with("tokens: 1, errors: 0, bytes: 6"));
    assert_eq!(run(&[&file("empty.c", "")]).1, "tokens: 0, errors: 0, bytes: 0");
}

#[test]
fn byte_order_marks_change_nothing() {
    let text = "\u{FEFF}\"😀\"\r\n1";
    let utf16 = |unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect::<Vec<_>>();
    for bytes in [text.into(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
        let (code, out, _) = run(&[&file("marked.json", bytes)]);
        assert!(code == 0 && out.starts_with("1:1 String \"😀\" 2:1 Number 1 tokens: 2"), "{out}");
    }
}

#[test]
fn unmatched_text_is_shown_escaped() {
    let (code, out, _) = run(&[&file("escape.json", "1\x1B")]);
    assert!(code == 1 && out.contains(r"1:2 error \u{1b}"), "{out}");
}

#[test]
fn bad_input_says_why_and_where() {
    let (latin1, cut) = (file("latin1.c", b"a\nb\xE9"), file("cut.c", b"\xFF\xFEa\0b"));
    let cases: [(&[&str], _); 8] = [
        (&[&latin1], "latin1.c:2:2: this is not valid UTF-8"),
        (&[&cut], "cut.c:1:2: this is not valid UTF-16"),
        (&["missing.c"], "cannot read missing.c"),
        (&["notes.txt"], "give --language"),
        (&["-l", "cobol"], "unknown language `cobol`"),
        (&["-l"], "--language needs"),
        (&["--fast"], "unknown option `--fast`"),
        (&["a.c", "b.c"], "second file"),
    ];
    for (arguments, message) in cases {
        let (code, _, error) = run(arguments);
        assert!(code == 2 && error.contains(message), "{error}");
    }
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let mut command = Command::new(TOKENIZE);
    command.arg(file("long.json", "1,".repeat(100_000)));
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}
