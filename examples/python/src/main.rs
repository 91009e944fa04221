//! `cargo run -p python -- script.py` prints the tokens of a file.

use fa_runtime::{Positions, Scan};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::process::ExitCode;

fn main() -> ExitCode {
    let Some(path) = std::env::args_os().nth(1) else {
        eprintln!("usage: python FILE");
        return ExitCode::from(2);
    };
    match std::fs::read_to_string(&path).and_then(|source| print_tokens(&source)) {
        Ok(0) => ExitCode::SUCCESS,
        Ok(_) => ExitCode::FAILURE,
        Err(error) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {}: {error}", path.display());
            ExitCode::from(2)
        }
    }
}

/// Returns how many were errors.
fn print_tokens(source: &str) -> io::Result<usize> {
    let mut output = BufWriter::new(io::stdout().lock());
    let mut positions = Positions::new(source).skip_bom();
    let mut errors = 0;
    for (token, span) in python::Token::lexer(source).spanned() {
        let place = positions.at(span.start).expect("a span lies within its input");
        write!(output, "{}:{} ", place.line, place.column)?;
        match token {
            Ok(token) => writeln!(output, "{token:?}")?,
            Err(error) => {
                errors += 1;
                writeln!(output, "error: {error}")?;
            }
        }
    }
    output.flush()?;
    Ok(errors)
}
