//! Text that is mostly not ASCII, made from the real files.

use consumers::Scanner;
use corpus::is_word_character;

pub fn percent_not_ascii(text: &str) -> usize {
    100 * text.bytes().filter(|byte| !byte.is_ascii()).count() / text.len().max(1)
}

/// Respells each word, unless that would change its kind of token.
pub fn names(text: &str, judge: &Scanner) -> String {
    let kind = |word: &str| (judge.lexemes)(word).first().map(|lexeme| lexeme.kind);
    words(text, |word, respelt| kind(word) == kind(respelt))
}

/// Respells JSON's strings, and drops its indentation, which would outweigh all the rest.
pub fn json(text: &str) -> String {
    let respelt = words(text, |word, _| !matches!(word, "true" | "false" | "null"));
    respelt.lines().map(str::trim_start).collect()
}

/// Respells comments and strings, for a language whose names are ASCII. `judge` skips comments.
pub fn prose(text: &str, judge: &Scanner) -> String {
    let (mut result, mut end) = (String::new(), 0);
    for lexeme in (judge.lexemes)(text) {
        result += &words(&text[end..lexeme.start as usize], |_, _| true);
        end = lexeme.end as usize;
        let token = &text[lexeme.start as usize..end];
        result += &words(token, |_, _| token.starts_with('"'));
    }
    result + &words(&text[end..], |_, _| true)
}

/// Respells the words that `may_become` allows, each in one of three scripts. Escapes, character
/// literals, string prefixes and numbers stay as they are.
fn words(text: &str, may_become: impl Fn(&str, &str) -> bool) -> String {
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
        result += if is_free && may_become(word, &respelt) { &respelt } else { word };
        result += &piece[word.len()..];
    }
    result
}
