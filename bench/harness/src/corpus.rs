//! The input: files from published crates, which `cargo metadata` fetches, and those named.

use crate::options::Options;
use crate::{Result, tools};
use std::fs;
use std::path::{Path, PathBuf};

pub struct Language {
    pub grammars: &'static [&'static str],
    extensions: &'static [&'static str],
    /// A label, a dependency of this package, and a file or folder in it.
    sources: &'static [(&'static str, &'static str, &'static str)],
}

pub const LANGUAGES: &[Language] = &[
    Language {
        grammars: &["json", "json-values"],
        extensions: &["json"],
        sources: &[("tree-sitter-cpp", "tree-sitter-cpp", "src")],
    },
    Language {
        grammars: &["c"],
        extensions: &["c", "h"],
        sources: &[
            ("Lua 5.4", "lua-src", "lua-5.4.9"),
            ("sqlite3.c", "libsqlite3-sys", "sqlite3/sqlite3.c"),
        ],
    },
    Language { grammars: &["rust"], extensions: &["rs"], sources: &[("syn", "syn", "src")] },
    Language {
        grammars: &["sql"],
        extensions: &["sql"],
        sources: &[("PostgreSQL's tests", "squawk-parser", "tests/data/regression_suite")],
    },
    Language {
        grammars: &["lua"],
        extensions: &["lua"],
        sources: &[("LuaJIT", "luajit-src", "luajit2")],
    },
    Language {
        grammars: &["python"],
        extensions: &["py"],
        sources: &[("standard library", "rustpython-pylib", "Lib")],
    },
    Language {
        grammars: &["go"],
        extensions: &["go"],
        sources: &[("BoringSSL's tools", "boring-sys", "deps/boringssl")],
    },
];

/// Files of a folder are joined, in the order of their names, until there is this much text.
const ENOUGH: usize = 1_500_000;

pub struct Input {
    pub grammar: &'static str,
    pub label: String,
    pub text: String,
}

pub struct Corpus {
    /// For the grammars that were asked for.
    pub inputs: Vec<Input>,
    metadata: serde_json::Value,
}

impl Corpus {
    pub fn load(options: &Options) -> Result<Self> {
        if let Some(file) = options.files.iter().find(|file| !LANGUAGES.iter().any(|l| l.has(file)))
        {
            let known: Vec<_> = LANGUAGES.iter().flat_map(|language| language.extensions).collect();
            return Err(format!("{} has none of the extensions {known:?}", file.display()).into());
        }
        let json =
            tools::output(tools::cargo("metadata", tools::workspace()).arg("--format-version=1"))?;
        let mut corpus = Self { inputs: Vec::new(), metadata: serde_json::from_str(&json)? };
        for language in LANGUAGES {
            for &grammar in language.grammars.iter().filter(|grammar| options.wants(grammar)) {
                for &(label, package, path) in language.sources {
                    let mut text = String::new();
                    language.gather(&corpus.package(package)?.join(path), &mut text)?;
                    corpus.inputs.push(Input { grammar, label: label.to_owned(), text });
                }
                for file in options.files.iter().filter(|file| language.has(file)) {
                    let label = file.file_name().unwrap_or_default().to_string_lossy().into();
                    let text = tools::read(file)?;
                    if text.is_empty() {
                        return Err(format!("{} is empty", file.display()).into());
                    }
                    corpus.inputs.push(Input { grammar, label, text });
                }
            }
        }
        Ok(corpus)
    }

    /// The folder of a package. Of several versions, Cargo lists the newest last.
    pub fn package(&self, name: &str) -> Result<PathBuf> {
        let mut packages = self.metadata["packages"].as_array().into_iter().flatten();
        let package = packages.rfind(|package| package["name"] == name);
        let manifest = package.and_then(|package| package["manifest_path"].as_str());
        let folder = manifest.and_then(|manifest| Path::new(manifest).parent());
        Ok(folder.ok_or_else(|| format!("`cargo metadata` lists no {name}"))?.to_owned())
    }

    /// The first input of each grammar.
    pub fn firsts(&self) -> impl Iterator<Item = &Input> {
        self.inputs.chunk_by(|a, b| a.grammar == b.grammar).map(|inputs| &inputs[0])
    }
}

impl Language {
    fn has(&self, file: &Path) -> bool {
        file.extension()
            .is_some_and(|extension| self.extensions.iter().any(|&ours| extension == ours))
    }

    fn gather(&self, path: &Path, text: &mut String) -> Result<()> {
        if path.is_dir() {
            let entries = fs::read_dir(path)?.map(|entry| Ok(entry?.path()));
            let mut paths = entries.collect::<Result<Vec<_>>>()?;
            paths.sort();
            paths.iter().try_for_each(|path| self.gather(path, text))?;
        } else if self.has(path) && text.len() < ENOUGH {
            *text += &tools::read(path)?;
            text.push('\n');
        }
        Ok(())
    }
}

pub fn is_word_character(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

/// The runs of letters, digits and underscores in a text, but for numbers.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    let runs = text.split(|character| !is_word_character(character));
    runs.filter(|run| run.starts_with(|first: char| !first.is_ascii_digit()))
}
