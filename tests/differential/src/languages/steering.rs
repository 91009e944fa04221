//! A parser that disturbs its lexer between tokens, in every way that it can.

use super::handles::{Steered, Wrapper};
use super::lockstep::Lockstep;
use fa_judge::Place;
use fa_judge::random::Rng;

/// How many clones are kept going at once.
const MOST_LEXERS: usize = 3;

#[derive(Clone, Copy, Debug)]
enum Move {
    Bump,
    SeekForward,
    SeekBack,
    GoOnWithClone,
    DropClone,
    KeepBoth,
    Checkpoint,
    Rewind,
    Morph,
    ChangeMode,
    Peek,
    Wrap,
}

/// Moves that belong together. A scan makes those of one group, or all.
const GROUPS: &[&[Move]] = &[
    &[Move::Bump],
    &[Move::SeekForward, Move::SeekBack],
    &[Move::GoOnWithClone, Move::DropClone, Move::KeepBoth],
    &[Move::Checkpoint, Move::Rewind],
    &[Move::Morph, Move::Wrap],
    &[Move::Peek],
    &[Move::ChangeMode],
];

/// A lexer, and where it and its checkpoint must be.
struct Pair<'a> {
    lexer: Box<dyn Steered<'a> + 'a>,
    judge: Lockstep<'a>,
    checkpoint: Option<Place>,
}

/// Scans with a move after one token in `period`, on average, and notes each move in `history`.
pub fn steer<'a>(
    lexer: Box<dyn Steered<'a> + 'a>,
    judge: Lockstep<'a>,
    period: usize,
    rng: &mut Rng,
    history: &mut Vec<String>,
) {
    let groups = &GROUPS[..GROUPS.len() - usize::from(judge.modes == 1)];
    let moves = if rng.chance(50) { groups.concat() } else { rng.pick(groups).to_vec() };
    // Going back could make the scan endless.
    let most_tokens = judge.reading.text().len() / 2;
    let (mut pairs, mut current) = (vec![Pair { lexer, judge, checkpoint: None }], 0);
    for _ in 0..most_tokens {
        let pair = &mut pairs[current];
        let has_ended = !pair.judge.take(&mut *pair.lexer);
        if has_ended {
            pair.judge.check_end(&mut *pair.lexer);
            if rng.chance(40) {
                pairs.swap_remove(current);
                current = 0;
                if pairs.is_empty() {
                    return;
                }
                continue;
            }
        }
        let mut is_due = has_ended || rng.below(period) == 0;
        while is_due {
            let (chosen, pair) = (rng.pick(&moves), &mut pairs[current]);
            let before = pair.judge.place.span.clone();
            let clone = pair.make(chosen, rng);
            let after = &pair.judge.place;
            history.push(format!("lexer {current}: {chosen:?} at {before:?}, to {after:?}"));
            pair.check();
            pairs.extend(clone.filter(|_| pairs.len() < MOST_LEXERS));
            current = rng.below(pairs.len());
            is_due = rng.chance(25);
        }
    }
}

impl Pair<'_> {
    /// Makes the move, and gives the clone if both lexers are to go on.
    fn make(&mut self, chosen: Move, rng: &mut Rng) -> Option<Self> {
        let span = self.judge.place.span.clone();
        match chosen {
            Move::Bump => {
                let end = self.offset_ahead(rng);
                self.lexer.bump(end - span.end);
                self.judge.place.span.end = end;
            }
            Move::SeekForward => self.seek(self.offset_ahead(rng)),
            Move::SeekBack => {
                let distance = rng.pick(&[1, 1, 10, 70, 400]);
                self.seek(
                    self.judge.reading.boundary(span.start.saturating_sub(rng.below(distance))),
                );
            }
            Move::GoOnWithClone => (self.lexer, self.checkpoint) = (self.lexer.fork(), None),
            Move::DropClone => {
                let mut clone = self.fork();
                for _ in 0..rng.pick(&[0, 1, 3, 20]) {
                    clone.judge.take(&mut *clone.lexer);
                }
            }
            Move::KeepBoth => return Some(self.fork()),
            Move::Checkpoint => {
                self.lexer.checkpoint();
                self.checkpoint = Some(self.judge.place.clone());
            }
            Move::Rewind => {
                self.judge.place = self.checkpoint.clone()?;
                self.lexer.rewind();
            }
            Move::Morph => {
                self.lexer.morph();
                (self.judge.place.mode, self.judge.place.suspended) = (0, Vec::new());
            }
            Move::ChangeMode => self.judge.change_mode_at_random(&mut *self.lexer, rng),
            Move::Peek => assert_eq!(self.lexer.peek(), self.judge.clone().advance(), "a peek"),
            Move::Wrap => {
                self.lexer.wrap(rng.pick(&[Wrapper::Bare, Wrapper::Spanned, Wrapper::Lookahead]))
            }
        }
        None
    }

    /// A place that a scan ahead may have passed: often just where a coming token starts or ends.
    fn offset_ahead(&self, rng: &mut Rng) -> usize {
        let mut ahead = self.judge.clone();
        if rng.chance(50) {
            let distance = rng.pick(&[1, 2, 3, 8, 70, 300]);
            return ahead.reading.boundary(ahead.place.span.end + rng.below(distance));
        }
        for _ in 0..rng.pick(&[1, 1, 1, 2, 5, 30]) {
            ahead.advance();
        }
        rng.pick(&[ahead.place.span.start, ahead.place.span.end])
    }

    fn seek(&mut self, offset: usize) {
        self.lexer.seek(offset);
        self.judge.place.span = offset..offset;
    }

    fn fork(&self) -> Self {
        Self { lexer: self.lexer.fork(), judge: self.judge.clone(), checkpoint: None }
    }

    fn check(&mut self) {
        assert_eq!(self.lexer.span(), self.judge.place.span, "the span after a move");
        self.judge.check_state(&mut *self.lexer);
    }
}
