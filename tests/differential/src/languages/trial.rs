//! The compiled scanners of a language beside its judge.

use super::handles::{Tokens, Wrapper};
use super::lockstep::Lockstep;
use super::{LanguageScanner, Reads, steering, streaming};
use crate::Subject;
use crate::reader::Choppy;
use fa_judge::random::{Rng, ToyLanguage, language};
use fa_judge::{Change, Effect, Field, Input, Judge, Place, Reading, Refusal};
use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};

/// How near to the end of its `read_ahead` a callback in a stream may not bump.
const BUMP_MARGIN: usize = 4;
/// How many of the moves before a failure are shown.
const SHOWN_MOVES: usize = 12;

/// The scanners of one language.
pub struct LanguageTrial {
    /// The rules, and the writer of their texts.
    pub language: ToyLanguage,
    judge: Judge,
    /// By variant.
    fields: Vec<Option<Field>>,
    subjects: &'static [Subject<LanguageScanner>],
}

impl LanguageTrial {
    /// The trial of `subjects`, which share a seed.
    ///
    /// # Errors
    ///
    /// If the judge refuses their rules.
    pub fn new(subjects: &'static [Subject<LanguageScanner>]) -> Result<Self, Refusal> {
        let language = language(&mut Rng::new(subjects[0].seed));
        let mut variants: Vec<_> = language
            .set
            .rules
            .iter()
            .filter_map(|rule| Some((rule.variant?, rule.field)))
            .collect();
        variants.dedup();
        let fields = variants.into_iter().map(|(_, field)| field).collect();
        Ok(Self { judge: Judge::new(&language.set)?, language, fields, subjects })
    }

    /// The checks on `input`, which starts at 0.
    pub fn on<'a>(&'a self, input: &'a Input) -> Session<'a> {
        Session { trial: self, input, reading: self.judge.read(&input.text) }
    }

    /// The most bytes that a callback bumps over, if any does.
    fn longest_bump(&self) -> Option<usize> {
        let bump = |effect| if let Some(Effect::Bump(most)) = effect { Some(most) } else { None };
        self.language.set.rules.iter().filter_map(|rule| bump(rule.effect)).max()
    }
}

/// The checks on one input. Each panics with the rules and the input if a scanner is wrong.
pub struct Session<'a> {
    trial: &'a LanguageTrial,
    input: &'a Input,
    reading: Reading<'a>,
}

impl Session<'_> {
    /// Checks an undisturbed scan, by `Lexer` and by `spanned`.
    pub fn check_whole(&self) {
        for wrapper in [Wrapper::Bare, Wrapper::Spanned] {
            self.each_scanner(&format!("whole, {wrapper:?}"), |scanner, _| {
                let mut lexer = (scanner.lexer)(&self.input.text, false);
                lexer.wrap(wrapper);
                let mut judge = self.start(&mut *lexer);
                while judge.take(&mut *lexer) {}
                judge.check_end(&mut *lexer);
            });
        }
    }

    /// How many tokens past `from` an undisturbed scan takes from its queue, and how many in all.
    pub fn count_queued(&self, from: usize) -> [usize; 2] {
        let [queued, all] = [Cell::new(0), Cell::new(0)];
        self.each_scanner("counting", |scanner, _| {
            let mut lexer = (scanner.lexer)(&self.input.text, false);
            let (mut judge, mut before) = (self.start(&mut *lexer), 0);
            while judge.take(&mut *lexer) {
                let after = lexer.queued();
                if lexer.span().start >= from {
                    queued.update(|count| count + usize::from(before + after > 0));
                    all.update(|count| count + 1);
                }
                before = after;
            }
        });
        [queued.get(), all.get()]
    }

    /// Checks that at each of `cuts` a partial scan gives the first tokens of the whole input, all
    /// that are certain, and a place from which to go on.
    pub fn check_partial(&self, cuts: impl IntoIterator<Item = usize>) {
        for cut in cuts {
            let cut = self.cut_outside_bumps(self.reading.boundary(cut));
            self.each_scanner(&format!("cut at {cut}"), |scanner, _| {
                let mut lexer = (scanner.lexer)(&self.input.text[..cut], true);
                let mut judge = self.start(&mut *lexer);
                while judge.take(&mut *lexer) {}
                self.reading.skip_to(&mut judge.place, lexer.span().start);
                let due = self.reading.due(&judge.place, cut);
                assert!(lexer.span().is_empty() && due.is_none(), "it held back {due:?}");
                judge.place.span = lexer.span();
                judge.check_state(&mut *lexer);
            });
        }
    }

    /// `cut`, or the end of the line if a callback might bump up to it and so be misled.
    fn cut_outside_bumps(&self, cut: usize) -> usize {
        let rest = self.input.text[cut..].iter().take_while(|&&byte| byte != b'\n');
        cut + self.trial.longest_bump().map_or(0, |_| rest.count())
    }

    /// Checks a stream.
    pub fn check_stream(&self, reads: Reads, seed: u64) {
        let read_ahead = self.trial.longest_bump().map_or(0, |most| most + BUMP_MARGIN);
        self.each_scanner(&format!("{reads:?}"), |scanner, _| {
            let Reads { longest_piece, .. } = reads;
            let mut reader = Choppy { rest: &self.input.text, longest_piece, rng: Rng::new(seed) };
            let mut stream = (scanner.stream)(&mut reader, read_ahead);
            let mut judge = self.start(&mut *stream);
            streaming::drain(&mut *stream, &mut judge, reads, &mut Rng::new(!seed));
        });
    }

    /// Checks a scan that is disturbed after one token in `period`, on average.
    pub fn check_steered(&self, period: usize, seed: u64) {
        self.each_scanner(&format!("steered once in {period} tokens"), |scanner, history| {
            let mut lexer = (scanner.lexer)(&self.input.text, false);
            let judge = self.start(&mut *lexer);
            steering::steer(lexer, judge, period, &mut Rng::new(seed), history);
        });
    }

    /// Puts `tokens` in the input's mode, and gives the judge's side of the scan.
    fn start(&self, tokens: &mut dyn Tokens) -> Lockstep<'_> {
        let LanguageTrial { language, fields, .. } = self.trial;
        let (reading, modes) = (&self.reading, language.set.modes);
        let mut judge = Lockstep { reading, fields, modes, place: Place::default() };
        if self.input.mode != 0 {
            judge.change_mode(tokens, Change::Switch(self.input.mode));
        }
        judge
    }

    fn each_scanner(&self, how: &str, check: impl Fn(&LanguageScanner, &mut Vec<String>)) {
        for Subject { seed, backend, outcome } in self.trial.subjects {
            let mut history = Vec::new();
            let spec = || self.trial.language.spec(backend);
            let scanner = outcome
                .as_ref()
                .unwrap_or_else(|error| panic!("FA_SEED={seed}: {error}\n{}", spec()));
            if panic::catch_unwind(AssertUnwindSafe(|| check(scanner, &mut history))).is_err() {
                let moves = history[history.len().saturating_sub(SHOWN_MOVES)..].join("\n");
                panic!("FA_SEED={seed} is wrong on {:?}, {how}\n{moves}\n{}", self.input, spec());
            }
        }
    }
}
