//! The packages that the launcher can generate.

use grammars::{Language, Style};
use published::Crate;
use std::path::PathBuf;

/// One language in one style.
#[derive(Clone, Copy)]
pub struct Subject {
    pub language: &'static Language,
    pub style: Style,
}

/// A build of fa's crates. Each has its own version, so that one program can link them all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Build {
    /// The working tree.
    Current,
    /// A copy of the working tree, with `forbid_unsafe` on.
    Safe,
    /// A copy of the working tree, which is not optimised and has debug assertions.
    Debug,
    /// The commit that is compared with.
    Baseline,
}

impl Build {
    pub fn name(self) -> &'static str {
        match self {
            Self::Current => "fa",
            Self::Safe => "safe",
            Self::Debug => "debug",
            Self::Baseline => "baseline",
        }
    }

    /// The folder that holds its crates.
    pub fn folder(self) -> PathBuf {
        match self {
            Self::Current => tools::repository().to_owned(),
            Self::Safe | Self::Debug | Self::Baseline => {
                tools::workspace().join("target/copies").join(self.name())
            }
        }
    }

    /// A manifest's line for its runtime.
    pub fn dependency(self) -> String {
        let features: &[&str] = if self == Self::Safe { &["forbid_unsafe"] } else { &[] };
        let folder = self.folder().join("fa-runtime");
        format!("fa-runtime = {{ path = {folder:?}, features = {features:?} }}\n")
    }
}

/// Something optional that a scanner uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Feature {
    Modes,
    Context,
    Except,
    Eof,
    Unmatched,
    ScanError,
    Positions,
}

impl Feature {
    pub const ALL: [Self; 7] = [
        Self::Modes,
        Self::Context,
        Self::Except,
        Self::Eof,
        Self::Unmatched,
        Self::ScanError,
        Self::Positions,
    ];
}

/// What a scanner is made with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Fa(Build),
    /// fa's table back end.
    Table,
    /// fa with one feature in use.
    With(Feature),
    Logos,
    /// logos, compiled as [`Build::Debug`] is.
    DebugLogos,
    Re2c,
    Flex,
    Rustc,
}

impl Side {
    pub const FA: Self = Self::Fa(Build::Current);

    pub fn name(self) -> String {
        match self {
            Self::Fa(build) => build.name().to_owned(),
            Self::With(feature) => format!("{feature:?}").to_lowercase(),
            _ => format!("{self:?}").to_lowercase(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeywordSet {
    C,
    /// In both lower and upper case.
    Sql,
    /// A thousand lower-case words: SQL's keywords, and words of its input.
    Thousand,
    /// The keywords of the `sqlparser` crate, in upper case. Some are over 16 bytes long.
    Sqlparser,
    /// The same, in any case.
    SqlparserAnyCase,
}

impl KeywordSet {
    pub const ALL: [Self; 5] =
        [Self::C, Self::Sql, Self::Thousand, Self::Sqlparser, Self::SqlparserAnyCase];

    /// The language in whose input the keywords are looked up.
    pub fn language(self) -> &'static str {
        match self {
            Self::C => "c",
            _ => "sql",
        }
    }
}

/// What a keyword lookup is made with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LookupSide {
    Fa,
    Match,
    Phf,
    Hashify,
}

impl LookupSide {
    pub const ALL: [Self; 4] = [Self::Fa, Self::Match, Self::Phf, Self::Hashify];

    pub fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }
}

/// One generated package.
#[derive(Clone, Copy)]
pub enum Part {
    Scanner(Subject, Side),
    Published(&'static Crate, Side),
    Habits(Subject, Build),
    Lister(Subject, Side),
    ProseLister,
    Streamer(Subject),
    Lookup(KeywordSet, LookupSide),
    Groups,
    Nested,
}

impl Part {
    /// The name of the package, which is an identifier in Rust and in C.
    pub fn name(self) -> String {
        let of = |Subject { language, style }| format!("{}_{}", language.name, style.name());
        let name = match self {
            Self::Scanner(subject, side) => format!("{}_{}", of(subject), side.name()),
            Self::Published(it, side) => format!("{}_{}", it.name(), side.name()),
            Self::Habits(subject, build) => format!("{}_habits_{}", of(subject), build.name()),
            Self::Lister(subject, side) => format!("{}_list_{}", of(subject), side.name()),
            Self::Streamer(subject) => format!("{}_stream", of(subject)),
            Self::Lookup(set, side) => format!("keywords_{set:?}_{}", side.name()),
            Self::ProseLister => "prose_list".to_owned(),
            Self::Groups => "groups".to_owned(),
            Self::Nested => "nested".to_owned(),
        };
        name.replace(|c: char| !c.is_ascii_alphanumeric(), "_").to_lowercase()
    }

    /// Whether it takes minutes to compile, and so is built only on request.
    pub fn is_slow_to_build(self) -> bool {
        let (Self::Scanner(subject, Side::Logos) | Self::Lister(subject, Side::Logos)) = self
        else {
            return false;
        };
        subject.language.name == "sql"
            && matches!(subject.style, Style::Lossless | Style::Callbacks)
    }

    /// Whether it is compiled as in a debug build.
    pub fn is_unoptimised(self) -> bool {
        matches!(self, Self::Published(_, Side::Fa(Build::Debug) | Side::DebugLogos))
    }

    /// The build of fa that it links to, if any.
    pub fn build(self) -> Option<Build> {
        match self {
            Self::Scanner(_, Side::Fa(build))
            | Self::Published(_, Side::Fa(build))
            | Self::Lister(_, Side::Fa(build))
            | Self::Habits(_, build) => Some(build),
            Self::Scanner(_, Side::Table | Side::With(_))
            | Self::Lister(_, Side::With(_))
            | Self::ProseLister
            | Self::Streamer(_)
            | Self::Groups
            | Self::Nested
            | Self::Lookup(_, LookupSide::Fa) => Some(Build::Current),
            Self::Scanner(..) | Self::Published(..) | Self::Lister(..) | Self::Lookup(..) => None,
        }
    }
}
