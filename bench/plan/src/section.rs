//! The sections of the benchmark, each of which can be run alone.

use crate::{Build, Side};
use grammars::{Content, Language, Style};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Section {
    Published,
    Debug,
    Logos,
    Baseline,
    Habits,
    Re2c,
    Rustc,
    Table,
    Unicode,
    Short,
    Safe,
    Keywords,
    Groups,
    Nested,
    List,
    Features,
    Stream,
    Wasm,
    Calls,
    Build,
    Rebuild,
}

impl Section {
    pub const ALL: [Self; 21] = [
        Self::Published,
        Self::Debug,
        Self::Logos,
        Self::Baseline,
        Self::Habits,
        Self::Re2c,
        Self::Rustc,
        Self::Table,
        Self::Unicode,
        Self::Short,
        Self::Safe,
        Self::Keywords,
        Self::Groups,
        Self::Nested,
        Self::List,
        Self::Features,
        Self::Stream,
        Self::Wasm,
        Self::Calls,
        Self::Build,
        Self::Rebuild,
    ];

    pub fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    pub fn about(self) -> &'static str {
        match self {
            Self::Published => "published lexers and parsers, against their selves on logos",
            Self::Debug => "the same lexers in a debug build",
            Self::Logos => "against logos, in every style and under every consumer",
            Self::Baseline => "the same rows against the baseline commit",
            Self::Habits => "peeking, rewinding, bump, morph and more, against the baseline commit",
            Self::Re2c => "against re2c's C output",
            Self::Rustc => "against rustc's lexer",
            Self::Table => "the table back end against flex and logos",
            Self::Unicode => "text that is mostly not ASCII, against logos",
            Self::Short => "single lines and inputs of ten bytes, against logos",
            Self::Safe => "forbid_unsafe against logos",
            Self::Keywords => "lookup against match, phf and hashify",
            Self::Groups => "groups in tokens, against slicing by hand and regex",
            Self::Nested => "comments that nest, against a callback that uses memchr",
            Self::List => "TokenList against logos, and its edits against a whole scan",
            Self::Features => "the cost of each feature, and of positions",
            Self::Stream => "1 GB through a pipe",
            Self::Wasm => "WebAssembly with simd128 under Node, against logos",
            Self::Calls => "code size and build time of 200 calls of next, against logos",
            Self::Build => "build time, memory and code size, against logos",
            Self::Rebuild => "rebuild time and code size, against the baseline commit",
        }
    }

    /// The sides on which the section measures the published crates, if it does.
    pub fn published_sides(self) -> Option<[Side; 2]> {
        match self {
            Self::Published => Some([Side::FA, Side::Logos]),
            Self::Debug => Some([Side::Fa(Build::Debug), Side::DebugLogos]),
            _ => None,
        }
    }

    /// Whether the section measures this language's scanner in this style.
    pub(crate) fn covers(self, language: &Language, style: Style) -> bool {
        match self {
            Self::Logos | Self::Baseline | Self::Rebuild => true,
            Self::Unicode | Self::Short | Self::Safe => style != Style::Callbacks,
            Self::Habits => {
                Self::Table.covers(language, style)
                    && matches!(language.name, "c" | "json" | "json-values")
            }
            Self::Table => matches!(style, Style::Plain | Style::Fields),
            Self::Re2c | Self::Features | Self::Stream => {
                style == Style::Plain && matches!(language.name, "c" | "json")
            }
            Self::List => {
                language.content == Content::SourceText
                    && matches!(style, Style::Plain | Style::Lossless)
            }
            Self::Wasm => style == Style::Plain && language.content == Content::SourceText,
            Self::Rustc => style == Style::Plain && language.name == "rust",
            Self::Published
            | Self::Debug
            | Self::Keywords
            | Self::Groups
            | Self::Nested
            | Self::Calls
            | Self::Build => false,
        }
    }
}
