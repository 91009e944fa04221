//! Errors of the scanner and the parser, in one shape.

use crate::Token;
use codespan_reporting::diagnostic::{Diagnostic, Label};
use codespan_reporting::files::{self, SimpleFile};
use codespan_reporting::term::{self, Config};
use fa_runtime::{Describe, ScanError, Span};
use lalrpop_util::ParseError;

/// What is wrong with an expression, and where.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    /// What is wrong.
    pub message: String,
    /// The text at fault.
    pub span: Span,
    /// What could have come in its place.
    pub expected: Vec<String>,
}

impl Problem {
    pub(crate) fn new(message: impl Into<String>, span: Span) -> Self {
        Self { message: message.into(), span, expected: Vec::new() }
    }

    fn unexpected((start, token, end): (usize, Token, usize)) -> Self {
        let message = match (token, token.fixed_text()) {
            (Token::Invalid(kind), _) => kind.to_string(),
            (_, Some(text)) => format!("unexpected `{text}`"),
            (_, None) => format!("unexpected {}", token.name().to_lowercase()),
        };
        Self::new(message, start..end)
    }

    /// LALRPOP names `terminals` as the grammar writes them, in double quotes.
    fn expecting(self, terminals: &[String]) -> Self {
        let expected = terminals.iter().map(|name| name.trim_matches('"').to_owned()).collect();
        Self { expected, ..self }
    }

    /// The message, above the line of `expression` that is at fault.
    ///
    /// # Errors
    ///
    /// If the span lies outside `expression`.
    pub fn render(&self, expression: &str) -> Result<String, files::Error> {
        let mut label = Label::primary((), self.span.clone());
        if !self.expected.is_empty() {
            label = label.with_message(format!("expected {}", self.expected.join(" or ")));
        }
        let diagnostic = Diagnostic::error().with_message(&self.message).with_label(label);
        let file = SimpleFile::new("expression", expression);
        term::emit_into_string(&Config::default(), &file, &diagnostic)
    }
}

impl From<ScanError> for Problem {
    fn from(error: ScanError) -> Self {
        Self::new(error.kind().to_string(), error.span())
    }
}

impl From<ParseError<usize, Token, Self>> for Problem {
    fn from(error: ParseError<usize, Token, Self>) -> Self {
        match error {
            ParseError::User { error } => error,
            ParseError::InvalidToken { location } => Self::new("invalid token", location..location),
            ParseError::ExtraToken { token } => Self::unexpected(token),
            ParseError::UnrecognizedToken { token, expected } => {
                Self::unexpected(token).expecting(&expected)
            }
            ParseError::UnrecognizedEof { location, expected } => {
                Self::new("the expression ends too soon", location..location).expecting(&expected)
            }
        }
    }
}
