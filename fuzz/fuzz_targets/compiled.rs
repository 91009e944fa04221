//! Compiled scanners give the judge's tokens on any input: whole, cut short and streamed.
#![no_main]

use fa_differential::{Feed, SUBJECTS, Trial};
use fa_judge::Input;
use fa_judge::random::Rng;
use std::sync::LazyLock;

static TRIALS: LazyLock<Vec<Trial>> = LazyLock::new(|| {
    SUBJECTS.chunk_by(|left, right| left.seed == right.seed).filter_map(Trial::new).collect()
});

libfuzzer_sys::fuzz_target!(
    // The fuzzer's own hook would abort before a trial could show the rules.
    init: drop(std::panic::take_hook()),
    |data: &[u8]| {
        let [high, low, mode, cut, piece, text @ ..] = data else { return };
        let trial = &TRIALS[usize::from(u16::from_be_bytes([*high, *low])) % TRIALS.len()];
        let text = match trial.set.utf8 {
            true => String::from_utf8_lossy(text).into_owned().into_bytes(),
            false => text.to_vec(),
        };
        let input = Input { text, start: 0, mode: usize::from(*mode) % trial.set.modes };
        trial.check_whole(&input);
        trial.check_partial(&input, [usize::from(*cut).min(input.text.len())]);
        trial.check_stream(&input, Feed::random(input.text.len(), &mut Rng::new((*piece).into())));
    }
);
