//! Keywords that no wider rule matches, as in an assembler, and that so stay in the automaton.
//!
//! Walking their states costs a branch for each letter. So where the first two bytes could start one, the
//! whole word is looked up first. Only if that finds nothing is the automaton walked, by its tables.

use super::runs::{VectorRun, vector_run};
use super::walker::Walker;
use super::{Action, ByteSet, KeyLayout, KeywordTable, MATCH_STATE_LIMIT, Plan};
use crate::machines::StateId;
use crate::ordered::Order;
use crate::pattern::{Pattern, Word};
use crate::spec::{ModeId, RuleId, Spec};
use std::borrow::Cow;

/// Fewer keywords than this are quicker to walk.
const FEWEST: usize = 12;
/// As in the runtime, which reads no more of a word than one byte past this.
const LONGEST: usize = 31;
/// A second table costs every word a second look-up. It must have one keyword in this many.
const LEAST_SHARE: usize = 8;

#[derive(PartialEq)]
pub(crate) struct BareKeywords {
    /// For the first and the second byte of a token, some bits. It is looked up if the two share one.
    pub leads: [Vec<u8>; 2],
    /// Steps over a word, from its second byte on.
    pub body: VectorRun,
    /// One for the exact keywords and one for the case-blind, if there are enough.
    pub tables: Vec<KeywordTable<Action>>,
}

/// A word that is always one token, unless one of `onward` follows.
struct Candidate {
    word: Word,
    action: Action,
    onward: ByteSet,
}

/// The different look-ups, each with its modes.
pub(super) fn plan(spec: &Spec, plan: &Plan) -> Vec<(BareKeywords, Vec<ModeId>)> {
    super::by_modes(spec, &|mode| {
        let is_bare = |&id: &RuleId| {
            spec.rule(id).modes.contains(&mode) && !plan.hosted.contains(&(id, mode))
        };
        let words = spec.rule_ids().filter(is_bare).filter_map(|id| {
            Word::list(&without_assertions(&spec.rule(id).pattern), spec.encoding)
        });
        BareKeywords::new(&Walker::new(spec, plan, mode), words.flatten().collect())
    })
}

/// A keyword may end in one, such as `\b`. The automaton says before which bytes that holds.
fn without_assertions(pattern: &Pattern) -> Cow<'_, Pattern> {
    match pattern {
        Pattern::Concat(parts) if matches!(parts.last(), Some(Pattern::Look(_))) => {
            Cow::Owned(Pattern::Concat(parts[..parts.len() - 1].to_vec()))
        }
        _ => Cow::Borrowed(pattern),
    }
}

impl BareKeywords {
    fn new(walker: &Walker<'_>, mut words: Vec<Word>) -> Option<Self> {
        // Where a space is an error, as in a highlighter, most words are no keyword. A look-up then pays only
        // if it saves the `match` back end.
        let is_highlighter = walker.after(b" ") == StateId::DEAD;
        if words.len() < FEWEST || is_highlighter && walker.plan.dfa.len() <= MATCH_STATE_LIMIT {
            return None;
        }
        words.order();
        words.dedup_by(|left, right| left.bytes == right.bytes && left.folds() == right.folds());
        let mut keywords: Vec<_> =
            words.into_iter().filter_map(|it| candidate(walker, it)).collect();
        let body = body(&keywords);
        keywords
            .retain(|it| (it.onward | ByteSet::of(&it.word.bytes[1..])) - body == ByteSet::EMPTY);
        let (count, case_blind) =
            (keywords.len(), keywords.iter().filter(|it| it.word.folds()).count());
        let share = |ignore_case| if ignore_case { case_blind } else { count - case_blind };
        keywords.retain(|it| share(it.word.folds()) * LEAST_SHARE >= count);
        if keywords.len() < FEWEST {
            return None;
        }

        let mut leads = [vec![0; 256], vec![0; 256]];
        for Candidate { word, .. } in &keywords {
            for (at, bits) in leads.iter_mut().enumerate() {
                for byte in spellings(word, at) {
                    bits[usize::from(byte)] |= 1 << (word.bytes[0] % 8);
                }
            }
        }
        let table = |ignore_case: bool| {
            let alike = keywords.iter().filter(|it| it.word.folds() == ignore_case);
            let entries: Vec<_> = alike.map(|it| (it.word.bytes.clone(), it.action)).collect();
            (!entries.is_empty())
                .then(|| KeywordTable::new(entries, ignore_case, KeyLayout::Padded))
        };
        let members: Vec<_> = (0..=u8::MAX).map(|byte| body.contains(byte)).collect();
        Some(Self {
            leads,
            body: vector_run(&members)?,
            tables: [false, true].into_iter().filter_map(table).collect(),
        })
    }

