//! `cargo run -p template -- 'Hello, {{ name | upper }}!' name=world`

use std::collections::HashMap;
use std::process::ExitCode;

fn main() -> ExitCode {
    let arguments: Vec<_> =
        std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned()).collect();
    let variables: Option<HashMap<_, _>> =
        arguments.iter().skip(1).map(|setting| setting.split_once('=')).collect();
    let (Some(template), Some(variables)) = (arguments.first(), variables) else {
        eprintln!("usage: template TEMPLATE [NAME=VALUE]...");
        return ExitCode::from(2);
    };
    match template::render(template, &variables) {
        Ok(text) => {
            println!("{text}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
