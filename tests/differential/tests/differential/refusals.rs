//! The generator refuses just the rule sets that the judge refuses, and for the same reason.

use crate::for_each_seed;
use fa_differential::SUBJECTS;
use fa_judge::random::{Rng, rule_set};

#[test]
fn the_generator_refuses_what_the_judge_refuses() {
    for_each_seed(|subjects| {
        let set = rule_set(&mut Rng::new(subjects[0].seed));
        let judged = fa_judge::Judge::new(&set).err();
        for subject in subjects {
            let error = subject.outcome.as_ref().err().copied();
            let agreed = match &judged {
                Some(refusal) => refusal.agrees_with(error),
                None => error.is_none(),
            };
            assert!(
                agreed,
                "FA_SEED={}: the judge says {judged:?}, and the generator {}\n{}",
                subject.seed,
                error.unwrap_or("nothing"),
                set.spec(subject.backend),
            );
        }
    });
}

/// Otherwise the other tests would prove little. A short run is too small a sample.
#[test]
fn most_rule_sets_compile_and_some_do_not() {
    let refused = SUBJECTS.iter().filter(|subject| subject.outcome.is_err()).count();
    let all = SUBJECTS.len();
    assert!(all < 200 || (all / 20..all * 2 / 5).contains(&refused), "{refused} of {all} refused");
}
