//! What a scanner costs at build time, through the derive.

use super::scratch::{Incremental, LOGOS, NO_SCANNER, Profile, Scratch, path_dependency};
use crate::report::Target::AtMost;
use crate::report::{Report, cell};
use crate::{Bench, Result};
use grammars::Language;
use std::collections::BTreeSet;
use std::process::Command;

const KEYWORDS: &str = include_str!("../../../../examples/sql/keywords.txt");
const UNICODE_NAME: &str = r"[\p{XID_Start}_]\p{XID_Continue}*";

/// Prints the best of three times to generate a scanner for the keywords in its arguments.
const GENERATOR: &str = r##"
use fa_gen::{Rule, ScannerBuilder};
fn main() {
    let time = |_| {
        let start = std::time::Instant::now();
        let name = Rule::regex(r"[\p{XID_Start}_]\p{XID_Continue}*");
        let mut scanner = ScannerBuilder::new("Token").rule("Name", name);
        for (index, word) in std::env::args().skip(1).enumerate() {
            scanner = scanner.rule(&format!("K{index}"), Rule::token(&word).ignore_case());
        }
        std::hint::black_box(scanner.generate().unwrap().text());
        start.elapsed().as_secs_f64()
    };
    println!("{}", (0..3).map(time).fold(f64::INFINITY, f64::min));
}"##;

const MEASURES: [&str; 4] =
    ["debug rebuild, s", "its peak memory, MB", "debug code, kB", "release code, kB"];

/// One side's [`MEASURES`], for 45 and for 500 keywords.
type Figures = [[Option<f64>; 4]; 2];

pub fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    let ours = measure("fa", &path_dependency("fa-runtime"), true)?;
    let logos = measure("logos", LOGOS, !bench.options.quick)?;
    let [by_path, by_git, logos_clean] = clean_builds(if bench.options.quick { 1 } else { 4 })?;

    let mut rows = Vec::new();
    let mut row = |scanner: &str, what: &str, ours: Option<f64>, logos: Option<f64>| {
        let ratio = ours.zip(logos).map(|(ours, logos)| ours / logos);
        let digits = if what.ends_with(", s") { 2 } else { 0 };
        rows.push(vec![
            scanner.into(),
            what.into(),
            cell(ours, digits),
            cell(logos, digits),
            cell(ratio, 3),
        ]);
        ratio
    };
    let [by_path, by_git] = [("by path", by_path), ("as from git", by_git)].map(|(how, ours)| {
        row("5 keywords", &format!("clean debug build, fa {how}, s"), Some(ours), Some(logos_clean))
    });
    let [medium, large] =
        [(0, "45 keywords"), (1, "500 case-blind keywords")].map(|(size, name)| {
            let (ours, logos) = (ours[size], logos[size]);
            [0, 1, 2, 3].map(|index| row(name, MEASURES[index], ours[index], logos[index]))
        });
    report.table(
        "Building, against logos",
        &["scanner", "measure", "fa", "logos", "ratio"],
        2,
        &rows,
    );
    report.note("The two larger scanners have a Unicode identifier. Memory needs GNU time, and code size binutils.");
    report.goal("500 keywords: debug rebuild over logos's", AtMost(0.1), large[0]);
    report.goal("500 keywords: release code over logos's", AtMost(0.1), large[3]);
    report.goal("500 keywords: peak memory, MB", AtMost(300.0), ours[1][1]);
    report.goal("45 keywords: debug rebuild over logos's", AtMost(0.25), medium[0]);
    report.goal("clean debug build over logos's, fa by path", AtMost(0.9), by_path);
    report.goal("clean debug build over logos's, fa as from git", AtMost(0.9), by_git);
    scaling(report)
}

