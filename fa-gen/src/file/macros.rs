//! Puts attributes on the items that a `macro_rules!` writes. What it is not sure of, it leaves alone.

use super::find::ends_item;
use crate::marks::{is_punct, is_word};
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;
use syn::Attribute;

/// The words that start an item, once its qualifiers are passed. Those of the second list end at a `;`
/// whatever braces come first.
const BRACED: [&str; 7] = ["fn", "struct", "enum", "union", "impl", "trait", "mod"];
const VALUED: [&str; 3] = ["const", "static", "type"];

/// The `rules` of a macro, with `attributes` on each item.
pub(super) fn with_attributes(rules: TokenStream, attributes: &[Attribute]) -> TokenStream {
    let mut tokens: Vec<_> = rules.into_iter().collect();
    for at in 3..tokens.len() {
        if let [TokenTree::Group(matcher), _, arrow, TokenTree::Group(body)] = &tokens[at - 3..=at]
            && is_punct(Some(arrow), '>')
        {
            let matcher = matcher.to_string().replace(' ', "");
            tokens[at] = Rule { matcher, attributes }.body(body);
        }
    }
    tokens.into_iter().collect()
}

struct Rule<'a> {
    /// With no blanks.
    matcher: String,
    attributes: &'a [Attribute],
}

impl Rule<'_> {
    fn body(&self, body: &Group) -> TokenTree {
        let (tokens, attributes) = (Vec::from_iter(body.stream()), self.attributes);
        let (mut out, mut rest) = (TokenStream::new(), &tokens[..]);
        loop {
            if let [dollar, TokenTree::Group(repeated), count, after @ ..] = rest
                && is_punct(Some(dollar), '$')
                && ['*', '+', '?'].iter().any(|&mark| is_punct(Some(count), mark))
                && !is_attribute(&Vec::from_iter(repeated.stream()))
            {
                out.extend([dollar.clone(), self.body(repeated), count.clone()]);
                rest = after;
                continue;
            }
            let Some((length, takes_attributes)) = self.item_at(rest) else { break };
            out.extend(takes_attributes.then(|| quote!(#(#attributes)*)));
            out.extend(rest[..length].iter().cloned());
            rest = &rest[length..];
        }
        out.extend(rest.iter().cloned());
        Group::new(body.delimiter(), out).into()
    }

    /// If `tokens` surely start with an item: its length, and whether a lint level can stand on it.
    fn item_at(&self, tokens: &[TokenTree]) -> Option<(usize, bool)> {
        let up_to = |ends: fn(&TokenTree) -> bool| tokens.iter().position(ends).map(|at| at + 1);
        let is_semicolon = |token: &TokenTree| is_punct(Some(token), ';');
        let mut rest = tokens;
        loop {
            rest = match rest {
                [hash, TokenTree::Group(_), after @ ..] if is_punct(Some(hash), '#') => after,
                [dollar, TokenTree::Group(_), _, after @ ..] if is_punct(Some(dollar), '$') => {
                    after
                }
                [dollar, name, after @ ..]
                    if is_punct(Some(dollar), '$') && self.binds(name, "vis") =>
                {
                    after
                }
                [dollar, name, after @ ..]
                    if is_punct(Some(dollar), '$') && self.binds(name, "item") =>
                {
                    return Some((tokens.len() - after.len(), true));
                }
                [TokenTree::Ident(_), bang, ..] if is_punct(Some(bang), '!') => {
                    return Some((up_to(ends_item)?, false));
                }
                [word, TokenTree::Group(scope), after @ ..]
                    if is_word(Some(word), &["pub"])
                        && scope.delimiter() == Delimiter::Parenthesis =>
                {
                    after
                }
                [word, after @ ..] if is_word(Some(word), &["pub", "unsafe", "async"]) => after,
                [word, after @ ..]
                    if is_word(Some(word), &["const"])
                        && is_word(after.first(), &["fn", "unsafe"]) =>
                {
                    after
                }
                [_, TokenTree::Group(_), ..] => return None,
                [word, ..] if is_word(Some(word), &BRACED) => {
                    return Some((up_to(ends_item)?, true));
                }
                [word, ..] if is_word(Some(word), &VALUED) => {
                    return Some((up_to(is_semicolon)?, true));
                }
                [word, ..] if is_word(Some(word), &["use"]) => {
                    return Some((up_to(is_semicolon)?, false));
                }
                _ => return None,
            };
        }
    }

    fn binds(&self, name: &TokenTree, kind: &str) -> bool {
        self.matcher.contains(&format!("${name}:{kind}"))
    }
}

/// Whether `tokens` are one attribute and no more.
fn is_attribute(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [hash, _] if is_punct(Some(hash), '#'))
}
