//! String transducers: known answers, and each construction against a search of all runs.

use crate::oracle::{Random, words};
use crate::{dfa, limits, minimal};
use fa_automata::{Limits, Nfa, StateId, Transducer};
use std::collections::BTreeSet;

type Move = (usize, Option<char>, &'static str, usize);

/// A transducer as plain data.
#[derive(Debug)]
struct Machine {
    initial: Vec<usize>,
    finals: Vec<usize>,
    moves: Vec<Move>,
}

/// Longer outputs are not searched for.
const LONGEST: usize = 5;

impl Machine {
    fn random(random: &mut Random) -> Self {
        let count = 1 + random.below(4);
        let step = |random: &mut Random| {
            let reads = random.pick(&[Some('a'), Some('a'), Some('é'), Some('é'), None]);
            (
                random.below(count),
                reads,
                random.pick(&["", "", "a", "é", "aé"]),
                random.below(count),
            )
        };
        let mut some = || (0..=random.below(2)).map(|_| random.below(count)).collect();
        let (initial, finals) = (some(), some());
        Self { initial, finals, moves: (0..=random.below(7)).map(|_| step(random)).collect() }
    }

    fn build(&self) -> Transducer {
        let mut built = Transducer::new();
        let states: Vec<StateId> = (0..5).map(|_| built.add_state()).collect();
        self.initial.iter().for_each(|&state| built.set_initial(states[state]));
        self.finals.iter().for_each(|&state| built.set_final(states[state]));
        for &(from, reads, writes, to) in &self.moves {
            built.add_move(states[from], reads, writes, states[to]);
        }
        built
    }

    /// The outputs for `word` of up to `longest` characters.
    fn outputs(&self, word: &str, longest: usize) -> BTreeSet<String> {
        let mut pending: Vec<_> =
            self.initial.iter().map(|&state| (state, word, String::new())).collect();
        // A loop that leads to no final state could write any text.
        let mut useful = self.finals.clone();
        for _ in 0..5 {
            useful.extend(Vec::from_iter(
                self.moves.iter().filter(|it| useful.contains(&it.3)).map(|it| it.0),
            ));
        }
        let mut seen = BTreeSet::new();
        while let Some(run @ (state, rest, _)) = pending.pop().as_ref() {
            if useful.contains(state)
                && run.2.chars().count() <= longest
                && seen.insert(run.clone())
            {
                for &(_, reads, writes, to) in self.moves.iter().filter(|step| step.0 == *state) {
                    let rest = reads.map_or(Some(*rest), |character| rest.strip_prefix(character));
                    pending.extend(rest.map(|rest| (to, rest, run.2.clone() + writes)));
                }
            }
        }
        seen.into_iter()
            .filter(|run| run.1.is_empty() && self.finals.contains(&run.0))
            .map(|run| run.2)
            .collect()
    }

    /// The words that it reads, or writes, whatever it does on the other side.
    fn side(&self, text: impl Fn(&Move) -> String) -> Nfa {
        let mut nfa = Nfa::new();
        let states: Vec<StateId> = (0..5).map(|_| nfa.add_state()).collect();
        self.initial.iter().for_each(|&state| nfa.set_initial(states[state]));
        self.finals.iter().for_each(|&state| nfa.set_final(states[state]));
        for step in &self.moves {
            let end = text(step).chars().fold(states[step.0], |from, character| {
                let to = nfa.add_state();
                nfa.add_move(from, character, to);
                to
            });
            nfa.add_empty_move(end, states[step.3]);
        }
        nfa
    }
}

fn transducer(initial: &[usize], finals: &[usize], moves: &[Move]) -> Transducer {
    Machine { initial: initial.into(), finals: finals.into(), moves: moves.into() }.build()
}

fn reason(transducer: &Transducer) -> String {
    let message = transducer.sequential(Limits::with_states(usize::MAX)).unwrap_err().to_string();
    assert!(message.starts_with("no sequential transducer does this"), "{message}");
    message
}

#[test]
fn empty_moves_that_write_give_a_word_many_outputs() {
    let many = transducer(&[0], &[1], &[(0, Some('a'), "a", 1), (1, None, "a", 1)]);
    assert_eq!(minimal(&many.apply("a", limits()).unwrap()), dfa("a+"));
    assert!(reason(&many).ends_with(r#"not a function: for "a" it writes both "a" and "aa""#));
}

#[test]
fn a_function_that_must_wait_for_the_end_is_not_sequential() {
    let a = Some('a');
    let parity = transducer(
        &[0, 2],
        &[0, 3],
        &[(0, a, "b", 1), (1, a, "b", 0), (2, a, "c", 3), (3, a, "c", 2)],
    );
    assert_eq!(minimal(&parity.apply("aaaa", limits()).unwrap()), dfa("bbbb"));
    assert_eq!(minimal(&parity.apply("aaa", limits()).unwrap()), dfa("ccc"));
    let message = reason(&parity);
    assert!(
        [r#""aa" again and again"#, r#""bb""#, r#""cc""#].iter().all(|it| message.contains(it)),
        "{message}"
    );

    let moves = [(0, a, "x", 0), (0, Some('b'), "", 2), (1, a, "y", 1), (1, Some('c'), "", 2)];
    let by_the_last = transducer(&[0, 1], &[2], &moves);
    assert!(reason(&by_the_last).contains("has no bound"));
    let backwards = by_the_last.reversed().sequential(limits()).unwrap();
    assert_eq!(
        ["baa", "caaa", "aab"].map(|word| backwards.apply(word)),
        [Some("xx".into()), Some("yyy".into()), None]
    );
}

#[test]
fn a_dictionary_becomes_a_trie_and_limits_hold() {
    let (mut dictionary, all) = (Transducer::new(), words(&['a', 'b', 'c'], 7));
    for (number, word) in all.iter().enumerate() {
        let mut state = dictionary.add_state();
        dictionary.set_initial(state);
        for (reads, writes) in [(None, number.to_string())]
            .into_iter()
            .chain(word.chars().map(|it| (Some(it), String::new())))
        {
            let next = dictionary.add_state();
            dictionary.add_move(state, reads, &writes, next);
            state = next;
        }
        dictionary.set_final(state);
    }
    let trie = dictionary.sequential(limits()).unwrap();
    assert_eq!((trie.state_count(), trie.apply(&all[2024])), (all.len(), Some("2024".into())));
    let error = dictionary.sequential(Limits::with_states(100)).unwrap_err();
    assert!(error.to_string().contains("limit of 100 states"), "{error}");
    let error = dictionary.compose(&dictionary.inverse(), limits()).unwrap_err();
    assert!(error.to_string().contains("limit of 500000 states"), "{error}");
}

#[test]
fn outputs_that_are_too_long_are_refused_before_they_get_states() {
    let wordy = transducer(&[0], &[0], &[(0, Some('a'), "x".repeat(1000).leak(), 0)]);
    let error = wordy.apply(&"a".repeat(20_000), limits()).unwrap_err();
    assert!(error.to_string().contains("limit of 500000 states"), "{error}");
}

#[test]
fn each_construction_gives_the_pairs_that_it_should() {
    let (mut random, inputs, outputs) =
        (Random(11), words(&['a', 'é'], 3), words(&['a', 'é'], LONGEST));
    let backwards = |word: &str| word.chars().rev().collect::<String>();
    let mut pairs = 0;
    for machine in (0..120).map(|_| Machine::random(&mut random)) {
        let built = machine.build();
        let (inverse, reversed) = (built.inverse(), built.reversed());
        assert_eq!(
            minimal(&built.domain()),
            minimal(&machine.side(|it| String::from_iter(it.1))),
            "{machine:?}"
        );
        assert_eq!(
            minimal(&built.range()),
            minimal(&machine.side(|it| it.2.into())),
            "{machine:?}"
        );
        let sources: Vec<_> =
            outputs.iter().map(|output| inverse.apply(output, limits()).unwrap()).collect();
        for word in &inputs {
            let (expected, found) =
                (machine.outputs(word, LONGEST), built.apply(word, limits()).unwrap());
            let mirrored = reversed.apply(&backwards(word), limits()).unwrap();
            for (output, sources) in outputs.iter().zip(&sources) {
                let answers = [
                    found.accepts(output),
                    sources.accepts(word),
                    mirrored.accepts(&backwards(output)),
                ];
                assert_eq!(
                    answers,
                    [expected.contains(output); 3],
                    "{machine:?} on {word:?}, {output:?}"
                );
            }
            pairs += expected.len();
        }
    }
    assert!(pairs > 500, "only {pairs} pairs");
}

#[test]
fn a_composition_gives_the_outputs_for_the_outputs() {
    let (mut random, all, mut pairs) = (Random(12), words(&['a', 'é'], 3), 0);
    for _ in 0..300 {
        let (mut first, second) = (Machine::random(&mut random), Machine::random(&mut random));
        // So that the words between them are few enough to list. The second keeps every kind of move.
        first.moves.retain(|step| step.1.is_some() || step.0 < step.3);
        let both = first.build().compose(&second.build(), limits()).unwrap();
        for word in &all {
            let between = first.outputs(word, usize::MAX);
            let expected: BTreeSet<_> =
                between.iter().flat_map(|it| second.outputs(it, 3)).collect();
            let found = both.apply(word, limits()).unwrap();
            let found: BTreeSet<_> =
                all.iter().filter(|output| found.accepts(output)).cloned().collect();
            assert_eq!(found, expected, "{first:?} and {second:?} on {word:?}");
            pairs += expected.len();
        }
    }
    assert!(pairs > 300, "only {pairs} pairs");
}

/// The quoted texts of a message.
fn quoted(message: &str) -> Vec<&str> {
    message.split('"').skip(1).step_by(2).collect()
}

#[test]
fn a_sequential_transducer_is_the_same_function_or_the_reason_is_true() {
    let (mut random, all) = (Random(13), words(&['a', 'é'], 5));
    let [mut made, mut ambiguous, mut drifting] = [0; 3];
    for machine in (0..1500).map(|_| Machine::random(&mut random)) {
        let message = match machine.build().sequential(limits()) {
            Ok(sequential) => {
                for word in &all {
                    let found = BTreeSet::from_iter(sequential.apply(word));
                    assert_eq!(found, machine.outputs(word, 60), "{machine:?} on {word:?}");
                }
                made += usize::from(sequential.state_count() > 1);
                continue;
            }
            Err(error) => error.to_string(),
        };
        // Each text starts an output for a word that starts so.
        let runs = |start: &str, texts: [String; 2]| {
            texts.map(|text| {
                let leads_on = |end: &&String| {
                    let outputs =
                        machine.build().apply(&format!("{start}{end}"), limits()).unwrap();
                    let after = outputs.run(&text);
                    !after.is_empty()
                };
                all[..15].iter().find(leads_on).unwrap_or_else(|| panic!("{machine:?}: {message}"))
            })
        };
        match quoted(&message)[..] {
            [word, one, other] => {
                assert_ne!(one, other);
                runs(word, [one.into(), other.into()]);
                ambiguous += 1;
            }
            [start, cycle, one_start, one, other_start, other] => {
                let texts = [(one_start, one), (other_start, other)]
                    .map(|(start, each)| start.to_owned() + &each.repeat(9));
                let agreed = texts[0]
                    .chars()
                    .zip(texts[1].chars())
                    .take_while(|(left, right)| left == right)
                    .count();
                assert!(texts.iter().any(|text| text.chars().count() > agreed + 4), "{message}");
                runs(&(start.to_owned() + &cycle.repeat(9)), texts);
                drifting += 1;
            }
            _ => panic!("{machine:?}: {message}"),
        }
    }
    assert!(made > 100 && ambiguous > 100 && drifting > 5, "{made}, {ambiguous}, {drifting}");
}
