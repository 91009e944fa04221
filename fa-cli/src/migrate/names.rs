//! Renames the crate, the trait with its derive, and the attribute.

use super::Setting;
use super::draft::Edits;
use super::tokens::{Kind, Tokens};

/// What can follow `logos::`.
const EXPORTS: [&str; 12] = [
    "Filter",
    "FilterResult",
    "Lexer",
    "Logos",
    "Skip",
    "Source",
    "Span",
    "SpannedIter",
    "internal",
    "skip",
    "source",
    "{",
];
const ITEM_KEYWORDS: [&str; 8] =
    ["const", "enum", "mod", "static", "struct", "trait", "type", "union"];

pub fn rename(tokens: &Tokens<'_>, setting: &Setting, edits: &mut Edits) {
    for at in tokens.indices() {
        let next = tokens.text(at + 1);
        match tokens.text(at) {
            "logos" if next == "(" && tokens.is_in_attribute(at) => {
                edits.rename(tokens, at, "scan")
            }
            "logos" if setting.kept_name.is_some() => {}
            "logos"
                if setting.has_module_named_logos && !EXPORTS.contains(&tokens.text(at + 2)) => {}
            "logos" | "logos_derive" if tokens.root(at) == at => {
                rename_crate(tokens, at, setting, edits)
            }
            "Logos" if tokens.reads(at.wrapping_sub(3), &["stringify", "!", "("]) => {}
            // An item of some type, such as a variant.
            "Logos"
                if tokens.before(at, 1) == "::"
                    && tokens.before(at, 2).starts_with(char::is_uppercase) => {}
            "Logos" if is_imported_twice(tokens, at) => {
                edits.remove(
                    tokens,
                    at - 3..at + 2,
                    setting.layout,
                    "removed this import, since `Scan` is the derive too",
                );
            }
            "Logos" => rename_trait(tokens, at, setting, edits),
            "*" if setting.keeps_trait_name && is_from_logos(tokens, at, setting) => {
                let name = setting.runtime();
                let task = format!(
                    "your code has a `Scan` or a `Logos` of its own; add `use {name}::Scan as Logos;`"
                );
                edits.task(tokens.bytes(at).start, task);
            }
            _ => {}
        }
    }
}

fn rename_crate(tokens: &Tokens<'_>, at: usize, setting: &Setting, edits: &mut Edits) {
    let (next, importer, runtime) = (tokens.text(at + 1), tokens.importer(at), setting.runtime());
    let start = at - usize::from(tokens.before(at, 1) == "::");
    let is_option =
        tokens.reads(start.wrapping_sub(2), &["crate", "="]) && tokens.is_in_attribute(at);
    match importer {
        // Others name it through this module.
        Some(importer)
            if !["::", "as"].contains(&next)
                && (setting.names_import || tokens.visibility(importer).is_some()) =>
        {
            edits.rename(tokens, at, &format!("{runtime} as {}", tokens.text(at)));
        }
        // The package has the runtime under that name already.
        Some(_) if tokens.reads(at.wrapping_sub(1), &["crate", "logos_derive", ";"]) => {
            edits.rename(tokens, at, &format!("{runtime} as logos_derive"));
        }
        _ if importer.is_some() || next == "::" || is_option => edits.rename(tokens, at, runtime),
        _ => {}
    }
}

fn rename_trait(tokens: &Tokens<'_>, at: usize, setting: &Setting, edits: &mut Edits) {
    let is_ours = is_from_logos(tokens, at, setting);
    let is_imported = tokens.importer(at).is_some() && tokens.text(at + 1) != "as";
    match setting.keeps_trait_name {
        true if is_ours && is_imported => edits.rename(tokens, at, "Scan as Logos"),
        true if !is_ours => {}
        _ if tokens.reads(at.wrapping_sub(2), &["Scan", "as"]) => {}
        _ => edits.rename(tokens, at, "Scan"),
    }
}

/// Whether the token is in `use logos_derive::Logos;`, beside an import of the trait.
fn is_imported_twice(tokens: &Tokens<'_>, at: usize) -> bool {
    let scope = |at| Some(tokens.parent(tokens.importer(at)?));
    let is_trait =
        |other| tokens.text(other) == "Logos" && tokens.text(tokens.root(other)) == "logos";
    tokens.reads(at.wrapping_sub(3), &["use", "logos_derive", "::", "Logos", ";"])
        && matches!(tokens.before(at, 4), "" | ";" | "{" | "}")
        && tokens.indices().any(|other| is_trait(other) && scope(other) == scope(at))
}

/// Whether the token is in a path that starts at logos.
pub fn is_from_logos(tokens: &Tokens<'_>, at: usize, setting: &Setting) -> bool {
    let root = tokens.text(tokens.root(at));
    tokens.root(at) != at
        && (["logos", "logos_derive"].contains(&root) || setting.kept_name.as_deref() == Some(root))
}

/// Whether this code has something of its own that a rename of `Logos` to `Scan` would hit.
pub fn has_clash(tokens: &Tokens<'_>) -> bool {
    tokens.indices().any(|at| {
        let is_declared = || ITEM_KEYWORDS.contains(&tokens.before(at, 1));
        let is_imported =
            || tokens.importer(at).is_some() && tokens.text(tokens.root(at)) != "fa_runtime";
        match tokens.text(at) {
            "Scan" if tokens.text(at + 1) == "{" && is_variant(tokens, at) => true,
            "Scan" => is_declared() || is_imported() || tokens.before(at, 1) == "as",
            "Logos" => is_declared() || is_variant(tokens, at),
            _ => false,
        }
    })
}

fn is_variant(tokens: &Tokens<'_>, at: usize) -> bool {
    let Some(body) = tokens.parent(at).filter(|&brace| tokens.text(brace) == "{") else {
        return false;
    };
    let mut header = (0..body).rev().take_while(|&at| !["{", "}", ";"].contains(&tokens.text(at)));
    header.any(|at| tokens.text(at) == "enum" && tokens.is(at + 1, Kind::Word))
}

/// Whether other packages can get logos's trait from this code.
pub fn exports_trait(tokens: &Tokens<'_>) -> bool {
    let is_public =
        |at| tokens.importer(at).is_some_and(|importer| tokens.before(importer, 1) == "pub");
    tokens.indices().any(|at| match tokens.text(at) {
        "Logos" => is_public(at),
        "logos" => is_public(at) && (tokens.text(at + 1) != "::" || tokens.text(at + 2) == "*"),
        _ => false,
    })
}
