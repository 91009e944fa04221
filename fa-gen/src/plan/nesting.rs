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
    /// They pick each byte with which either could start.
    pub firsts: Vec<ByteTest>,
    /// The same for the byte after that, if there must be one.
    pub seconds: Option<Vec<ByteTest>>,
}

/// One for each `nested` rule, in order.
pub(super) fn plan(outer: &Spec, diagnostics: &mut Diagnostics) -> Vec<Nesting> {
    let nesting = |rule| {
        let spec = outer.inside_of(rule)?;
        let plan = Plan::of_automaton(&spec, diagnostics, &|_, _, _, _| {})?;
        let (firsts, seconds) = leading_bytes(&spec, &plan);
        let firsts = cover(&firsts, None);
        let seconds = seconds.map(|seconds| cover(&seconds, None));
        let is_quick = |seconds: &Vec<_>| (1..=MOST_TESTS).contains(&seconds.len());
        Some(Nesting { rule, spec, plan, firsts, seconds: seconds.filter(is_quick) })
    };
    outer.rule_ids().filter_map(nesting).collect()
}

fn leading_bytes(spec: &Spec, Plan { dfa, .. }: &Plan) -> (Vec<bool>, Option<Vec<bool>>) {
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
    let (mut firsts, mut seconds, mut has_second) = (vec![false; 256], vec![false; 256], true);
    let mut seen = Vec::new();
    for start in all_starts(spec, dfa) {
        for first in 0..256 {
            for state in targets(start, first).into_iter().filter(|&state| is_begun(state)) {
                firsts[first as usize] = true;
                has_second &= first < 0x80 && !is_whole(state);
                if has_second && !seen.contains(&state) {
                    seen.push(state);
                    for second in 0..256 {
                        seconds[second as usize] |=
                            targets(state, second).into_iter().any(is_begun);
                    }
                }
            }
        }
    }
    // A test must pick some byte and leave some other. The zeros after the input are no second byte.
    let is_testable = |set: &Vec<bool>| set.contains(&true) && set.contains(&false);
    let seconds = Some(seconds).filter(|seconds| has_second && is_testable(seconds) && !seconds[0]);
    (if is_testable(&firsts) { firsts } else { Vec::new() }, seconds)
}
