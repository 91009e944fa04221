//! String literals that hold patterns: read, and written again in the same style.

use std::fmt::Write;

pub struct Literal<'a> {
    /// For a byte string, each character stands for the byte of that number.
    pub value: String,
    pub is_bytes: bool,
    /// All up to the first quote and from the last, both included.
    ends: (&'a str, &'a str),
}

impl<'a> Literal<'a> {
    /// `None` unless `token` is a string or a byte string.
    pub fn read(token: &'a str) -> Option<Self> {
        let (value, is_bytes) = match syn::parse_str(&token.replace("\r\n", "\n")).ok()? {
            syn::Lit::Str(text) => (text.value(), false),
            syn::Lit::ByteStr(bytes) => (bytes.value().into_iter().map(char::from).collect(), true),
            _ => return None,
        };
        Some(Self {
            value,
            is_bytes,
            ends: (&token[..=token.find('"')?], &token[token.rfind('"')?..]),
        })
    }

    /// A literal of this kind for `value`.
    pub fn with(&self, value: &str) -> String {
        let (opener, closer) = self.ends;
        let fits_raw = !value.contains(closer)
            && !value.contains('\r')
            && (!self.is_bytes || value.is_ascii());
        if opener.contains('r') && fits_raw {
            return format!("{opener}{value}{closer}");
        }
        let mut text = String::from(if self.is_bytes { "b\"" } else { "\"" });
        for letter in value.chars() {
            let _ = match letter {
                '\'' => write!(text, "'"),
                _ if self.is_bytes => write!(text, "{}", (letter as u8).escape_ascii()),
                _ => write!(text, "{}", letter.escape_debug()),
            };
        }
        text + "\""
    }
}
