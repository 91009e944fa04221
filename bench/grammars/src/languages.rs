//! The list of languages: where each one's rules are, and its input.

use crate::{Grammar, Style, rust, sql};
use std::path::Path;
use tools::Result;

pub struct Language {
    pub name: &'static str,
    rules: Rules,
    pub content: Content,
    pub extensions: &'static [&'static str],
    pub sources: &'static [Source],
}

/// Paths are from the root of the repository.
enum Rules {
    /// An enum without fields, which is put into every style.
    File(&'static str),
    /// The same, from a function.
    Made(fn() -> Result<String>),
    /// An enum that has fields of its own, and is measured as it stands.
    FileWithFields(&'static str),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Content {
    SourceText,
    /// Left out of the means over logos.
    Json,
}

/// A file or folder in a published crate.
pub struct Source {
    pub label: &'static str,
    pub package: &'static str,
    pub version: &'static str,
    pub path: &'static str,
}

const JSON_FILES: Source =
    Source { label: "tree-sitter-cpp", package: "tree-sitter-cpp", version: "0.23.4", path: "src" };

pub static LANGUAGES: &[Language] = &[
    Language {
        name: "json",
        rules: Rules::File("examples/json/src/token.rs"),
        content: Content::Json,
        extensions: &["json"],
        sources: &[JSON_FILES],
    },
    Language {
        name: "json-values",
        rules: Rules::FileWithFields("bench/grammars/rules/json-values.rs"),
        content: Content::Json,
        extensions: &["json"],
        sources: &[JSON_FILES],
    },
    Language {
        name: "c",
        rules: Rules::File("examples/c/spec/tokens.rs"),
        content: Content::SourceText,
        extensions: &["c", "h"],
        sources: &[
            Source { label: "Lua 5.4", package: "lua-src", version: "551.1.1", path: "lua-5.4.9" },
            Source {
                label: "sqlite3.c",
                package: "libsqlite3-sys",
                version: "0.41.0",
                path: "sqlite3/sqlite3.c",
            },
        ],
    },
    Language {
        name: "rust",
        rules: Rules::Made(rust::source),
        content: Content::SourceText,
        extensions: &["rs"],
        sources: &[Source { label: "syn", package: "syn", version: "3.0.10", path: "src" }],
    },
    Language {
        name: "sql",
        rules: Rules::Made(sql::source),
        content: Content::SourceText,
        extensions: &["sql"],
        sources: &[Source {
            label: "PostgreSQL's tests",
            package: "squawk-parser",
            version: "2.29.0",
            path: "tests/data/regression_suite",
        }],
    },
    Language {
        name: "lua",
        rules: Rules::File("bench/grammars/rules/lua.rs"),
        content: Content::SourceText,
        extensions: &["lua"],
        sources: &[Source {
            label: "LuaJIT",
            package: "luajit-src",
            version: "210.7.5",
            path: "luajit2",
        }],
    },
    Language {
        name: "python",
        rules: Rules::File("bench/grammars/rules/python.rs"),
        content: Content::SourceText,
        extensions: &["py"],
        sources: &[Source {
            label: "standard library",
            package: "rustpython-pylib",
            version: "0.6.0",
            path: "Lib",
        }],
    },
    Language {
        name: "go",
        rules: Rules::File("bench/grammars/rules/go.rs"),
        content: Content::SourceText,
        extensions: &["go"],
        sources: &[Source {
            label: "BoringSSL's tools",
            package: "boring-sys",
            version: "5.4.0",
            path: "deps/boringssl",
        }],
    },
    Language {
        name: "javascript",
        rules: Rules::File("bench/grammars/rules/javascript.rs"),
        content: Content::SourceText,
        extensions: &["js"],
        sources: &[Source {
            label: "Deno's web APIs",
            package: "deno_web",
            version: "0.291.0",
            path: ".",
        }],
    },
];

impl Language {
    pub fn named(name: &str) -> Result<&'static Self> {
        LANGUAGES
            .iter()
            .find(|language| language.name == name)
            .ok_or_else(|| format!("unknown language `{name}`; there are {}", Self::names()).into())
    }

    /// Every language's name, as a list in prose.
    pub fn names() -> String {
        LANGUAGES.iter().map(|language| language.name).collect::<Vec<_>>().join(", ")
    }

    pub fn is_language_of(&self, file: &Path) -> bool {
        file.extension()
            .is_some_and(|extension| self.extensions.iter().any(|&ours| extension == ours))
    }

    pub fn styles(&self) -> &'static [Style] {
        match self.rules {
            // JSON has no identifiers, and a language of its own in which numbers are parsed.
            Rules::File(_) if self.content == Content::Json => {
                &[Style::Plain, Style::Fields, Style::Lossless]
            }
            Rules::File(_) | Rules::Made(_) => &Style::ALL,
            Rules::FileWithFields(_) => &[Style::Fields],
        }
    }

    /// The rules in one of the language's [`styles`](Self::styles).
    pub fn grammar(&self, style: Style) -> Result<Grammar> {
        let read = |path| tools::read(&tools::repository().join(path));
        let source = match self.rules {
            Rules::File(path) => read(path)?,
            Rules::Made(make) => make()?,
            Rules::FileWithFields(path) => {
                return Ok(Grammar { name: self.name, source: read(path)? });
            }
        };
        let grammar = Grammar { name: self.name, source }.map_lines(str::to_owned);
        let body = grammar.source.split_once("\npub enum Token {\n").map(|(_, body)| body);
        if !body.is_some_and(|body| body.contains("\n}\n"))
            || grammar.variants().any(|variant| variant.contains('('))
        {
            return Err(format!(
                "the rules of {} need a `pub enum Token` without fields",
                self.name
            )
            .into());
        }
        Ok(style.apply(&grammar))
    }
}
