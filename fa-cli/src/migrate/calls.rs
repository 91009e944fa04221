//! Uses of what logos had and fa lacks, and of what logos itself has changed since 0.12.

use super::draft::{Edits, Topic};
use super::enums::Enum;
use super::names::is_from_logos;
use super::tokens::{Kind, Tokens};
use super::{Logos, Setting};

pub const RENAMED_METHODS: [&str; 2] = ["bump_unchecked", "range"];

pub fn mend(tokens: &Tokens<'_>, found: &[Enum], setting: &Setting, edits: &mut Edits) {
    let own_variants: Vec<_> = found.iter().filter_map(|it| it.error_variant(tokens)).collect();
    let error =
        match if own_variants.is_empty() { &setting.error_variants[..] } else { &own_variants } {
            [only] => only,
            _ => "THE_ERROR_VARIANT",
        };
    let has_internals = tokens.indices().any(|at| tokens.text(at) == "LexerInternal");
    for at in tokens.indices() {
        let (offset, is_method) =
            (tokens.bytes(at).start, tokens.before(at, 1) == "." && tokens.text(at + 1) == "(");
        match tokens.text(at) {
            name if setting.own_methods.contains(&name) => {}
            "bump_unchecked" if is_method => edits.rename(tokens, at, "bump"),
            "range"
                if is_method && tokens.text(at + 2) == ")" && is_lexer(tokens.before(at, 2)) =>
            {
                edits.rename(tokens, at, "span");
            }
            "internal" if is_from_logos(tokens, at, setting) => {
                drop_internal(tokens, at, setting, edits)
            }
            "read" | "read_at" | "read_byte" | "test" | "trivia" | "error" | "end" | "set"
                if has_internals
                    && tokens.before(at, 1) == "."
                    && is_lexer(tokens.before(at, 2)) =>
            {
                let task = "this is internal to logos; read `remainder()`, move on with `bump`, and give the \
                            token or the error as the callback's result";
                edits.task(offset, task);
            }
            "slice_unchecked" if is_method && mentions(tokens, "Source", setting) => {
                edits.task(offset, "fa has no `slice_unchecked`; write `.slice(range).unwrap()`")
            }
            "Logos" if is_implemented(tokens, at) => {
                edits.task(
                    offset,
                    "fa's trait cannot be implemented by hand; derive `Scan` on an enum",
                );
            }
            "Source" if is_implemented(tokens, at) && mentions(tokens, "Source", setting) => {
                edits.task(offset, "fa reads `str` or `[u8]`; remove this impl, and give the lexer a slice of your type");
            }
            "Slice"
                if setting.logos < Logos::V14
                    && tokens.reads(at.wrapping_sub(3), &["Source", ">", "::"]) =>
            {
                edits.task(
                    offset,
                    "`Slice` is the reference itself; for `&'s S::Slice`, write `S::Slice<'s>`",
                );
            }
            "logos_codegen" => edits.task(
                offset,
                "in place of `logos_codegen`, generate a spec file with `fa_gen::build`",
            ),
            text if tokens.is(at, Kind::Literal)
                && ["logos::", "derive(Logos", "#[logos("].iter().any(|it| text.contains(it)) =>
            {
                let note = "this string names logos, and is as it was; if it is code, write `fa_runtime::`, `Scan` and `#[scan(`";
                edits.remark(offset, Topic::Note, note);
            }
            _ if setting.logos == Logos::V12 => mend_bare_tokens(tokens, at, error, setting, edits),
            _ => {}
        }
    }
}

/// In logos 0.12 a lexer gave bare tokens, and an error was a variant.
fn mend_bare_tokens(
    tokens: &Tokens<'_>,
    at: usize,
    error: &str,
    setting: &Setting,
    edits: &mut Edits,
) {
    let bytes = tokens.bytes(at);
    let on_lexer = tokens.before(at, 1) == "." && is_lexer(tokens.before(at, 2));
    match (tokens.before(at, 1), tokens.text(at), tokens.text(at + 1)) {
        (_, "FilterResult", "<") => {
            if let Some(closer) = closing_angle(tokens, at + 1) {
                let end = tokens.bytes(closer).start;
                edits.change(end..end, ", ()", "`FilterResult` now names its error type too");
            }
        }
        ("::", "Error", next) if tokens.before(at, 2) == "FilterResult" && next != "(" => edits.rename(tokens, at, "Error(())"),
        ("::", "ERROR", _) if tokens.before(at, 2) == ">" || setting.enum_names.iter().any(|it| it == tokens.before(at, 2)) => {
            edits.task(bytes.start, format!("there is no `ERROR`; name the variant, as in `{error}`"));
        }
        (".", "spanned", "(") => edits.task(
            bytes.start,
            format!("each token is now in a `Result`; add `.map(|(token, span)| (token.unwrap_or({error}), span))`"),
        ),
        (".", "next" | "nth" | "last", "(") if on_lexer => edits.task(
            bytes.start,
            format!("the token is now in a `Result`; add `.map(|token| token.unwrap_or({error}))`"),
        ),
        _ if is_iterated(tokens, at) => edits.task(
            bytes.start,
            format!("each token is now in a `Result`; put `.map(|token| token.unwrap_or({error}))` on the lexer"),
        ),
        _ => {}
    }
}

