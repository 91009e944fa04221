//! `cargo run -p calculator -- '2 * (3 + 4)'`

use std::process::ExitCode;

fn main() -> Result<ExitCode, Box<dyn std::error::Error>> {
    let words: Vec<_> =
        std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned()).collect();
    if words.is_empty() {
        eprintln!("usage: calculator EXPRESSION");
        return Ok(ExitCode::from(2));
    }
    let expression = words.join(" ");
    match calculator::evaluate(&expression) {
        Ok(value) => {
            println!("{value}");
            Ok(ExitCode::SUCCESS)
        }
        Err(problem) => {
            eprint!("{}", problem.render(&expression)?);
            Ok(ExitCode::FAILURE)
        }
    }
}
