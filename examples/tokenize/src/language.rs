//! The languages, and what is printed for a text in any of them.

use fa_runtime::{Describe, Positions, Scan};
use std::hint::black_box;
use std::io::{self, Write};
use std::time::{Duration, Instant};

pub struct Language {
    pub name: &'static str,
    pub extensions: &'static [&'static str],
    pub sample: &'static str,
    /// Prints the tokens, unless quiet, and the speed. Gives the number of errors.
    pub report: fn(text: &str, quiet: bool, &mut dyn Write) -> io::Result<usize>,
}

/// The first is the default.
pub static LANGUAGES: [Language; 4] = [
    Language {
        name: "rust",
        extensions: &["rs"],
        sample: include_str!("../samples/sample.rs"),
        report: report::<rust_lexer::Token>,
    },
    Language {
        name: "c",
        extensions: &["c", "h"],
        sample: include_str!("../samples/sample.c"),
        report: report::<c_lexer::Token>,
    },
    Language {
        name: "json",
        extensions: &["json", "jsonl"],
        sample: include_str!("../samples/sample.json"),
        report: report::<json_lexer::Token>,
    },
    Language {
        name: "sql",
        extensions: &["sql"],
        sample: include_str!("../samples/sample.sql"),
        report: report::<sql_lexer::Token>,
    },
];

fn report<Token>(text: &str, quiet: bool, out: &mut dyn Write) -> io::Result<usize>
where
    Token: for<'s> Scan<'s, Source = str, Extras = (), Error = ()> + Describe,
{
    let mut positions = Positions::new(text);
    let (mut tokens, mut errors) = (0, 0);
    for (token, span) in Token::lexer(text).spanned() {
        *(if token.is_ok() { &mut tokens } else { &mut errors }) += 1;
        if !quiet {
            let place = positions.at(span.start).expect("a token is in the text");
            let name = token.as_ref().map_or("error", Describe::name);
            let shown = printable(&text[span]);
            writeln!(out, "{:>5}:{:<4} {name:<18} {shown}", place.line, place.column)?;
        }
    }
    write!(out, "tokens: {tokens}, errors: {errors}, bytes: {}", text.len())?;
    if !text.is_empty() {
        let note = if cfg!(debug_assertions) { " (a debug build: try --release)" } else { "" };
        write!(out, ", speed: {:.0} MB/s{note}", bytes_per_second::<Token>(text) / 1e6)?;
    }
    writeln!(out)?;
    Ok(errors)
}

/// Keeps a token on one line, and its control characters away from the terminal.
fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}

/// Scans the text again and again, without printing, until the clock can tell how long it takes.
fn bytes_per_second<'s, Token: Scan<'s, Source = str, Extras = ()>>(text: &'s str) -> f64 {
    let mut passes = 1_u32;
    loop {
        let start = Instant::now();
        for _ in 0..passes {
            for token in Token::lexer(black_box(text)) {
                black_box(&token);
            }
        }
        let elapsed = start.elapsed();
        if elapsed >= Duration::from_millis(20) {
            return text.len() as f64 * f64::from(passes) / elapsed.as_secs_f64();
        }
        passes *= 2;
    }
}
