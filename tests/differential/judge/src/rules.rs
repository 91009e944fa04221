//! Rule sets as plain data, and what their patterns mean.

use crate::language::Language;
use regex_automata::util::syntax;
use regex_syntax::ast::{Ast, parse::Parser};
use regex_syntax::hir::{Hir, HirKind, Repetition};

/// The rules of one scanner.
#[derive(Clone, Debug)]
pub struct RuleSet {
    /// Whether the input is `&str`.
    pub utf8: bool,
    /// `ties = "first"`.
    pub ties_first: bool,
    /// How many modes there are; 1 for a scanner that declares none.
    pub modes: usize,
    /// In the order of the spec: skips first, and then by variant.
    pub rules: Vec<Rule>,
    /// Whether there is an `at_end`. It counts itself in the [`Log`](crate::Log), and gives a variant of its
    /// own, until that count is 3 more than a multiple of 4.
    pub at_end: bool,
}

impl RuleSet {
    /// The variant that `at_end` gives.
    pub fn last_variant(&self) -> Option<u16> {
        self.at_end
            .then(|| self.rules.iter().filter_map(|rule| rule.variant).max().unwrap_or(0) + 1)
    }

    /// For a `nested` rule: its opener as variant 0, its closer as variant 1, and a skip for all else.
    pub(crate) fn inside_of(&self, rule: &Rule) -> Option<Self> {
        let Rule { pattern, case, closer, .. } = rule.clone();
        let any = if self.utf8 { Pattern::Regex } else { Pattern::ByteRegex };
        let rules = vec![
            Rule { variant: None, priority: Some(0), ..Rule::new(any("(?s:.)".into())) },
            Rule { priority: Some(1), case, ..Rule::new(pattern) },
            Rule { variant: Some(1), priority: Some(2), case, ..Rule::new(closer?) },
        ];
        Some(Self { utf8: self.utf8, ties_first: false, modes: 1, rules, at_end: false })
    }
}

/// What a rule matches.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Pattern {
    /// `#[token("...")]`
    Token(String),
    /// `#[token(b"...")]`
    ByteToken(Vec<u8>),
    /// `#[regex("...")]`
    Regex(String),
    /// `#[regex(b"...")]`, whose source is ASCII.
    ByteRegex(String),
}

/// Which letters match in either case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    /// None.
    Exact,
    /// `ignore(ascii_case)`. A regex is then read as `(?i-u)`, so it must be all ASCII.
    IgnoreAscii,
    /// `ignore(case)`.
    Ignore,
}

/// What a rule does to the mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// `push(M)`
    Push(usize),
    /// `pop`
    Pop,
    /// `switch(M)`
    Switch(usize),
}

/// What a callback does, after it has added itself to the [`Log`](crate::Log) in the extras.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    /// Nothing more.
    LogOnly,
    /// It skips text of odd length. Not for a skip, nor beside `refuses_odd`.
    SkipOdd,
    /// It bumps over at most this many bytes, and stops at a line's end or a byte beyond ASCII.
    Bump(usize),
    /// It changes the mode through the lexer, and ignores a failure.
    Change(Change),
}

/// What a variant holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    /// The slice, with no callback unless the rule needs one for something else.
    Slice,
    /// The slice, from `|lex| lex.slice()`.
    SliceByCallback,
    /// A `String` or a `Vec<u8>`.
    Owned,
    /// The length of the slice.
    Length,
    /// The slice's bytes, and an array that starts with its length: seven words.
    Large,
    /// [`CONSTANT`] as a `u8`, from a closure that gives a literal. It shares a word with the enum's tag.
    SmallConstant,
    /// The same as a `usize`, which does not.
    LargeConstant,
}

/// What the constant fields hold.
pub const CONSTANT: usize = 7;

/// How a rule with no variant is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Skipping {
    /// `skip(...)`
    Option,
    /// On a variant, with this callback. It must have no [`Effect`] or [`Change`].
    Callback(&'static str),
}

/// One rule, with its options.
#[derive(Clone, Debug)]
pub struct Rule {
    /// What it matches.
    pub pattern: Pattern,
    /// Which letters of `pattern` fold.
    pub case: Case,
    /// The priority, if one is given.
    pub priority: Option<usize>,
    /// The number of its variant, or `None` for a skip.
    pub variant: Option<u16>,
    /// The modes in which it applies.
    pub modes: Vec<usize>,
    /// What it does to the mode.
    pub change: Option<Change>,
    /// Whether it has a callback, which refuses text of odd length.
    pub refuses_odd: bool,
    /// What its callback does first.
    pub effect: Option<Effect>,
    /// What its variant holds. The rules of one variant agree on it.
    pub field: Option<Field>,
    /// How it is written, if it is a skip.
    pub skipping: Skipping,
    /// Whether it is a `more`, if it has no variant.
    pub keeps_text: bool,
    /// The closer of `nested`, which is of the same kind as `pattern`.
    pub closer: Option<Pattern>,
    /// What must come next.
    pub followed_by: Option<String>,
    /// What must not come next.
    pub not_followed_by: Option<String>,
    /// What the text must match too.
    pub and: Option<String>,
    /// What the text must not match.
    pub except: Option<String>,
}

