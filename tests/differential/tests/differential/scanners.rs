//! The compiled output of both back ends gives the judge's tokens.

use crate::for_each_seed;
use fa_differential::{Feed, SUBJECTS, Trial};
use fa_judge::random::Rng;

#[test]
fn compiled_scanners_give_the_judges_tokens() {
    for_each_seed(SUBJECTS, |subjects| {
        let Some(trial) = Trial::new(subjects) else { return };
        let rng = &mut Rng::new(subjects[0].seed);

        for input in [trial.judge.transition_inputs(rng), trial.judge.run_inputs(rng)].concat() {
            trial.check_whole(&input);
            if rng.chance(5) {
                trial.check_partial(&input, [rng.below(input.text.len() + 1), input.text.len()]);
            }
        }
        for (index, input) in trial.judge.random_inputs(100, rng).iter().enumerate() {
            trial.check_whole(input);
            let length = input.text.len();
            match index % 10 {
                0 if length < 60 => trial.check_partial(input, 0..=length),
                0..4 => trial.check_partial(input, [(); 3].map(|()| rng.below(length + 1))),
                _ => trial.check_stream(input, Feed::random(length, rng)),
            }
        }
    });
}
