//! How a subcommand ends.

use std::fmt::Display;
use std::io::{self, Write};

/// The result of a subcommand that ran.
pub enum Verdict {
    Fine,
    /// Unmatched input, a conflict, stale output, or languages that differ.
    Finding,
}

impl Verdict {
    pub fn fine_if(fine: bool) -> Self {
        if fine { Self::Fine } else { Self::Finding }
    }
}

/// Why a subcommand stopped early.
pub enum Failure {
    /// The reader of the output has seen enough, which is no fault.
    ClosedPipe,
    Message(String),
}

impl Failure {
    pub fn new(cause: impl Display) -> Self {
        Self::Message(cause.to_string())
    }
}

/// An error of standard output. Errors of files are given their path where they arise.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::new(format!("cannot write the output: {error}")),
        }
    }
}

impl From<fa_gen::Error> for Failure {
    fn from(error: fa_gen::Error) -> Self {
        Self::new(error)
    }
}

impl From<fa_gen::automata::Error> for Failure {
    fn from(error: fa_gen::automata::Error) -> Self {
        Self::new(error)
    }
}

/// Writes to standard error. Unlike `eprintln!`, it does not panic if that is closed.
pub fn tell(message: impl Display) {
    let _ = writeln!(io::stderr(), "{}", message.to_string().trim_end());
}
