//! Input on which vector code could lose, against logos.

use super::duel;
use crate::race::{SUM_AND_BRANCH, Task};
use crate::report::Target::AtLeast;
use crate::report::{Report, Row, worst};
use crate::{Bench, Result, cuts, respell};
use consumers::Scanner;
use grammars::Content;
use plan::{Section, Side};

const SIDES: [Side; 2] = [Side::FA, Side::Logos];

pub fn unicode(bench: &Bench, report: &mut Report) -> Result<()> {
    let mut rows = Vec::new();
    for (subject, input) in bench.first_tasks(Section::Unicode) {
        let Some(judge) = bench.sides.scanner(subject, Side::FA) else { continue };
        let text = match subject.language.content {
            Content::SourceText => respell::names(&input.text, &judge),
            Content::Json => respell::json(&input.text),
        };
        let percent = respell::percent_not_ascii(&text);
        // Otherwise the language has only ASCII names.
        if percent >= 25 {
            let task = Task { subject, label: &format!("{percent}% not ASCII"), texts: &[&text] };
            rows.extend(bench.compare(task, SIDES, &SUM_AND_BRANCH)?);
        }
    }
    duel(report, "Words respelt in other scripts, against logos", SIDES, &rows);
    report.goal("non-ASCII text over logos, lowest", AtLeast(1.0), worst(&rows));
    Ok(())
}

pub fn short(bench: &Bench, report: &mut Report) -> Result<()> {
    let rows = on_cuts(bench, "lines", cuts::lines)?;
    duel(report, "A new lexer for each line of under 100 bytes, against logos", SIDES, &rows);
    report.goal("single lines over logos, lowest", AtLeast(1.0), worst(&rows));

    let rows = on_cuts(bench, "inputs", cuts::ten_bytes)?;
    duel(report, "Inputs of about ten bytes, against logos", SIDES, &rows);
    report.goal("inputs of ten bytes over logos, lowest", AtLeast(1.0), worst(&rows));
    Ok(())
}

fn on_cuts(
    bench: &Bench,
    noun: &str,
    cut: for<'a> fn(&'a str, &Scanner) -> Vec<&'a str>,
) -> Result<Vec<Row>> {
    let mut rows = Vec::new();
    for (subject, input) in bench.first_tasks(Section::Short) {
        let Some(judge) = bench.sides.scanner(subject, Side::FA) else { continue };
        let texts = &cut(&input.text, &judge);
        let task = Task { subject, label: &format!("{} {noun}", texts.len()), texts };
        rows.extend(bench.compare(task, SIDES, &SUM_AND_BRANCH)?);
    }
    Ok(rows)
}
