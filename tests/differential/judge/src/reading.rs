//! One text, scanned a piece at a time from wherever a lexer may be.

use crate::alphabet::Neighbour;
use crate::judge::Cause;
use crate::ties::Context;
use crate::{Effect, Judge, Kind, Place, Rule, Ruling};
use std::cell::OnceCell;
use std::ops::Range;

/// A character or byte of the input. The last stands for the end, and has no symbol.
struct Unit {
    span: Range<usize>,
    symbol: Option<usize>,
    behind: Neighbour,
    ahead: Neighbour,
}

/// The longest match at some place, or the error.
#[derive(Clone, Copy)]
struct Longest {
    cause: Cause,
    end: usize,
    horizon: usize,
}

/// A text before its judge. See [`Judge::read`].
pub struct Reading<'a> {
    pub(crate) judge: &'a Judge,
    text: &'a [u8],
    units: Vec<Unit>,
    /// By mode and offset, so that scanning the text again costs little.
    found: Vec<Vec<OnceCell<Longest>>>,
    insides: Vec<Option<Self>>,
}

impl<'a> Reading<'a> {
    pub(crate) fn new(judge: &'a Judge, text: &'a [u8]) -> Self {
        let (mut units, mut offset) = (Vec::with_capacity(text.len() + 1), 0);
        let mut behind = Neighbour::Edge;
        while offset < text.len() {
            let (number, length) = judge.alphabet.read(text, offset);
            let (span, symbol) = (offset..offset + length, &judge.alphabet.symbols[number]);
            units.push(Unit { span, symbol: Some(number), behind, ahead: symbol.ahead });
            (offset, behind) = (offset + length, symbol.behind);
        }
        units.push(Unit { span: offset..offset + 1, symbol: None, behind, ahead: Neighbour::Edge });
        let found = vec![vec![OnceCell::new(); text.len()]; judge.products.len()];
        let insides =
            judge.insides.iter().map(|inside| Some(inside.as_ref()?.read(text))).collect();
        Self { judge, text, units, found, insides }
    }

