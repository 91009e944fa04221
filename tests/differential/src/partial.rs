//! Where a scan of the first part of an input may stop.

use fa_judge::{Input, Judge, Kind, Place, Ruling};
use std::ops::Range;

/// How far past what the judge looked at a partial scan may wait: the rest of one character, which
/// decides how its first byte looks to a word boundary.
const PATIENCE: usize = 3;

/// Checks that a scan of `input` up to `cut`, whose last span was `stop`, held back nothing certain
/// and can go on from there. Gives those of the `rulings` of the whole input that it has passed.
pub fn check_stop<'a>(
    judge: &Judge,
    input: &Input,
    rulings: &'a [Ruling],
    cut: usize,
    stop: Range<usize>,
) -> &'a [Ruling] {
    let given = rulings.partition_point(|ruling| ruling.token.1.end <= stop.start);
    let next = rulings.get(given);
    let resume = next.map_or(input.text.len(), |ruling| ruling.token.1.start);
    let is_within_blanks = || next.is_some_and(|next| can_split(judge, input, next, stop.start));
    assert!(
        stop.is_empty() && (stop.start == resume || is_within_blanks()),
        "it stopped at {stop:?}, not at {resume}"
    );
    let withheld = next.filter(|ruling| ruling.horizon + PATIENCE <= cut);
    assert!(withheld.is_none(), "it held back {withheld:?}");
    &rulings[..given]
}

/// Whether `ruling` is of skipped text, whose rest from `at` on is skipped as one by itself.
fn can_split(judge: &Judge, input: &Input, ruling: &Ruling, at: usize) -> bool {
    let (kind, span) = &ruling.token;
    let mut place = Place { span: at..at, mode: ruling.mode, ..Place::default() };
    *kind == Kind::Skipped
        && span.contains(&at)
        && judge
            .read(&input.text)
            .piece(&mut place)
            .is_some_and(|rest| rest.token == (Kind::Skipped, at..span.end))
}
