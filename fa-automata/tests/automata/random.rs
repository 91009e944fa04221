//! The constructions against each other, and against the oracles, on random input.

use crate::oracle::{LETTERS, Random, fewest_states, has_two_runs, judge, words};
use crate::{dfa, limits, minimal, nfa, pattern};
use fa_automata::{Dfa, Grammar, Linearity, Nfa, Positions};

fn regexes(seed: u64, count: usize) -> Vec<String> {
    let mut random = Random(seed);
    (0..count).map(|_| random.regex(4, &[])).collect()
}

#[test]
fn three_constructions_give_one_minimal_dfa() {
    let words = words(&LETTERS, 3);
    for regex in regexes(1, 300) {
        let (parsed, expected) = (pattern(&regex), dfa(&regex));
        let thompson = nfa(&regex);
        let glushkov = Nfa::glushkov(&parsed, limits()).unwrap();
        assert!(glushkov.moves().all(|step| step.on.is_some()), "{regex}");
        assert_eq!(minimal(&thompson), expected, "{regex}");
        assert_eq!(minimal(&glushkov), expected, "{regex}");
        assert_eq!(Dfa::berry_sethi(&parsed, limits()).unwrap().minimised(), expected, "{regex}");
        let subsets = thompson.determinise(limits()).unwrap();
        assert_eq!(expected.state_count(), fewest_states(&subsets), "{regex}");
        let mut matches = judge(&regex);
        for word in &words {
            let answers = [expected.accepts(word), thompson.accepts(word)];
            assert_eq!(answers, [matches(word); 2], "{regex} on {word:?}");
        }
    }
}

fn assert_round_trips(nfa: &Nfa, name: &str) {
    let expected = minimal(nfa);
    for automaton in [nfa, &expected.to_nfa()] {
        let regex = automaton.to_pattern(limits()).unwrap().to_string();
        assert_eq!(dfa(&regex), expected, "{name} as {regex}");
    }
    for linearity in [Linearity::Right, Linearity::Left] {
        let text = nfa.to_grammar(linearity).to_string();
        let read = Grammar::parse(&text).unwrap().to_nfa(limits()).unwrap();
        assert_eq!(minimal(&read), expected, "{name} as {text}");
    }
    // Brzozowski: determinising the reversal of a DFA leaves nothing to merge.
    let backwards = nfa.reversed().determinise(limits()).unwrap();
    let twice = backwards.to_nfa().reversed().determinise(limits()).unwrap();
    assert_eq!(twice.state_count(), expected.state_count(), "{name}");
    assert_eq!(twice.minimised(), expected, "{name}");

    let by_positions = Positions::of_nfa(nfa, limits()).unwrap().berry_sethi(limits()).unwrap();
    assert_eq!(by_positions.dfa().minimised(), expected, "{name}");
    let direct = nfa.without_empty_moves(limits()).unwrap();
    assert!(direct.moves().all(|step| step.on.is_some()), "{name}");
    assert_eq!(minimal(&direct), expected, "{name}");
    assert_eq!(minimal(&nfa.trimmed()), expected, "{name}");
}

#[test]
fn every_form_comes_back_to_the_minimal_dfa() {
    for regex in regexes(2, 200) {
        if dfa(&regex).state_count() <= 12 {
            assert_round_trips(&nfa(&regex), &regex);
        }
    }
    let mut random = Random(3);
    for nfa in (0..300).map(|_| random.nfa()) {
        assert_round_trips(&nfa, &format!("{nfa:?}"));
    }
}

#[test]
fn operations_give_the_languages_that_they_name() {
    let words = words(&LETTERS, 3);
    for pair in regexes(4, 300).chunks(2) {
        let (x, y) = (&pair[0], &pair[1]);
        let (left, right, left_dfa, right_dfa) = (nfa(x), nfa(y), dfa(x), dfa(y));
        let union = dfa(&format!("{x}|{y}"));
        assert_eq!(minimal(&left.union(&right, limits()).unwrap()), union, "{pair:?}");
        assert_eq!(left_dfa.union(&right_dfa, limits()).unwrap().minimised(), union, "{pair:?}");
        let concat = left.concat(&right, limits()).unwrap();
        assert_eq!(minimal(&concat), dfa(&format!("{x}{y}")), "{pair:?}");
        let star = left_dfa.to_nfa().star(limits()).unwrap();
        assert_eq!(minimal(&star), dfa(&format!("({x})*")), "{x}");

        let both = left_dfa.intersection(&right_dfa, limits()).unwrap();
        assert_eq!(minimal(&left.intersection(&right, limits()).unwrap()), both.minimised());
        let only_left = left_dfa.difference(&right_dfa, limits()).unwrap();
        let (not_left, reversed) = (left.complement(limits()).unwrap(), left.reversed());
        for word in &words {
            let (in_left, in_right) = (left_dfa.accepts(word), right_dfa.accepts(word));
            assert_eq!(both.accepts(word), in_left && in_right, "{pair:?} on {word:?}");
            assert_eq!(only_left.accepts(word), in_left && !in_right, "{pair:?} on {word:?}");
            assert_eq!(not_left.accepts(word), !in_left, "{x} on {word:?}");
            assert_eq!(reversed.accepts(&word.chars().rev().collect::<String>()), in_left, "{x}");
        }
    }
}

