//! The ways in which people write a token enum, each derived from the same rules.

use crate::grammar::{Grammar, is_variant, open_rule, skipped_pattern};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// No fields, and `Copy`.
    Plain,
    /// Each variant with a `#[regex]` holds its text, and the enum is not `Copy`.
    Fields,
    /// As `Plain`, but nothing is skipped.
    Lossless,
    /// As `Fields`, but identifiers are `String`s, integers are parsed, and text is skipped by a
    /// callback on a variant.
    Callbacks,
}

impl Style {
    pub const ALL: [Self; 4] = [Self::Plain, Self::Fields, Self::Lossless, Self::Callbacks];

    pub fn name(self) -> &'static str {
        match self {
            Self::Plain => "plain",
            Self::Fields => "fields",
            Self::Lossless => "lossless",
            Self::Callbacks => "callbacks",
        }
    }

    /// Restyles a grammar that has no fields.
    pub(crate) fn apply(self, grammar: &Grammar) -> Grammar {
        const COPY: &str = "Clone, Copy, Debug, PartialEq";
        const CLONE: &str = "Clone, Debug, PartialEq";
        match self {
            Self::Plain => deriving(grammar, COPY),
            Self::Fields => with_fields(&deriving(grammar, CLONE), &[]),
            Self::Lossless => {
                let grammar = skips_as_variants(&deriving(grammar, COPY), "");
                grammar
                    .map_lines(|line| line.replace("FilterResult::Skip", "FilterResult::Emit(())"))
            }
            Self::Callbacks => skips_as_variants(
                &with_fields(&deriving(grammar, CLONE), MADE),
                ", fa_runtime::skip",
            ),
        }
    }
}

fn deriving(grammar: &Grammar, traits: &str) -> Grammar {
    grammar.map_lines(|line| match line.split_once("Scan") {
        Some((before, _)) if line.starts_with("#[derive(") => format!("{before}Scan, {traits})]"),
        _ => line.to_owned(),
    })
}

/// `options` go after each pattern.
fn skips_as_variants(grammar: &Grammar, options: &str) -> Grammar {
    let mut variants = Vec::new();
    let grammar = grammar.map_lines(|line| match skipped_pattern(line) {
        Some(pattern) => {
            variants
                .push(format!("    #[regex({pattern}{options})]\n    Trivia{},\n", variants.len()));
            String::new()
        }
        None => line.to_owned(),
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

/// A field that a callback makes: the names of the variants that have it, its type and the callback.
type Made = (&'static [&'static str], &'static str, &'static str);

const MADE: &[Made] = &[
    (&["Identifier", "Name"], "std::string::String", "|lexer| lexer.slice().to_owned()"),
    (
        &["Integer", "IntegerConstant", "Number", "NumberLiteral"],
        "i64",
        "|lexer| lexer.slice().parse::<i64>().unwrap_or(-1)",
    ),
];

fn with_fields(grammar: &Grammar, made: &[Made]) -> Grammar {
    let body: Vec<_> = grammar.body().collect();
    let mut restyled = String::new();
    for variant in body.split_inclusive(|line| is_variant(line)) {
        let has_pattern = variant.iter().any(|line| line.starts_with("#[regex("));
        let name = variant.last().map_or("", |line| line.trim_end_matches(','));
        let made = made.iter().find(|made| has_pattern && made.0.contains(&name));
        for &line in variant {
            let line = match (made, open_rule(line)) {
                (Some((_, _, callback)), Some(rule)) => format!("{rule}, {callback})]"),
                (Some((_, field, _)), None) if is_variant(line) => format!("{name}({field}),"),
                _ if has_pattern => holding_text(line),
                _ => line.to_owned(),
            };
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
