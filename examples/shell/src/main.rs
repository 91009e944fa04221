//! `cargo run -p shell -- script.sh` prints the tokens of a file.

use fa_runtime::{Positions, Scan};
use shell::{Error, Token};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::process::ExitCode;

fn main() -> ExitCode {
    let Some(path) = std::env::args_os().nth(1) else {
        eprintln!("usage: shell FILE");
        return ExitCode::from(2);
    };
    match std::fs::read_to_string(&path).and_then(|source| print_tokens(&source)) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {}: {error}", path.display());
            ExitCode::from(2)
        }
    }
}

/// Tells whether none was an error.
fn print_tokens(source: &str) -> io::Result<bool> {
    let mut output = BufWriter::new(io::stdout().lock());
    let (mut positions, mut is_clean) = (Positions::new(source).skip_bom(), true);
    for (token, span) in Token::lexer(source).spanned() {
        is_clean &= token.is_ok();
        let (offset, text) = match token {
            Ok(token) => (span.start, format!("{token:?}")),
            Err(Error { kind, span }) => (span.start, format!("error: {kind}")),
        };
        let place = positions.at(offset).expect("a span lies within its input");
        writeln!(output, "{}:{} {text}", place.line, place.column)?;
    }
    output.flush()?;
    Ok(is_clean)
}
