//! Keeps the fragments of a `macro_rules!` whole.
//!
//! A fragment comes in invisible brackets, which rustc ignores when a macro gives them back. That would
//! turn `2 * $sum` into `2 * a + b`, so fragments get real ones. Nothing tells which kind a fragment is,
//! and the derive has no parser for expressions, so the tokens in and around it decide.

use super::arguments::{is_punct, is_word};
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};

/// What a run of tokens is part of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Within {
    Type,
    Code,
}

/// The words with which only a statement, an item, a visibility or a function type starts.
const ITEM_WORDS: [&str; 13] = [
    "let",
    "fn",
    "struct",
    "enum",
    "union",
    "use",
    "mod",
    "trait",
    "type",
    "static",
    "pub",
    "extern",
    "macro_rules",
];
/// Macros that read their arguments as text.
const TEXT_MACROS: [&str; 3] = ["stringify", "concat", "cfg"];

pub(super) fn keep_whole(tokens: TokenStream, mut within: Within) -> TokenStream {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let (mut kept, mut angles) = (TokenStream::new(), 0_usize);
    for (at, token) in tokens.iter().enumerate() {
        let (before, next) = (&tokens[..at], tokens.get(at + 1));
        let TokenTree::Group(old) = token else {
            if is_punct(Some(token), '<') {
                angles += usize::from(
                    within == Within::Type || angles > 0 || is_punct(before.last(), ':'),
                );
            } else if is_punct(Some(token), '>') && !is_punct(before.last(), '-') {
                angles = angles.saturating_sub(1);
            } else if is_punct(Some(token), ';') {
                // In a type, the length of an array follows.
                within = Within::Code;
            }
            kept.extend([token.clone()]);
            continue;
        };
        let is_text = is_punct(before.last(), '#')
            || is_punct(before.last(), '!') && is_word(before.iter().rev().nth(1), &TEXT_MACROS);
        if is_text && old.delimiter() != Delimiter::None {
            kept.extend([token.clone()]);
            continue;
        }
        let (mut inner, mut delimiter) = (old.stream(), old.delimiter());
        if delimiter == Delimiter::None {
            let is_argument = match (is_punct(before.last(), '<'), is_punct(next, '>')) {
                (true, true) => true,
                (is_first, is_last) => {
                    angles > 0
                        && (is_first || is_punct(before.last(), ','))
                        && (is_last || is_punct(next, ','))
                }
            };
            if !is_argument {
                delimiter = for_operand(&inner, before, next);
            }
            if within == Within::Code && !is_punct(before.last(), ':') {
                inner = with_turbofish(inner);
            }
        }
        let is_code = delimiter == Delimiter::Brace;
        let mut group =
            Group::new(delimiter, keep_whole(inner, if is_code { Within::Code } else { within }));
        // Brackets of a macro's own raise no lint.
        let is_new = delimiter != old.delimiter();
        group.set_span(if is_new { Span::call_site().located_at(old.span()) } else { old.span() });
        let is_let = is_word(flattened(&old.stream()).first(), &["let"]);
        kept.extend([TokenTree::from(group)]);
        if old.delimiter() == Delimiter::None && is_let && !is_punct(next, ';') {
            kept.extend(quote!(;));
        }
    }
    kept
}