    /// How many keywords it has.
    #[cfg(feature = "inspect")]
    pub fn len(&self) -> usize {
        self.tables.iter().map(|table| table.values().count()).sum()
    }

    /// Whether a token that starts with these two bytes is looked up.
    fn takes(&self, first: u8, second: u8) -> bool {
        self.leads[0][usize::from(first)] & self.leads[1][usize::from(second)] != 0
    }
}

/// `word`, if it looks like a keyword, and is one token however it is spelt.
fn candidate(walker: &Walker<'_>, word: Word) -> Option<Candidate> {
    let bytes = &word.bytes;
    let is_wordy = bytes.len() <= LONGEST
        && bytes.iter().all(u8::is_ascii_graphic)
        && bytes.iter().filter(|byte| byte.is_ascii_alphabetic()).count() >= 2;
    // If a name can start so, most words that do would be looked up in vain.
    if !is_wordy || walker.accepts(walker.after(&[bytes[0], b'q', b'q'])) {
        return None;
    }
    let step = |states: Vec<StateId>, at| walker.step(&states, spellings(&word, at)).to_vec();
    let (mut actions, mut onward) = (Vec::new(), ByteSet::EMPTY);
    for state in (0..bytes.len()).fold(walker.starts.to_vec(), step) {
        let ending = walker.ending(state)?;
        actions.push(ending.action);
        onward = onward | ending.unless_before;
    }
    actions.dedup();
    match actions[..] {
        [action] if !matches!(action, Action::Lookup(_)) => {
            Some(Candidate { word, action, onward })
        }
        _ => None,
    }
}

/// The ASCII bytes that can stand at one place of `word`.
fn spellings(word: &Word, at: usize) -> ByteSet {
    let byte = word.bytes[at];
    ByteSet::of(&[byte, if word.folds() { byte.to_ascii_uppercase() } else { byte }])
}

/// The bytes of a word: those within keywords, and those with which most could go on as a longer token.
fn body(keywords: &[Candidate]) -> ByteSet {
    let mut body = ByteSet::ASCII.filter(&mut |byte| byte.is_ascii_alphanumeric() || byte == b'_');
    let mut counts = [0; 256];
    for Candidate { word, onward, .. } in keywords {
        body = body | ByteSet::of(&word.bytes[1..word.bytes.len() - 1]);
        (*onward - body).into_iter().for_each(|byte| counts[usize::from(byte)] += 1);
    }
    let goes_on = |byte: u8| 2 * counts[usize::from(byte)] > keywords.len();
    body | ByteSet::ALL.filter(&mut |byte| !byte.is_ascii_whitespace() && goes_on(byte))
}

/// For each state, whether a token that is not looked up can reach it. Only those need code.
pub(super) fn reached_otherwise(spec: &Spec, plan: &Plan) -> Vec<bool> {
    let (dfa, mut reached) = (&plan.dfa, vec![false; plan.dfa.len()]);
    let mut roots = Vec::new();
    for mode in spec.modes() {
        let walker = Walker::new(spec, plan, mode);
        let Some((bare, _)) = plan.bare_keywords.iter().find(|it| it.1.contains(&mode)) else {
            roots.extend(walker.starts.iter());
            continue;
        };
        let firsts = ByteSet::ASCII.filter(&mut |byte| bare.leads[0][usize::from(byte)] != 0);
        roots.extend(walker.step(&walker.starts, ByteSet::ALL - firsts).iter());
        for first in firsts {
            let states = walker.step(&walker.starts, ByteSet::of(&[first]));
            let seconds = ByteSet::ALL.filter(&mut |second| !bare.takes(first, second));
            roots.extend(walker.step(&states, seconds).iter());
            for state in states.iter().chain(walker.starts.iter()) {
                reached.get_mut(state.index()).into_iter().for_each(|it| *it = true);
            }
        }
    }
    dfa.explore(&roots).into_iter().for_each(|(state, _)| reached[state.index()] = true);
    reached
}
