//! The library: known answers, refusals, and its constructions against each other.

mod cases;
mod grammars;
mod limits;
mod oracle;
mod random;
mod random_trees;
mod regexes;
mod transducers;
mod trees;

use fa_automata::{Dfa, Limits, Nfa, Pattern};

fn limits() -> Limits {
    Limits::default()
}

fn pattern(regex: &str) -> Pattern {
    Pattern::parse(regex).unwrap_or_else(|error| panic!("{regex}: {error}"))
}

fn nfa(regex: &str) -> Nfa {
    Nfa::thompson(&pattern(regex), limits()).unwrap()
}

fn minimal(nfa: &Nfa) -> Dfa {
    nfa.determinise(limits()).unwrap().minimised()
}

/// The minimal DFA of `regex`.
fn dfa(regex: &str) -> Dfa {
    Dfa::from_pattern(&pattern(regex), limits()).unwrap().minimised()
}
