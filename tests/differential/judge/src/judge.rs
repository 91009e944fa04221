//! The tokens that a rule set must give.

use crate::alphabet::Alphabet;
use crate::language::Language;
use crate::product::Product;
use crate::rules::{is_lazy, parse};
use crate::ties::{self, Context, Winners};
use crate::{Input, Place, Reading, Rule, RuleSet};
use std::ops::Range;

/// What a piece of the input is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// The variant with this number.
    Variant(u16),
    /// Unmatched or refused text.
    Error,
    /// Text that a scanner drops.
    Skipped,
}

/// A piece of the input, and where it is.
pub type Token = (Kind, Range<usize>);

/// A token, and how much of the input it takes to be sure of it.
#[derive(Clone, Debug)]
pub struct Ruling {
    /// The token.
    pub token: Token,
    /// The mode in which it was scanned.
    pub mode: usize,
    /// The end of the last character looked at; past the input if its end was looked at.
    pub horizon: usize,
    /// Whether its rule has a callback.
    pub calls_back: bool,
    pub(crate) cause: Cause,
}

/// Why a piece is what it is. An error's kind depends on this.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cause {
    Rule(usize),
    Unfinished,
    Unexpected,
}

/// Why a rule set gets no judge. Numbers are places in [`RuleSet::rules`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Refusal {
    /// A pattern does not parse.
    BadPattern(String),
    /// This rule is lazy and has `and`, `except` or a context.
    LazyWithCondition(usize),
    /// This rule can match the empty string.
    MatchesEmpty(usize),
    /// These rules can match the same text, and none of them wins.
    Tie(Vec<usize>),
    /// The rules may be fine, but they pass the judge's own limit.
    TooLargeToJudge,
}

impl Refusal {
    /// Whether the generator's `error`, or its lack of one, is right for rules refused so.
    pub fn agrees_with(&self, error: Option<&str>) -> bool {
        let says = |words| error.is_some_and(|error| error.contains(words));
        match self {
            Self::BadPattern(_) => error.is_some(),
            Self::LazyWithCondition(_) => says("lazy"),
            Self::MatchesEmpty(_) => says("empty string"),
            Self::Tie(_) => says("both match"),
            Self::TooLargeToJudge => true,
        }
    }
}

/// Scans by the definition.
pub struct Judge {
    pub(crate) rules: Vec<Rule>,
    pub(crate) contexts: Vec<Context>,
    pub(crate) winners: Vec<Winners>,
    pub(crate) alphabet: Alphabet,
    /// One for each mode.
    pub(crate) products: Vec<Product>,
    /// For each rule that has `nested`.
    pub(crate) insides: Vec<Option<Judge>>,
    pub(crate) last_variant: Option<u16>,
}

impl Judge {
    /// The judge of `set`.
    ///
    /// # Errors
    ///
    /// If no scanner may be made of these rules.
    pub fn new(set: &RuleSet) -> Result<Self, Refusal> {
        let read = |regex: &str| parse(regex, set.utf8).map_err(Refusal::BadPattern);
        let (mut bodies, mut lookaheads, mut ranks) = (Vec::new(), Vec::new(), Vec::new());
        for (index, rule) in set.rules.iter().enumerate() {
            let hir = read(&rule.regex())?;
            if is_lazy(&hir) && rule.has_conditions() {
                return Err(Refusal::LazyWithCondition(index));
            }
            let mut body = vec![(hir, true)];
            for (regex, wanted) in [(&rule.and, true), (&rule.except, false)] {
                body.extend(regex.as_deref().map(read).transpose()?.map(|hir| (hir, wanted)));
            }
            bodies.push(body);
            for (regex, wanted) in [(&rule.followed_by, true), (&rule.not_followed_by, false)] {
                let hir = regex.as_deref().map(read).transpose()?;
                lookaheads.extend(hir.map(|hir| (index, hir, wanted)));
            }
        }
        let all = bodies.iter().flatten().map(|part| &part.0);
        let all: Vec<_> = all.chain(lookaheads.iter().map(|context| &context.1)).collect();
        let alphabet = Alphabet::new(set.utf8, &all);

        let mut languages = Vec::new();
        for (index, body) in bodies.iter().enumerate() {
            let parts: Vec<_> = body.iter().map(|(hir, wanted)| (hir, *wanted)).collect();
            let language = Language::new(&alphabet, &parts)?;
            if language.starts.iter().flatten().any(|&start| language.accepts[start] != 0) {
                return Err(Refusal::MatchesEmpty(index));
            }
            let rule = &set.rules[index];
            let default = || rule.default_priority(&body[0].0, &language);
            ranks.push(match set.ties_first {
                true => (rule.priority.unwrap_or(0), set.rules.len() - index),
                false => (rule.priority.unwrap_or_else(default), 0),
            });
            languages.push(language);
        }
        let mut contexts = Vec::new();
        for (rule, hir, wanted) in lookaheads {
            let language = Language::new(&alphabet, &[(&hir, true)])?;
            contexts.push(Context { rule, language, wanted });
        }
        let (mut products, mut winners) = (Vec::new(), Vec::new());
        for mode in 0..set.modes {
            let applies = |&rule: &usize| set.rules[rule].modes.contains(&mode);
            let rules: Vec<_> = (0..set.rules.len()).filter(applies).collect();
            let product = Product::new(&alphabet, &languages, &rules)?;
            winners.push(ties::settle(&alphabet, &product, &contexts, &ranks, &set.rules)?);
            products.push(product);
        }
        let insides =
            set.rules.iter().map(|rule| set.inside_of(rule).map(|it| Self::new(&it)).transpose());
        let (insides, last_variant) = (insides.collect::<Result<_, _>>()?, set.last_variant());
        Ok(Self {
            rules: set.rules.clone(),
            contexts,
            winners,
            alphabet,
            products,
            insides,
            last_variant,
        })
    }

    /// Every piece of `input` from its start on, skipped ones too.
    pub fn scan(&self, input: &Input) -> Vec<Ruling> {
        let (reading, mut place) = (self.read(&input.text), Place::start_of(input));
        let mut rulings: Vec<_> = std::iter::from_fn(|| reading.piece(&mut place)).collect();
        // A scan cannot be sure of a token before it is sure of those that come first.
        for index in 1..rulings.len() {
            rulings[index].horizon = rulings[index].horizon.max(rulings[index - 1].horizon);
        }
        rulings
    }

    /// `text`, ready to be scanned from any place.
    pub fn read<'a>(&'a self, text: &'a [u8]) -> Reading<'a> {
        Reading::new(self, text)
    }
}
