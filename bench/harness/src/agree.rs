//! Checks that two sides give the same tokens, before either is timed.

use crate::Result;
use consumers::{Lexeme, Scanner};
use plan::{Feature, Side};

pub fn check(
    (our_side, ours): (Side, &Scanner),
    (other_side, other): (Side, &Scanner),
    text: &str,
) -> Result<()> {
    let (mut left, mut right) = ((ours.lexemes)(text), (other.lexemes)(text));
    for (side, lexemes) in [(our_side, &mut left), (other_side, &mut right)] {
        match side {
            Side::With(Feature::Eof) => lexemes.truncate(lexemes.len().saturating_sub(1)),
            Side::With(Feature::Positions) => {
                lexemes.iter_mut().for_each(|lexeme| lexeme.value = 0)
            }
            _ => {}
        }
    }
    if other_side == Side::Rustc {
        (left, right) = (outlines(&left, &[]), outlines(&right, &left));
    }
    let count = left.len().max(right.len());
    let Some(index) = (0..count).find(|&index| left.get(index) != right.get(index)) else {
        return Ok(());
    };
    let show = |side: String, lexeme: Option<&Lexeme>| match lexeme {
        Some(lexeme) => {
            let (start, end) = (lexeme.start as usize, lexeme.end as usize);
            let line = 1 + text.bytes().take(start).filter(|&byte| byte == b'\n').count();
            let slice = text.get(start..end).unwrap_or_default();
            format!("{side} gives {lexeme:?} on line {line}, `{slice:.60}`")
        }
        None => format!("{side} has ended"),
    };
    let (left, right) =
        (show(our_side.name(), left.get(index)), show(other_side.name(), right.get(index)));
    Err(format!("the sides disagree on token {index}:\n  {left}\n  {right}").into())
}

/// Spans alone, with neighbours joined where one of `wholes` holds both. rustc has kinds of its
/// own, and gives `<<=` as three tokens.
fn outlines(lexemes: &[Lexeme], wholes: &[Lexeme]) -> Vec<Lexeme> {
    let mut outlines: Vec<Lexeme> = Vec::new();
    for lexeme in lexemes {
        let whole = outlines.len().checked_sub(1).and_then(|index| wholes.get(index));
        match (outlines.last_mut(), whole) {
            (Some(last), Some(whole)) if last.end == lexeme.start && lexeme.end <= whole.end => {
                last.end = lexeme.end;
            }
            _ => outlines.push(Lexeme { kind: 0, value: 0, ..*lexeme }),
        }
    }
    outlines
}
