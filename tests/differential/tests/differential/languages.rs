//! Scanners of languages give the judge's tokens on kilobytes of source, however they are used.

use crate::for_each_seed;
use fa_differential::{LANGUAGES, LanguageTrial, Reads};
use fa_judge::random::{Rng, language};
use fa_judge::{Input, Judge, Kind, Skipping, Token};
use std::sync::Mutex;

/// For each language, beside a calm one.
const SOURCES: usize = 2;
const SOURCES_AFTER_CALM: usize = 4;
/// From a move at every token to stretches of kilobytes without one.
const PERIODS: [usize; 7] = [1, 4, 20, 80, 150, 300, 600];

#[test]
fn compiled_languages_give_the_judges_tokens() {
    for_each_seed(LANGUAGES, |subjects| {
        let trial = match LanguageTrial::new(subjects) {
            Ok(trial) => trial,
            Err(refusal) => {
                for error in subjects.iter().map(|subject| subject.outcome.as_ref().err()) {
                    assert!(refusal.agrees_with(error.copied()), "{refusal:?}, but {error:?}");
                }
                return;
            }
        };
        let rng = &mut Rng::new(subjects[0].seed);
        let mut inputs = vec![trial.language.calm_source(rng)];
        inputs.extend((0..SOURCES).map(|_| trial.language.source(rng)));
        inputs.extend((0..SOURCES_AFTER_CALM).map(|_| trial.language.source_after_calm(rng).0));

        for input in &inputs {
            let session = trial.on(input);
            session.check_whole();
            session.check_partial([(); 2].map(|()| rng.below(input.text.len() + 1)));
            for batch_percent in [0, 50, 100] {
                let longest_piece = rng.pick(&[3, 100, 700, 3000, 100_000]);
                let move_period = rng.chance(60).then(|| rng.pick(&PERIODS));
                let reads = Reads { longest_piece, batch_percent, move_period };
                session.check_stream(reads, seed(rng));
            }
            for _ in 0..4 {
                session.check_steered(rng.pick(&PERIODS), seed(rng));
            }
        }
    });
}

/// Otherwise the test above would not be one of blocks.
#[test]
fn most_tokens_come_by_blocks() {
    let counts = Mutex::new(Vec::new());
    for_each_seed(LANGUAGES, |subjects| {
        let Ok(trial) = LanguageTrial::new(subjects) else { return };
        // A user's own `skip` must see every blank, so such a scanner has no blocks.
        if trial
            .language
            .set
            .rules
            .iter()
            .any(|rule| rule.skipping == Skipping::Callback("own::skip"))
        {
            return;
        }
        let rng = &mut Rng::new(subjects[0].seed);
        // Texts differ too much for one to speak for a language.
        for _ in 0..SOURCES_AFTER_CALM {
            let inputs =
                [(trial.language.calm_source(rng), 0), trial.language.source_after_calm(rng)];
            let count =
                inputs.each_ref().map(|(input, opening)| trial.on(input).count_queued(*opening));
            counts.lock().unwrap().push(count);
        }
    });
    let counts = counts.into_inner().unwrap();
    let percent = |text: usize| {
        let total = |part: usize| counts.iter().map(|count| count[text][part]).sum::<usize>();
        100 * total(0) / total(1)
    };
    let (calm, usual) = (percent(0), percent(1));
    println!("{calm}% of calm source and {usual}% of the usual came by blocks");
    match fa_runtime::__private::testing::HAS_BLOCKS {
        true => assert!(calm > 70 && usual > 50, "{calm}% and {usual}%"),
        false => assert_eq!((calm, usual), (0, 0)),
    }
}

fn seed(rng: &mut Rng) -> u64 {
    rng.below(usize::MAX) as u64
}

/// Otherwise the test above would prove little.
#[test]
fn languages_have_no_ties_and_their_texts_are_like_source() {
    const SEEDS: u64 = 60;
    let (mut refused, mut ordinary, mut calm, mut long_tokens) = (0, 0, 0, 0);
    for seed in 0..SEEDS {
        let rng = &mut Rng::new(seed);
        let language = language(rng);
        let Ok(judge) = Judge::new(&language.set) else {
            refused += 1;
            continue;
        };
        let source = Census::of(&judge, &language.source(rng));
        let has_few_errors = (1..source.tokens / 10).contains(&source.errors);
        ordinary += u64::from(has_few_errors && source.bytes < 8 * source.tokens);
        long_tokens += source.long_tokens;
        let source = Census::of(&judge, &language.calm_source(rng));
        calm += u64::from(source.errors == 0 && source.tokens > 400);
    }
    assert!(refused <= 1 && long_tokens > 30, "{refused} refused, {long_tokens} long tokens");
    assert!(ordinary >= SEEDS / 2 && calm >= SEEDS - 2, "{ordinary} ordinary, {calm} calm");
}

/// What a text is made of.
struct Census {
    bytes: usize,
    tokens: usize,
    errors: usize,
    long_tokens: usize,
}

impl Census {
    fn of(judge: &Judge, input: &Input) -> Self {
        let rulings = judge.scan(input);
        let count =
            |is: fn(&Token) -> bool| rulings.iter().filter(|ruling| is(&ruling.token)).count();
        Self {
            bytes: input.text.len(),
            tokens: count(|token| token.0 != Kind::Skipped),
            errors: count(|token| token.0 == Kind::Error),
            long_tokens: count(|token| token.1.len() > 64),
        }
    }
}
