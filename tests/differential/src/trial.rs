//! Compiled scanners beside the judge of their rules.

use crate::{Feed, Scanner, Subject, feeding};
use fa_judge::random::{Rng, rule_set};
use fa_judge::{Input, Judge, Kind, Place, RuleSet, Ruling, Token};
use std::panic::{self, AssertUnwindSafe};

/// The scanners of one rule set. Each check panics with the rules and the input if one is wrong.
pub struct Trial {
    /// The rules.
    pub set: RuleSet,
    /// Their judge.
    pub judge: Judge,
    subjects: &'static [Subject],
}

impl Trial {
    /// The trial of `subjects`, which share a seed, unless the judge refuses their rules.
    pub fn new(subjects: &'static [Subject]) -> Option<Self> {
        let set = rule_set(&mut Rng::new(subjects[0].seed));
        Some(Self { judge: Judge::new(&set).ok()?, set, subjects })
    }

    /// Checks the tokens of the whole of `input`.
    pub fn check_whole(&self, input: &Input) {
        let rulings = self.judge.scan(input);
        self.each_scanner(input, "whole", |scanner| {
            let (tokens, _) = collect(input, |sink| (scanner.lex)(input, false, sink));
            compare(&tokens, &rulings);
        });
    }

    /// Checks that at each of `cuts` a partial scan gives the first tokens of the whole input, all
    /// that are certain, and a place from which to go on.
    pub fn check_partial(&self, input: &Input, cuts: impl IntoIterator<Item = usize>) {
        let reading = self.judge.read(&input.text);
        for cut in cuts {
            let prefix = Input { text: input.text[..cut].to_vec(), ..*input };
            if cut < input.start || self.set.utf8 && str::from_utf8(&prefix.text).is_err() {
                continue;
            }
            self.each_scanner(input, &format!("cut at {cut}"), |scanner| {
                let (tokens, stop) = collect(input, |sink| (scanner.lex)(&prefix, true, sink));
                let mut place = Place::start_of(input);
                for token in tokens {
                    let expected = reading.token(&mut place).map(|kind| (kind, place.span.clone()));
                    assert_eq!(Some(token), expected, "the scanner is left, the judge right");
                }
                assert!(stop.is_empty(), "it stopped on {stop:?}");
                reading.skip_to(&mut place, stop.start);
                let due = reading.due(&place, cut);
                assert!(due.is_none(), "it held back {due:?}");
            });
        }
    }

    /// Checks a stream of `input`, which starts at 0.
    pub fn check_stream(&self, input: &Input, feed: Feed) {
        let reading = self.judge.read(&input.text);
        self.each_scanner(input, &format!("{feed:?}"), |scanner| {
            feeding::check(scanner, &self.set, &reading, input.mode, feed);
        });
    }

    fn each_scanner(&self, input: &Input, how: &str, check: impl Fn(&Scanner)) {
        for Subject { seed, backend, outcome } in self.subjects {
            if let Ok(scanner) = outcome
                && panic::catch_unwind(AssertUnwindSafe(|| check(scanner))).is_err()
            {
                panic!("FA_SEED={seed} is wrong on {input:?}, {how}\n{}", self.set.spec(backend));
            }
        }
    }
}

/// The tokens that `scan` gives, and what it returns.
fn collect<T>(input: &Input, scan: impl FnOnce(crate::compiled::Sink) -> T) -> (Vec<Token>, T) {
    let mut tokens = Vec::new();
    let result = scan(&mut |kind, start, end| {
        assert!(tokens.len() < input.text.len(), "more tokens than bytes");
        tokens.push((kind, start..end));
    });
    (tokens, result)
}

fn compare(tokens: &[Token], rulings: &[Ruling]) {
    let mut found = tokens.iter();
    for Ruling { token, .. } in rulings {
        if token.0 != Kind::Skipped {
            assert_eq!(found.next(), Some(token), "the scanner is left, the judge right");
        }
    }
    assert_eq!(found.next(), None, "a token too many");
}
