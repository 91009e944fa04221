//! Errors and warnings about a spec, gathered so that all are shown at once.

use crate::wording::printable;
use proc_macro2::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Severity {
    Error,
    Warning,
}

#[derive(Clone, Debug)]
pub(crate) struct Diagnostic {
    pub severity: Severity,
    pub span: Span,
    pub message: String,
}

#[derive(Default)]
pub(crate) struct Diagnostics {
    list: Vec<Diagnostic>,
    errors: usize,
}

impl Diagnostics {
    pub fn error(&mut self, span: Span, message: impl Into<String>) {
        self.errors += 1;
        self.list.push(Diagnostic { severity: Severity::Error, span, message: message.into() });
    }

    pub fn warning(&mut self, span: Span, message: impl Into<String>) {
        self.list.push(Diagnostic { severity: Severity::Warning, span, message: message.into() });
    }

    /// The value, or else `None` with the error noted.
    pub fn check<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        let note = |errors: syn::Error| {
            errors.into_iter().for_each(|error| self.error(error.span(), error.to_string()));
        };
        result.map_err(note).ok()
    }

    #[cfg(feature = "build")]
    pub fn extend(&mut self, diagnostics: Vec<Diagnostic>) {
        self.errors += diagnostics.iter().filter(|each| each.severity == Severity::Error).count();
        self.list.extend(diagnostics);
    }

    pub fn error_count(&self) -> usize {
        self.errors
    }

    /// The errors if there are any, else the warnings: a warning may be due to an error.
    pub fn finish(mut self) -> Vec<Diagnostic> {
        self.list.retain(|each| self.errors == 0 || each.severity == Severity::Error);
        self.list
    }
}

/// Two lines: the part of `line` around the bytes at `place`, and carets under those bytes.
pub(crate) fn underline(line: &str, place: std::ops::Range<usize>) -> (String, String) {
    const CONTEXT: usize = 60;
    let part = |range: std::ops::Range<usize>| -> Vec<char> {
        printable(&line.get(range).unwrap_or_default().replace('\t', "    ")).chars().collect()
    };
    let (mut before, mut marked, mut after) =
        (part(0..place.start), part(place.clone()), part(place.end..line.len()));
    if before.len() > CONTEXT {
        before.splice(..before.len() - CONTEXT, ['.'; 3]);
    }
    if marked.len() > 2 * CONTEXT {
        marked.truncate(2 * CONTEXT);
        after = vec!['.'; 3];
    } else if after.len() > CONTEXT {
        after.splice(CONTEXT.., ['.'; 3]);
    }
    let carets = " ".repeat(before.len()) + &"^".repeat(marked.len().max(1));
    (before.into_iter().chain(marked).chain(after).collect(), carets)
}
