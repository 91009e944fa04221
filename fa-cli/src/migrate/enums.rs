//! Finds token enums and their rules among tokens, also within macros and `cfg_attr`.

use super::literal::Literal;
use super::tokens::{Kind, Tokens};
use std::collections::BTreeSet;
use std::ops::Range;

/// An attribute's content, or one of those that a `cfg_attr` gives.
#[derive(Clone)]
pub struct Meta {
    pub tokens: Range<usize>,
    /// The whole attribute, if it has nothing else to give.
    pub alone_in: Option<Range<usize>>,
    pub is_conditional: bool,
}

/// The options and the rules of an enum.
#[derive(Default)]
pub struct Attributes {
    /// Each argument of `#[logos(...)]` or `#[scan(...)]`.
    pub options: Vec<(Meta, Range<usize>)>,
    pub rules: Vec<Rule>,
}

impl Attributes {
    fn add(&mut self, tokens: &Tokens<'_>, meta: &Meta) {
        let opener = meta.tokens.start + 1;
        match (tokens.text(meta.tokens.start), tokens.text(opener)) {
            ("token", "(") => self.rules.extend(Rule::within(RuleKind::Token, tokens, opener)),
            ("regex", "(") => self.rules.extend(Rule::within(RuleKind::Regex, tokens, opener)),
            ("logos" | "scan", "(") => {
                for option in tokens.arguments(opener) {
                    let (kind, pattern) = (RuleKind::Skip, option.start + 1);
                    self.rules.extend(match (tokens.text(option.start), tokens.text(pattern)) {
                        ("skip", "(") => Rule::within(kind, tokens, pattern),
                        ("skip", _) if option.len() > 1 => {
                            Some(Rule { kind, pattern, options: Vec::new(), opener: None })
                        }
                        _ => None,
                    });
                    self.options.push((meta.clone(), option));
                }
            }
            _ => {}
        }
    }
}

pub struct Enum {
    /// Its keyword.
    pub at: usize,
    /// The `derive(...)` that names the scanner's derive, and that name within it.
    pub derive: (Meta, usize),
    /// Whether it has fa's derive as well as the one that was sought.
    pub has_both_derives: bool,
    /// The end of its last attribute.
    pub after_attributes: usize,
    pub attributes: Attributes,
    /// `#[error]`, and the name of its variant.
    pub error: Option<(Meta, usize)>,
}

impl Enum {
    /// The path of its variant with `#[error]`.
    pub fn error_variant(&self, tokens: &Tokens<'_>) -> Option<String> {
        Some(format!("{}::{}", tokens.text(self.at + 1), tokens.text(self.error.as_ref()?.1)))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RuleKind {
    Token,
    Regex,
    Skip,
}

pub struct Rule {
    pub kind: RuleKind,
    pub pattern: usize,
    /// What follows the pattern.
    pub options: Vec<Range<usize>>,
    /// `None` for a `skip` with no parentheses.
    opener: Option<usize>,
}

impl Rule {
    fn within(kind: RuleKind, tokens: &Tokens<'_>, opener: usize) -> Option<Self> {
        let mut options = tokens.arguments(opener);
        let pattern = (!options.is_empty()).then(|| options.remove(0).start)?;
        Some(Self { kind, pattern, options, opener: Some(opener) })
    }

    pub fn literal<'a>(&self, tokens: &Tokens<'a>) -> Option<Literal<'a>> {
        Literal::read(tokens.text(self.pattern))
    }

    /// The option that starts with these tokens.
    pub fn option(&self, tokens: &Tokens<'_>, start: &[&str]) -> Option<Range<usize>> {
        self.options.iter().find(|option| tokens.reads(option.start, start)).cloned()
    }

    /// The text to put at each of two offsets so that the rule gets `option` too.
    pub fn adding(&self, tokens: &Tokens<'_>, option: &str) -> [(usize, String); 2] {
        let Range { start, end } = tokens.bytes(self.pattern);
        match self.opener {
            Some(_) => {
                let end = self.options.last().map_or(end, |last| tokens.bytes_of(last).end);
                [(start, String::new()), (end, format!(", {option}"))]
            }
            None => {
                [(tokens.bytes(self.pattern - 1).end, "(".into()), (end, format!(", {option})"))]
            }
        }
    }

    /// The blanks between a bare `skip` and its pattern, which go when it gets parentheses.
    pub fn gap(&self, tokens: &Tokens<'_>) -> Option<Range<usize>> {
        let gap = tokens.bytes(self.pattern - 1).end..tokens.bytes(self.pattern).start;
        (self.opener.is_none() && tokens.source[gap.clone()].trim_matches(' ').is_empty())
            .then_some(gap)
    }
}

