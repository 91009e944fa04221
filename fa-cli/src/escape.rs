//! Text made safe to print.

use std::fmt::{self, Display, Write};

/// Displays as a JSON string. No control character is left to reach a terminal.
pub struct Json<'a>(pub &'a str);

impl Display for Json<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_char('"')?;
        for character in self.0.chars() {
            match character {
                '"' | '\\' | '\n' | '\r' | '\t' => character.escape_default().fmt(formatter)?,
                _ if character.is_control() || matches!(character, '\u{2028}' | '\u{2029}') => {
                    write!(formatter, "\\u{:04x}", u32::from(character))?;
                }
                _ => formatter.write_char(character)?,
            }
        }
        formatter.write_char('"')
    }
}

/// `text` as a JSON string, or `null`.
pub fn json_or_null(text: Option<&str>) -> String {
    text.map_or("null".to_owned(), |text| Json(text).to_string())
}

/// `count` and `noun`, in the plural if need be.
pub fn counted(count: usize, noun: &str) -> String {
    let ending = match count {
        1 => "",
        _ if noun.ends_with('s') => "es",
        _ => "s",
    };
    format!("{count} {noun}{ending}")
}

/// As a Rust literal.
pub fn quoted(text: &[u8]) -> String {
    std::str::from_utf8(text)
        .map_or_else(|_| format!("b\"{}\"", text.escape_ascii()), |text| format!("{text:?}"))
}
