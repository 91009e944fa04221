//! Input on which vector code could lose, made from the real files.

use super::duel;
use crate::corpus::is_word_character;
use crate::race::CONSUMERS;
use crate::report::Target::AtLeast;
use crate::report::{Report, worst};
use crate::{Bench, Result};
use consumers::{ERROR, Scanner};

const SIDES: [&str; 2] = ["match", "logos"];
const SHORT_INPUTS: usize = 20_000;

pub fn unicode(bench: &Bench, report: &mut Report) -> Result<()> {
    let mut rows = Vec::new();
    for input in bench.corpus.firsts() {
        let Some(judge) = bench.sides.scanner(input.grammar, "match") else { continue };
        let mut text = transliterate(&input.text, &judge);
        if input.grammar.starts_with("json") {
            // Its indentation would outweigh all the rest.
            text = text.lines().map(str::trim_start).collect();
        }
        let percent = 100 * text.bytes().filter(|byte| !byte.is_ascii()).count() / text.len();
        // Otherwise the language has only ASCII names.
        if percent >= 25 {
            let label = format!("{percent}% not ASCII");
            rows.extend(bench.compare((input.grammar, &label), &SIDES, &[&text], &CONSUMERS)?);
        }
    }
    let title = "Words respelt in other scripts, against logos";
    duel(report, title, ["fa", "logos"], &rows);
    report.goal("non-ASCII text over logos, lowest", AtLeast(1.0), worst(&rows));
    Ok(())
}

/// Respells each word in one of three scripts, unless that would change its kind of token.
/// Escapes, character literals, string prefixes and numbers stay as they are.
fn transliterate(text: &str, judge: &Scanner) -> String {
    let kind = |word: &str| (judge.lexemes)(word).first().map(|lexeme| lexeme.kind);
    let mut result = String::new();
    for piece in text.split_inclusive(|character| !is_word_character(character)) {
        let word = piece.trim_end_matches(|character| !is_word_character(character));
        let script = [0x430, 0x3B1, 0x4E00][word.bytes().map(usize::from).sum::<usize>() % 3];
        let respell = |letter: char| match letter.to_digit(36) {
            Some(index @ 10..) => char::from_u32(script + index - 10).unwrap_or(letter),
            _ => letter,
        };
        let respelt: String = word.chars().map(respell).collect();
        let is_free = word.len() > 2
            && !word.starts_with(|first: char| first.is_ascii_digit())
            && !result.ends_with(['\\', '$']);
        result += if is_free && kind(word) == kind(&respelt) { &respelt } else { word };
        result += &piece[word.len()..];
    }
    result
}

pub fn short(bench: &Bench, report: &mut Report) -> Result<()> {
    let mut rows = Vec::new();
    for input in bench.corpus.firsts() {
        let Some(judge) = bench.sides.scanner(input.grammar, "match") else { continue };
        let is_whole = |line: &str| (judge.lexemes)(line).iter().all(|token| token.kind != ERROR);
        let lines = input.text.lines().map(str::trim);
        let lines = lines.filter(|line| (1..100).contains(&line.len()) && is_whole(line));
        let lines: Vec<_> = lines.take(SHORT_INPUTS).collect();
        let label = format!("{} lines", lines.len());
        rows.extend(bench.compare((input.grammar, &label), &SIDES, &lines, &CONSUMERS)?);
    }
    duel(
        report,
        "A new lexer for each line of under 100 bytes, against logos",
        ["fa", "logos"],
        &rows,
    );
    report.goal("short inputs over logos, lowest", AtLeast(1.0), worst(&rows));
    Ok(())
}
