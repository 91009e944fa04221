//! `TokenList`: making one against logos, its memory, and its edits against a whole scan.

use crate::race::Task;
use crate::random::Random;
use crate::report::Target::{AtLeast, AtMost};
use crate::report::{Report, Row, cell, mean, worst};
use crate::{Bench, Result, machine};
use consumers::{Editable, ListMaker, Lister};
use corpus::Input;
use grammars::PROSE;
use plan::{Feature, Part, Section, Side};
use std::hint::black_box;
use std::time::Instant;

const EDITED_SIZE: usize = 1_000_000;
/// Each is typed in turn, at a place of its own.
const TYPED: &str = "ea tx(1,n;o i.s)r=";
const PLACES: usize = 200;
/// What is put at the top for the worst edit, and what would close it.
const OPENERS: [(&str, &str); 5] =
    [("/*", "*/"), ("--[[", "]]"), ("\"\"\"", "\"\"\""), ("\"", "\""), ("`", "`")];

pub fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    let (mut speeds, mut edits) = (Vec::new(), Vec::new());
    for (subject, input) in bench.tasks(Section::List) {
        let task = Task { subject, label: &input.label, texts: &[&input.text] };
        let [Some(ours), theirs] =
            [Side::FA, Side::Logos].map(|it| bench.sides.lister(Part::Lister(subject, it)))
        else {
            continue;
        };
        if let Some(theirs) = theirs {
            if (ours.lexemes)(&input.text) != (theirs.lexemes)(&input.text) {
                return Err(format!("{task}: the sides disagree").into());
            }
            let mut jobs = [ours, theirs]
                .map(|side| consumers::each(task.texts, side.by_list.unwrap_or(side.by_lexer)));
            speeds.push(bench.row(task, "arrays", &mut jobs));
        }
        if let Some(make) = ours.editable.filter(|_| !input.text.is_empty()) {
            let figures =
                Edits::measure(make, &input.text, if bench.options.quick { 2 } else { 7 });
            edits.push((task.labels(""), figures.map_err(|error| format!("{task}: {error}"))?));
        }
    }
    let header = ["rules", "style", "input", "consumer", "fa", "logos"];
    report.contest("`TokenList::new` against three reserved vectors", "MB/s", &header, &speeds);
    let own = against_lexers(bench, report)?;
    let header = ["rules", "input", "list", "lexer"];
    report.contest(
        "`TokenList::new` against fa's own lexer and such vectors",
        "MB/s",
        &header,
        &own,
    );

    let row = |(labels, it): &(Vec<String>, Edits)| {
        let figures = [(it.bytes, 2), (Some(it.scan * 1e6), 0), (Some(it.typed * 1e6), 1)];
        let ratios = [(Some(it.scan / it.typed), 0), (Some(it.worst), 2)];
        let cells = figures.into_iter().chain(ratios).map(|(figure, digits)| cell(figure, digits));
        labels[..3].iter().cloned().chain(cells).collect()
    };
    let header = [
        "rules",
        "style",
        "input",
        "bytes a token",
        "scan, µs",
        "typing, µs",
        "scan / typing",
        "worst / scan",
    ];
    report.table("Editing 1 MB", &header, 3, &edits.iter().map(row).collect::<Vec<_>>());

    let all = || edits.iter().map(|row| &row.1);
    report.goal("`TokenList::new` over logos, mean", AtLeast(3.0), mean(&speeds));
    report.goal("`TokenList::new` over fa's lexer, lowest", AtLeast(1.0), worst(&own));
    report.goal(
        "bytes a token, highest",
        AtMost(9.0),
        all().filter_map(|it| it.bytes).reduce(f64::max),
    );
    let typing = all().map(|it| it.scan / it.typed).reduce(f64::min);
    report.goal("a whole scan over a typed character, lowest", AtLeast(20.0), typing);
    report.goal(
        "the worst edit over a whole scan",
        AtMost(2.0),
        all().map(|it| it.worst).reduce(f64::max),
    );
    Ok(())
}

