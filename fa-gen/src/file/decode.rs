//! Text files as people save them.

use super::Error;
use std::fmt;

/// A file that is neither UTF-8 nor UTF-16. It shows as `line:column: what is wrong`.
#[derive(Debug)]
struct DecodeError {
    /// All that could be read.
    before: String,
    problem: String,
}

impl fmt::Display for DecodeError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let before = clean(&self.before);
        let line = before.matches('\n').count() + 1;
        let column = before.chars().rev().take_while(|&character| character != '\n').count() + 1;
        write!(formatter, "{line}:{column}: {}; save the file as UTF-8", self.problem)
    }
}

/// `text` with no byte-order mark, and LF for each CRLF, as rustc reads it.
pub(crate) fn clean(text: &str) -> String {
    text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n")
}

/// Source whose lines all end in CR alone, with LF for each. Where there are both, Rust takes a CR for no
/// line's end.
pub(crate) fn with_line_feeds(source: String) -> String {
    if source.trim_end().contains('\n') { source } else { source.replace('\r', "\n") }
}

/// The clean text of the file `name`, which is in UTF-8 or UTF-16, and a note if that is a guess.
pub(crate) fn decode(name: &str, bytes: &[u8]) -> Result<(String, Option<String>), Error> {
    let text = decode_unnamed(bytes).map_err(|error| Error::new(format!("{name}:{error}")))?;
    let is_marked = bytes.starts_with(&[0xFF, 0xFE]) || bytes.starts_with(&[0xFE, 0xFF]);
    let is_guess = !is_marked && (alternates(bytes, 0) || alternates(bytes, 1));
    let note = format!(
        "{name} has no byte-order mark, and is read as UTF-16 since every other byte is zero"
    );
    Ok((text, is_guess.then_some(note)))
}

/// With no mark, UTF-16 shows in its first characters: ASCII, so the byte at `zero` of each is zero.
fn alternates(bytes: &[u8], zero: usize) -> bool {
    let pairs = bytes.as_chunks::<2>().0.iter().take(64);
    let ascii =
        pairs.clone().filter(|pair| pair[zero] == 0 && matches!(pair[1 - zero], b'\t'..=b'~'));
    bytes.len() >= 4 && bytes.len().is_multiple_of(2) && 4 * ascii.count() >= 3 * pairs.count()
}

fn decode_unnamed(bytes: &[u8]) -> Result<String, DecodeError> {
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err(DecodeError {
                before: String::new(),
                problem: "this is UTF-32, not UTF-8".into(),
            });
        }
        _ if bytes.starts_with(&[0xFF, 0xFE]) || alternates(bytes, 1) => {
            utf16(bytes, u16::from_le_bytes)?
        }
        _ if bytes.starts_with(&[0xFE, 0xFF]) || alternates(bytes, 0) => {
            utf16(bytes, u16::from_be_bytes)?
        }
        _ => String::from_utf8(bytes.to_vec()).map_err(|error| {
            let at = error.utf8_error().valid_up_to();
            let before = String::from_utf8_lossy(&bytes[..at]).into_owned();
            DecodeError { before, problem: format!("byte 0x{:02X} is not UTF-8", bytes[at]) }
        })?,
    };
    Ok(clean(&text))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, DecodeError> {
    let (pairs, odd) = bytes.as_chunks();
    let mut text = String::new();
    let broken =
        |before| DecodeError { before, problem: "the UTF-16 here is half a character".into() };
    for character in char::decode_utf16(pairs.iter().copied().map(unit)) {
        match character {
            Ok(character) => text.push(character),
            Err(_) => return Err(broken(text)),
        }
    }
    if odd.is_empty() { Ok(text) } else { Err(broken(text)) }
}
