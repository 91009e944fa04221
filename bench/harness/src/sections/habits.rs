//! Uses and inputs that scanning ahead cannot help, against the baseline commit.

use crate::race::{SUM_AND_BRANCH, Task};
use crate::report::Target::AtLeast;
use crate::report::{Report, Row, worst};
use crate::{Bench, Result, cuts, floats, respell};
use corpus::Input;
use grammars::Content;
use plan::{Build, Section, Side, Subject};

const BUILDS: [Build; 2] = [Build::Current, Build::Baseline];
/// The size of the stretches of source text that are kept or dropped for their share of ASCII.
const STRETCH: usize = 2_000;

pub fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    let mut rows = Vec::new();
    for (subject, input) in bench.first_tasks(Section::Habits) {
        rows.extend(driven(bench, subject, input)?);
        rows.extend(on_unusual_input(bench, subject, input)?);
    }
    let header = ["rules", "style", "input", "use", "fa", "baseline"];
    report.contest("Habits against the baseline", "MB/s", &header, &rows);
    report.goal("habits over the baseline, lowest", AtLeast(1.0), worst(&rows));
    Ok(())
}

/// The loops that do something to the lexer between tokens.
fn driven(bench: &Bench, subject: Subject, input: &Input) -> Result<Vec<Row>> {
    let [Some(ours), Some(theirs)] = BUILDS.map(|build| bench.sides.habits(subject, build)) else {
        return Ok(Vec::new());
    };
    let task = Task { subject, label: &input.label, texts: &[&input.text] };
    let rows = ours.iter().zip(theirs).map(|(ours, theirs)| {
        let mut jobs = [ours, theirs].map(|habit| consumers::each(task.texts, habit.pass));
        if jobs[0]() != jobs[1]() {
            return Err(format!("{task}: fa and the baseline disagree with {}", ours.name).into());
        }
        Ok(bench.row(task, ours.name, &mut jobs))
    });
    rows.collect()
}

/// The usual consumers on single lines, on text that is mostly not ASCII, and on floats.
fn on_unusual_input(bench: &Bench, subject: Subject, input: &Input) -> Result<Vec<Row>> {
    let Some(judge) = bench.sides.scanner(subject, Side::FA) else { return Ok(Vec::new()) };
    let mut rows = Vec::new();
    let mut measure = |label: &str, texts: &[&str]| {
        let task = Task { subject, label, texts };
        bench.compare(task, BUILDS.map(Side::Fa), &SUM_AND_BRANCH).map(|new| rows.extend(new))
    };
    measure("a new lexer for each line", &cuts::lines(&input.text, &judge))?;

    let foreign = match subject.language.content {
        Content::Json => respell::json(&input.text),
        Content::SourceText => {
            let text = respell::prose(&input.text, &judge);
            let stretches = cuts::pieces(&text, STRETCH, &judge).into_iter();
            let kept = stretches.filter(|stretch| respell::percent_not_ascii(stretch) >= 50);
            kept.flat_map(|stretch| [stretch, "\n"]).collect()
        }
    };
    measure(&format!("{}% not ASCII", respell::percent_not_ascii(&foreign)), &[&foreign])?;

    if subject.language.content == Content::Json {
        let mut inputs = bench.inputs(subject.language.name).iter();
        match inputs.find(|input| floats::is_mostly_floats(&input.text)) {
            Some(input) => measure(&format!("floats of {}", input.label), &[&input.text])?,
            None => measure("generated floats", &[&floats::json()])?,
        }
    }
    Ok(rows)
}
