//! Prints the tokens of a file, and how fast they were scanned.

mod input;
mod language;
mod options;

use options::{Options, USAGE};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::process::ExitCode;

fn main() -> ExitCode {
    run().unwrap_or_else(|message| {
        // There is nowhere left to report a failure to write this.
        let _ = writeln!(io::stderr(), "error: {message}");
        ExitCode::from(2)
    })
}

fn run() -> Result<ExitCode, String> {
    let mut out = BufWriter::new(io::stdout().lock());
    let errors = match Options::parse(std::env::args_os().skip(1))? {
        None => writeln!(out, "{USAGE}").map(|()| 0),
        Some(Options { language, file, quiet }) => {
            let text = file.as_deref().map(input::read).transpose()?;
            (language.report)(text.as_deref().unwrap_or(language.sample), quiet, &mut out)
        }
    };
    match errors.and_then(|errors| out.flush().map(|()| errors)) {
        Ok(errors) => Ok(ExitCode::from(u8::from(errors > 0))),
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(ExitCode::SUCCESS),
        Err(error) => Err(format!("cannot write the tokens: {error}")),
    }
}
