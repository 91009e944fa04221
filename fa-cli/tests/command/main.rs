//! The `fa` command, run as a user runs it.

mod advice;
mod automata;
mod conditions;
mod files;
mod lexing;
mod migrate;
mod reports;
mod samples;

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

const WORDS: &str = "tests/command/specs/words.rs";
const TEMPLATE: &str = "tests/command/specs/template.rs";
const BYTES: &str = "tests/command/specs/bytes.rs";

#[derive(Debug, PartialEq)]
struct Outcome {
    status: i32,
    out: String,
    err: String,
}

impl Outcome {
    #[track_caller]
    fn assert(&self, status: i32, out: &[&str], err: &[&str]) {
        assert_eq!(self.status, status, "{self:#?}");
        for (text, parts) in [(&self.out, out), (&self.err, err)] {
            for part in parts {
                assert!(text.contains(part), "no `{part}` in:\n{text}");
            }
        }
    }
}

fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_fa"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn fa_with(arguments: &[&str], input: impl AsRef<[u8]>) -> Outcome {
    let mut child = command(arguments).spawn().unwrap();
    // A command that fails early reads none of its input, and its outcome shows that.
    let _ = child.stdin.take().unwrap().write_all(input.as_ref());
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Outcome { status: output.status.code().unwrap(), out, err }
}

fn fa(arguments: &[&str]) -> Outcome {
    fa_with(arguments, "")
}

/// The path of a scratch file with these contents. Each test uses names of its own.
fn file(name: &str, contents: impl AsRef<[u8]>) -> String {
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("fa-command");
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join(name), contents).unwrap();
    folder.join(name).to_str().unwrap().to_owned()
}
