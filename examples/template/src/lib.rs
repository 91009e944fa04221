//! A template language, to show modes.
//!
//! ```text
//! {# Comments {# nest #}. #}Hello, {{ "dear {{ name | upper }}" mark }}
//! ```
//!
//! Code stands between `{{` and `}}`. Its variables and strings are joined, and `| upper`,
//! `| lower` and `| trim` filter what is to their left.

mod token;

use fa_runtime::{Lexer, Positions, Scan, ScanError, ScanErrorKind};
use std::collections::HashMap;
use std::fmt::{self, Display};
pub use token::{Token, TokenMode};

/// What is wrong with a template.
#[derive(Debug, PartialEq)]
pub struct Error {
    line: usize,
    column: usize,
    message: String,
}

impl Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}: {}", self.line, self.column, self.message)
    }
}

impl std::error::Error for Error {}

/// `template`, filled in from `variables`.
///
/// # Errors
///
/// The first mistake in the template.
pub fn render(template: &str, variables: &HashMap<&str, &str>) -> Result<String, Error> {
    let mut lexer = Token::lexer(template);
    fill_in(&mut lexer, variables).map_err(|message| {
        let place = Positions::new(template).at(lexer.span().start);
        let place = place.expect("a span lies within its input");
        Error { line: place.line, column: place.column, message }
    })
}

fn fill_in<'s>(
    lexer: &mut Lexer<'s, Token<'s>>,
    variables: &HashMap<&str, &str>,
) -> Result<String, String> {
    let mut output = String::new();
    // Where in the output each open piece of code began.
    let mut open_code = Vec::new();
    while let Some(token) = lexer.next() {
        match token.map_err(|error| describe(&error, lexer.mode()))? {
            Token::Text(text) => output.push_str(text),
            Token::Name(name) => {
                output += variables.get(name).ok_or_else(|| format!("`{name}` is not set"))?;
            }
            Token::OpenCode => open_code.push(output.len()),
            Token::CloseCode => _ = open_code.pop(),
            Token::OpenQuote | Token::CloseQuote => {}
            Token::Pipe => {
                let value = output.split_off(*open_code.last().expect("a pipe is within code"));
                output += &match lexer.next() {
                    Some(Ok(Token::Name("upper"))) => value.to_uppercase(),
                    Some(Ok(Token::Name("lower"))) => value.to_lowercase(),
                    Some(Ok(Token::Name("trim"))) => value.trim().to_owned(),
                    _ => return Err("expected `upper`, `lower` or `trim`".to_owned()),
                };
            }
        }
    }
    Ok(output)
}

fn describe(error: &ScanError, mode: TokenMode) -> String {
    let missing = match (error.kind(), mode) {
        (ScanErrorKind::UnclosedMode, TokenMode::Code) => "}}",
        (ScanErrorKind::UnclosedMode, TokenMode::Quoted) => "\"",
        (kind, _) => return kind.to_string(),
    };
    format!("expected `{missing}` before the end")
}
