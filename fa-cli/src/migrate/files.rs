//! The files that a package's code names, and those that no pass need read.

use super::Logos;
use super::literal::Literal;
use super::tokens::Tokens;
use std::path::{Path, PathBuf};

/// Whether `text` has a word that any pass looks for. A generated parser can take seconds to cut into tokens.
pub fn may_matter(text: &str, logos: Logos) -> bool {
    let always = [
        "logos",
        "Logos",
        "Scan",
        "#[regex",
        "include!",
        "include_str!",
        "#[path",
        "_unchecked",
        ".range()",
    ];
    let early: &[&str] = match logos {
        Logos::V12 => &["Slice", "lex", "Lexer", "spanned", "FilterResult", "ERROR"],
        Logos::V13 => &["Slice"],
        _ => &[],
    };
    always.iter().chain(early).any(|word| text.contains(word))
}

/// The files that `#[doc = include_str!(...)]` names in the file at `path`.
pub fn pages(tokens: &Tokens<'_>, path: &Path) -> Vec<PathBuf> {
    named_after(tokens, path, &["doc", "=", "include_str", "!", "("])
}

/// Likewise for `include!` and `#[path]`, which may lead out of the package or to any name.
pub fn code(tokens: &Tokens<'_>, path: &Path) -> Vec<PathBuf> {
    [
        named_after(tokens, path, &["include", "!", "("]),
        named_after(tokens, path, &["#", "[", "path", "="]),
    ]
    .concat()
}

fn named_after(tokens: &Tokens<'_>, path: &Path, start: &[&str]) -> Vec<PathBuf> {
    let places = tokens.indices().filter(|&at| tokens.reads(at, start));
    let names = places.filter_map(|at| Some(Literal::read(tokens.text(at + start.len()))?.value));
    names
        .filter_map(|name| path.parent()?.join(name).canonicalize().ok())
        .filter(|it| it.is_file())
        .collect()
}
