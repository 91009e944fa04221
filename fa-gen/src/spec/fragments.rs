//! Keeps the fragments of a `macro_rules!` whole.
//!
//! A fragment comes in invisible brackets, which rustc ignores when a macro gives them back. That would
//! turn `2 * $sum` into `2 * a + b`, so fragments get real ones. Nothing tells which kind a fragment is,
//! and the derive has no parser for expressions, so the tokens in and around it decide.

use crate::marks::{is_punct, is_word};
use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};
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

/// The words with which an expression starts that can be a statement without a `;`.
const BLOCK_WORDS: [&str; 7] = ["if", "match", "loop", "while", "for", "unsafe", "const"];

pub(super) fn keep_whole(tokens: TokenStream, within: Within) -> TokenStream {
    keep_whole_in(Delimiter::None, tokens, within)
}

fn keep_whole_in(brackets: Delimiter, tokens: TokenStream, mut within: Within) -> TokenStream {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let (mut kept, mut angles) = (TokenStream::new(), 0_usize);
    for (at, token) in tokens.iter().enumerate() {
        let (before, next) = (&tokens[..at], tokens.get(at + 1));
        let is_text = is_punct(before.last(), '#')
            || is_punct(before.last(), '!') && is_word(before.iter().rev().nth(1), &TEXT_MACROS);
        let old = match token {
            TokenTree::Group(old) if !is_text || old.delimiter() == Delimiter::None => old,
            _ => {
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
            }
        };
        let (mut inner, mut delimiter) = (old.stream(), old.delimiter());
        let mut is_let = false;
        if delimiter == Delimiter::None {
            let site = Site { fragment: flattened(&inner), before, next, brackets, angles };
            delimiter = if site.needs_parentheses() { Delimiter::Parenthesis } else { delimiter };
            is_let = is_word(site.fragment.first(), &["let"]);
            if within == Within::Code && !is_punct(before.last(), ':') {
                inner = with_turbofish(inner);
            }
        }
        let inside = if delimiter == Delimiter::Brace { Within::Code } else { within };
        let mut group = Group::new(delimiter, keep_whole_in(delimiter, inner, inside));
        // Brackets of a macro's own raise no lint.
        let is_new = delimiter != old.delimiter();
        group.set_span(if is_new { Span::call_site().located_at(old.span()) } else { old.span() });
        kept.extend([TokenTree::from(group)]);
        kept.extend((is_let && !is_punct(next, ';')).then(|| quote!(;)));
    }
    kept
}

/// A fragment, and where it stands.
struct Site<'a> {
    fragment: Vec<TokenTree>,
    before: &'a [TokenTree],
    next: Option<&'a TokenTree>,
    /// Those that it is directly in.
    brackets: Delimiter,
    /// How many angle brackets are surely open.
    angles: usize,
}

impl Site<'_> {
    /// It does, unless it is whole without them or cannot have them.
    fn needs_parentheses(&self) -> bool {
        let cannot = self.is_item() || self.is_statement() || self.is_bare_part_of_pattern();
        !(is_atom(&self.fragment) || cannot || self.is_argument())
    }

    fn is_item(&self) -> bool {
        let (first, second) = (self.fragment.first(), self.fragment.get(1));
        let is_qualified = is_word(first, &["const", "async", "unsafe"])
            && matches!(second, Some(TokenTree::Ident(word)) if word != "move");
        is_word(first, &ITEM_WORDS)
            || is_punct(first, '#')
            || is_punct(self.fragment.last(), ';')
            || is_block(self.fragment.last()) && (is_word(first, &["impl"]) || is_qualified)
    }

    /// Such as `if a { b }`, with the next statement right behind it.
    fn is_statement(&self) -> bool {
        let is_first = match self.before.last() {
            Some(TokenTree::Group(last)) => {
                matches!(last.delimiter(), Delimiter::Brace | Delimiter::None)
            }
            last => last.is_none() || is_punct(last, ';'),
        };
        let goes_on = |pair: &[TokenTree]| {
            is_block(pair.first())
                && !is_word(pair.last(), &["else", "in"])
                && !is_punct(pair.last(), '=')
        };
        let can_start_statement = match self.next {
            Some(TokenTree::Punct(mark)) => "*&-!|#'<".contains(mark.as_char()),
            next => next.is_some() && !is_word(next, &["as"]),
        };
        self.brackets == Delimiter::Brace
            && is_first
            && can_start_statement
            && (is_word(self.fragment.first(), &BLOCK_WORDS)
                || is_punct(self.fragment.first(), '\''))
            && is_block(self.fragment.last())
            && !self.fragment.windows(2).any(goes_on)
    }

    /// `-1` as the bound of a range, or the rest of a slice.
    fn is_bare_part_of_pattern(&self) -> bool {
        let is_range = |first: Option<&TokenTree>| matches!(first, Some(TokenTree::Punct(dot)) if dot.as_char() == '.' && dot.spacing() == Spacing::Joint);
        let is_rest = is_punct(self.fragment.last(), '.')
            && (self.fragment.len() == 2 || is_punct(self.fragment.iter().rev().nth(2), '@'));
        is_rest
            || self.is_negative()
                && (is_range(self.next) || is_range(self.before.iter().rev().nth(1)))
    }

    fn is_negative(&self) -> bool {
        matches!(&self.fragment[..], [sign, TokenTree::Literal(_)] if is_punct(Some(sign), '-'))
    }

    /// A whole generic argument; or a type or a `name = value` that is a whole argument, as of a macro.
    fn is_argument(&self) -> bool {
        let is_between = |first, last| {
            let is_edge = |token: Option<&TokenTree>, mark| {
                token.is_none() || is_punct(token, ',') || is_punct(token, mark)
            };
            is_edge(self.before.last(), first) && is_edge(self.next, last)
        };
        let tokens: TokenStream = self.fragment.iter().cloned().collect();
        let is_no_operation = || match syn::parse2(tokens.clone()) {
            Ok(syn::Type::TraitObject(_)) => is_word(self.fragment.first(), &["dyn"]),
            Ok(_) => true,
            Err(_) => syn::parse2::<syn::Meta>(tokens.clone()).is_ok(),
        };
        is_between('<', '>') && (self.angles > 0 || self.is_negative())
            || is_between(',', ',') && is_no_operation()
    }
}

fn is_block(token: Option<&TokenTree>) -> bool {
    matches!(token, Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Brace)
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
