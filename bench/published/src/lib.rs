//! Lexers and parsers that others have published for logos. Their code is taken from their packages
//! when the benchmark runs; only how to move and drive each one stands here.

mod list;

use grammars::{Prose, Source};
pub use list::CRATES;
use std::path::Path;
use tools::Result;

/// A published crate with a lexer in it.
pub struct Crate {
    /// The package, and its folder of source files. With no version, the driver is all of the code.
    pub code: Source,
    pub edition: &'static str,
    /// The files that are compiled, from that folder; none for all of them.
    pub files: &'static [&'static str],
    /// Lines for a manifest, other than for logos or fa.
    pub dependencies: &'static str,
    /// What both sides need in order to build with the interface of logos 0.16.
    pub edits: &'static [Edit],
    /// The end of the crate's root: stand-ins for heavy dependencies, and the `OFFER`.
    pub driver: &'static str,
    pub extension: &'static str,
    /// Each gets a row.
    pub inputs: &'static [Input],
    pub role: Role,
}

/// Why a crate is in the benchmark.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// It is a lexer for source text, and counts for the mean.
    Usual,
    /// Likewise, and fa was left untuned on it, so that it shows what a new user would get.
    HeldOut,
    /// It cuts running text into words.
    Prose,
    /// No wider rule matches its keywords.
    BareKeywords,
    /// It has rules only for what it colours, so many of its tokens are errors.
    Highlighter,
}

pub enum Input {
    /// The files there whose names end in the crate's extension.
    Files(Source),
    /// The same as one text, where each is only a line or two.
    Joined(Source),
    Prose(&'static Prose),
}

/// In a file, some text that must occur and what replaces it everywhere.
pub type Edit = (&'static str, &'static str, &'static str);

impl Crate {
    pub fn name(&self) -> &'static str {
        self.code.package
    }

    pub fn reads(&self, file: &Path) -> bool {
        file.extension().is_some_and(|extension| extension == self.extension)
    }

    /// The text of `file`, with its edits made.
    pub fn edited(&self, file: &str, text: &str) -> Result<String> {
        let mut text = text.to_owned();
        for (_, old, new) in self.edits.iter().filter(|edit| edit.0 == file) {
            if !text.contains(old) {
                return Err(format!("{file} of {} has no `{old}`", self.name()).into());
            }
            text = text.replace(old, new);
        }
        Ok(text)
    }
}

/// Code for logos, with the renames that move it to fa.
pub fn renamed(code: &str) -> String {
    let is_word = |letter: char| letter.is_alphanumeric() || letter == '_';
    let mut moved = String::new();
    for piece in code.split_inclusive(|letter| !is_word(letter)) {
        let (word, after) = piece.split_at(piece.trim_end_matches(|it| !is_word(it)).len());
        moved += match (word, after) {
            ("Logos", _) => "Scan",
            ("logos", "(") => "scan",
            ("logos", ":") => "fa_runtime",
            _ => word,
        };
        moved += after;
    }
    moved
}
