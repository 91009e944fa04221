//! The Rust example, in a form that logos can build.

use crate::Grammar;

const ASCII_NAME: &str = "[A-Za-z_][A-Za-z0-9_]*";

const BLOCK_COMMENT: &str = "
/// Takes the rest of a block comment, which may hold others. Only doc comments are tokens.
fn block_comment(lexer: &mut Lexer<Token>) -> FilterResult<(), ()> {
    let body = lexer.remainder().as_bytes();
    let (mut depth, mut length) = (1_usize, 0);
    while depth > 0 && length < body.len() {
        (depth, length) = match body[length..] {
            [b'/', b'*', ..] => (depth + 1, length + 2),
            [b'*', b'/', ..] => (depth - 1, length + 2),
            _ => (depth, length + 1),
        };
    }
    lexer.bump(length);
    match body {
        _ if depth > 0 => FilterResult::Error(()),
        [b'*', b'*' | b'/', ..] => FilterResult::Skip,
        [b'*' | b'!', ..] => FilterResult::Emit(()),
        _ => FilterResult::Skip,
    }
}
";

/// logos has no look-ahead and no `nested`, so the float `1.` goes and block comments take a callback.
/// Its build time grows steeply with each use of
/// the Unicode name class, so raw identifiers and lifetimes take ASCII names.
pub fn source() -> tools::Result<String> {
    let example = tools::read(&tools::repository().join("examples/rust/src/token.rs"))?;
    let lines = example
        .lines()
        .filter(|line| !line.contains("followed_by =") && !line.contains("nested ="));
    let grammar = Grammar { name: "rust", source: lines.flat_map(|line| [line, "\n"]).collect() };
    let grammar = grammar
        .replace("\"r#(?&name)\"", &format!("\"r#{ASCII_NAME}\""))
        .replace("'(_|(r#)?(?&name))", &format!("'(r#)?{ASCII_NAME}"));
    let grammar = grammar
        .replace("{Lexer, Scan}", "{FilterResult, Lexer, Scan}")
        .replace("    DocComment,", "    #[token(\"/*\", block_comment)]\n    DocComment,");
    Ok(grammar.source + BLOCK_COMMENT)
}
