//! What a parser that is written by hand pays for calling `next` in many places.

use super::scratch::{LOGOS, NO_SCANNER, Profile, Scratch, path_dependency};
use crate::report::Target::AtMost;
use crate::report::{Report, cell};
use crate::{Bench, Result};
use grammars::{Language, Style};
use std::process::Command;

const CALLS: usize = 200;
const PARSES: usize = 40;

/// What a release build of one side's parser comes to.
struct Weight {
    /// In kB, of the scanner and all the calls, and of reading a file.
    code: Option<f64>,
    /// The same, less the code of a parser with one call.
    added: Option<f64>,
    seconds: f64,
    /// The best time in which it parses the input, in seconds.
    parsing: f64,
}

pub fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    let sides =
        [Scratch::new("fa", &path_dependency("fa-runtime"))?, Scratch::new("logos", LOGOS)?];
    let (rounds, mut rows) = (if bench.options.quick { 1 } else { 3 }, Vec::new());
    let (c, input) = (Language::named("c")?, sides[0].folder().join("input.c"));
    tools::write(&input, &corpus::published(c, &c.sources[0])?.text)?;
    for style in [Style::Callbacks, Style::Fields, Style::Plain] {
        let grammar = c.grammar(style)?;
        let mut ours = weigh(&sides[0], &grammar.source, "fa_runtime", rounds)?;
        let mut theirs = weigh(&sides[1], &grammar.for_logos(), "logos", rounds)?;
        for _ in 0..PARSES {
            for (side, weight) in sides.iter().zip([&mut ours, &mut theirs]) {
                let time = tools::output(Command::new(side.program(Profile::Release)).arg(&input))?;
                weight.parsing = weight.parsing.min(time.trim().parse()?);
            }
        }
        for (measure, digits, ours, theirs) in [
            ("all code, kB", 0, ours.code, theirs.code),
            ("code added by the calls, kB", 1, ours.added, theirs.added),
            ("release build, s", 2, Some(ours.seconds), Some(theirs.seconds)),
            ("time to parse, ms", 2, Some(1e3 * ours.parsing), Some(1e3 * theirs.parsing)),
        ] {
            let ratio = ours.zip(theirs).map(|(ours, theirs)| ours / theirs);
            let (name, cells) =
                (style.name(), [cell(ours, digits), cell(theirs, digits), cell(ratio, 2)]);
            rows.push([name.to_owned(), measure.to_owned()].into_iter().chain(cells).collect());
            if style == Style::Callbacks {
                report.goal(&format!("{CALLS} calls: {measure}, over logos's"), AtMost(1.0), ratio);
            }
        }
    }
    let title = format!("{CALLS} functions that each call `next`, on C");
    report.table(&title, &["style", "measure", "fa", "logos", "ratio"], 2, &rows);
    Ok(())
}

fn weigh(scratch: &Scratch, scanner: &str, runtime: &str, rounds: usize) -> Result<Weight> {
    let size = |source: &str| -> Result<_> {
        scratch.build(source, Profile::Release)?;
        Ok(scratch.size(Profile::Release))
    };
    let (none, one) = (size(NO_SCANNER)?, size(&parser(scanner, runtime, 1))?);
    let mut seconds = f64::INFINITY;
    for _ in 0..rounds {
        let cost = scratch.build(&parser(scanner, runtime, CALLS), Profile::Release)?;
        seconds = seconds.min(cost.seconds);
    }
    let beyond = |base: Option<f64>| Some(scratch.size(Profile::Release)? - base?);
    Ok(Weight { code: beyond(none), added: beyond(one), seconds, parsing: f64::INFINITY })
}

/// A program with this many different functions, each of which takes a token and tests it. It prints how
/// long it takes to call them in turn on a file.
fn parser(scanner: &str, runtime: &str, calls: usize) -> String {
    let token = if scanner.contains("pub enum Token<'s>") { "Token<'s>" } else { "Token" };
    let rule = |index: usize| {
        format!(
            "#[inline(never)]
            fn rule_{index}<'s>(lexer: &mut {runtime}::Lexer<'s, {token}>) -> usize {{
                match lexer.next() {{
                    Some(Ok(Token::While)) => {index},
                    other => usize::from(std::hint::black_box(other).is_none()),
                }}
            }}\n"
        )
    };
    let rules: String = (0..calls).map(rule).collect();
    let sum: String =
        (0..calls).map(|index| format!("sum += rule_{index}(&mut lexer);\n")).collect();
    format!(
        r#"#![allow(warnings)]
        mod token {{ {scanner} }}
        use token::Token;
        {rules}
        fn main() {{
            let text = std::fs::read_to_string(std::env::args().last().unwrap()).unwrap();
            let (start, mut lexer, mut sum) = (std::time::Instant::now(), {runtime}::Lexer::<Token>::new(&*text), 0);
            while !lexer.remainder().is_empty() {{ {sum} }}
            std::hint::black_box(sum);
            println!("{{}}", start.elapsed().as_secs_f64());
        }}"#
    )
}
