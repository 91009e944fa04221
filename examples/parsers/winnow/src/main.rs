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
            Ok(log.split_inclusive('\n').filter(|line| query.matches(line)).collect())
        }),
        Err(problem) => {
            eprint!("{}", report::render("query", text, &[problem]));
            ExitCode::FAILURE
        }
    }
}
