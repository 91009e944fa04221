//! Each stage from pattern to minimal DFA, held against `regex-automata` on random patterns.

mod blocks;
mod stages;

use crate::machines::{StateId, Table};
use fa_judge::random::{Dialect, Rng};
use fa_judge::{Judge, Pattern, Pike, Rule, RuleSet};
use stages::Stages;
use std::collections::BTreeMap;

const PATTERNS: u64 = 400;
/// Of a pattern with more transitions than this, a sample is tried.
const MOST_INPUTS: usize = 120;

/// A random regex, and whether it is for text.
fn random_regex(rng: &mut Rng) -> (String, bool) {
    let dialect = Dialect { assertions: rng.chance(50), ..Dialect::random(rng) };
    (dialect.regex(2, rng) + &dialect.regex(3, rng), dialect.utf8)
}

#[test]
fn every_stage_matches_what_regex_automata_matches() {
    let (mut matches, mut misses) = (0, 0);
    for seed in 0..PATTERNS {
        let rng = &mut Rng::new(seed);
        let (regex, utf8) = random_regex(rng);
        let (stages, mut pike) = (Stages::new(&regex, utf8), Pike::new(&regex, utf8));

        // The judge only makes the inputs, and takes no rule that can match the empty string.
        let rules = vec![Rule::new(Pattern::Regex(format!("(?:{regex})~")))];
        let judge =
            Judge::new(&RuleSet { utf8, ties_first: false, modes: 1, rules, at_end: false })
                .unwrap();
        let mut inputs = judge.transition_inputs(rng);
        rng.shuffle(&mut inputs);
        inputs.truncate(MOST_INPUTS);
        inputs.extend(judge.random_inputs(10, rng));
        inputs.retain(|input| pike.is_sure_of(&input.text));

        for input in inputs {
            let expected = pike.end(&input.text, input.start);
            *if expected.is_some() { &mut matches } else { &mut misses } += 1;
            for (stage, end) in stages.ends(&input.text, input.start) {
                assert_eq!(end, expected, "the {stage} of {regex:?} (utf8 = {utf8}) on {input:?}");
            }
        }
    }
    assert!(matches > 10 * PATTERNS && misses > 10 * PATTERNS, "{matches} and {misses}");
}

#[test]
fn minimal_dfas_are_as_small_as_moore_makes_them() {
    for seed in PATTERNS..2 * PATTERNS {
        let (regex, utf8) = random_regex(&mut Rng::new(seed));
        let stages = Stages::new(&regex, utf8);
        assert_eq!(stages.minimal.len(), distinct_live_states(&stages.dfa), "{regex:?}");
        assert_eq!(stages.minimal, stages.textbook_dfa.minimised(), "not canonical: {regex:?}");
    }
}

/// Splits states by label, and then by their targets' groups until no group splits.
fn distinct_live_states<L: Default + Ord>(table: &Table<L>) -> usize {
    let (dead, rejecting) = (table.len(), L::default());
    let mut groups = vec![0; dead + 1];
    let mut count = 0;
    loop {
        let mut numbers = BTreeMap::new();
        let regroup = |state: StateId| {
            let target = |symbol| groups[table.next(state, symbol).index().min(dead)];
            let targets: Vec<usize> = table.alphabet.symbols().map(target).collect();
            let (label, next) = (table.labels.get(state.index()), numbers.len());
            *numbers.entry((label.unwrap_or(&rejecting), targets)).or_insert(next)
        };
        groups = table.states().chain([StateId::DEAD]).map(regroup).collect();
        if std::mem::replace(&mut count, numbers.len()) == numbers.len() {
            return count - 1;
        }
    }
}
