//! The judge runs NFAs itself, so it is held against the PikeVM of `regex-automata`.

use fa_judge::random::{Dialect, Rng};
use fa_judge::{Judge, Kind, Pattern, Pike, Rule, RuleSet};

#[test]
fn the_judge_matches_what_the_pike_vm_matches() {
    let mut matches = 0;
    for seed in 0..200 {
        let rng = &mut Rng::new(seed);
        let dialect = Dialect { assertions: rng.chance(50), ..Dialect::random(rng) };
        let regex = dialect.solid_regex(3, rng);
        let mut pike = Pike::new(&regex, dialect.utf8);
        let rules = vec![Rule::new(Pattern::Regex(regex.clone()))];
        let set = RuleSet { utf8: dialect.utf8, ties_first: false, modes: 1, rules, at_end: false };
        let judge = Judge::new(&set).unwrap();
        let mut inputs = judge.random_inputs(15, rng);
        inputs.retain(|input| pike.is_sure_of(&input.text));
        for input in inputs {
            for (kind, span) in judge.scan(&input).into_iter().map(|ruling| ruling.token) {
                let end = (kind != Kind::Error).then_some(span.end);
                assert_eq!(
                    end,
                    pike.end(&input.text, span.start),
                    "{regex:?} at {span:?} of {input:?}"
                );
                matches += usize::from(end.is_some());
            }
        }
    }
    assert!(matches > 5000, "only {matches} matches");
}