/// Whether the token ends an expression for a lexer that an adapter or a `for` takes.
fn is_iterated(tokens: &Tokens<'_>, at: usize) -> bool {
    const ADAPTERS: [&str; 14] = [
        "all",
        "any",
        "by_ref",
        "collect",
        "enumerate",
        "filter",
        "find",
        "for_each",
        "into_iter",
        "map",
        "next",
        "peekable",
        "take_while",
        "zip",
    ];
    let opener = tokens.partner(at);
    let is_made = tokens.text(at) == ")"
        && (["lexer", "lexer_with_extras"].contains(&tokens.before(opener, 1))
            || tokens.before(opener, 3) == "Lexer");
    let is_named = tokens.is(at, Kind::Word) && is_lexer(tokens.text(at));
    let is_looped =
        tokens.text(at + 1) == "{" && (1..8).any(|count| tokens.before(opener, count) == "in");
    let is_adapted = tokens.text(at + 1) == "." && ADAPTERS.contains(&tokens.text(at + 2));
    let is_mended = (3..12).any(|count| tokens.text(at + count) == "unwrap_or");
    (is_made || is_named && tokens.text(at + 2) != "next")
        && (is_looped || is_adapted)
        && !is_mended
}

/// In logos 0.12 a callback could fail with an error of any type, which was dropped.
pub fn drop_errors(tokens: &Tokens<'_>, found: &Enum, edits: &mut Edits) {
    for option in found.attributes.rules.iter().flat_map(|rule| &rule.options) {
        // The value of a closure with a block is the last thing in that.
        let last = option.end - 1 - usize::from(tokens.text(option.end - 1) == "}");
        let (bytes, end) = (tokens.bytes_of(option), tokens.bytes(last).end);
        let parses = |at: usize| {
            tokens.reads(at.wrapping_sub(1), &[".", "parse"])
                || matches!(tokens.text(at), "from_str" | "from_str_radix")
        };
        let is_called = |&at: &usize| {
            tokens.parent(at) == tokens.parent(last)
                && tokens.is(at, Kind::Word)
                && matches!(tokens.before(at, 1), "." | "::")
        };
        let is_handled = |at| {
            matches!(tokens.text(at), "ok" | "expect" | "match" | "Ok" | "is_ok")
                || tokens.text(at).starts_with("unwrap")
        };
        if tokens.text(last) == ")"
            && (option.start..last).rev().find(is_called).is_some_and(parses)
        {
            edits.change(
                end..end,
                ".ok()",
                "added `.ok()`, since a callback's error is no longer dropped",
            );
        } else if option.clone().any(parses) && !option.clone().any(is_handled) {
            edits.task(
                bytes.start,
                "a callback's error is no longer dropped; if this gives a `Result`, add `.ok()`",
            );
        } else if tokens.is(last, Kind::Word) && fails_with_own_error(tokens, tokens.text(last)) {
            let name = tokens.text(last);
            edits.task(
                bytes.start,
                format!("a callback's error is no longer dropped; write `|lex| {name}(lex).ok()`"),
            );
        }
    }
}

/// Whether a function of this name in the file returns a `Result` whose error is not `()`.
fn fails_with_own_error(tokens: &Tokens<'_>, name: &str) -> bool {
    tokens.indices().filter(|&at| tokens.reads(at, &["fn", name])).any(|start| {
        let header: Vec<_> = (start..tokens.indices().end)
            .map(|at| tokens.text(at))
            .take_while(|&it| it != "{")
            .collect();
        header.contains(&"Result") && !header.ends_with(&[",", "(", ")", ">"])
    })
}

/// The `>` that closes the `<` at `opener`, if there is one type between them.
fn closing_angle(tokens: &Tokens<'_>, opener: usize) -> Option<usize> {
    let (mut depth, mut at) = (0_usize, opener);
    loop {
        match tokens.text(at) {
            "<" => depth += 1,
            ">" if tokens.before(at, 1) == "-" => {}
            ">" if depth == 1 => return Some(at),
            ">" => depth -= 1,
            "," if depth == 1 => return None,
            "" | ";" => return None,
            _ => {}
        }
        at = tokens.partner(at).max(at) + 1;
    }
}

/// Removes the import of `LexerInternal`, which code has only for `bump_unchecked`.
fn drop_internal(tokens: &Tokens<'_>, at: usize, setting: &Setting, edits: &mut Edits) {
    let why = "removed the import of `LexerInternal`";
    match tokens.importer(at).filter(|_| tokens.reads(at + 1, &["::", "LexerInternal"])) {
        Some(importer) if tokens.text(at + 3) == ";" => {
            let start = tokens.visibility(importer).unwrap_or(importer);
            edits.remove(tokens, start..at + 4, setting.layout, why);
        }
        Some(_) if matches!(tokens.before(at, 1), "{" | ",") && tokens.text(at + 3) != "as" => {
            edits.remove_part(tokens, at..at + 3, setting.layout, why);
        }
        _ => edits.task(tokens.bytes(at).start, "fa has no `internal`; use the methods of `Lexer`"),
    }
}

/// Tokens have no types, so a lexer is known by its name.
fn is_lexer(name: &str) -> bool {
    let is_telling =
        |part: &str| ["lex", "sublex", "logos"].contains(&part) || part.ends_with("lexer");
    name.starts_with(char::is_lowercase) && name.split('_').any(is_telling)
}

/// Whether the trait `at` is the one of an `impl`.
fn is_implemented(tokens: &Tokens<'_>, at: usize) -> bool {
    let after = if tokens.text(at + 1) == "<" { closing_angle(tokens, at + 1) } else { Some(at) };
    after.is_some_and(|last| tokens.text(last + 1) == "for" && tokens.text(last + 2) != "<")
}

/// Whether the file takes `name` from logos.
fn mentions(tokens: &Tokens<'_>, name: &str, setting: &Setting) -> bool {
    tokens.indices().any(|at| tokens.text(at) == name && is_from_logos(tokens, at, setting))
}
