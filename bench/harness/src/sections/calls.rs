//! What a parser that is written by hand pays for calling `next` in many places.

use super::scratch::{LOGOS, NO_SCANNER, Profile, Scratch, path_dependency};
use crate::report::Target::AtMost;
use crate::report::{Report, cell};
use crate::{Bench, Result};
use grammars::{Language, Style};

const CALLS: usize = 200;

/// What a release build of one side's parser comes to.
struct Weight {
    /// In kB, of the scanner and all the calls.
    code: Option<f64>,
    /// The same, less the code of a parser with one call.
    added: Option<f64>,
    seconds: f64,
}

pub fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    let sides =
        [Scratch::new("fa", &path_dependency("fa-runtime"))?, Scratch::new("logos", LOGOS)?];
    let (rounds, mut rows) = (if bench.options.quick { 1 } else { 3 }, Vec::new());
    for style in [Style::Callbacks, Style::Fields, Style::Plain] {
        let grammar = Language::named("c")?.grammar(style)?;
        let ours = weigh(&sides[0], &grammar.source, "fa_runtime", rounds)?;
        let theirs = weigh(&sides[1], &grammar.for_logos(), "logos", rounds)?;
        for (measure, digits, ours, theirs) in [
            ("all code, kB", 0, ours.code, theirs.code),
            ("code added by the calls, kB", 1, ours.added, theirs.added),
            ("release build, s", 2, Some(ours.seconds), Some(theirs.seconds)),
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
    Ok(Weight { code: beyond(none), added: beyond(one), seconds })
}

/// A program with this many different functions, each of which takes a token and tests it.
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
            let text: String = std::env::args().collect();
            let (mut lexer, mut sum) = ({runtime}::Lexer::new(&*text), 0);
            {sum}
            println!("{{sum}}");
        }}"#
    )
}
