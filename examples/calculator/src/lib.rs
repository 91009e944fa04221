//! A calculator: fa scans, LALRPOP parses, and codespan-reporting shows what went wrong.

mod problem;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, missing_docs)]
    grammar
);

use fa_runtime::{Scan, ScanError, ScanErrorKind};
pub use problem::Problem;

/// A token of an expression.
#[derive(Scan, Clone, Copy, Debug, PartialEq)]
#[scan(error = ScanError, skip r"\s+", skip r"/\*(?s:.)*?\*/")]
#[allow(missing_docs)]
pub enum Token {
    #[regex(r"([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?", |lex| lex.slice().parse().ok())]
    Number(f64),
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[token("*")]
    Times,
    #[token("/")]
    Divide,
    #[token("^")]
    Power,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[token(";")]
    Semicolon,
    /// An error of the scanner, as a token.
    Invalid(ScanErrorKind),
}

/// The value of `expression`.
///
/// # Errors
///
/// The first problem met while scanning, parsing or calculating.
pub fn evaluate(expression: &str) -> Result<f64, Problem> {
    let tokens = Token::lexer(expression).triples().map(|triple| triple.map_err(Problem::from));
    Ok(grammar::SumParser::new().parse(tokens)?)
}

/// The value or the problem of each expression in `list`, where `;` parts them.
///
/// # Errors
///
/// A division by zero, which LALRPOP cannot recover from.
pub fn evaluate_each(list: &str) -> Result<Vec<Result<f64, Problem>>, Problem> {
    let tokens = Token::lexer(list).spanned().map(|(token, span)| {
        (span.start, token.unwrap_or_else(|error| Token::Invalid(error.kind())), span.end)
    });
    Ok(grammar::SumsParser::new().parse(tokens)?)
}