/// `example` has `property`, and no word that has it is shorter.
fn assert_shortest(example: Option<&str>, words: &[String], property: impl Fn(&str) -> bool) {
    assert!(example.is_none_or(&property), "{example:?} is no example");
    if let Some(first) = words.iter().find(|word| property(word)) {
        assert_eq!(example.map(|word| word.chars().count()), Some(first.chars().count()));
    }
}

#[test]
fn examples_are_shortest() {
    let words = words(&LETTERS, 4);
    for pair in regexes(5, 200).chunks(2) {
        let (left, right) = (dfa(&pair[0]), dfa(&pair[1]));
        let found = left.compare(&right, limits()).unwrap();
        let lies = |word: &str| (left.accepts(word), right.accepts(word));
        assert_shortest(left.shortest_word().as_deref(), &words, |word| lies(word).0);
        assert_shortest(found.only_left.as_deref(), &words, |word| lies(word) == (true, false));
        assert_shortest(found.only_right.as_deref(), &words, |word| lies(word) == (false, true));
        assert_shortest(found.both.as_deref(), &words, |word| lies(word) == (true, true));
        assert_shortest(found.difference(), &words, |word| lies(word).0 != lies(word).1);
        assert_eq!(found.is_equal(), left == right, "{pair:?}");
    }
}

#[test]
fn infinite_languages_pump() {
    let mut finite = 0;
    for regex in regexes(6, 200) {
        let automaton = nfa(&regex).determinise(limits()).unwrap();
        // A language is infinite just if it has a word as long as its DFA has states.
        let long = dfa(&format!("(?s).{{{},}}", automaton.state_count()));
        let is_finite = automaton.intersection(&long, limits()).unwrap().is_empty();
        assert_eq!(automaton.is_finite(), is_finite, "{regex}");
        assert_eq!(automaton.pumping().is_none(), is_finite, "{regex}");
        finite += usize::from(is_finite);
        if let Some(pumping) = automaton.pumping() {
            assert!(!pumping.cycle.is_empty(), "{regex}");
            assert!((0..4).all(|times| automaton.accepts(&pumping.word(times))), "{regex}");
        }
    }
    assert!((20..180).contains(&finite), "{finite} of 200 are finite");
}

#[test]
fn ambiguity_agrees_with_counting_runs() {
    let (mut random, words, mut ambiguous) = (Random(7), words(&['a', 'b'], 4), 0);
    for nfa in (0..400).map(|_| random.nfa()) {
        let word = nfa.ambiguous_word(limits()).unwrap();
        assert_shortest(word.as_deref(), &words, |word| has_two_runs(&nfa, word));
        ambiguous += usize::from(word.is_some());
    }
    assert!((40..360).contains(&ambiguous), "{ambiguous} of 400 are ambiguous");
}

#[test]
fn search_finds_every_end() {
    let text = "abéab-baabbé";
    let places: Vec<usize> = (0..=text.len()).filter(|&at| text.is_char_boundary(at)).collect();
    for regex in regexes(8, 100) {
        let mut ends_in_a_word = judge(&format!("(?s:.)*(?:{regex})"));
        let expected = places.iter().copied().filter(|&end| ends_in_a_word(&text[..end]));
        let found: Vec<usize> = nfa(&regex).search(text).collect();
        assert_eq!(found, expected.collect::<Vec<_>>(), "{regex}");
    }
}

#[test]
fn assertions_see_the_word_as_the_whole_input() {
    let (mut random, words) = (Random(9), words(&['a', 'é', '-', '\n'], 3));
    let assertions = ["^", "$", "(?m:^)", "(?m:$)", r"(?-u:\b)", r"(?-u:\b{end})", "-", r"\n"];
    for regex in (0..150).map(|_| random.regex(3, &assertions)) {
        let (automaton, mut matches) = (dfa(&regex), judge(&regex));
        assert_eq!(dfa(&pattern(&regex).to_string()), automaton, "{regex}");
        for word in &words {
            assert_eq!(automaton.accepts(word), matches(word), "{regex} on {word:?}");
        }
    }
}