    /// The text.
    pub fn text(&self) -> &'a [u8] {
        self.text
    }

    /// The first place at or after `offset` where a token could start, or else the end.
    pub fn boundary(&self, offset: usize) -> usize {
        self.units_from(offset.min(self.text.len()))[0].span.start
    }

    /// Moves `place` as `Lexer::next` would, and gives the kind of the token that it is then on.
    pub fn token(&self, place: &mut Place) -> Option<Kind> {
        let mut kinds = std::iter::from_fn(|| self.piece(place)).map(|ruling| ruling.token.0);
        kinds.find(|&kind| kind != Kind::Skipped).or_else(|| {
            let variant = self.judge.last_variant.filter(|_| place.log.0 % 4 != 3)?;
            place.log.0 += 1;
            Some(Kind::Variant(variant))
        })
    }

    /// Moves `place` over one piece, which may be a skipped one, and does what its rules say.
    pub fn piece(&self, place: &mut Place) -> Option<Ruling> {
        let mode = place.mode;
        place.span.start = place.span.end;
        let (mut horizon, mut calls_back) = (0, false);
        let (kind, cause) = loop {
            let Some(found) = self.whole_match(place) else {
                if place.span.is_empty() {
                    return None;
                }
                horizon = self.text.len() + 1;
                break (Kind::Error, Cause::Unfinished);
            };
            horizon = horizon.max(found.horizon);
            let rule = self.rule(found.cause);
            // A scanner may stop within such a skip, with the text before it dropped.
            if !place.span.is_empty() && rule.is_some_and(Rule::only_skips) {
                break (Kind::Skipped, found.cause);
            }
            place.span.end = found.end;
            calls_back |= rule.is_some_and(Rule::has_callback);
            let kind = rule.map_or(Kind::Error, |rule| self.apply(rule, place));
            if kind != Kind::Skipped || !rule.is_some_and(|rule| rule.keeps_text) {
                break (kind, found.cause);
            }
        };
        Some(Ruling { token: (kind, place.span.clone()), mode, horizon, calls_back, cause })
    }

    fn rule(&self, cause: Cause) -> Option<&'a Rule> {
        if let Cause::Rule(rule) = cause { Some(&self.judge.rules[rule]) } else { None }
    }

    /// The match after the token of `place`, up to its closer if it has one.
    fn whole_match(
        &self,
        &Place { span: Range { end: start, .. }, mode, .. }: &Place,
    ) -> Option<Longest> {
        let mut found = *self.found[mode].get(start)?.get_or_init(|| self.longest(mode, start));
        let Cause::Rule(rule) = found.cause else { return Some(found) };
        let Some(inside) = &self.insides[rule] else { return Some(found) };
        let (mut place, mut depth) = (Place { span: found.end..found.end, ..Place::default() }, 1);
        while depth > 0 {
            let Some(Ruling { token: (kind, span), horizon, .. }) = inside.piece(&mut place) else {
                let end = self.text.len();
                return Some(Longest { cause: Cause::Unfinished, end, horizon: end + 1 });
            };
            depth += i32::from(kind == Kind::Variant(0)) - i32::from(kind == Kind::Variant(1));
            (found.end, found.horizon) = (span.end, found.horizon.max(horizon));
        }
        Some(found)
    }

    /// `place`, moved onto the first match with an effect, if that is the next token or only plain skips come
    /// before it. The effect has not happened.
    pub fn at_next_effect(&self, place: &Place) -> Option<Place> {
        let mut place = place.clone();
        loop {
            let found = self.whole_match(&place)?;
            let rule = self.rule(found.cause)?;
            place.span = place.span.end..found.end;
            if !rule.only_skips() {
                return rule.effect.map(|_| place);
            }
        }
    }

    fn apply(&self, rule: &Rule, place: &mut Place) -> Kind {
        if rule.effect.is_some() {
            place.log_call();
        }
        match rule.effect {
            Some(Effect::Bump(most)) => {
                let rest = self.text[place.span.end..].iter().take(most);
                place.span.end += rest.take_while(|&&byte| byte < 0x80 && byte != b'\n').count();
            }
            Some(Effect::Change(change)) => _ = place.change_mode(change),
            Some(Effect::LogOnly | Effect::SkipOdd) | None => {}
        }
        let is_odd = place.span.len() % 2 == 1;
        if rule.refuses_odd && is_odd || rule.change.is_some_and(|to| !place.change_mode(to)) {
            return Kind::Error;
        }
        let is_filtered = rule.effect == Some(Effect::SkipOdd) && is_odd;
        rule.variant.filter(|_| !is_filtered).map_or(Kind::Skipped, Kind::Variant)
    }

    fn units_from(&self, offset: usize) -> &[Unit] {
        &self.units[self.units.partition_point(|unit| unit.span.start < offset)..]
    }

    fn longest(&self, mode: usize, start: usize) -> Longest {
        let (judge, units) = (self.judge, self.units_from(start));
        let product = &judge.products[mode];
        let mut state = &product.states[product.starts[units[0].behind as usize]];
        let (mut length, mut best, mut furthest) = (0, None, 0);
        while let Some(symbol) = units[length].symbol
            && let Some(next) = state.next[symbol]
        {
            (state, length) = (&product.states[next], length + 1);
            let mut rules = Vec::new();
            for &(rule, aheads) in &state.matches {
                let mut stands = aheads & units[length].ahead.bit() != 0;
                for context in &judge.contexts {
                    if context.rule == rule {
                        stands &=
                            follows(context, &units[length..], &mut furthest) == context.wanted;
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
        let neighbours = &judge.alphabet.neighbours;
        let is_last = length > 0
            && state.next.iter().all(Option::is_none)
            && state
                .matches
                .iter()
                .all(|&(_, aheads)| neighbours.iter().all(|it| aheads & it.bit() != 0));
        let horizon = units[length - usize::from(is_last)].span.end.max(furthest);
        let (cause, length) = match best {
            Some((rules, length)) => (Cause::Rule(judge.winners[mode][&rules]), length),
            None if length > 0 => (Cause::Unfinished, length),
            None => (Cause::Unexpected, 1),
        };
        Longest { cause, end: units[length].span.start, horizon }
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
