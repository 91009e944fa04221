//! Lexers and parsers as others wrote them, on fa and on logos.

use crate::report::Target::AtLeast;
use crate::report::{Report, Row, mean, worst};
use crate::{Bench, Result};
use consumers::Work;
use plan::{Section, Side};
use published::Crate;

/// One row: some work on both sides, and its input.
struct Contest {
    of: &'static Crate,
    is_parser: bool,
    sides: [Work; 2],
    label: String,
    texts: Vec<String>,
}

pub fn release(bench: &Bench, report: &mut Report) -> Result<()> {
    let [lexers, held_out, parsers] = race(bench, &contests(bench, Section::Published, report)?);
    show(report, "Published lexers, collected", &lexers);
    show(report, "Published lexers that fa is not tuned on", &held_out);
    show(report, "Whole published parsers", &parsers);
    let lexers = [lexers, held_out].concat();
    report.goal("published lexers: over logos, mean", AtLeast(1.5), mean(&lexers));
    report.goal("published lexers: over logos, lowest", AtLeast(1.05), worst(&lexers));
    report.goal("published parsers: over logos, lowest", AtLeast(1.05), worst(&parsers));
    Ok(())
}

pub fn debug(bench: &Bench, report: &mut Report) -> Result<()> {
    let mut contests = contests(bench, Section::Debug, report)?;
    contests.retain(|contest| !contest.is_parser);
    let lexers = race(bench, &contests).concat();
    show(report, "Published lexers in a debug build", &lexers);
    report.goal("debug build: over logos, mean", AtLeast(1.0), mean(&lexers));
    Ok(())
}

fn show(report: &mut Report, title: &str, rows: &[Row]) {
    report.contest(title, "MB/s", &["crate", "input", "fa", &Side::Logos.name()], rows);
}

/// The rows of the lexers, of those that are held out, and of the parsers. All take turns in each
/// round: a branch predictor would learn a small input that was scanned again and again.
fn race(bench: &Bench, contests: &[Contest]) -> [Vec<Row>; 3] {
    let texts: Vec<Vec<&str>> =
        contests.iter().map(|contest| contest.texts.iter().map(String::as_str).collect()).collect();
    // The two sides of a row lie apart, so that neither finds the input left in a cache by the other.
    let jobs = |side: usize| {
        contests
            .iter()
            .zip(&texts)
            .map(move |(it, texts)| consumers::each(texts, it.sides[side].pass))
    };
    let times = bench.race(&mut jobs(0).chain(jobs(1)).collect::<Vec<_>>());
    let mut groups = [const { Vec::new() }; 3];
    for (index, contest) in contests.iter().enumerate() {
        let bytes = contest.texts.iter().map(String::len).sum::<usize>() as f64;
        let input = format!("{}, {:.0} kB", contest.label, bytes / 1e3);
        let group = if contest.is_parser { 2 } else { usize::from(contest.of.is_held_out) };
        groups[group].push(Row {
            labels: vec![contest.of.name().to_owned(), input],
            figures: [index, contests.len() + index].map(|at| bytes / 1e6 / times[at]).into(),
        });
    }
    groups
}

/// The rows on which the sides have been found to agree. A parser gets the texts that it accepts.
fn contests(bench: &Bench, section: Section, report: &mut Report) -> Result<Vec<Contest>> {
    let mut contests = Vec::new();
    for it in bench.options.crates() {
        let sides = section.published_sides().into_iter().flatten();
        let offers: Vec<_> = sides.filter_map(|side| bench.sides.published(it, side)).collect();
        let [ours, theirs] = offers[..] else { continue };
        let (label, texts) = input(bench, it)?;
        let parsers = ours.parser.zip(theirs.parser).map(|sides| (true, sides.into()));
        for (is_parser, sides) in [(false, [ours.lexer, theirs.lexer])].into_iter().chain(parsers) {
            let mut accepted = Vec::new();
            for text in &texts {
                let is_accepted =
                    agree(sides, text).map_err(|error| format!("{}: {error}", it.name()))?;
                accepted.extend(is_accepted.then(|| text.clone()));
            }
            if accepted.is_empty() {
                report.note(&format!("The parser of {} accepts nothing of {label}.", it.name()));
            } else {
                contests.push(Contest {
                    of: it,
                    is_parser,
                    sides,
                    label: label.clone(),
                    texts: accepted,
                });
            }
        }
    }
    Ok(contests)
}

/// The files on the command line that `it` reads, or else its usual input; and a name for them.
fn input(bench: &Bench, it: &Crate) -> Result<(String, Vec<String>)> {
    let mut files = bench.options.files.clone();
    files.retain(|file| it.reads(file));
    let names = files.iter().map(|file| file.file_name().unwrap_or_default().to_string_lossy());
    let mut label = names.collect::<Vec<_>>().join(", ");
    if files.is_empty() {
        (label, files) = (it.input.label.to_owned(), tools::files(&corpus::path(&it.input)?)?);
        files.retain(|file| it.reads(file));
    }
    Ok((label, files.iter().map(|file| tools::read(file)).collect::<Result<_>>()?))
}

/// Whether the sides accept `text`, if they make the same of it.
fn agree(sides: [Work; 2], text: &str) -> Result<bool> {
    let [ours, theirs] = sides.map(|side| (side.outcome)(text));
    if ours == theirs {
        return Ok(ours.is_some());
    }
    let [ours, theirs] = [ours, theirs].map(Option::unwrap_or_default);
    let index = ours.iter().zip(&theirs).take_while(|(ours, theirs)| ours == theirs).count();
    let [ours, theirs] =
        [&ours, &theirs].map(|parts| parts.get(index).map_or("nothing", String::as_str));
    Err(format!("the sides disagree on part {index}:\n  fa: {ours:.200}\n  logos: {theirs:.200}")
        .into())
}