/// The brackets for a fragment that is no generic argument: parentheses, unless it needs none or cannot have them.
fn for_operand(
    fragment: &TokenStream,
    before: &[TokenTree],
    next: Option<&TokenTree>,
) -> Delimiter {
    let tokens = flattened(fragment);
    let ends_in = |delimiter| matches!(tokens.last(), Some(TokenTree::Group(last)) if last.delimiter() == delimiter);
    let first_two = || tokens.iter().take(2);
    let is_item = is_word(tokens.first(), &ITEM_WORDS)
        || is_punct(tokens.first(), '#')
        || is_punct(tokens.last(), ';')
        || ends_in(Delimiter::Brace)
            && (is_word(tokens.first(), &["impl"])
                || is_word(tokens.first(), &["const", "async", "unsafe"])
                    && first_two().all(|token| matches!(token, TokenTree::Ident(_)))
                    && !is_word(tokens.get(1), &["move"]));
    // Such as `if a { b }`, with the next statement right behind it.
    let is_statement = ends_in(Delimiter::Brace)
        && !matches!(before.last(), Some(TokenTree::Ident(_)))
        && (is_punct(before.last(), ';') || !matches!(before.last(), Some(TokenTree::Punct(_))))
        && !matches!(next, None | Some(TokenTree::Punct(_)))
        && !is_word(next, &["as"]);
    // In a pattern, `-1` as the bound of a range, and the rest of a slice.
    let is_range = |first: Option<&TokenTree>| matches!(first, Some(TokenTree::Punct(dot)) if dot.as_char() == '.' && dot.spacing() == proc_macro2::Spacing::Joint);
    let is_bound = matches!(&tokens[..], [sign, TokenTree::Literal(_)] if is_punct(Some(sign), '-'))
        && (is_range(next) || is_range(before.iter().rev().nth(1)));
    let is_rest = is_punct(tokens.last(), '.')
        && (tokens.len() == 2 || is_punct(tokens.iter().rev().nth(2), '@'));
    match is_atom(&tokens) || is_item || is_statement || is_bound || is_rest {
        true => Delimiter::None,
        false => Delimiter::Parenthesis,
    }
}

/// The tokens of a fragment, without the brackets of another that is all of it.
fn flattened(fragment: &TokenStream) -> Vec<TokenTree> {
    let tokens: Vec<_> = fragment.clone().into_iter().collect();
    match &tokens[..] {
        [TokenTree::Group(only)] if only.delimiter() == Delimiter::None => {
            flattened(&only.stream())
        }
        _ => tokens,
    }
}

/// Whether `tokens` are one token, a lifetime, a path, or the call of a function or a macro.
fn is_atom(tokens: &[TokenTree]) -> bool {
    let path = match tokens {
        [] | [_] => return true,
        [quote, _] if is_punct(Some(quote), '\'') => return true,
        [path @ .., bang, TokenTree::Group(_)] if is_punct(Some(bang), '!') => path,
        [path @ .., TokenTree::Group(call)] if call.delimiter() == Delimiter::Parenthesis => path,
        path => path,
    };
    syn::parse2::<syn::TypePath>(path.iter().cloned().collect()).is_ok()
}

/// `fragment`, which an expression can then hold if it is a path such as `Vec<u8>`.
pub(super) fn with_turbofish(fragment: TokenStream) -> TokenStream {
    let Ok(mut path) = syn::parse2::<syn::Path>(fragment.clone()) else { return fragment };
    for segment in &mut path.segments {
        if let syn::PathArguments::AngleBracketed(arguments) = &mut segment.arguments {
            arguments.colon2_token.get_or_insert_default();
        }
    }
    path.into_token_stream()
}

/// `tokens` in invisible brackets, as a macro would pass them.
pub(super) fn fragment(tokens: TokenStream) -> TokenStream {
    TokenTree::from(Group::new(Delimiter::None, tokens)).into()
}

/// Whether a call of `callee`, written right behind it, would be a call of only its last part.
pub(super) fn is_loose(callee: &[TokenTree]) -> bool {
    let mut angles = 0_usize;
    callee.iter().enumerate().any(|(at, token)| match token {
        TokenTree::Punct(punct) => {
            match punct.as_char() {
                '<' if at == 0 || angles > 0 || is_punct(callee.get(at - 1), ':') => angles += 1,
                '>' if angles > 0 => angles -= usize::from(!is_punct(callee.get(at - 1), '-')),
                ':' | '.' | '?' | '$' => {}
                '!' if at > 0 => {}
                _ => return angles == 0,
            }
            false
        }
        _ => angles == 0 && is_word(Some(token), &["as", "if", "match", "unsafe"]),
    })
}
