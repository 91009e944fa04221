//! The Rust example, in a form that logos can build.

use crate::Grammar;

const ASCII_NAME: &str = "[A-Za-z_][A-Za-z0-9_]*";

/// logos has no look-ahead, so the float `1.` goes. Its build time grows steeply with each use of
/// the Unicode name class, so raw identifiers and lifetimes take ASCII names.
pub fn source() -> tools::Result<String> {
    let example = tools::read(&tools::repository().join("examples/rust/src/token.rs"))?;
    let lines = example.lines().filter(|line| !line.contains("followed_by ="));
    let grammar = Grammar { name: "rust", source: lines.flat_map(|line| [line, "\n"]).collect() };
    let grammar = grammar
        .replace("\"r#(?&name)\"", &format!("\"r#{ASCII_NAME}\""))
        .replace("'(_|(r#)?(?&name))", &format!("'(r#)?{ASCII_NAME}"));
    Ok(grammar.source)
}
