//! What the constructions refuse, and large input that they must take.

use crate::{dfa, limits, minimal, nfa, pattern};
use fa_automata::{Dfa, Error, Limits, Linearity, Nfa, Pattern, Positions};

#[track_caller]
fn assert_refused<T>(result: Result<T, Error>, cause: &str) {
    let message = result.err().expect("it should be refused").to_string();
    assert!(message.contains(cause), "{message}");
}

#[test]
fn an_nfa_takes_neither_assertions_nor_lazy_quantifiers() {
    for (regex, cause) in [(r"\ba", "cannot take assertions"), ("a+?", "cannot take lazy")] {
        let parsed = pattern(regex);
        assert!(!parsed.is_plain());
        assert_refused(Nfa::thompson(&parsed, limits()), cause);
        assert_refused(Nfa::glushkov(&parsed, limits()), cause);
        assert_refused(Dfa::berry_sethi(&parsed, limits()), cause);
        assert_eq!(dfa(regex), dfa("a"));
    }
}

#[test]
fn growth_stops_at_the_limits() {
    let (few, wide) = (Limits::with_states(100), "[ab]*b[ab]{9}");
    assert_refused(nfa(wide).determinise(few), "limit of 100 states");
    assert_refused(nfa(wide).complement(few), "limit of 100 states");
    assert_refused(Dfa::berry_sethi(&pattern(wide), few), "limit of 100 states");
    assert_refused(dfa("(a{11})*").intersection(&dfa("(a{13})*"), few), "limit of 100 states");
    assert_refused(dfa("(a{11})*").compare(&dfa("(a{13})*"), few), "limit of 100 states");
    let huge = pattern("((a{1000}){1000}){1000}");
    assert_refused(Nfa::thompson(&huge, limits()), "limit of 500000 states");
    assert_refused(Nfa::glushkov(&huge, limits()), "limit of 500000 states");
    assert_refused(Positions::of_pattern(&pattern("(a?){9000}"), limits()), "steps");
    assert_refused(dfa(wide).to_pattern(few), "limit of 100 symbols");
}

#[test]
fn a_pattern_built_by_hand_is_checked() {
    let repeat =
        |body, min| Pattern::Repeat { body: Box::new(body), min, max: Some(1), lazy: false };
    let deep = (0..1000).fold(pattern("a"), |body, _| repeat(body, 1));
    assert_refused(Nfa::thompson(&deep, limits()), "nests deeper");
    assert_refused(Dfa::from_pattern(&repeat(pattern("a"), 2), limits()), "above its maximum");
}

#[test]
fn a_long_chain_overflows_no_stack() {
    let word = "ab".repeat(5000);
    let chain = nfa(&word);
    let automaton = minimal(&chain.reversed().reversed().trimmed());
    assert!(automaton.is_finite());
    assert_eq!(automaton.shortest_word().as_ref(), Some(&word));
    assert_eq!(chain.ambiguous_word(limits()), Ok(None));
    assert_eq!(chain.to_pattern(limits()).unwrap().to_string(), word);
    assert!(chain.to_grammar(Linearity::Left).to_nfa(limits()).unwrap().accepts(&word));
}