/// Rows for source text, for the same where brackets push modes, and for running text.
fn against_lexers(bench: &Bench, report: &mut Report) -> Result<Vec<Row>> {
    let mut rows = Vec::new();
    let mut race = |part, rules: String, Input { label, text }: &Input| -> Result<()> {
        let Some(Lister { by_lexer, by_list: Some(by_list), .. }) = bench.sides.lister(part) else {
            return Ok(());
        };
        if by_list(text) != by_lexer(text) {
            return Err(format!("{rules}, {label}: the list and the lexer disagree").into());
        }
        let texts = [&**text];
        let times = bench.race(&mut [by_list, by_lexer].map(|pass| consumers::each(&texts, pass)));
        let figures = times.iter().map(|time| text.len() as f64 / 1e6 / time).collect();
        rows.push(Row { labels: vec![rules, label.clone()], figures });
        Ok(())
    };
    for (subject, input) in bench.first_tasks(Section::List) {
        let rules = format!("{}, {}", subject.language.name, subject.style.name());
        race(Part::Lister(subject, Side::FA), rules.clone(), input)?;
        let modal = Part::Lister(subject, Side::With(Feature::Modes));
        race(modal, rules + ", brackets push modes", input)?;
    }
    for prose in &PROSE {
        match corpus::prose(prose) {
            Ok(input) => race(Part::ProseLister, "running text".into(), &input)?,
            Err(note) => report.note(&note),
        }
    }
    Ok(rows)
}

/// Times are in seconds.
struct Edits {
    /// Of the heap for each token, in a clone, which has no spare capacity.
    bytes: Option<f64>,
    scan: f64,
    /// The mean over all places.
    typed: f64,
    /// Over the time to scan the text as it was before.
    worst: f64,
}

impl Edits {
    fn measure(make: ListMaker, sample: &str, rounds: usize) -> Result<Self> {
        let mut text = sample.repeat(EDITED_SIZE.div_ceil(sample.len()));
        text.truncate(boundary(&text, EDITED_SIZE));
        let list = make(&text);
        let (before, copy, after) = (machine::heap(), list.copy(), machine::heap());
        let bytes = after.zip(before).map(|(after, before)| (after - before) as f64);
        let bytes = bytes.map(|bytes| bytes / copy.lexemes().len() as f64);

        let (mut scan, mut typed) = (f64::INFINITY, f64::INFINITY);
        for _ in 0..rounds {
            scan = scan.min(seconds(|| make(&text)));
            typed = typed.min(typing(make, text.clone())?);
        }
        let mut worst = 0.0_f64;
        for (opener, closer) in OPENERS {
            for text in [&text, &text.replace(closer, "")] {
                worst = worst.max(opening(make, text, opener, rounds)?);
            }
        }
        Ok(Self { bytes, scan, typed, worst })
    }
}

/// The mean time of an edit that types a character somewhere in `text`. Each is then taken out again.
fn typing(make: ListMaker, mut text: String) -> Result<f64> {
    let (mut list, mut total, mut random) = (make(&text), 0.0, Random::new());
    for letter in TYPED.chars().cycle().take(PLACES) {
        let at = boundary(&text, random.below(text.len() as u64) as usize);
        text.insert(at, letter);
        total += seconds(|| list.edit(&text, at..at, 1));
        text.remove(at);
        list.edit(&text, at..at + 1, 0);
    }
    agree(&*list, &*make(&text))?;
    Ok(total / PLACES as f64)
}

/// The slower of typing `opener` before `text` and of taking it out, over the time to scan `text`.
fn opening(make: ListMaker, text: &str, opener: &str, rounds: usize) -> Result<f64> {
    let (opened, mut best) = (format!("{opener}{text}"), [f64::INFINITY; 3]);
    for round in 0..rounds {
        let (scan, mut list) = (seconds(|| make(text)), make(text));
        let open = seconds(|| list.edit(&opened, 0..0, opener.len()));
        if round == 0 {
            agree(&*list, &*make(&opened))?;
        }
        let close = seconds(|| list.edit(text, 0..opener.len(), 0));
        best = [best[0].min(scan), best[1].min(open), best[2].min(close)];
    }
    Ok(best[1].max(best[2]) / best[0])
}

fn agree(edited: &dyn Editable, fresh: &dyn Editable) -> Result<()> {
    if edited.lexemes() != fresh.lexemes() {
        return Err("an edited list differs from a new one".into());
    }
    Ok(())
}

fn boundary(text: &str, at: usize) -> usize {
    (0..=at).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0)
}

fn seconds<R>(work: impl FnOnce() -> R) -> f64 {
    let start = Instant::now();
    let _made = black_box(work());
    start.elapsed().as_secs_f64()
}
