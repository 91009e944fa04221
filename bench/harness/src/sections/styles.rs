//! Every language in every style and under every consumer, with the means that sum fa up.

use super::duel;
use crate::race::{EVERY_CONSUMER, Task, consumer_name};
use crate::report::Target::AtLeast;
use crate::report::{Bars, Report, Row, cell, mean, worst};
use crate::{Bench, Result};
use consumers::Consumer::{self, Branch, Collect, Sum};
use grammars::{Content, Style};
use plan::{Build, Section, Side};

/// The means that are reported, and the goal of each over logos.
const MEANS: [(Style, Consumer, f64); 8] = [
    (Style::Callbacks, Collect, 1.5),
    (Style::Callbacks, Branch, 1.3),
    (Style::Plain, Sum, 2.5),
    (Style::Plain, Branch, 1.8),
    (Style::Fields, Collect, 2.0),
    (Style::Fields, Branch, 1.45),
    (Style::Lossless, Collect, 2.2),
    (Style::Lossless, Branch, 1.7),
];

struct Outcome {
    /// In the order of [`MEANS`].
    means: [Option<f64>; MEANS.len()],
    /// The rows behind each.
    bars: Vec<Bars>,
    lowest: Option<f64>,
}

pub fn logos(bench: &Bench, report: &mut Report) -> Result<()> {
    let outcome = against(bench, report, Section::Logos, Side::Logos)?;
    for ((style, consumer, goal), mean) in MEANS.into_iter().zip(outcome.means) {
        let what = format!("{}, {}: over logos, mean", style.name(), consumer_name(consumer));
        report.goal(&what, AtLeast(goal), mean);
    }
    report.goal("any style and consumer: over logos, lowest", AtLeast(1.15), outcome.lowest);
    report.bars = outcome.bars;
    Ok(())
}

pub fn baseline(bench: &Bench, report: &mut Report) -> Result<()> {
    against(bench, report, Section::Baseline, Side::Fa(Build::Baseline)).map(drop)
}

fn against(bench: &Bench, report: &mut Report, section: Section, peer: Side) -> Result<Outcome> {
    let (sides, peer) = ([Side::FA, peer], peer.name());
    let mut all = Vec::new();
    let mut on_source_text: Vec<(Style, Consumer, Row)> = Vec::new();
    let tasks: Vec<_> = bench.tasks(section).collect();
    for tasks in tasks.chunk_by(|(one, _), (other, _)| one.style == other.style) {
        let (style, first_row) = (tasks[0].0.style, all.len());
        for &(subject, input) in tasks {
            let task = Task { subject, label: &input.label, texts: &[&input.text] };
            let rows = bench.compare(task, sides, &EVERY_CONSUMER)?;
            for (consumer, row) in EVERY_CONSUMER.into_iter().zip(rows) {
                if subject.language.content == Content::SourceText {
                    on_source_text.push((style, consumer, row.clone()));
                }
                all.push(row);
            }
        }
        duel(
            report,
            &format!("The {} style against {peer}", style.name()),
            sides,
            &all[first_row..],
        );
    }

    let rows_of = |style, consumer| {
        on_source_text
            .iter()
            .filter(move |row| (row.0, row.1) == (style, consumer))
            .map(|row| &row.2)
    };
    let means = MEANS.map(|(style, consumer, _)| mean(rows_of(style, consumer)));
    let bar = |row: &Row| (format!("{}: {}", row.labels[0], row.labels[2]), row.ratio());
    let mut bars = Vec::from(MEANS.map(|(style, consumer, _)| Bars {
        title: format!("{}, {}", style.name(), consumer_name(consumer)),
        ratios: rows_of(style, consumer).map(bar).collect(),
    }));
    bars.retain(|group| !group.ratios.is_empty());
    let measured = MEANS.iter().zip(means).filter(|(_, mean)| mean.is_some());
    let rows = measured.map(|(&(style, consumer, _), mean)| {
        vec![style.name().to_owned(), consumer_name(consumer), cell(mean, 2)]
    });
    let title = format!("Geometric means over {peer}, on source text");
    report.table(&title, &["style", "consumer", "ratio"], 2, &rows.collect::<Vec<_>>());
    Ok(Outcome { means, bars, lowest: worst(&all) })
}
