//! Checks that the sides agree, times them and reports. The runner links it to the sides.

mod agree;
mod bench;
mod chart;
mod cuts;
mod floats;
mod machine;
mod race;
mod random;
mod report;
mod respell;
mod sections;
mod sides;

use bench::Bench;
use consumers::Offer;
use plan::Options;
use report::Report;
use sides::Sides;
use std::process::ExitCode;
use tools::Result;

/// The whole runner. It gets the launcher's notes, and each package's offer under its name.
pub fn main(notes: &[&str], offers: Vec<(&'static str, Offer)>) -> ExitCode {
    tools::exit_code(run(notes, Sides::new(offers)).map(|()| ExitCode::SUCCESS))
}

fn run(notes: &[&str], sides: Sides) -> Result<()> {
    let options = Options::parse()?;
    if let Some(reader) = &options.read_pipe {
        return sections::stream::read_pipe(&sides, reader);
    }
    machine::keep_freed_memory();
    let bench = Bench::new(sides, options)?;
    let mut report = Report::default();
    report.note(&machine::describe());
    notes.iter().for_each(|note| report.note(note));
    if bench.options.is_partial() {
        report.note(
            "Means and goals cover only the languages, styles and crates that were asked for.",
        );
    }
    for &section in &bench.options.sections {
        sections::run(section, &bench, &mut report)?;
    }
    report.list_goals();
    if let Some(path) = &bench.options.markdown {
        tools::write(path, &report.markdown)?;
    }
    if let Some(path) = &bench.options.chart {
        tools::write(path, &chart::draw(&report.bars))?;
    }
    Ok(())
}
