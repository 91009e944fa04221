//! Groups in tokens, against slicing by hand and against the `regex` crate's captures.

use crate::random::Random;
use crate::report::Target::AtLeast;
use crate::report::{Report, Row, worst};
use crate::{Bench, Result};
use consumers::GroupContest;

const INPUT_SIZE: usize = 500_000;
/// The most letters or digits in a run.
const LONGEST_RUN: u64 = 8;

pub fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    let [mut by_hand, mut by_captures, mut by_reading] = [const { Vec::new() }; 3];
    for contest in bench.sides.groups() {
        by_hand.extend(contest.by_hand.map(|peer| row(bench, contest, peer)).transpose()?);
        if let Some([captures, reading]) = contest.by_regex {
            by_captures.push(row(bench, contest, captures)?);
            by_reading.push(row(bench, contest, reading)?);
        }
    }
    for (peer, rows) in [
        ("slicing by hand", &by_hand),
        ("`Regex::captures`", &by_captures),
        ("`Regex::captures_read`", &by_reading),
    ] {
        report.contest(
            &format!("Groups against {peer}"),
            "MB/s",
            &["pattern", "groups", "peer"],
            rows,
        );
    }
    report.goal(
        "groups at fixed distances over slicing by hand, lowest",
        AtLeast(1.0),
        worst(&by_hand),
    );
    report.goal("other groups over `Regex::captures`, lowest", AtLeast(3.0), worst(&by_captures));
    Ok(())
}

fn row(bench: &Bench, contest: &GroupContest, peer: fn(&str) -> u64) -> Result<Row> {
    let text = input(contest.shape);
    let texts = [&*text];
    let mut jobs = [contest.by_groups, peer].map(|pass| consumers::each(&texts, pass));
    if jobs[0]() != jobs[1]() {
        return Err(format!("the sides disagree on the groups of {}", contest.pattern).into());
    }
    let figures = bench.race(&mut jobs).iter().map(|time| text.len() as f64 / 1e6 / time).collect();
    Ok(Row { labels: vec![format!("`{}`", contest.pattern)], figures })
}

/// Words of `shapes` in random order, with a run of letters for each `a` and of digits for each `9`.
fn input(shapes: &str) -> String {
    let (shapes, mut text, mut random) =
        (Vec::from_iter(shapes.split(' ')), String::new(), Random::new());
    let mut below = |bound| random.below(bound);
    while text.len() < INPUT_SIZE {
        for mark in shapes[below(shapes.len() as u64) as usize].chars().chain([' ']) {
            let (first, choices, length) = match mark {
                'a' => (b'a', 26, 1 + below(LONGEST_RUN)),
                '9' => (b'0', 10, 1 + below(LONGEST_RUN)),
                _ => (mark as u8, 1, 1),
            };
            text.extend((0..length).map(|_| char::from(first + below(choices) as u8)));
        }
    }
    text
}
