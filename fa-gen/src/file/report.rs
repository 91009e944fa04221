//! Errors and warnings as text, laid out as rustc lays out its own.

use super::SpecFile;
use super::cfg::{Assumption, describe};
use crate::diagnostic::{Diagnostic, Severity, underline};
use std::fmt;

/// Why no code was generated. `Debug` shows the same text as `Display`, so that it reads well
/// when `main` returns it.
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    text: String,
}

/// Something in a spec that is probably a mistake.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    text: String,
    /// The same on one line, which is all that Cargo shows.
    pub(super) brief: String,
}

impl Error {
    pub(crate) fn new(text: String) -> Self {
        Self { text }
    }
}

impl Warning {
    /// A warning about no place in particular.
    pub(crate) fn new(message: String) -> Self {
        Self { text: format!("warning: {message}"), brief: message.replace('\n', " ") }
    }

    /// That `error` is for the compiler to report, if the enum `name` is compiled as `assumed`.
    pub(crate) fn deferred(name: &str, assumed: &[Assumption], error: &Error) -> Self {
        let when =
            describe(assumed).map_or("if it is compiled".into(), |it| format!("under `cfg({it})`"));
        Self::new(format!("`{name}` will not compile {when}: {error}"))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}

impl std::error::Error for Error {}

impl fmt::Display for Warning {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}

impl SpecFile {
    pub(crate) fn error(&self, diagnostics: &[Diagnostic]) -> Error {
        let shown = self.show_all(diagnostics);
        let count =
            if shown.len() == 1 { "1 error".into() } else { format!("{} errors", shown.len()) };
        let texts: Vec<_> = shown.into_iter().map(|each| each.text).collect();
        Error::new(format!("{} has {count}\n\n{}", self.name, texts.join("\n\n")))
    }

    pub(crate) fn warnings(&self, diagnostics: &[Diagnostic]) -> Vec<Warning> {
        self.show_all(diagnostics)
    }

    /// In the order of the file, each once.
    fn show_all(&self, diagnostics: &[Diagnostic]) -> Vec<Warning> {
        let lines: Vec<&str> = self.text.lines().collect();
        let mut sorted: Vec<_> = diagnostics.iter().collect();
        sorted.sort_by_key(|each| (each.span.start(), &each.message));
        sorted.dedup_by_key(|each| (each.span.start(), each.message.clone()));
        sorted.into_iter().map(|each| self.show(each, &lines)).collect()
    }

    fn show(&self, Diagnostic { severity, span, message }: &Diagnostic, lines: &[&str]) -> Warning {
        let (mut start, mut end) = (span.start(), span.end());
        // The parser's "unexpected end of input" has no place.
        if span.byte_range() == (0..0) && message.contains("end of input") {
            start.line = lines.len().max(1);
            start.column = lines.last().map_or(0, |line| line.chars().count());
            end = start;
        }
        let line = start
            .line
            .checked_sub(1)
            .and_then(|index| lines.get(index))
            .copied()
            .unwrap_or_default();
        let offset =
            |column| line.char_indices().nth(column).map_or(line.len(), |(offset, _)| offset);
        let last = if end.line == start.line { offset(end.column) } else { line.len() };
        let (excerpt, carets) = underline(line, offset(start.column)..last);

        let label = if *severity == Severity::Error { "error" } else { "warning" };
        let (number, place) =
            (start.line, format!("{}:{}:{}", self.name, start.line, start.column + 1));
        let margin = " ".repeat(number.to_string().len());
        Warning {
            text: format!(
                "{label}: {message}\n{margin}--> {place}\n{margin} |\n{number} | {excerpt}\n{margin} | {carets}"
            ),
            brief: format!("{place}: {message}").replace('\n', " "),
        }
    }
}
