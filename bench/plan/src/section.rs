//! The sections of the benchmark, each of which can be run alone.

use grammars::{Language, Style};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Section {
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
    Features,
    Stream,
    Build,
    Rebuild,
}

impl Section {
    pub const ALL: [Self; 15] = [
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
        Self::Features,
        Self::Stream,
        Self::Build,
        Self::Rebuild,
    ];

    pub fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    pub fn about(self) -> &'static str {
        match self {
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
            Self::Features => "the cost of each feature, and of positions",
            Self::Stream => "1 GB through a pipe",
            Self::Build => "build time, memory and code size, against logos",
            Self::Rebuild => "rebuild time and code size, against the baseline commit",
        }
    }

    /// Whether the section measures this language's scanner in this style.
    pub(crate) fn covers(self, language: &Language, style: Style) -> bool {
        match self {
            Self::Logos
            | Self::Baseline
            | Self::Unicode
            | Self::Short
            | Self::Safe
            | Self::Rebuild => true,
            Self::Habits => {
                style != Style::Lossless && matches!(language.name, "c" | "json" | "json-values")
            }
            Self::Table => style != Style::Lossless,
            Self::Re2c | Self::Features | Self::Stream => {
                style == Style::Plain && matches!(language.name, "c" | "json")
            }
            Self::Rustc => style == Style::Plain && language.name == "rust",
            Self::Keywords | Self::Groups | Self::Build => false,
        }
    }
}
