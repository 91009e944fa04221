//! Shows a problem under the line that has it.

use fa_runtime::{Positions, Span};
use std::process::ExitCode;

/// What is wrong, and where.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    /// The text at fault.
    pub span: Span,
    /// One line.
    pub message: String,
}

/// Each of `problems` with its place in `text`, its line, and carets.
pub fn render(name: &str, text: &str, problems: &[Problem]) -> String {
    let mut positions = Positions::new(text);
    let show = |Problem { span, message }: &Problem| {
        let at = positions.at(span.start)?;
        let (start, end) = (positions.offset(at.line, 1)?, positions.offset(at.line, usize::MAX)?);
        let width = text.get(span.start..span.end.min(end)).map_or(0, |it| it.chars().count());
        let carets = " ".repeat(at.column - 1) + &"^".repeat(width.max(1));
        let line = text[start..end].replace('\t', " ");
        Some(format!("{name}:{}:{}: {message}\n  {line}\n  {carets}\n", at.line, at.column))
    };
    problems.iter().filter_map(show).collect()
}

/// Prints what `work` makes of the file at `path`, or else its problems.
pub fn on_file(path: &str, work: impl Fn(&str) -> Result<String, Vec<Problem>>) -> ExitCode {
    let outcome = std::fs::read_to_string(path)
        .map_err(|error| format!("cannot read {path}: {error}\n"))
        .and_then(|text| work(&text).map_err(|problems| render(path, &text, &problems)));
    match outcome {
        Ok(output) => print!("{output}"),
        Err(message) => {
            eprint!("{message}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}
