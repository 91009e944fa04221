//! Mistakes in a spec's Rust that the tokeniser reports badly, or that only the compiler would find.

use super::attributes::split;
use crate::marks::{is_punct, is_word};
use proc_macro2::{Delimiter, LexError, Span, TokenStream, TokenTree};
use syn::Error;

/// Why `text` is not made of Rust's tokens.
pub(super) fn lex_error(text: &str, error: &LexError) -> Error {
    let start = error.span().start();
    let line_start: usize =
        text.split_inclusive('\n').take(start.line.saturating_sub(1)).map(str::len).sum();
    let from = line_start
        + text[line_start..].chars().take(start.column).map(char::len_utf8).sum::<usize>();
    let rest = &text[from..];
    if let Some(at) = bad_escape(rest) {
        let escape: String = rest[at..].chars().take(2).collect();
        let prefix = if rest.starts_with('b') { "br" } else { "r" };
        let message = format!(
            "`{}` is no escape of a Rust string; write the pattern as a raw string, `{prefix}\"...\"`",
            crate::wording::printable(&escape),
        );
        return Error::new(span_at(text, from + at).unwrap_or(error.span()), message);
    }
    let message = match rest.split('\n').next().is_some_and(|line| line.contains('\r')) {
        true => {
            "this is not Rust: it has a carriage return with no line feed after it; save the file \
                 with LF or CRLF at the end of each line"
        }
        false => {
            "this is not Rust: a bracket, string or comment is left open, or a character is out of place"
        }
    };
    Error::new(error.span(), message)
}

/// Where the string at the start of `text` has a backslash that Rust does not allow.
fn bad_escape(text: &str) -> Option<usize> {
    let opener = ["\"", "b\""].into_iter().find(|opener| text.starts_with(opener))?;
    let mut at = opener.len();
    loop {
        at += text[at..].find(['\\', '"'])?;
        let after = text[at..].strip_prefix('\\')?;
        let length = match after.as_bytes() {
            [b'x', ..] => 3,
            [b'u', b'{', ..] => after.find('}').map_or(2, |end| end + 1),
            _ => after.chars().next()?.len_utf8(),
        };
        let alone = after.get(..length).map(|escape| format!("{opener}\\{escape}\""));
        if alone.is_none_or(|alone| alone.parse::<proc_macro2::Literal>().is_err()) {
            return Some(at);
        }
        at += 1 + length;
    }
}

/// A span of two characters from `offset` on. Only a token has one, so this makes a token in that place.
fn span_at(text: &str, offset: usize) -> Option<Span> {
    let blanks = text[..offset].chars().map(|letter| if letter == '\n' { '\n' } else { ' ' });
    let tokens: TokenStream = blanks.chain("__".chars()).collect::<String>().parse().ok()?;
    Some(tokens.into_iter().next()?.span())
}

/// The first `cfg` or `cfg_attr` whose condition is none. Those in macros may be anything.
pub(super) fn bad_condition(tokens: TokenStream) -> Option<Error> {
    let tokens: Vec<_> = tokens.into_iter().collect();
    tokens.iter().enumerate().find_map(|(at, token)| {
        let TokenTree::Group(group) = token else { return None };
        let before = |count: usize| tokens.get(at.checked_sub(count)?);
        let is_attribute =
            is_punct(before(1), '#') || is_punct(before(1), '!') && is_punct(before(2), '#');
        if is_attribute {
            return in_attribute(group.stream());
        }
        let is_macro = is_punct(before(1), '!') || is_word(before(3), &["macro_rules"]);
        if is_macro { None } else { bad_condition(group.stream()) }
    })
}

fn in_attribute(attribute: TokenStream) -> Option<Error> {
    let [TokenTree::Ident(name), TokenTree::Group(list)] = &Vec::from_iter(attribute)[..] else {
        return None;
    };
    match &split(list.stream())[..] {
        [condition] if name == "cfg" => in_condition(condition),
        _ if name == "cfg" => Some(Error::new(
            list.span(),
            "`cfg` takes one condition; join several with `all(...)` or `any(...)`",
        )),
        [condition, attributes @ ..] if name == "cfg_attr" => {
            in_condition(condition).or_else(|| attributes.iter().cloned().find_map(in_attribute))
        }
        _ => None,
    }
}

fn in_condition(condition: &TokenStream) -> Option<Error> {
    match &Vec::from_iter(condition.clone())[..] {
        [TokenTree::Ident(_)] => None,
        [TokenTree::Ident(name), equals, value @ ..] if is_punct(Some(equals), '=') => {
            let value: TokenStream = value.iter().cloned().collect();
            syn::parse2::<syn::LitStr>(value.clone()).err()?;
            let text = value.to_string().replace([' ', '\'', '='], "");
            let span = value.into_iter().next().map_or(equals.span(), |first| first.span());
            let text = text.trim_matches('"');
            Some(Error::new(
                span,
                format!("the value in a condition is a string; write `{name} = \"{text}\"`"),
            ))
        }
        [TokenTree::Ident(name), TokenTree::Group(list)]
            if list.delimiter() == Delimiter::Parenthesis =>
        {
            let parts = split(list.stream());
            match &*name.to_string() {
                "not" if parts.len() != 1 => Some(Error::new(
                    name.span(),
                    "`not` takes one condition; join several with `all(...)` or `any(...)`",
                )),
                "all" | "any" | "not" => parts.iter().find_map(in_condition),
                // A later compiler may know it.
                _ => None,
            }
        }
        tokens => Some(Error::new(
            tokens.first()?.span(),
            "a condition is a `name`, a `name = \"value\"`, or `all`, `any` or `not` of conditions",
        )),
    }
}
