//! Reads a spec's patterns, and shows the place of each mistake in them.

use super::{RuleKind, misread};
use crate::diagnostic::{Diagnostics, underline};
use crate::pattern::{Case, Parsed, Reader, Subpatterns, SyntaxError, Text, escape};
use proc_macro2::{Ident, Span};

pub(super) struct Patterns {
    reader: Reader,
    subpatterns: Subpatterns,
    /// Which subpatterns are wrong. That is reported where they are defined, and nowhere else.
    broken: Vec<bool>,
}

impl Patterns {
    pub fn new(
        utf8: bool,
        definitions: &[(Ident, Span, Text)],
        diagnostics: &mut Diagnostics,
    ) -> Self {
        let mut subpatterns = Subpatterns::default();
        for (name, _, text) in definitions {
            subpatterns.define(name.to_string(), text.clone());
        }
        let mut patterns =
            Self { reader: Reader::new(utf8), subpatterns, broken: vec![false; definitions.len()] };
        for index in patterns.subpatterns.dependency_order() {
            let (name, span, text) = &definitions[index];
            let is_body = patterns.subpatterns.is_class_body(index);
            let mut read = |text: &Text, diagnostics: &mut Diagnostics| {
                patterns.read(RuleKind::Regex, text, Case::Exact, *span, diagnostics)
            };
            // Some, such as `+\-0-9`, are right only between brackets.
            let mut parses = |text: &Text| read(text, &mut Diagnostics::default()).is_some();
            let is_only_body = is_body && !parses(text);
            let is_only_members = is_punctuation(text)
                && !parses(text)
                && parses(&Text::Str(format!("[{}]", text.regex().0)));
            let in_class = format!("[(?&{name})]");
            let parsed = match text {
                Text::Str(_) if is_only_body => read(&Text::Str(in_class), diagnostics),
                Text::Bytes(_) if is_only_body => read(&Text::Bytes(in_class.into()), diagnostics),
                _ if is_only_members => {
                    let (source, _) = text.regex();
                    let message = format!(
                        "`{source}` is no pattern; for any one of these characters, write `[{source}]`"
                    );
                    diagnostics.error(*span, message);
                    None
                }
                _ => read(text, diagnostics),
            };
            patterns.broken[index] = parsed.is_none();
        }
        patterns
    }

    pub fn read(
        &mut self,
        kind: RuleKind,
        text: &Text,
        case: Case,
        span: Span,
        diagnostics: &mut Diagnostics,
    ) -> Option<Parsed> {
        if kind == RuleKind::Token {
            return self
                .reader
                .literal(text, case)
                .map_err(|error| diagnostics.error(span, error.message))
                .ok();
        }
        let (source, unicode) = text.regex();
        if self.subpatterns.named_in(&source).any(|index| self.broken[index]) {
            return None;
        }
        let parsed = self.subpatterns.expand(&source, unicode, case).and_then(|expansion| {
            for name in &expansion.changed_by_x {
                let message = format!(
                    "`(?x)` reaches into subpattern `{name}` here, and drops its blanks or what \
                     follows its `#`; start the subpattern with `(?-x)` to keep them, or with `(?x)`"
                );
                diagnostics.warning(span, message);
            }
            self.reader.regex(&expansion.source, unicode, case).map_err(|error| SyntaxError {
                place: error.place.map(|place| expansion.original(place)),
                ..error
            })
        });
        let with_hint = |mut error: SyntaxError| {
            if is_punctuation(text) && !error.message.contains(';') {
                error.message += &format!("; for this very text, write `{}`", escape(&source));
            }
            error
        };
        parsed.map_err(|error| diagnostics.error(span, show(&source, with_hint(error)))).ok()
    }

    /// What is probably not meant in a rule's pattern, which is valid.
    pub fn misreading(&self, kind: RuleKind, text: &Text) -> Option<String> {
        let (source, unicode) = text.regex();
        let uses_subpatterns = kind == RuleKind::Regex && source.contains("(?&");
        let expansion =
            uses_subpatterns.then(|| self.subpatterns.expand(&source, unicode, Case::Exact));
        match expansion.and_then(|expansion| expansion.ok()?.class_body_as_text) {
            Some((name, body)) => Some(format!(
                "outside a class, subpattern `{name}` matches the very text `{body}`; define it as \
                 `[{body}]`, which works in a class too"
            )),
            None => misread::problem(kind, &source),
        }
    }
}

/// Whether `text` is just a few marks, and so more likely a list of them than a pattern gone wrong.
fn is_punctuation(text: &Text) -> bool {
    let is_mark = |byte: &u8| byte.is_ascii_punctuation() && !b"\\[]".contains(byte);
    text.as_bytes().iter().all(is_mark)
}

fn show(source: &str, error: SyntaxError) -> String {
    let Some(place) = error.place else { return error.message };
    let (excerpt, carets) = underline(source, place);
    format!("{}\n    {excerpt}\n    {carets}", error.message)
}
