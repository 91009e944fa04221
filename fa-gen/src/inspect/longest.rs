//! The longest match at a place, found by walking a plan's DFA.

use super::input::Units;
use crate::automata::StateId;
use crate::pattern::{Encoding, Side, Word};
use crate::plan::{Accept, Action, Entry, Plan};
use crate::spec::{ModeId, Spec};
use std::collections::BTreeMap;

/// How many bytes lie between the places at which the outcome of a walk is remembered.
const STRIDE: usize = 16;

/// What is known of the token at some place.
pub(super) struct Attempt {
    /// The longest match, and where it ends.
    pub best: Option<(Action, usize)>,
    /// How far the text could still have begun a match.
    pub reach: usize,
}

/// Walks that meet in one state at one place go on alike, so outcomes are remembered by those two
/// (Reps, 1998). No stretch of input is then read twice from the same state, and time is linear.
pub(super) struct Matcher<'a> {
    plan: &'a Plan,
    encoding: Encoding,
    pub units: Units<'a>,
    /// Where an attempt stops that accepts nothing more.
    failures: BTreeMap<(usize, StateId), usize>,
    /// Whether a context goes on to match.
    contexts: BTreeMap<(usize, StateId), bool>,
    /// For each lookup, its keywords, and whether each ignores case.
    keywords: Vec<BTreeMap<(&'a [u8], bool), Action>>,
}

impl<'a> Matcher<'a> {
    pub fn new(spec: &'a Spec, plan: &'a Plan, input: &'a [u8]) -> Self {
        let keywords = plan.lookups.iter().map(|lookup| {
            lookup.keywords().map(|word| ((word.text, word.ignore_case), word.action)).collect()
        });
        Self {
            plan,
            encoding: spec.encoding,
            units: Units::new(spec, input),
            failures: BTreeMap::new(),
            contexts: BTreeMap::new(),
            keywords: keywords.collect(),
        }
    }

    /// `start` must not be less than in the call before.
    pub fn attempt(&mut self, mode: ModeId, start: usize) -> Attempt {
        forget_before(&mut self.failures, start);
        forget_before(&mut self.contexts, start);
        let mut attempt = self.walk(mode, start);
        if let Some((Action::Lookup(index), end)) = attempt.best {
            attempt.best = Some((self.look_up(index, &self.units.bytes[start..end]), end));
        }
        // A keyword spelt with `ſ` or the Kelvin sign outranks all that matches the same text.
        let text = &self.units.bytes[start..];
        for keyword in self.plan.folded.iter().filter(|keyword| keyword.mode == mode) {
            let (length, is_whole) = folded_prefix(self.encoding, &keyword.lower_case, text);
            if !text[..length].is_ascii() {
                attempt.reach = attempt.reach.max(start + length);
                if is_whole && attempt.best.is_none_or(|(_, end)| end <= start + length) {
                    attempt.best = Some((keyword.action, start + length));
                }
            }
        }
        attempt
    }

    fn walk(&mut self, mode: ModeId, start: usize) -> Attempt {
        let (mut state, mut pos) = (self.start(mode.0, start), start);
        let (mut best, mut trail) = (None, Vec::new());
        while let Some((next, after)) = self.step(state, pos) {
            let is_checkpoint = pos / STRIDE != after / STRIDE;
            (state, pos) = (next, after);
            if let Some(action) = self.accepted(state, pos) {
                best = Some((action, pos));
                trail.clear();
            } else if is_checkpoint {
                if let Some(&reach) = self.failures.get(&(pos, state)) {
                    pos = reach;
                    break;
                }
                trail.push((pos, state));
            }
        }
        self.failures.extend(trail.into_iter().map(|place| (place, pos)));
        Attempt { best, reach: pos }
    }

    fn accepted(&mut self, state: StateId, pos: usize) -> Option<Action> {
        let choices = match &self.plan.dfa.labels[state.index()] {
            Accept::Nothing => return None,
            Accept::Always(action) => return Some(*action),
            Accept::Choices(choices) => choices,
        };
        let ahead = self.units.side_ahead(pos);
        let chosen = choices.iter().find(|choice| {
            choice.ahead.contains(ahead)
                && choice.followed_by.is_none_or(|context| self.follows(context, pos))
                && choice.not_followed_by.is_none_or(|context| !self.follows(context, pos))
        });
        chosen.map(|choice| choice.action)
    }

    /// Whether `context` matches some text that starts at `pos`.
    fn follows(&mut self, context: Entry, mut pos: usize) -> bool {
        let (mut state, mut trail) = (self.start(context.0, pos), Vec::new());
        let matches = loop {
            // The states of a context have no contexts of their own, so this recurses no further.
            if state != StateId::DEAD && self.accepted(state, pos).is_some() {
                break true;
            }
            let Some((next, after)) = self.step(state, pos) else { break false };
            if pos / STRIDE != after / STRIDE {
                if let Some(&known) = self.contexts.get(&(after, next)) {
                    break known;
                }
                trail.push((after, next));
            }
            (state, pos) = (next, after);
        };
        self.contexts.extend(trail.into_iter().map(|place| (place, matches)));
        matches
    }

    fn start(&self, entry: usize, pos: usize) -> StateId {
        self.plan.dfa.starts[entry * Side::ALL.len() + self.units.side_behind(pos) as usize]
    }

    /// The live state after the unit at `pos`, and the place after that unit.
    fn step(&self, state: StateId, pos: usize) -> Option<(StateId, usize)> {
        let (unit, after) = self.units.at(pos)?;
        let next = self.plan.dfa.next(state, self.plan.dfa.alphabet.symbol(unit));
        (next != StateId::DEAD).then_some((next, after))
    }

    fn look_up(&self, index: usize, text: &[u8]) -> Action {
        let (keywords, lower_case) = (&self.keywords[index], text.to_ascii_lowercase());
        let found = keywords.get(&(text, false)).or_else(|| keywords.get(&(&lower_case[..], true)));
        found.copied().unwrap_or(self.plan.lookups[index].host)
    }
}

fn forget_before<T>(memory: &mut BTreeMap<(usize, StateId), T>, pos: usize) {
    while let Some(oldest) = memory.first_entry().filter(|oldest| oldest.key().0 < pos) {
        oldest.remove();
    }
}

/// How many bytes of `text` spell the start of `keyword` in any case, and whether they spell it all.
fn folded_prefix(encoding: Encoding, keyword: &[u8], text: &[u8]) -> (usize, bool) {
    let mut length = 0;
    for &letter in keyword {
        let rest = &text[length..];
        if rest.first().is_some_and(|byte| byte.to_ascii_lowercase() == letter) {
            length += 1;
            continue;
        }
        let mut buffer = [0; 4];
        let Some(twin) = Word::wide_twin(letter) else { return (length, false) };
        let twin = twin.encode_utf8(&mut buffer).as_bytes();
        let shared = twin.iter().zip(rest).take_while(|(wanted, found)| wanted == found).count();
        if shared < twin.len() {
            return (length + if encoding == Encoding::Text { 0 } else { shared }, false);
        }
        length += shared;
    }
    (length, true)
}
