//! The three ways in which people write a token enum, each derived from the same rules.

use crate::grammar::{Grammar, is_variant, open_rule, skipped_pattern};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// No fields, and `Copy`.
    Plain,
    /// Each variant with a `#[regex]` holds its text, and the enum is not `Copy`.
    Fields,
    /// As `Plain`, but nothing is skipped.
    Lossless,
}

impl Style {
    pub const ALL: [Self; 3] = [Self::Plain, Self::Fields, Self::Lossless];

    pub fn name(self) -> &'static str {
        match self {
            Self::Plain => "plain",
            Self::Fields => "fields",
            Self::Lossless => "lossless",
        }
    }

    /// Restyles a grammar that has no fields.
    pub(crate) fn apply(self, grammar: &Grammar) -> Grammar {
        const COPY: &str = "Clone, Copy, Debug, PartialEq";
        match self {
            Self::Plain => deriving(grammar, COPY),
            Self::Fields => with_fields(&deriving(grammar, "Clone, Debug, PartialEq")),
            Self::Lossless => without_skips(&deriving(grammar, COPY)),
        }
    }
}

fn deriving(grammar: &Grammar, traits: &str) -> Grammar {
    grammar.map_lines(|line| match line.split_once("Scan") {
        Some((before, _)) if line.starts_with("#[derive(") => format!("{before}Scan, {traits})]"),
        _ => line.to_owned(),
    })
}

fn without_skips(grammar: &Grammar) -> Grammar {
    let mut variants = Vec::new();
    let grammar = grammar.map_lines(|line| match skipped_pattern(line) {
        Some(pattern) => {
            variants.push(format!("    #[regex({pattern})]\n    Trivia{},\n", variants.len()));
            String::new()
        }
        None => line.replace("FilterResult::Skip", "FilterResult::Emit(())"),
    });
    grammar.with_variants(&variants.concat())
}

/// Turns what the callback of a unit variant returns into the same verdict with the token's text.
const WITH_TEXT: &str = "
trait WithText<'s> {
    type Verdict;
    fn with_text(self, text: &'s str) -> Self::Verdict;
}

impl<'s> WithText<'s> for bool {
    type Verdict = Option<&'s str>;
    fn with_text(self, text: &'s str) -> Self::Verdict {
        self.then_some(text)
    }
}

impl<'s, E> WithText<'s> for fa_runtime::FilterResult<(), E> {
    type Verdict = fa_runtime::FilterResult<&'s str, E>;
    fn with_text(self, text: &'s str) -> Self::Verdict {
        match self {
            Self::Emit(()) => fa_runtime::FilterResult::Emit(text),
            Self::Skip => fa_runtime::FilterResult::Skip,
            Self::Error(error) => fa_runtime::FilterResult::Error(error),
        }
    }
}
";

fn with_fields(grammar: &Grammar) -> Grammar {
    let body: Vec<_> = grammar.body().collect();
    let mut restyled = String::new();
    for variant in body.split_inclusive(|line| is_variant(line)) {
        let has_pattern = variant.iter().any(|line| line.starts_with("#[regex("));
        for &line in variant {
            let line = if has_pattern { holding_text(line) } else { line.to_owned() };
            restyled += &format!("    {line}\n");
        }
    }
    let (head, rest) = grammar.source.split_once("pub enum Token {").expect("checked on loading");
    let (_, tail) = rest.split_once("\n}\n").expect("checked on loading");
    let tail = tail.replace("(lexer: &mut Lexer<Token>)", "<'s>(lexer: &mut Lexer<'s, Token<'s>>)");
    let source = format!("{head}pub enum Token<'s> {{\n{restyled}}}\n{tail}{WITH_TEXT}");
    Grammar { name: grammar.name, source }
}

/// One line of a variant that is to hold its text.
fn holding_text(line: &str) -> String {
    if is_variant(line) {
        return format!("{}(&'s str),", line.trim_end_matches(','));
    }
    let is_name = |text: &str| text.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    match open_rule(line).and_then(|rule| rule.rsplit_once(", ")) {
        Some((rule, callback)) if is_name(callback) => {
            format!("{rule}, |lexer| {callback}(lexer).with_text(lexer.slice()))]")
        }
        _ => line.to_owned(),
    }
}
