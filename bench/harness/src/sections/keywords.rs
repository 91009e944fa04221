//! Keyword lookup on every word of a real source, keyword or not.

use crate::report::Target::AtLeast;
use crate::report::{Report, Row, worst};
use crate::{Bench, Result};
use consumers::{Job, Lookup};
use plan::{KeywordSet, LookupSide};
use std::collections::BTreeSet;

pub fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    let (mut rows, mut on_many) = (Vec::new(), Vec::new());
    for set in KeywordSet::ALL {
        let Some(row) = measure(bench, set)? else { continue };
        on_many.extend((!matches!(set, KeywordSet::C | KeywordSet::Sql)).then(|| row.clone()));
        rows.push(row);
    }
    let names = LookupSide::ALL.map(LookupSide::name);
    let header = [&["keywords", "words"][..], &names.each_ref().map(String::as_str)].concat();
    report.contest(
        "Keyword lookup against the fastest peer",
        "million words a second",
        &header,
        &rows,
    );
    report.goal("keyword lookup over the fastest peer, lowest", AtLeast(1.1), worst(&rows));
    report.goal(
        "1,000 keywords or more over the fastest peer, lowest",
        AtLeast(1.2),
        worst(&on_many),
    );
    Ok(())
}

fn measure(bench: &Bench, set: KeywordSet) -> Result<Option<Row>> {
    let lookups = LookupSide::ALL.into_iter().map(|side| bench.sides.lookup(set, side));
    let lookups: Option<Vec<Lookup>> = lookups.collect();
    let Some((lookups, input)) = lookups.zip(bench.inputs(set.language()).first()) else {
        return Ok(None);
    };
    let words = &corpus::words(&input.text).collect::<Vec<_>>();
    for word in words.iter().copied().collect::<BTreeSet<_>>() {
        let ours = (lookups[0].pass)(&[word]);
        if let Some(index) = lookups.iter().position(|other| (other.pass)(&[word]) != ours) {
            let other = LookupSide::ALL[index].name();
            return Err(format!("fa and {other} disagree on the word `{word}`").into());
        }
    }
    let hits = words.iter().filter(|&&word| (lookups[0].pass)(&[word]) != 0).count();
    let mut jobs: Vec<_> =
        lookups.iter().map(|&lookup| Box::new(move || (lookup.pass)(words)) as Job).collect();
    let kind = match set {
        KeywordSet::C => "of C",
        KeywordSet::Sql => "of SQL, in both cases",
        KeywordSet::Thousand => "lower-case words",
        KeywordSet::Sqlparser => "of sqlparser, in capitals",
        KeywordSet::SqlparserAnyCase => "of sqlparser, in any case",
    };
    Ok(Some(Row {
        labels: vec![
            format!("{} {kind}", lookups[0].keywords),
            format!("{}, {}% hits", input.label, 100 * hits / words.len()),
        ],
        figures: bench.race(&mut jobs).iter().map(|time| words.len() as f64 / 1e6 / time).collect(),
    }))
}
