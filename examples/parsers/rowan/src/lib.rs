//! Lisp code as a rowan tree that keeps every byte, mistakes too, and a renaming on that tree.

mod kind;

use fa_runtime::Scan;
pub use kind::{Kind, Lisp};
use report::Problem;
use rowan::GreenNodeBuilder;

/// Lists nest no deeper, since a tree is dropped by recursion.
const DEPTH_LIMIT: usize = 500;

/// A node of the tree.
pub type Node = rowan::SyntaxNode<Lisp>;

/// The tree of `text`, which prints as `text` whatever that is, and its mistakes.
pub fn parse(text: &str) -> (Node, Vec<Problem>) {
    let (mut tree, mut open, mut problems) = (GreenNodeBuilder::new(), Vec::new(), Vec::new());
    let mut complain =
        |span, message: &str| problems.push(Problem { span, message: message.into() });
    tree.start_node(Kind::File.into());
    let mut lexer = Kind::lexer(text);
    while let Some(kind) = lexer.next() {
        let kind = kind.unwrap_or(Kind::Unknown);
        match kind {
            Kind::Open if open.len() < DEPTH_LIMIT => {
                open.push(lexer.span());
                tree.start_node(Kind::List.into());
            }
            Kind::Open => complain(lexer.span(), "lists nest too deep"),
            Kind::Unknown if lexer.slice().starts_with("#|") => {
                complain(lexer.span().start..lexer.span().start + 2, "this comment is never closed")
            }
            Kind::Unknown if lexer.slice().starts_with('"') => {
                complain(lexer.span(), "this string is never closed")
            }
            Kind::Unknown => complain(lexer.span(), "no token starts so"),
            _ => {}
        }
        tree.token(kind.into(), lexer.slice());
        if kind == Kind::Close {
            match open.pop() {
                Some(_) => tree.finish_node(),
                None => complain(lexer.span(), "this closes nothing"),
            }
        }
    }
    for span in open {
        complain(span, "this is never closed");
        tree.finish_node();
    }
    tree.finish_node();
    (Node::new_root(tree.finish()), problems)
}

/// `text` with `new` for each symbol `old`, except within `(quote ...)`.
///
/// # Errors
///
/// The mistakes of `text`.
pub fn rename(text: &str, old: &str, new: &str) -> Result<String, Vec<Problem>> {
    let (file, problems) = parse(text);
    if !problems.is_empty() {
        return Err(problems);
    }
    let is_quotation = |list: Node| {
        let mut parts = list
            .children_with_tokens()
            .filter(|it| !matches!(it.kind(), Kind::Blank | Kind::Comment));
        list.kind() == Kind::List
            && parts.nth(1).and_then(|it| it.into_token()).is_some_and(|it| it.text() == "quote")
    };
    let mut renamed = String::new();
    for token in file.descendants_with_tokens().filter_map(|element| element.into_token()) {
        let is_meant = token.kind() == Kind::Symbol
            && token.text() == old
            && !token.parent_ancestors().any(is_quotation);
        renamed += if is_meant { new } else { token.text() };
    }
    Ok(renamed)
}