/// The best times to build a small scanner from nothing, taking turns: fa's two, and logos's.
fn clean_builds(rounds: usize) -> Result<[f64; 3]> {
    let ours = path_dependency("fa-runtime");
    let sides = [
        ("fa", &*ours, Incremental::Paths),
        ("fa", &*ours, Incremental::Nothing),
        ("logos", LOGOS, Incremental::Paths),
    ];
    let mut best = [f64::INFINITY; 3];
    for _ in 0..rounds {
        for (&(side, dependency, incremental), best) in sides.iter().zip(&mut best) {
            let scratch = Scratch::new(side, dependency)?.with(incremental);
            *best =
                best.min(scratch.build(&program(side, 5, "", "[a-z_]+"), Profile::Debug)?.seconds);
        }
    }
    Ok(best)
}

fn measure(side: &str, dependency: &str, with_large: bool) -> Result<Figures> {
    let scratch = Scratch::new(side, dependency)?;

    let size =
        |source: &str, profile| scratch.build(source, profile).map(|_| scratch.size(profile));
    let bases = [size(NO_SCANNER, Profile::Debug)?, size(NO_SCANNER, Profile::Release)?];
    let scanner = |keywords, option| -> Result<_> {
        let source = program(side, keywords, option, UNICODE_NAME);
        let cost = scratch.build(&source, Profile::Debug)?;
        let sizes = [scratch.size(Profile::Debug), size(&source, Profile::Release)?];
        let [debug, release] = [0, 1].map(|index| Some(sizes[index]? - bases[index]?));
        Ok([Some(cost.seconds), cost.megabytes, debug, release])
    };
    let medium = scanner(45, "")?;
    let large = if with_large { scanner(500, ", ignore(case)")? } else { [None; 4] };
    Ok([medium, large])
}

/// A program that scans its arguments, with keywords taken evenly from the SQL example's.
fn program(side: &str, keywords: usize, option: &str, name: &str) -> String {
    let words: Vec<_> = KEYWORDS.split_whitespace().collect();
    let variant = |index| {
        format!("#[token({:?}{option})] K{index},\n", words[index * words.len() / keywords])
    };
    let variants: String = (0..keywords).map(variant).collect();
    let (import, attribute) =
        if side == "fa" { ("fa_runtime::Scan", "scan") } else { ("logos::Logos", "logos") };
    format!(
        r#"use {import} as Scanner;
        #[derive(Scanner)]
        #[{attribute}(skip r"[ \t\n]+")]
        enum Token {{ {variants} #[regex(r"{name}")] Name, #[regex("[0-9]+")] Number }}
        fn main() {{
            let text: String = std::env::args().collect();
            let kinds = Token::lexer(&text).map(|token| token.map_or(0, |token| token as usize));
            println!("{{}}", kinds.sum::<usize>());
        }}"#
    )
}

/// The generator alone, unoptimised as Cargo builds it, on words from SQLite's source.
fn scaling(report: &mut Report) -> Result<()> {
    let scratch = Scratch::new("generator", &path_dependency("fa-gen"))?;
    scratch.build(GENERATOR, Profile::Debug)?;
    let c = Language::named("c")?;
    let sqlite = c.sources.iter().find(|source| source.label == "sqlite3.c");
    let text = corpus::published(c, sqlite.ok_or("the input in C lacks sqlite3.c")?)?.text;
    let is_plain = |word: &&str| {
        (2..=16).contains(&word.len()) && word.bytes().all(|b| b.is_ascii_lowercase())
    };
    let words = Vec::from_iter(corpus::words(&text).filter(is_plain).collect::<BTreeSet<_>>());
    let (mut rows, mut times) = (Vec::new(), Vec::new());
    for count in [500, 5000] {
        let keywords = (0..count).map(|index| words[index * words.len() / count]);
        let printed = tools::output(Command::new(scratch.program(Profile::Debug)).args(keywords))?;
        let seconds: f64 = printed.trim().parse()?;
        rows.push(vec![count.to_string(), format!("{seconds:.3}")]);
        times.push(seconds);
    }
    report.table("Generation alone, unoptimised", &["case-blind keywords", "seconds"], 0, &rows);
    report.goal(
        "generation time at ten times the keywords",
        AtMost(15.0),
        Some(times[1] / times[0]),
    );
    Ok(())
}
