//! Keyword lookup on every word of a real source, keyword or not.

use crate::report::Target::AtLeast;
use crate::report::{Report, Row, worst};
use crate::{Bench, Result, corpus};
use consumers::{Job, Lookup};
use std::collections::BTreeSet;

const SIDES: [&str; 4] = ["fa", "match", "phf", "hashify"];

pub fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    let mut rows = Vec::new();
    for input in bench.corpus.firsts() {
        let lookups = bench.sides.lookups.iter().filter(|lookup| lookup.set == input.grammar);
        let lookups = SIDES.map(|side| lookups.clone().find(|lookup| lookup.side == side));
        let Some(lookups) = lookups.into_iter().collect::<Option<Vec<&Lookup>>>() else { continue };
        let words: Vec<_> = corpus::words(&input.text).collect();
        for word in words.iter().copied().collect::<BTreeSet<_>>() {
            let ours = (lookups[0].pass)(&[word]);
            if let Some(other) = lookups.iter().find(|other| (other.pass)(&[word]) != ours) {
                return Err(format!("fa and {} disagree on the word `{word}`", other.side).into());
            }
        }
        let hits = words.iter().filter(|&&word| (lookups[0].pass)(&[word]) != 0).count();
        let words = &words;
        let mut jobs: Vec<_> =
            lookups.iter().map(|&lookup| Box::new(move || (lookup.pass)(words)) as Job).collect();
        rows.push(Row {
            labels: vec![
                format!("{} of {}", lookups[0].keywords, input.grammar),
                format!("{}, {}% hits", input.label, 100 * hits / words.len()),
            ],
            figures: bench
                .race(&mut jobs)
                .iter()
                .map(|time| words.len() as f64 / 1e6 / time)
                .collect(),
        });
    }
    let header = [&["keywords", "words"], &SIDES[..]].concat();
    report.contest(
        "Keyword lookup against the fastest peer",
        "million words a second",
        &header,
        &rows,
    );
    report.goal("keyword lookup over the fastest peer, lowest", AtLeast(1.1), worst(&rows));
    Ok(())
}