/// The enums that derive `name`, or what the file imports that as.
pub fn find(tokens: &Tokens<'_>, name: &str) -> Vec<Enum> {
    let aliases = tokens.indices().filter(|&at| tokens.reads(at, &[name, "as"]));
    let names: Vec<_> = aliases.map(|at| tokens.text(at + 2)).chain([name]).collect();
    let keywords = tokens.indices().filter(|&at| tokens.text(at) == "enum");
    keywords.filter_map(|at| read(tokens, at, &names)).collect()
}

fn read(tokens: &Tokens<'_>, at: usize, names: &[&str]) -> Option<Enum> {
    let is_from_macro = tokens.before(at, 2) == "$";
    let after_attributes = tokens.visibility(at).unwrap_or(if is_from_macro { at - 2 } else { at });
    let metas = metas_before(tokens, after_attributes);
    let derived = |wanted: &dyn Fn(&str) -> bool| {
        let mut derives = metas.iter().filter(|it| tokens.reads(it.tokens.start, &["derive", "("]));
        derives.find_map(|meta| {
            Some((meta.clone(), meta.tokens.clone().find(|&at| wanted(tokens.text(at)))?))
        })
    };
    let derive = derived(&|name| names.contains(&name))?;
    let has_both_derives = derived(&|name| name == "Scan").is_some_and(|it| it.1 != derive.1);
    let (mut attributes, mut error) = (Attributes::default(), None);
    metas.iter().for_each(|meta| attributes.add(tokens, meta));
    let is_body =
        |&brace: &usize| tokens.text(brace) == "{" && tokens.parent(brace) == tokens.parent(at);
    let body = (at..tokens.indices().end).find(is_body)?;
    for variant in (body..tokens.partner(body)).filter(|&at| follows_attributes(tokens, at)) {
        for meta in metas_before(tokens, variant) {
            attributes.add(tokens, &meta);
            if tokens.text(meta.tokens.start) == "error"
                && meta.tokens.len() == 1
                && tokens.is(variant, Kind::Word)
            {
                error = Some((meta, variant));
            }
        }
    }
    Some(Enum { at, derive, has_both_derives, after_attributes, attributes, error })
}

/// The attributes within macros that belong to none of `found`. A macro may put them on an enum that it derives for.
pub fn strays(tokens: &Tokens<'_>, found: &[Enum]) -> Attributes {
    let taken: BTreeSet<_> =
        found.iter().flat_map(|it| &it.attributes.rules).map(|rule| rule.pattern).collect();
    let is_in_macro = |at| {
        tokens
            .parents(at)
            .any(|it| tokens.before(it, 1) == "!" || tokens.before(it, 3) == "macro_rules")
    };
    let is_taken = |at| found.iter().any(|it| it.after_attributes == at);
    let mut strays = Attributes::default();
    for at in tokens
        .indices()
        .filter(|&at| follows_attributes(tokens, at) && is_in_macro(at) && !is_taken(at))
    {
        let metas = metas_before(tokens, at);
        metas
            .iter()
            .filter(|it| tokens.text(it.tokens.start) != "scan")
            .for_each(|meta| strays.add(tokens, meta));
    }
    strays.rules.retain(|rule| !taken.contains(&rule.pattern));
    strays
}

fn follows_attributes(tokens: &Tokens<'_>, at: usize) -> bool {
    tokens.before(at, 1) == "]" && tokens.text(at) != "#"
}

/// What the attributes give that end just before the token `at`.
fn metas_before(tokens: &Tokens<'_>, mut at: usize) -> Vec<Meta> {
    let mut attributes = Vec::new();
    while tokens.before(at, 1) == "]" && tokens.before(tokens.partner(at - 1), 1) == "#" {
        attributes.push(tokens.partner(at - 1) - 1..at);
        at = tokens.partner(at - 1) - 1;
    }
    let mut pending: Vec<_> = (attributes.into_iter())
        .map(|whole| Meta {
            tokens: whole.start + 2..whole.end - 1,
            alone_in: Some(whole),
            is_conditional: false,
        })
        .collect();
    let mut metas = Vec::new();
    while let Some(meta) = pending.pop() {
        if !tokens.reads(meta.tokens.start, &["cfg_attr", "("]) {
            metas.push(meta);
            continue;
        }
        let parts = tokens.arguments(meta.tokens.start + 1);
        let alone_in = meta.alone_in.filter(|_| parts.len() == 2);
        let inner = |tokens| Meta { tokens, alone_in: alone_in.clone(), is_conditional: true };
        pending.extend(parts.into_iter().skip(1).rev().map(inner));
    }
    metas
}
