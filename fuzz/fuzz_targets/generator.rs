//! The generator refuses the rule sets that the judge refuses. For the others it writes code, and
//! `fa lex` gives the judge's tokens.
#![no_main]

#[path = "../../fa-cli/src/walk.rs"]
mod walk;

use fa_gen::{SpecFile, inspect};
use fa_judge::random::{Rng, rule_set};
use fa_judge::{Input, Judge, Kind, Refusal};

/// Each input takes time from new rule sets, which are what this target is for.
const MOST_INPUTS: usize = 200;

fn check(script: &[u8]) {
    let rng = &mut Rng::scripted(script);
    let backend = rng.pick(&["match", "table"]);
    let mut set = rule_set(rng);
    // The interpreter runs no callbacks.
    set.rules.iter_mut().for_each(|rule| rule.refuses_odd = false);
    let judge = Judge::new(&set);
    if matches!(judge, Err(Refusal::TooLargeToJudge)) {
        return;
    }

    let spec = set.spec(backend);
    let file = SpecFile::new("fuzzed.rs", spec.as_str());
    let error = file.generate().err().map(|error| error.to_string());
    let judge = match judge {
        Ok(judge) => judge,
        Err(refusal) => {
            return assert!(
                refusal.agrees_with(error.as_deref()),
                "{refusal:?}, {error:?}\n{spec}"
            );
        }
    };
    assert_eq!(error, None, "\n{spec}");

    let scanner = inspect::definitions(&file).unwrap().list[0].chosen.check(&file).scanner.unwrap();
    let image = scanner.image();
    let mut inputs = judge.transition_inputs(rng);
    rng.shuffle(&mut inputs);
    inputs.truncate(MOST_INPUTS);
    inputs.extend(judge.random_inputs(20, rng));
    for input in inputs {
        let input = Input { start: 0, mode: 0, ..input };
        let mut expected: Vec<_> = judge.scan(&input).into_iter().map(|each| each.token).collect();
        expected.retain(|token| token.0 != Kind::Skipped);
        let kind = |name: &str| Kind::Variant(name[1..].parse().unwrap());
        let tokens = scanner.tokens(&image, walk::Runtime::new(&image, &input.text), usize::MAX);
        let tokens = tokens.map(|token| (token.kind.map_or(Kind::Error, kind), token.span));
        assert_eq!(Vec::from_iter(tokens), expected, "on {input:?}\n{spec}");
    }
}

libfuzzer_sys::fuzz_target!(|script: &[u8]| inspect::on_large_stack(|| check(script)));
