//! The automaton by which a `nested` rule finds its openers and closers.

use super::runs::{ByteTest, cover};
use super::{Accept, Action, Plan, all_starts};
use crate::diagnostic::Diagnostics;
use crate::machines::StateId;
use crate::spec::{RuleId, Spec};

/// Past this many tests for each byte of a pair, the first byte alone is quicker to look for.
const MOST_TESTS: usize = 3;

pub(crate) struct Nesting {
    pub rule: RuleId,
    /// A scanner whose first variant is the opener and whose second is the closer. It skips all else.
    pub spec: Spec,
    pub plan: Plan,
    /// Whether either could start with each byte.
    pub starts_with: Vec<bool>,
    /// They pick those bytes, unless there are none or they are all.
    pub firsts: Vec<ByteTest>,
    /// The same for the byte after that, if there must be one.
    pub seconds: Option<Vec<ByteTest>>,
    /// If there are at most two of each: the first bytes, the second, and those of which each pair has one.
    pub pair: Option<[[u8; 2]; 3]>,
}

/// One for each `nested` rule, in order.
pub(super) fn plan(outer: &Spec, diagnostics: &mut Diagnostics) -> Vec<Nesting> {
    let nesting = |rule| {
        let spec = outer.inside_of(rule)?;
        let plan = Plan::of_automaton(&spec, diagnostics, &|_, _, _, _| {})?;
        let (starts_with, pairs) = leading_bytes(&spec, &plan);
        // A test must pick some byte and leave some other.
        let tests = |set: &[bool]| if set.contains(&false) { cover(set, None) } else { Vec::new() };
        let mut seconds = vec![false; 256];
        pairs.iter().flatten().for_each(|pair| seconds[usize::from(pair[1])] = true);
        // The zeros after the input are no second byte.
        let seconds =
            Some(tests(&seconds)).filter(|it| !seconds[0] && (1..=MOST_TESTS).contains(&it.len()));
        let (firsts, pair) = (tests(&starts_with), pairs.as_deref().and_then(simple_pair));
        Some(Nesting { rule, spec, plan, starts_with, firsts, seconds, pair })
    };
    outer.rule_ids().filter_map(nesting).collect()
}

fn simple_pair(pairs: &[[u8; 2]]) -> Option<[[u8; 2]; 3]> {
    let (first, last) = (pairs.first()?, pairs.last()?);
    let column = |at: usize| {
        let other = pairs.iter().find(|pair| pair[at] != first[at]).unwrap_or(last)[at];
        pairs
            .iter()
            .all(|pair| [first[at], other].contains(&pair[at]))
            .then_some([first[at], other])
    };
    let common = first.iter().find(|byte| pairs.iter().all(|pair| pair.contains(byte)));
    Some([column(0)?, column(1)?, common.map_or(column(0)?, |&byte| [byte; 2])])
}

/// Whether an opener or a closer could start with each byte; and the first two bytes of each, if each has two
/// and starts in ASCII.
fn leading_bytes(spec: &Spec, Plan { dfa, .. }: &Plan) -> (Vec<bool>, Option<Vec<[u8; 2]>>) {
    let is_whole = |state: StateId| {
        !matches!(dfa.labels[state.index()], Accept::Nothing | Accept::Always(Action::Skip))
    };
    let is_begun = |state: StateId| {
        state != StateId::DEAD
            && (is_whole(state) || dfa.row(state).iter().any(|&to| to != StateId::DEAD))
    };
    let wide = dfa.alphabet.symbols_in(&spec.encoding.wide_units());
    // Bytes beyond ASCII count as one, so that no search stops inside a character.
    let targets = |state, byte: u32| match byte < spec.encoding.narrow_units() {
        true => vec![dfa.next(state, dfa.alphabet.symbol(byte))],
        false => wide.iter().map(|&symbol| dfa.next(state, symbol)).collect(),
    };
    let (mut firsts, mut pairs) = (vec![false; 256], Some(Vec::new()));
    for start in all_starts(spec, dfa) {
        for first in 0..=u8::MAX {
            for state in targets(start, first.into()).into_iter().filter(|&state| is_begun(state)) {
                firsts[usize::from(first)] = true;
                pairs = pairs.filter(|_| first < 0x80 && !is_whole(state));
                let Some(pairs) = &mut pairs else { continue };
                let goes_on =
                    |&second: &u8| targets(state, second.into()).into_iter().any(is_begun);
                pairs.extend((0..=u8::MAX).filter(goes_on).map(|second| [first, second]));
            }
        }
    }
    (firsts, pairs)
}
