//! The judge's side of a scan, which moves with the scanner and is compared with it at each step.

use super::handles::{Payload, State, Taken, Tokens};
use fa_judge::random::Rng;
use fa_judge::{CONSTANT, Change, Field, Kind, Place, Reading};

/// Where a scanner must be.
#[derive(Clone)]
pub struct Lockstep<'a> {
    pub reading: &'a Reading<'a>,
    /// By variant.
    pub fields: &'a [Option<Field>],
    pub modes: usize,
    pub place: Place,
}

impl Lockstep<'_> {
    /// Moves over the next token.
    pub fn advance(&mut self) -> Option<Taken> {
        let kind = self.reading.token(&mut self.place)?;
        let span = self.place.span.clone();
        let field = if let Kind::Variant(variant) = kind {
            self.fields.get(usize::from(variant)).copied().flatten()
        } else {
            None
        };
        let payload = match field {
            None => Payload::Nothing,
            Some(Field::Length) => Payload::Length(span.len()),
            Some(Field::SmallConstant | Field::LargeConstant) => Payload::Length(CONSTANT),
            Some(_) => Payload::Text(self.reading.text()[span.clone()].to_vec()),
        };
        Some(Taken { kind, span, payload })
    }

    /// Takes a token and checks it, if `tokens` has one. If not, the judge stays where it is.
    pub fn take(&mut self, tokens: &mut dyn Tokens) -> bool {
        let Some(taken) = tokens.take() else { return false };
        assert_eq!(Some(taken), self.advance(), "the scanner is left, the judge right");
        self.check_state(tokens);
        true
    }

    /// Checks that the judge has no token left either, and that the last skips had their effects.
    pub fn check_end(&mut self, tokens: &mut dyn Tokens) {
        assert_eq!(self.advance(), None, "the scanner ended early");
        self.check_state(tokens);
    }

    /// The log shows a callback that has run ahead of its token, twice or not at all.
    pub fn check_state(&self, tokens: &mut dyn Tokens) {
        let Place { span, mode, suspended, log } = &self.place;
        let slice = &self.reading.text()[span.clone()];
        let state = State { slice, log: *log, mode: *mode, mode_depth: suspended.len() };
        assert_eq!(tokens.state(), state, "at {span:?}; the scanner is left, the judge right");
    }

    pub fn change_mode(&mut self, tokens: &mut dyn Tokens, change: Change) {
        assert_eq!(tokens.change_mode(change), self.place.change_mode(change), "{change:?}");
    }

    /// Changes the mode, if there are any: for good, or there and back again.
    pub fn change_mode_at_random(&mut self, tokens: &mut dyn Tokens, rng: &mut Rng) {
        let (now, other) = (self.place.mode, rng.below(self.modes));
        let changes: &[Change] = match rng.below(8) {
            _ if self.modes == 1 => &[],
            0 => &[Change::Push(other), Change::Pop],
            1 => &[Change::Switch(other), Change::Switch(now)],
            2 | 3 => &[Change::Push(other)],
            4 | 5 => &[Change::Pop],
            _ => &[Change::Switch(other)],
        };
        changes.iter().for_each(|&change| self.change_mode(tokens, change));
    }
}
