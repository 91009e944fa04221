//! The text of a grammar, which has one attribute or variant to a line.

/// Source text that holds an enum named `Token`, and its callbacks.
#[derive(Clone)]
pub struct Grammar {
    pub name: &'static str,
    pub source: String,
}

impl Grammar {
    /// The same grammar with `old`, which must occur, replaced.
    pub fn replace(&self, old: &str, new: &str) -> Self {
        assert!(self.source.contains(old), "the {} grammar has no `{old}`", self.name);
        Self { name: self.name, source: self.source.replace(old, new) }
    }

    /// The same grammar with one more option on its enum.
    pub fn with_option(&self, option: &str) -> Self {
        self.replace("pub enum Token", &format!("#[scan({option})]\npub enum Token"))
    }

    /// The same grammar with each line put through `edit`.
    pub fn map_lines(&self, edit: impl FnMut(&str) -> String) -> Self {
        let source = self.source.lines().map(edit).map(|line| line + "\n").collect();
        Self { name: self.name, source }
    }

    /// The same grammar with `lines` after its last variant, so that the others keep their kinds.
    pub fn with_variants(&self, lines: &str) -> Self {
        let start = self.source.find("pub enum Token").expect("a loaded grammar has its enum");
        let (head, rest) = self.source.split_at(start);
        let rest = rest.replacen("\n}\n", &format!("\n{lines}}}\n"), 1);
        Self { name: self.name, source: format!("{head}{rest}") }
    }

    /// The enum's variants, each with its field.
    pub fn variants(&self) -> impl Iterator<Item = &str> {
        self.body().filter(|line| is_variant(line)).map(|line| line.trim_end_matches(','))
    }

    /// The lines between the enum's braces.
    pub(crate) fn body(&self) -> impl Iterator<Item = &str> {
        let lines = self.source.lines().skip_while(|line| !line.starts_with("pub enum Token"));
        lines.skip(1).take_while(|&line| line != "}").map(str::trim)
    }

    /// The patterns of the enum's `#[token]` rules that are words.
    pub fn keywords(&self) -> Vec<String> {
        let texts = self.body().filter_map(|line| line.strip_prefix("#[token(")).map(literal);
        texts.filter(|text| text.starts_with(char::is_alphabetic)).map(str::to_owned).collect()
    }
}

pub(crate) fn is_variant(line: &str) -> bool {
    line.starts_with(char::is_uppercase)
}

/// The text of the first string literal in `code`, which is raw or has no escapes.
pub(crate) fn literal(code: &str) -> &str {
    let (before, rest) = code.split_once('"').expect("a rule has a pattern");
    let hashes = &before[before.trim_end_matches('#').len()..];
    rest.split_once(&format!("\"{hashes}")).expect("a literal ends on its line").0
}

/// The pattern of a line that is a `skip` rule, with its quotes.
pub fn skipped_pattern(line: &str) -> Option<&str> {
    line.strip_prefix("#[scan(skip ")?.strip_suffix(")]")
}

/// A line that is a `#[token]` or `#[regex]` rule, without its closing `)]`.
pub fn open_rule(line: &str) -> Option<&str> {
    let rule = line.trim().strip_suffix(")]");
    rule.filter(|rule| rule.starts_with("#[token(") || rule.starts_with("#[regex("))
}
