//! The parts of the benchmark, each of which can be run alone.

mod build;
mod features;
mod keywords;
mod peers;
pub mod safe;
mod scratch;
pub mod stream;
mod unusual;

use crate::report::{Report, Row};
use crate::{Bench, Result};

pub struct Section {
    pub name: &'static str,
    pub about: &'static str,
    pub(crate) run: fn(&Bench, &mut Report) -> Result<()>,
}

pub static SECTIONS: [Section; 11] = [
    Section { name: "logos", about: "the match back end against logos", run: peers::logos },
    Section { name: "re2c", about: "against re2c's C output", run: peers::re2c },
    Section { name: "rustc", about: "against rustc's lexer", run: peers::rustc },
    Section {
        name: "table",
        about: "the table back end against flex and logos",
        run: peers::table,
    },
    Section { name: "unicode", about: "text that is mostly not ASCII", run: unusual::unicode },
    Section { name: "short", about: "many inputs of under 100 bytes", run: unusual::short },
    Section { name: "safe", about: "forbid_unsafe, in a second build", run: safe::run },
    Section {
        name: "keywords",
        about: "lookup against match, phf and hashify",
        run: keywords::run,
    },
    Section {
        name: "features",
        about: "the cost of each feature, and of positions",
        run: features::run,
    },
    Section { name: "stream", about: "1 GB through a pipe", run: stream::run },
    Section { name: "build", about: "build time, memory and code size", run: build::run },
];

/// Reports rows from `Bench::compare` for two sides.
fn duel(report: &mut Report, title: &str, [ours, peer]: [&str; 2], rows: &[Row]) {
    report.contest(title, "MB/s", &["rules", "input", "consumer", ours, peer], rows);
}
