//! The rules that the benchmark measures. Each set stands once, as an fa enum; the build scripts
//! derive every side's scanner from that text. Attributes must be one to a line.

mod keywords;
pub mod native;
mod sql;

pub use keywords::{KeywordSet, keyword_sets};

use std::fs;
use std::path::{Path, PathBuf};

/// Source text that holds an enum named `Token`, and its callbacks.
#[derive(Clone)]
pub struct Grammar {
    pub name: String,
    pub source: String,
}

/// Every grammar: there is one for each folder in `logos`.
pub fn all() -> Vec<Grammar> {
    let entries = fs::read_dir(watched("../logos")).expect("the logos folder can be listed");
    let folders = entries.flatten().filter(|entry| entry.path().is_dir());
    let mut names: Vec<_> = folders.map(|folder| folder.file_name()).collect();
    names.sort();
    names.iter().map(|name| load(&name.to_string_lossy())).collect()
}

/// One grammar. Rules with a context are left out for every side, since logos cannot say them.
pub fn load(name: &str) -> Grammar {
    let read = |path: &str| {
        fs::read_to_string(watched(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
    };
    let source = match name {
        "json" | "rust" => read(&format!("../../examples/{name}/src/token.rs")),
        "c" => read("../../examples/c/spec/tokens.rs"),
        "sql" => sql::source(&read(sql::KEYWORDS)),
        _ => read(&format!("rules/{name}.rs")),
    };
    let lines = source.lines().filter(|line| !line.contains("followed_by ="));
    Grammar { name: name.to_owned(), source: lines.flat_map(|line| [line, "\n"]).collect() }
}

/// A path from this package. A change there reruns the build script that asked for it.
fn watched(path: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(path);
    println!("cargo::rerun-if-changed={}", path.display());
    path
}

impl Grammar {
    /// The same grammar with `old`, which must occur, replaced.
    pub fn replace(&self, old: &str, new: &str) -> Self {
        assert!(self.source.contains(old), "the {} grammar has no `{old}`", self.name);
        Self { name: self.name.clone(), source: self.source.replace(old, new) }
    }

    /// The same grammar with one more option on its enum.
    pub fn with_option(&self, option: &str) -> Self {
        self.replace("pub enum Token", &format!("#[scan({option})]\npub enum Token"))
    }

    /// The source for logos: the three renames, the leave that it wants for `[^\n]*`, and its way
    /// to fold ASCII letters alone.
    pub fn for_logos(&self) -> String {
        let line = |line: &str| {
            if line.contains("ignore(ascii_case)") {
                return format!("#[regex(\"(?i-u){}\")]\n", literal(line));
            }
            let rule = line.trim().strip_suffix(")]").filter(|rule| rule.contains(r"[^\n]*"));
            match rule.map(|rule| (rule, rule.strip_prefix("#[scan(skip "))) {
                Some((_, Some(pattern))) => {
                    format!("#[scan(skip({pattern}, allow_greedy = true))]\n")
                }
                Some((rule, None)) => format!("{rule}, allow_greedy = true)]\n"),
                None => format!("{line}\n"),
            }
        };
        let source: String = self.source.lines().map(line).collect();
        source
            .replace("fa_runtime::", "logos::")
            .replace("Scan", "Logos")
            .replace("#[scan(", "#[logos(")
    }

    /// The lines between the enum's braces.
    fn body(&self) -> impl Iterator<Item = &str> {
        let lines = self.source.lines().skip_while(|line| !line.starts_with("pub enum Token"));
        lines.skip(1).take_while(|&line| line != "}").map(str::trim)
    }

    /// Code to put beside the enum: `lexemes`, and `SCANNER` for the harness.
    pub fn glue(&self, side: &str, runtime: &str) -> String {
        let variants: Vec<_> = self.body().filter(|line| is_variant(line)).collect();
        let digest = if variants.iter().any(|variant| variant.contains('(')) {
            let arm = |(kind, variant): (usize, &&str)| match variant.split_once('(') {
                Some((name, _)) => {
                    format!("Token::{name}(v) => ({kind}, consumers::Payload::digest(v)),")
                }
                None => format!("Token::{} => ({kind}, 0),", variant.trim_end_matches(',')),
            };
            format!(
                "match token {{ {} }}",
                variants.iter().enumerate().map(arm).collect::<String>()
            )
        } else {
            "(token as u32, 0)".to_owned()
        };
        let name = &self.name;
        format!(
            "#[inline(always)]
            pub fn digest<E>(token: Result<Token, E>) -> (u32, u64) {{
                match token {{ Ok(token) => {digest}, Err(_) => (consumers::ERROR, 0) }}
            }}
            #[inline(always)]
            pub fn lexemes(text: &str) -> impl Iterator<Item = consumers::Lexeme> {{
                let tokens = {runtime}::Lexer::<Token>::new(text).spanned();
                tokens.map(|(token, span)| consumers::Lexeme::new(digest(token), span))
            }}
            pub static SCANNER: consumers::Scanner = consumers::scanner!({name:?}, {side:?}, lexemes);"
        )
    }

    /// The patterns of the enum's `#[token]` rules that are words.
    fn keywords(&self) -> Vec<String> {
        let texts = self.body().filter_map(|line| line.strip_prefix("#[token(")).map(literal);
        texts.filter(|text| text.starts_with(char::is_alphabetic)).map(str::to_owned).collect()
    }
}

fn is_variant(line: &str) -> bool {
    line.starts_with(char::is_uppercase)
}

/// The text of the first string literal in `code`, which is raw or has no escapes.
fn literal(code: &str) -> &str {
    let (before, rest) = code.split_once('"').expect("a rule has a pattern");
    let hashes = &before[before.trim_end_matches('#').len()..];
    rest.split_once(&format!("\"{hashes}")).expect("a literal ends on its line").0
}

/// A name for a module that holds one side's code for a grammar or keyword set.
pub fn module_name(subject: &str, side: &str) -> String {
    format!("{subject}_{side}").replace(|c: char| !c.is_ascii_alphanumeric(), "_").to_lowercase()
}
