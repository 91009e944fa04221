//! `fa automaton` and `fa compare`.

use crate::{fa, fa_with};

fn states(arguments: &[&str]) -> u64 {
    let outcome = fa(&[&["automaton", "--format", "json"], arguments].concat());
    outcome.assert(0, &[], &[]);
    serde_json::from_str::<serde_json::Value>(&outcome.out).unwrap()["states"].as_u64().unwrap()
}

#[test]
fn counts_states_without_the_dead_one() {
    for via in ["thompson", "glushkov", "berry-sethi"] {
        assert_eq!(states(&["[ab]*b[ab]{3}", "--via", via]), 16);
        assert_eq!(states(&["[ab]*b[ab]{3}", "--via", via, "--reverse"]), 5);
        assert_eq!(states(&["[ab]*ab[ab]*", "--via", via, "--and", "[ab]*ba[ab]*"]), 6);
    }
    assert_eq!(states(&["(a|bb)*(ac)+", "--via", "glushkov", "--stage", "nfa"]), 6);
    assert_eq!(states(&["(a|bb)*(ac)+", "--via", "berry-sethi", "--stage", "dfa"]), 5);
    assert_eq!(states(&["a", "--and", "b", "--stage", "dfa"]), 0);
    assert_eq!(states(&["(?s).*", "--complement"]), 0);
    assert_eq!(states(&[r"-?\b1"]), 3);
}

#[test]
fn a_table_shows_sets_and_facts() {
    let outcome = fa(&["automaton", "(a|bb)*(ac)+", "--via", "berry-sethi", "--stage", "dfa"]);
    outcome.assert(0, &[">  0 {1 2 4}", " * 3 {4 end}", "word: \"ac\"", "is infinite"], &[]);
    let outcome = fa(&["automaton", "a*a*", "--via", "glushkov", "--stage", "nfa"]);
    outcome.assert(0, &["ambiguous: \"a\" has two accepting runs"], &[]);
}

#[test]
fn regexes_and_grammars_come_back() {
    let outcome = fa(&["automaton", "a+", "--complement", "--and", "a?b?", "--format", "regex"]);
    fa(&["compare", outcome.out.trim_end(), "|b|ab"]).assert(0, &["equal"], &[]);
    for format in ["grammar", "left-grammar"] {
        let grammar = fa(&["automaton", "[0-9]+x", "--format", format]).out;
        let outcome = fa_with(&["automaton", "--grammar", "-", "--format", "regex"], grammar);
        assert_eq!(outcome.out, "[0-9]+x\n");
    }
}

#[test]
fn pictures_merge_edges_and_escape_labels() {
    let picture = |format| fa(&["automaton", r#"(a|b|c|_)"\\\p{Greek}"#, "--format", format]);
    let labels = [r#""[_a-c]""#, r#"label="\"""#, r#"label="\\\\""#, r#""\\p{Greek}""#];
    picture("dot").assert(0, &labels, &[]);
    picture("mermaid").assert(0, &[r##"s1 -->|"#34;"| s2"##, r#"s4((("4")))"#], &[]);
}

#[test]
fn compare_names_the_relation() {
    for (first, second, status, parts) in [
        ("(ab)*a", "a(ba)*", 0, &["equal"][..]),
        ("a+", "a*", 1, &["subset", "only the second: \"\""]),
        ("-?a", "a", 1, &["superset", "only the first:  \"-a\""]),
        ("a", "b", 1, &["disjoint"]),
        ("a|b", "b|c", 1, &["overlapping", "both:            \"b\""]),
    ] {
        fa(&["compare", first, second]).assert(status, parts, &[]);
    }
}

#[test]
fn what_cannot_be_done_is_said() {
    for (arguments, cause) in [
        (&["compare", "a", "b("][..], "in `b(`: unclosed group, at character 2"),
        (&["automaton", "^a", "--via", "glushkov"], "cannot take assertions"),
        (&["automaton", "a*?", "--stage", "nfa"], "cannot take lazy quantifiers"),
        (&["automaton", "a", "--via", "berry-sethi", "--stage", "nfa"], "straight to a DFA"),
        (&["automaton", "[ab]*b[ab]{9}", "--state-limit", "99"], "limit of 99 states"),
        (&["automaton", "--grammar", "no-such-file"], "no-such-file"),
        (&["automaton"], "<REGEX>"),
    ] {
        fa(arguments).assert(2, &[], &[cause]);
    }
    let mixed = fa_with(&["automaton", "--grammar", "-"], "S -> a T\nT -> S b | c");
    mixed.assert(2, &[], &["line 2: `T -> S b` is left-linear"]);
}
