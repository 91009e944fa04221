//! `nested` against a callback that uses `memchr`, on comments of several shapes.

use crate::random::Random;
use crate::report::Target::AtLeast;
use crate::report::{Report, Row, worst};
use crate::{Bench, Result};
use plan::Part;

const INPUT_SIZE: usize = 500_000;

pub fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    let mut rows = Vec::new();
    for (shape, text) in [
        ("of about 40 bytes", comments(80, "")),
        ("of about 400 bytes", comments(800, "")),
        ("of about 400 bytes, with a star on each line", comments(800, " * ")),
        ("of about 20 kB", comments(40_000, "")),
        ("a million deep", "/*".repeat(1_000_000) + &"*/".repeat(1_000_000)),
    ] {
        let texts = [&*text];
        let mut jobs: Vec<_> = bench
            .sides
            .passes(Part::Nested)
            .iter()
            .map(|&it| consumers::each(&texts, it))
            .collect();
        if let [ours, theirs] = &mut jobs[..]
            && ours() != theirs()
        {
            return Err(format!("the sides disagree on comments {shape}").into());
        }
        let figures =
            bench.race(&mut jobs).iter().map(|time| text.len() as f64 / 1e6 / time).collect();
        rows.push(Row { labels: vec![shape.to_owned()], figures });
    }
    report.contest(
        "`nested` against a callback",
        "MB/s",
        &["comments", "`nested`", "`memchr`"],
        &rows,
    );
    report.goal("`nested` over a callback with `memchr`, lowest", AtLeast(1.0), worst(&rows));
    Ok(())
}

/// Comments of up to `longest` bytes, with `margin` before each line and a word between them. One in eight
/// holds another.
fn comments(longest: u64, margin: &str) -> String {
    let (mut text, mut random) = (String::new(), Random::new());
    let mut below = |bound| random.below(bound);
    while text.len() < INPUT_SIZE {
        text += if below(8) == 0 { "/* outer /* inner */ " } else { "/* " };
        let end = text.len() + below(longest) as usize;
        while text.len() < end {
            text += ["some ", "words, ", "of ", "prose ", "and more. "][below(5) as usize];
            if below(12) == 0 {
                text = text + "\n" + margin;
            }
        }
        text += "*/\nword\n";
    }
    text
}
