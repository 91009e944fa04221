//! `cargo run -p json-lines -- FIELD < log.jsonl`

use json_lines::BadLine;
use std::process::ExitCode;

fn main() -> ExitCode {
    let Some(Ok(field)) = std::env::args_os().nth(1).map(|field| field.into_string()) else {
        eprintln!("usage: json-lines FIELD < FILE");
        return ExitCode::from(2);
    };
    let mut status = ExitCode::SUCCESS;
    let report = |BadLine { line, offset, message }| {
        eprintln!("line {line}, at byte {offset}: {message}");
        status = ExitCode::FAILURE;
    };
    match json_lines::summarise(std::io::stdin().lock(), &field, report) {
        Ok(summary) => {
            println!("records: {}\nsum of {field}: {}", summary.records, summary.sum);
            status
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}
