//! The generator refuses just the rule sets that the judge refuses, and for the same reason.

use crate::for_each_seed;
use fa_differential::SUBJECTS;
use fa_gen::SpecFile;
use fa_judge::random::{Rng, rule_set};
use fa_judge::{Judge, Refusal};

#[test]
fn the_generator_refuses_what_the_judge_refuses() {
    for_each_seed(SUBJECTS, |subjects| {
        let set = rule_set(&mut Rng::new(subjects[0].seed));
        let judged = Judge::new(&set).err();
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

/// Few of the compiled seeds are refused, and a refusal needs no compiling.
#[test]
fn many_more_refusals_have_the_judges_reason() {
    let (mut ties, mut empty, mut lazy) = (0, 0, 0);
    for seed in 1_000_000..1_001_000 {
        let set = rule_set(&mut Rng::new(seed));
        let Err(refusal) = Judge::new(&set) else { continue };
        let spec = set.spec("table");
        match refusal {
            Refusal::Tie(_) => ties += 1,
            Refusal::MatchesEmpty(_) => empty += 1,
            Refusal::LazyWithCondition(_) => lazy += 1,
            Refusal::TooLargeToJudge => continue,
            Refusal::BadPattern(error) => panic!("a random pattern is wrong: {error}\n{spec}"),
        }
        let error = SpecFile::new("random.rs", spec.as_str()).generate().err();
        let error = error.map(|error| error.to_string());
        assert!(refusal.agrees_with(error.as_deref()), "{refusal:?}, {error:?}\n{spec}");
    }
    assert!(ties > 30 && empty > 3 && lazy > 0, "{ties}, {empty} and {lazy}");
}

/// Otherwise the other tests would prove little. A short run is too small a sample.
#[test]
fn most_rule_sets_compile_and_some_do_not() {
    let refused = SUBJECTS.iter().filter(|subject| subject.outcome.is_err()).count();
    let all = SUBJECTS.len();
    assert!(all < 200 || (1..all / 4).contains(&refused), "{refused} of {all} refused");
}
