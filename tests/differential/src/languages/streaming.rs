//! A reader of a stream, who takes tokens singly or in batches and disturbs the stream between them.

use super::handles::{Owned, Streamed};
use super::lockstep::Lockstep;
use fa_judge::random::Rng;
use fa_judge::tripwire::{self, Tripped};
use std::panic::{self, AssertUnwindSafe};

/// How a stream is fed and emptied.
#[derive(Clone, Copy, Debug)]
pub struct Reads {
    /// The most bytes in one read.
    pub longest_piece: usize,
    /// How many turns in a hundred take a batch, and not single tokens.
    pub batch_percent: usize,
    /// The stream is disturbed after one token in this many, on average.
    pub move_period: Option<usize>,
}

/// Checks every token of `stream`.
pub fn drain(stream: &mut dyn Streamed, judge: &mut Lockstep, reads: Reads, rng: &mut Rng) {
    // Each read gives a byte or more, and each token that is given back in part is a byte shorter.
    let mut turns_left = 100 + 20 * judge.reading.text().len();
    let mut has_more = true;
    while has_more {
        turns_left = turns_left.checked_sub(1).expect("the stream spins");
        let (is_batch, most) = (rng.chance(reads.batch_percent), rng.pick(&[1, 7, 90, 400, 9000]));
        let mut take_some = |tokens: &mut dyn Owned| {
            (0..most).all(|_| {
                let has_token = judge.take(tokens);
                // Only after a token: a batch that ran out may have skipped text that the judge has not.
                if has_token && reads.move_period.is_some_and(|period| rng.below(period) == 0) {
                    disturb(tokens, judge, rng);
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

fn disturb(tokens: &mut dyn Owned, judge: &mut Lockstep, rng: &mut Rng) {
    let span = judge.place.span.clone();
    match rng.below(4) {
        0 => judge.change_mode_at_random(tokens, rng),
        1 => {
            let distance = rng.pick(&[1, 2, 3, 8, 70, 900]);
            let end = judge.reading.boundary(span.end + rng.below(distance));
            judge.place.span = tokens.pass_over(span.clone(), end - span.end);
        }
        2 => {
            let end = judge.reading.boundary(span.start + rng.below(span.len() + 1));
            tokens.give_back(span.end - end);
            judge.place.span.end = end;
        }
        // WebAssembly cannot catch a panic.
        _ if cfg!(panic = "abort") => {}
        _ => return panic_in_a_callback(tokens, judge),
    }
    judge.check_state(tokens);
}

/// If a callback runs before the next token is given, makes it panic. Only its own match is lost.
fn panic_in_a_callback(tokens: &mut dyn Owned, judge: &mut Lockstep) {
    let Some(place) = judge.reading.at_next_effect(&judge.place) else { return };
    tripwire::arm(Some(place.span.start));
    let outcome = panic::catch_unwind(AssertUnwindSafe(|| tokens.take()));
    tripwire::arm(None);
    match outcome {
        Ok(taken) => assert_eq!(taken, None, "the callback did not run"),
        Err(panic) if panic.is::<Tripped>() => {
            judge.place = place;
            judge.check_state(tokens);
        }
        Err(panic) => panic::resume_unwind(panic),
    }
}
