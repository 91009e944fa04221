//! The text format of grammars.

use crate::{dfa, limits, minimal, nfa};
use fa_automata::{Grammar, Linearity};

#[test]
fn reads_every_kind_of_symbol() {
    for (text, regex) in [
        ("S -> a b S | cd", "(ab)*cd"),
        ("S -> S a b | c d", "cd(ab)*"),
        ("S → 'if ' T # a comment\n\nT ::= [a-z |] T\n  | \\d|\"#\"|", r"if [a-z |]*(\d|#)?"),
        ("\u{feff}S -> T\r\nT -> \"T\" \\n\r\nS -> ε\r\n", "(T\n)?"),
        ("<n> -> + <n> | [[:digit:]]", r"\+*[0-9]"),
        ("S -> S", "[a&&b]"),
    ] {
        let grammar = Grammar::parse(text).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(minimal(&grammar.to_nfa(limits()).unwrap()), dfa(regex), "{text}");
        assert_eq!(Grammar::parse(&grammar.to_string()), Ok(grammar), "{text}");
    }
}

#[test]
fn writes_both_kinds() {
    let automaton = dfa("ab*").to_nfa();
    assert_eq!(automaton.to_grammar(Linearity::Right).to_string(), "S0 -> a S1\nS1 -> b S1 | ε\n");
    assert_eq!(automaton.to_grammar(Linearity::Left).to_string(), "S0 -> S1 a | S0 b\nS1 -> ε\n");
}

#[test]
fn awkward_terminals_survive_writing() {
    let regex = r#"\|#"'\\ \t\[ε→S0[\]\[|# ]\p{Lu}\u{2028}\x00[^a]"#;
    let text = nfa(regex).to_grammar(Linearity::Right).to_string();
    let read = Grammar::parse(&text).unwrap_or_else(|error| panic!("{text}: {error}"));
    assert_eq!(minimal(&read.to_nfa(limits()).unwrap()), dfa(regex));
}

#[test]
fn mistakes_are_named_with_their_line() {
    for (text, message) in [
        ("S -> a T\nT -> S b | c", "line 2: `T -> S b` is left-linear, but `S -> a T` on line 1"),
        ("S -> a S b", "line 1: in `S -> a S b`, the nonterminal must come first or last"),
        ("S -> a | S S", "line 1: in `S -> S S`, there are two nonterminals"),
        ("S -> aS | b", "`aS` holds the nonterminal `S`"),
        ("S -> a Rest", "`Rest` has no rule"),
        ("s -> a t -> b", "a second arrow"),
        ("S -> a\nS = b", "line 2: `S = b` has no arrow"),
        ("S T -> a", "one name before the arrow"),
        ("S -> \"a", "line 1: `\"a` is not closed"),
        ("S -> [a", "line 1: `[a` is not closed"),
        ("S -> [z-a]", "invalid character class range"),
        (r"S -> \d+", "not one character or one class"),
        ("S -> [a-z]+", "a space must follow `[a-z]`"),
        ("S \x1b", r"`S \u{1b}` has no arrow"),
        ("# nothing", "the grammar has no rule"),
    ] {
        let error = Grammar::parse(text).unwrap_err().to_string();
        assert!(error.contains(message), "{text}: {error}");
    }
}
