//! A reader of a stream, who takes tokens singly or in batches and changes the mode between them.

use super::handles::{Streamed, Tokens};
use super::lockstep::Lockstep;
use fa_judge::random::Rng;

/// How a stream is fed and emptied.
#[derive(Clone, Copy, Debug)]
pub struct Reads {
    /// The most bytes in one read.
    pub longest_piece: usize,
    /// How many turns in a hundred take a batch, and not single tokens.
    pub batch_percent: usize,
    /// The mode is changed after one token in this many, on average.
    pub mode_period: Option<usize>,
}

/// Checks every token of `stream`.
pub fn drain(stream: &mut dyn Streamed, judge: &mut Lockstep, reads: Reads, rng: &mut Rng) {
    let mut has_more = true;
    while has_more {
        let (is_batch, most) = (rng.chance(reads.batch_percent), rng.pick(&[1, 7, 90, 400, 9000]));
        let mut take_some = |tokens: &mut dyn Tokens| {
            (0..most).all(|_| {
                let has_token = judge.take(tokens);
                // Only after a token: a batch that ran out may have skipped text in the old mode.
                if has_token && reads.mode_period.is_some_and(|period| rng.below(period) == 0) {
                    judge.change_mode_at_random(tokens, rng);
                }
                has_token
            })
        };
        has_more = match is_batch {
            true => stream.batch(&mut |batch| _ = take_some(batch)),
            false => take_some(stream),
        };
    }
    judge.check_end(stream);
}
