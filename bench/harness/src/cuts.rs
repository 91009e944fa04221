//! Small inputs, cut from a large one where no token is split.

use consumers::{ERROR, Scanner};

const MOST_INPUTS: usize = 20_000;
/// Tokens are collected from pieces of about this size, as from the files of a project.
pub const FILE_SIZE: usize = 32_000;

/// All of `text`, in pieces of whole lines and about [`FILE_SIZE`] bytes.
pub fn at_lines(text: &str) -> Vec<String> {
    let mut pieces = Vec::<String>::new();
    for line in text.split_inclusive('\n') {
        match pieces.last_mut().filter(|last| last.len() < FILE_SIZE) {
            Some(last) => *last += line,
            None => pieces.push(line.to_owned()),
        }
    }
    pieces
}

/// All of `text`, in pieces that end at the first token to start after `size` bytes.
pub fn pieces<'a>(text: &'a str, size: usize, judge: &Scanner) -> Vec<&'a str> {
    let (mut pieces, mut start) = (Vec::new(), 0);
    for cut in (judge.lexemes)(text).iter().map(|lexeme| lexeme.start as usize) {
        if cut - start >= size {
            pieces.push(&text[start..cut]);
            start = cut;
        }
    }
    pieces.push(&text[start..]);
    pieces
}

/// Runs of whole tokens, of 8 to 12 bytes.
pub fn ten_bytes<'a>(text: &'a str, judge: &Scanner) -> Vec<&'a str> {
    let pieces = pieces(text, 8, judge).into_iter().map(str::trim);
    without_errors(pieces.filter(|piece| (8..=12).contains(&piece.len())), judge)
}

/// Lines of under 100 bytes, without their indentation.
pub fn lines<'a>(text: &'a str, judge: &Scanner) -> Vec<&'a str> {
    without_errors(text.lines().map(str::trim).filter(|line| (1..100).contains(&line.len())), judge)
}

fn without_errors<'a>(texts: impl Iterator<Item = &'a str>, judge: &Scanner) -> Vec<&'a str> {
    let is_whole = |text: &&str| (judge.lexemes)(text).iter().all(|token| token.kind != ERROR);
    texts.filter(is_whole).take(MOST_INPUTS).collect()
}
