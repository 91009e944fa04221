//! Prints the lines of a file that a query picks.

use filter::Query;
use std::process::ExitCode;

fn main() -> ExitCode {
    let [text, path] = &std::env::args().skip(1).collect::<Vec<_>>()[..] else {
        eprintln!("usage: filter QUERY FILE");
        return ExitCode::FAILURE;
    };
    match Query::parse(text) {
        Ok(query) => report::on_file(path, |log| {
            let lines =
                log.trim_start_matches('\u{FEFF}').lines().flat_map(|line| line.split('\r'));
            Ok(lines.filter(|line| query.matches(line)).map(|line| format!("{line}\n")).collect())
        }),
        Err(problem) => {
            eprint!("{}", report::render("query", text, &[problem]));
            ExitCode::FAILURE
        }
    }
}
