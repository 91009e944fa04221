//! What each section measures, and its goals.

mod build;
mod calls;
mod features;
mod groups;
mod habits;
mod keywords;
mod list;
mod nested;
mod peers;
mod published;
mod rebuild;
mod scratch;
pub mod stream;
mod styles;
mod unusual;
mod wasm;

use crate::report::{Report, Row};
use crate::{Bench, Result};
use plan::{Section, Side};

pub fn run(section: Section, bench: &Bench, report: &mut Report) -> Result<()> {
    let run = match section {
        Section::Published => published::release,
        Section::Debug => published::debug,
        Section::Logos => styles::logos,
        Section::Baseline => styles::baseline,
        Section::Habits => habits::run,
        Section::Re2c => peers::re2c,
        Section::Rustc => peers::rustc,
        Section::Table => peers::table,
        Section::Unicode => unusual::unicode,
        Section::Short => unusual::short,
        Section::Safe => peers::safe,
        Section::Keywords => keywords::run,
        Section::Groups => groups::run,
        Section::Nested => nested::run,
        Section::List => list::run,
        Section::Features => features::run,
        Section::Stream => stream::run,
        Section::Wasm => wasm::run,
        Section::Calls => calls::run,
        Section::Build => build::run,
        Section::Rebuild => rebuild::run,
    };
    run(bench, report)
}

/// Reports rows from `Bench::compare`.
fn duel(report: &mut Report, title: &str, [_, peer]: [Side; 2], rows: &[Row]) {
    let header = ["rules", "style", "input", "consumer", "fa", &peer.name()];
    report.contest(title, "MB/s", &header, rows);
}
