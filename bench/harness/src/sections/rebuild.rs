//! What the benchmark's own scanners cost at build time, against the baseline commit.

use super::scratch::{NO_SCANNER, Profile, Scratch};
use crate::report::Target::AtMost;
use crate::report::{Report, cell};
use crate::{Bench, Result};
use plan::{Build, Section};

const MAIN: &str = r#"
fn main() {
    let text: String = std::env::args().collect();
    let tokens = fa_runtime::Lexer::<Token>::new(&text).spanned();
    println!("{}", tokens.map(std::hint::black_box).count());
}"#;

/// A name, and the digits shown after the point.
const MEASURES: [(&str, usize); 3] =
    [("debug rebuild, s", 2), ("release rebuild, s", 2), ("release code, kB", 1)];

/// One of [`MEASURES`] for fa and for the baseline.
type Pair = Option<[f64; 2]>;

pub fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    let (mut rows, mut columns) = (Vec::new(), MEASURES.map(|_| Vec::new()));
    if Build::Baseline.folder().exists() {
        let sides = [Warmed::new(Build::Current)?, Warmed::new(Build::Baseline)?];
        for subject in bench.options.subjects(Section::Rebuild) {
            let program = subject.language.grammar(subject.style)?.source + MAIN;
            let pairs = measure(&sides, &program, if bench.options.quick { 1 } else { 3 })?;
            let mut row = vec![subject.language.name.to_owned(), subject.style.name().to_owned()];
            for ((pair, (_, digits)), column) in pairs.into_iter().zip(MEASURES).zip(&mut columns) {
                let both =
                    pair.map(|[ours, theirs]| format!("{ours:.digits$} / {theirs:.digits$}"));
                row.extend([both.unwrap_or_default(), cell(pair.map(ratio), 2)]);
                column.extend(pair);
            }
            rows.push(row);
        }
    }
    let measures = MEASURES.iter().flat_map(|&(name, _)| [name, "ratio"]);
    let header: Vec<_> = ["rules", "style"].into_iter().chain(measures).collect();
    report.table("Rebuilding each scanner, fa / baseline", &header, 2, &rows);
    for ((name, _), column) in MEASURES.into_iter().zip(columns) {
        let name = name.split(',').next().unwrap_or(name);
        let highest = column.iter().copied().map(ratio).reduce(f64::max);
        let total = column.into_iter().reduce(|sum, pair| [sum[0] + pair[0], sum[1] + pair[1]]);
        report.goal(&format!("{name} over the baseline's, in all"), AtMost(1.25), total.map(ratio));
        report.goal(&format!("{name} over the baseline's, highest"), AtMost(1.25), highest);
    }
    Ok(())
}

fn ratio([ours, theirs]: [f64; 2]) -> f64 {
    ours / theirs
}

/// A package whose dependencies are built in both profiles.
struct Warmed {
    scratch: Scratch,
    /// The size of its release program without a scanner.
    bare_size: Option<f64>,
}

impl Warmed {
    fn new(build: Build) -> Result<Self> {
        let scratch = Scratch::new(build.name(), &build.dependency())?;
        scratch.build(NO_SCANNER, Profile::Debug)?;
        scratch.build(NO_SCANNER, Profile::Release)?;
        Ok(Self { bare_size: scratch.size(Profile::Release), scratch })
    }

    fn scanner_size(&self) -> Option<f64> {
        Some(self.scratch.size(Profile::Release)? - self.bare_size?)
    }
}

fn measure(sides: &[Warmed; 2], program: &str, rounds: usize) -> Result<[Pair; 3]> {
    let time = |profile| -> Result<Pair> {
        let mut best = [f64::INFINITY; 2];
        for _ in 0..rounds {
            for (side, best) in sides.iter().zip(&mut best) {
                *best = best.min(side.scratch.build(program, profile)?.seconds);
            }
        }
        Ok(Some(best))
    };
    let (debug, release) = (time(Profile::Debug)?, time(Profile::Release)?);
    Ok([debug, release, sides[0].scanner_size().zip(sides[1].scanner_size()).map(Into::into)])
}
