//! The tokens that a rule set must give.

use crate::alphabet::{Alphabet, Neighbour};
use crate::language::Language;
use crate::product::Product;
use crate::rules::{is_lazy, parse};
use crate::ties::{self, Context, Winners};
use crate::{Change, Input, Rule, RuleSet};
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
    /// The end of the last character looked at; past the input if its end was looked at.
    pub horizon: usize,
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
    rules: Vec<Rule>,
    contexts: Vec<Context>,
    winners: Vec<Winners>,
    pub(crate) alphabet: Alphabet,
    /// One for each mode.
    pub(crate) products: Vec<Product>,
}

/// A character or byte of the input. The last stands for the end, and has no symbol.
struct Unit {
    span: Range<usize>,
    symbol: Option<usize>,
    behind: Neighbour,
    ahead: Neighbour,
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
            winners.push(ties::settle(&alphabet, &product, &contexts, &ranks)?);
            products.push(product);
        }
        Ok(Self { rules: set.rules.clone(), contexts, winners, alphabet, products })
    }

    /// Every piece of `input` from its start on, skipped ones too.
    pub fn scan(&self, input: &Input) -> Vec<Ruling> {
        let units = self.units(&input.text);
        let mut start = units.partition_point(|unit| unit.span.start < input.start);
        let (mut mode, mut suspended) = (input.mode, Vec::new());
        let (mut rulings, mut furthest) = (Vec::new(), 0);
        while units[start].symbol.is_some() {
            let (rule, length) = self.longest(mode, &units[start..], &mut furthest);
            let span = units[start].span.start..units[start + length].span.start;
            let rule = rule.filter(|rule| !(rule.refuses_odd && span.len() % 2 == 1));
            let mut kind = match rule {
                Some(rule) => rule.variant.map_or(Kind::Skipped, Kind::Variant),
                None => Kind::Error,
            };
            match rule.and_then(|rule| rule.change) {
                Some(Change::Push(next)) => suspended.push(std::mem::replace(&mut mode, next)),
                Some(Change::Switch(next)) => mode = next,
                Some(Change::Pop) => match suspended.pop() {
                    Some(resumed) => mode = resumed,
                    None => kind = Kind::Error,
                },
                None => {}
            }
            rulings.push(Ruling { token: (kind, span), horizon: furthest });
            start += length;
        }
        rulings
    }

    fn units(&self, text: &[u8]) -> Vec<Unit> {
        let (mut units, mut offset) = (Vec::with_capacity(text.len() + 1), 0);
        let mut behind = Neighbour::Edge;
        while offset < text.len() {
            let (number, length) = self.alphabet.read(text, offset);
            let (span, symbol) = (offset..offset + length, &self.alphabet.symbols[number]);
            units.push(Unit { span, symbol: Some(number), behind, ahead: symbol.ahead });
            (offset, behind) = (offset + length, symbol.behind);
        }
        units.push(Unit { span: offset..offset + 1, symbol: None, behind, ahead: Neighbour::Edge });
        units
    }

    /// The rule that wins at the start of `units`, or none for an error, and how many it covers.
    fn longest(&self, mode: usize, units: &[Unit], furthest: &mut usize) -> (Option<&Rule>, usize) {
        let product = &self.products[mode];
        let mut state = &product.states[product.starts[units[0].behind as usize]];
        let (mut length, mut best) = (0, None);
        while let Some(symbol) = units[length].symbol
            && let Some(next) = state.next[symbol]
        {
            (state, length) = (&product.states[next], length + 1);
            let mut rules = Vec::new();
            for &(rule, aheads) in &state.matches {
                let mut stands = aheads & units[length].ahead.bit() != 0;
                for context in &self.contexts {
                    if context.rule == rule {
                        stands &= follows(context, &units[length..], furthest) == context.wanted;
                    }
                }
                if stands {
                    rules.push(rule);
                }
            }
            if !rules.is_empty() {
                best = Some((rules, length));
            }
        }
        *furthest = units[length].span.end.max(*furthest);
        match best {
            Some((rules, length)) => (Some(&self.rules[self.winners[mode][&rules]]), length),
            None => (None, length.max(1)),
        }
    }
}

/// Whether some text at the start of `units` matches `context`.
fn follows(Context { language, .. }: &Context, units: &[Unit], furthest: &mut usize) -> bool {
    let mut state = language.starts[units[0].behind as usize];
    for unit in units {
        *furthest = unit.span.end.max(*furthest);
        let Some(at) = state else { break };
        if language.accepts[at] & unit.ahead.bit() != 0 {
            return true;
        }
        state = unit.symbol.and_then(|symbol| language.next[at][symbol]);
    }
    false
}
