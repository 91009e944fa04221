//! Lexers and parsers as others wrote them, on fa and on logos.

use crate::report::Target::AtLeast;
use crate::report::{Report, Row, mean, worst};
use crate::{Bench, Result, cuts};
use consumers::Work;
use plan::{Section, Side};
use published::{Crate, Input, Role};
use std::path::PathBuf;

/// One row: some work on both sides, and its input.
struct Contest {
    of: &'static Crate,
    is_parser: bool,
    sides: [Work; 2],
    label: String,
    texts: Vec<String>,
}

pub fn release(bench: &Bench, report: &mut Report) -> Result<()> {
    let contests = contests(bench, Section::Published, report)?;
    let rows = race(bench, &contests);
    let mut shown = |title, wanted: &dyn Fn(&Contest) -> bool| {
        let rows = contests.iter().zip(&rows).filter(|(contest, _)| wanted(contest));
        let rows: Vec<_> = rows.map(|(_, row)| row.clone()).collect();
        show(report, title, &rows);
        rows
    };
    let [usual, held_out, prose, bare_keywords, highlighters] = [
        ("Published lexers, collected", Role::Usual),
        ("Published lexers that fa is not tuned on", Role::HeldOut),
        ("Running text", Role::Prose),
        ("Keywords with no rule for names", Role::BareKeywords),
        ("Highlighters, most of whose tokens are errors", Role::Highlighter),
    ]
    .map(|(title, role)| shown(title, &|it| it.of.role == role && !it.is_parser));
    let parsers = shown("Whole published parsers", &|it| it.is_parser);
    let lexers = [usual, held_out].concat();
    report.goal("published lexers: over logos, mean", AtLeast(1.35), mean(&lexers));
    report.goal("published lexers: over logos, lowest", AtLeast(1.05), worst(&lexers));
    report.goal("published parsers: over logos, lowest", AtLeast(1.0), worst(&parsers));
    report.goal("running text: over logos, mean", AtLeast(1.15), mean(&prose));
    report.goal("running text: over logos, lowest", AtLeast(1.0), worst(&prose));
    report.goal("no rule for names: over logos, lowest", AtLeast(1.2), worst(&bare_keywords));
    report.goal("highlighters: over logos, lowest", AtLeast(1.1), worst(&highlighters));
    Ok(())
}

pub fn debug(bench: &Bench, report: &mut Report) -> Result<()> {
    let mut contests = contests(bench, Section::Debug, report)?;
    contests.retain(|contest| !contest.is_parser);
    let lexers = race(bench, &contests);
    show(report, "Published lexers in a debug build", &lexers);
    report.goal("debug build: over logos, mean", AtLeast(1.0), mean(&lexers));
    Ok(())
}

fn show(report: &mut Report, title: &str, rows: &[Row]) {
    report.contest(title, "MB/s", &["crate", "input", "fa", &Side::Logos.name()], rows);
}

/// A row for each contest. All take turns in each round: a branch predictor would learn a small input
/// that was scanned again and again.
fn race(bench: &Bench, contests: &[Contest]) -> Vec<Row> {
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
    let row = |(index, contest): (usize, &Contest)| {
        let bytes = contest.texts.iter().map(String::len).sum::<usize>() as f64;
        let input = format!("{}, {:.0} kB", contest.label, bytes / 1e3);
        Row {
            labels: vec![contest.of.name().to_owned(), input],
            figures: [index, contests.len() + index].map(|at| bytes / 1e6 / times[at]).into(),
        }
    };
    contests.iter().enumerate().map(row).collect()
}

/// The rows on which the sides have been found to agree. A parser gets the texts that it accepts.
fn contests(bench: &Bench, section: Section, report: &mut Report) -> Result<Vec<Contest>> {
    let mut contests = Vec::new();
    for it in bench.options.crates(section) {
        let sides = section.published_sides().into_iter().flatten();
        let offers: Vec<_> = sides.filter_map(|side| bench.sides.published(it, side)).collect();
        let [ours, theirs] = offers[..] else { continue };
        let parsers = ours.parser.zip(theirs.parser).map(|sides| (true, sides.into()));
        let works = [(false, [ours.lexer, theirs.lexer])].into_iter().chain(parsers);
        let inputs = inputs(bench, it, report)?;
        for ((is_parser, sides), (label, texts)) in
            works.flat_map(|work| inputs.iter().map(move |input| (work, input)))
        {
            let mut accepted = Vec::new();
            for text in texts {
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

/// The files on the command line that `it` reads, or else each of its usual inputs; each with a name.
fn inputs(bench: &Bench, it: &Crate, report: &mut Report) -> Result<Vec<(String, Vec<String>)>> {
    let read = |files: &[PathBuf]| -> Result<Vec<String>> {
        files.iter().filter(|file| it.reads(file)).map(|file| tools::read(file)).collect()
    };
    let named = bench.options.files.iter().filter(|file| it.reads(file));
    let names: Vec<_> =
        named.map(|file| file.file_name().unwrap_or_default().to_string_lossy()).collect();
    if !names.is_empty() {
        return Ok(vec![(names.join(", "), read(&bench.options.files)?)]);
    }
    let mut inputs = Vec::new();
    for input in it.inputs {
        match input {
            Input::Files(source) => {
                let texts = read(&tools::files(&corpus::path(source)?)?)?;
                inputs.push((source.label.to_owned(), texts));
            }
            Input::Joined(source) => {
                let texts = read(&tools::files(&corpus::path(source)?)?)?;
                inputs.push((source.label.to_owned(), vec![texts.join("\n")]));
            }
            Input::Prose(prose) => match corpus::prose(prose) {
                Ok(corpus::Input { label, text }) => inputs.push((label, cuts::at_lines(&text))),
                Err(note) => report.note(&note),
            },
        }
    }
    Ok(inputs)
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
