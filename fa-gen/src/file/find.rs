//! Finds the enums that have our derives, wherever in a file they stand.

use super::attributes::{Names, conditions};
use crate::marks::is_punct;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, ItemEnum};

#[derive(Default)]
pub(crate) struct Finds {
    pub enums: Vec<Found>,
    /// Whether a macro holds one too. What that comes to, only the compiler knows.
    pub has_one_in_macro: bool,
}

pub(crate) struct Found {
    pub item: ItemEnum,
    pub scope: Scope,
}

#[derive(Clone, Default)]
pub(crate) struct Scope {
    /// The modules, types and functions that it is in, outermost first.
    pub path: Vec<String>,
    /// What must hold for it to be compiled.
    pub conditions: Vec<TokenStream>,
}

impl Finds {
    pub fn of(tokens: TokenStream, names: &Names) -> Self {
        let mut finds = Self::default();
        finds.search(tokens, &Scope::default(), names);
        finds
    }

    fn search(&mut self, tokens: TokenStream, outer: &Scope, names: &Names) {
        let tokens: Vec<_> = tokens.into_iter().collect();
        let mut outer = outer.clone();
        let mut end = 0;
        for item in tokens.split_inclusive(ends_item) {
            let (inner, own) = leading_attributes(item);
            // An inner attribute is three tokens.
            let start = end + 3 * inner.len();
            end += item.len();
            outer.conditions.extend(conditions(&inner));
            let mut scope = outer.clone();
            scope.conditions.extend(conditions(&own));
            if own.iter().any(|attribute| attribute.path().is_ident("test")) {
                scope.conditions.push(quote!(test));
            }
            if names.has_derive(&own) {
                let found = parse_start(&tokens[start..], |input| input.parse::<ItemEnum>());
                self.enums.extend(found.map(|item| Found { item, scope }));
                continue;
            }
            scope.path.extend(name_of(item));
            for (at, token) in item.iter().enumerate() {
                let TokenTree::Group(group) = token else { continue };
                match is_macro(&item[..at]) {
                    true => self.has_one_in_macro |= mentions_derive(group, names),
                    false => self.search(group.stream(), &scope, names),
                }
            }
        }
    }
}

pub(super) fn ends_item(token: &TokenTree) -> bool {
    match token {
        TokenTree::Punct(punct) => punct.as_char() == ';',
        TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
        _ => false,
    }
}

/// The inner attributes and the outer ones with which `item` starts.
pub(super) fn leading_attributes(item: &[TokenTree]) -> (Vec<Attribute>, Vec<Attribute>) {
    let both = |input: ParseStream<'_>| {
        Ok((Attribute::parse_inner(input)?, Attribute::parse_outer(input)?))
    };
    let starts_so = is_punct(item.first(), '#');
    starts_so.then(|| parse_start(item, both)).flatten().unwrap_or_default()
}

fn parse_start<T>(
    tokens: &[TokenTree],
    parse: impl Fn(ParseStream<'_>) -> syn::Result<T>,
) -> Option<T> {
    let parser = |input: ParseStream<'_>| {
        let start = parse(input)?;
        input.parse::<TokenStream>().map(|_| start)
    };
    parser.parse2(tokens.iter().cloned().collect()).ok()
}

/// The name of a module, a function or a trait, or the type of an `impl`.
fn name_of(item: &[TokenTree]) -> Option<String> {
    let mut angles = 0_usize;
    let mut words = Vec::new();
    for token in item {
        match token {
            TokenTree::Punct(punct) if punct.as_char() == '<' => angles += 1,
            TokenTree::Punct(punct) if punct.as_char() == '>' => angles = angles.saturating_sub(1),
            TokenTree::Ident(word) if angles == 0 => words.push(word.to_string()),
            _ => {}
        }
    }
    let at = words.iter().position(|word| ["mod", "fn", "trait", "impl"].contains(&&**word))?;
    let mut after = words[at + 1..].iter().take_while(|word| *word != "where");
    let name = if words[at] == "impl" { after.last() } else { after.next() };
    name.map(|name| name.trim_start_matches("r#").to_owned())
}

/// Whether the group after `before` belongs to a macro's call or definition.
fn is_macro(before: &[TokenTree]) -> bool {
    match before {
        [.., TokenTree::Ident(name), bang] if is_punct(Some(bang), '!') => {
            !["if", "while", "match", "return"].iter().any(|word| name == word)
        }
        [.., TokenTree::Ident(name), bang, _] => name == "macro_rules" && is_punct(Some(bang), '!'),
        _ => false,
    }
}

fn mentions_derive(group: &Group, names: &Names) -> bool {
    let attribute = || Attribute::parse_outer.parse2(quote!(# #group));
    let within = |token| matches!(token, TokenTree::Group(inner) if mentions_derive(&inner, names));
    group.delimiter() == Delimiter::Bracket && attribute().is_ok_and(|it| names.has_derive(&it))
        || group.stream().into_iter().any(within)
}
