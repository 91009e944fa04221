//! Finds the input, checks that the sides agree, times them and reports. It links to no scanner.

mod agree;
mod chart;
mod corpus;
mod options;
mod race;
mod report;
mod sections;
mod tools;

use consumers::{Lookup, Scanner};
use options::Options;
use report::Report;
use std::io::Read;
use std::process::ExitCode;

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Runs the summing consumer on the tokens of a reader.
pub type StreamPass = fn(&mut dyn Read) -> Result<u64>;

/// The ways in which fa can stream one grammar, by name.
pub struct Streamer {
    pub grammar: &'static str,
    pub ways: [(&'static str, StreamPass); 2],
}

/// Everything that can be measured.
pub struct Sides {
    pub scanners: Vec<Scanner>,
    pub lookups: Vec<Lookup>,
    pub streamers: Vec<Streamer>,
}

impl Sides {
    pub fn with_peers(mut self, scanners: Vec<Scanner>, lookups: Vec<Lookup>) -> Self {
        self.scanners.extend(scanners);
        self.lookups.extend(lookups);
        self
    }

    fn scanner(&self, grammar: &str, side: &str) -> Option<Scanner> {
        self.scanners
            .iter()
            .copied()
            .find(|scanner| (scanner.grammar, scanner.side) == (grammar, side))
    }
}

/// What every section works from.
struct Bench {
    sides: Sides,
    options: Options,
    corpus: corpus::Corpus,
}

impl Bench {
    fn new(sides: Sides, options: Options) -> Result<Self> {
        Ok(Self { corpus: corpus::Corpus::load(&options)?, sides, options })
    }
}

/// The whole command.
pub fn main(sides: Sides) -> ExitCode {
    exit_code(run(sides))
}

/// The command that the `safe` section runs.
pub fn safe_main(sides: Sides) -> ExitCode {
    exit_code(
        Options::parse().and_then(|options| sections::safe::serve(&Bench::new(sides, options)?)),
    )
}

fn run(sides: Sides) -> Result<()> {
    let options = Options::parse()?;
    if options.help {
        println!("{}", options::usage());
        return Ok(());
    }
    if let Some(way) = &options.read_pipe {
        return sections::stream::read_pipe(&sides, way);
    }
    let bench = Bench::new(sides, options)?;
    let mut report = Report::default();
    report.note(&tools::machine());
    for section in &bench.options.sections {
        (section.run)(&bench, &mut report)?;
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

fn exit_code(result: Result<()>) -> ExitCode {
    let Err(error) = result else { return ExitCode::SUCCESS };
    eprintln!("error: {error}");
    ExitCode::from(2)
}