impl Rule {
    /// A rule of the first mode and the first variant, with no options.
    pub fn new(pattern: Pattern) -> Self {
        Self {
            pattern,
            case: Case::Exact,
            priority: None,
            variant: Some(0),
            modes: vec![0],
            change: None,
            refuses_odd: false,
            effect: None,
            field: None,
            skipping: Skipping::Option,
            keeps_text: false,
            closer: None,
            followed_by: None,
            not_followed_by: None,
            and: None,
            except: None,
        }
    }

    /// The pattern and its folding, as one regex.
    pub fn regex(&self) -> String {
        let flags = match self.case {
            Case::Exact => "",
            Case::IgnoreAscii => "(?i-u)",
            Case::Ignore => "(?i)",
        };
        let escape = |letter: char| match self.case {
            Case::IgnoreAscii if !letter.is_ascii() => format!("(?u-i:{letter})"),
            _ => format!("\\x{{{:X}}}", u32::from(letter)),
        };
        let source = match &self.pattern {
            Pattern::Token(text) => text.chars().map(escape).collect(),
            Pattern::ByteToken(bytes) => {
                bytes.iter().map(|byte| format!("(?-u:\\x{byte:02X})")).collect()
            }
            Pattern::Regex(source) => source.clone(),
            Pattern::ByteRegex(source) => format!("(?-u){source}"),
        };
        format!("{flags}{source}")
    }

    /// Whether it has a context, `and` or `except`.
    pub fn has_conditions(&self) -> bool {
        self.is_narrowed() || self.followed_by.is_some() || self.not_followed_by.is_some()
    }

    pub(crate) fn has_callback(&self) -> bool {
        self.refuses_odd || self.effect.is_some() || self.field.is_some_and(|it| it != Field::Slice)
    }

    pub(crate) fn only_skips(&self) -> bool {
        self.variant.is_none() && !self.keeps_text && self.effect.is_none() && self.change.is_none()
    }

    /// Whether it has `and` or `except`.
    pub(crate) fn is_narrowed(&self) -> bool {
        self.and.is_some() || self.except.is_some()
    }

    /// A narrowed regex is measured in symbols, which are characters only if the input is text.
    pub(crate) fn default_priority(&self, hir: &Hir, language: &Language) -> usize {
        let narrowed = self.is_narrowed().then(|| language.shortest()).flatten();
        2 * match &self.pattern {
            Pattern::Token(text) => text.len(),
            Pattern::ByteToken(bytes) => bytes.len(),
            Pattern::Regex(_) | Pattern::ByteRegex(_) => narrowed.unwrap_or(fewest_characters(hir)),
        }
    }
}

/// The meaning of `regex`, or why it has none.
pub(crate) fn parse(regex: &str, utf8: bool) -> Result<Hir, String> {
    let hir = syntax::parse_with(regex, &syntax::Config::new().utf8(utf8));
    let hir = hir.map_err(|error| error.to_string())?;
    // Translation drops a repeat that changes no match, as in `(?:){2}?`. The rule is lazy even so.
    let is_written_lazy = Parser::new().parse(regex).is_ok_and(|ast| has_lazy_repeat(&ast));
    let nothing_lazily =
        Repetition { min: 0, max: Some(1), greedy: false, sub: Hir::empty().into() };
    Ok(if is_written_lazy && !is_lazy(&hir) {
        Hir::concat(vec![hir, Hir::repetition(nothing_lazily)])
    } else {
        hir
    })
}

fn has_lazy_repeat(ast: &Ast) -> bool {
    match ast {
        Ast::Repetition(repeat) => !repeat.greedy || has_lazy_repeat(&repeat.ast),
        Ast::Group(group) => has_lazy_repeat(&group.ast),
        Ast::Concat(all) => all.asts.iter().any(has_lazy_repeat),
        Ast::Alternation(all) => all.asts.iter().any(has_lazy_repeat),
        _ => false,
    }
}

pub(crate) fn is_lazy(hir: &Hir) -> bool {
    matches!(hir.kind(), HirKind::Repetition(repeat) if !repeat.greedy)
        || hir.kind().subs().iter().any(is_lazy)
}

fn fewest_characters(hir: &Hir) -> usize {
    let parts = hir.kind().subs().iter().map(fewest_characters);
    match hir.kind() {
        HirKind::Class(_) => 1,
        HirKind::Literal(literal) => match str::from_utf8(&literal.0) {
            Ok(text) => text.chars().count(),
            Err(_) => literal.0.len(),
        },
        HirKind::Repetition(repeat) => repeat.min as usize * parts.sum::<usize>(),
        HirKind::Alternation(_) => parts.min().unwrap_or(0),
        _ => parts.sum(),
    }
}
