//! Compiled scanners give the groups that `regex-automata` reports.

use crate::for_each_seed;
use fa_differential::{Choppy, GROUPED, Subject};
use fa_judge::random::{Rng, grouped};
use fa_judge::{Captures, Judge, Kind};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

#[test]
fn compiled_scanners_give_the_groups_of_regex_automata() {
    let [present, absent] = [(); 2].map(|()| AtomicUsize::new(0));
    for_each_seed(GROUPED, |subjects| {
        let rng = &mut Rng::new(subjects[0].seed);
        let set = grouped(rng);
        let Ok(judge) = Judge::new(&set) else { return };
        let captures: Vec<_> = set.rules.iter().map(|rule| Captures::new(rule, set.utf8)).collect();
        for input in [judge.transition_inputs(rng), judge.random_inputs(200, rng)].concat() {
            if !captures[input.mode].can_judge(&input.text) {
                continue;
            }
            let tokens =
                judge.scan(&input).into_iter().filter(|ruling| ruling.token.0 != Kind::Error);
            let groups = |span: std::ops::Range<usize>| {
                (captures[input.mode].of(&input.text, span.clone()), span)
            };
            let expected: Vec<_> = tokens.map(|ruling| groups(ruling.token.1)).collect();
            for group in expected.iter().flat_map(|token| &token.0) {
                if group.is_some() { &present } else { &absent }.fetch_add(1, Relaxed);
            }
            for Subject { seed, backend, outcome } in subjects {
                let scanner =
                    outcome.as_ref().unwrap_or_else(|error| panic!("FA_SEED={seed}: {error}"));
                let case = || {
                    format!(
                        "FA_SEED={seed}, {backend}, {} on {input:?}",
                        set.rules[input.mode].regex()
                    )
                };
                assert_eq!((scanner.lex)(&input), expected, "{}", case());
                if input.start == 0 {
                    let mut reader =
                        Choppy { rest: &input.text, longest_piece: 2, rng: Rng::new(*seed) };
                    assert_eq!(
                        (scanner.stream)(&mut reader, input.mode),
                        expected,
                        "streamed, {}",
                        case()
                    );
                }
            }
        }
    });
    let counts = [present, absent].map(AtomicUsize::into_inner);
    println!("{counts:?} groups took part, and did not");
    assert!(counts.iter().all(|&count| count >= 50 * GROUPED.len()), "{counts:?}");
}
