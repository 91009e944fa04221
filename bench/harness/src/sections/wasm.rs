//! Source text on WebAssembly with `simd128`, under Node, against logos.

use super::scratch::{LOGOS, Scratch, path_dependency};
use crate::race::median;
use crate::report::Target::AtLeast;
use crate::report::{Report, Row, mean};
use crate::{Bench, Result, cuts};
use plan::{Section, Side};
use std::fs::File;
use std::process::Command;

const PROGRAM: &str = include_str!("../../../templates/wasm.rs");

pub fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    let consumers = tools::path_dependency("consumers", &tools::workspace().join("consumers"));
    let scratch =
        Scratch::new("wasm", &format!("{consumers}{}{LOGOS}", path_dependency("fa-runtime")))?;
    let run = || {
        let mut command = Command::new(tools::repository().join(".ci/wasi-cargo"));
        command.args(["+simd128", "run", "--quiet", "--release"]).current_dir(scratch.folder());
        command
    };
    if let Err(error) = tools::output(&mut run()) {
        report.note(&format!(
            "Skipped WebAssembly, which needs Node and Rust's wasm32-wasip1: {error}"
        ));
        return Ok(());
    }
    let mut rows = Vec::new();
    for (subject, input) in bench.first_tasks(Section::Wasm) {
        let Some(judge) = bench.sides.scanner(subject, Side::FA) else { continue };
        let grammar = subject.language.grammar(subject.style)?;
        for (path, text) in [
            ("src/main.rs", PROGRAM.to_owned()),
            ("src/ours.rs", grammar.fa_module()),
            ("src/theirs.rs", grammar.logos_module()),
            ("input", cuts::pieces(&input.text, cuts::FILE_SIZE, &judge).join("\0")),
        ] {
            tools::write(&scratch.folder().join(path), &text)?;
        }
        let times = tools::output(run().stdin(File::open(scratch.folder().join("input"))?))?;
        let times = times.lines().map(|time| Ok(time.parse()?)).collect::<Result<Vec<f64>>>()?;
        let time = |side| median(times.iter().copied().skip(side).step_by(2).collect());
        rows.push(Row {
            labels: vec![grammar.name.to_owned(), input.label.clone()],
            figures: [0, 1].map(|side| input.text.len() as f64 / 1e6 / time(side)).into(),
        });
    }
    let title = "WebAssembly under Node: no fields, collected";
    report.contest(title, "MB/s", &["rules", "input", "fa", "logos"], &rows);
    report.goal("WebAssembly: over logos, mean", AtLeast(1.7), mean(&rows));
    Ok(())
}
