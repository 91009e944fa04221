//! Replaces our derives and attributes in a file's items.

pub(crate) use super::cfg::versions;
use super::{SpecFile, cfg, imports};
use crate::diagnostic::Diagnostics;
use crate::emit::Destination;
use crate::expand::{Derive, expand};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{AttrStyle, Attribute, Item, ItemEnum, parse_quote};

pub(super) fn rewrite(
    spec: &SpecFile,
    file: syn::File,
    wrapper: &Ident,
    diagnostics: &mut Diagnostics,
) -> TokenStream {
    let mut runtimes = vec!["fa_runtime".to_owned()];
    named_runtimes(file.to_token_stream(), &mut runtimes);
    let destination = Destination::Text(wrapper.clone());
    let mut rewriter = Rewriter { spec, destination, runtimes, diagnostics, found: false };
    // `include!` takes no inner attributes, so each item gets those that can stand on an item.
    let is_inherited = |attribute: &Attribute| {
        ["allow", "warn", "deny", "forbid", "cfg"]
            .iter()
            .any(|name| attribute.path().is_ident(name))
    };
    let inherited = file.attrs.into_iter().filter(is_inherited);
    let inherited: Vec<_> =
        inherited.map(|attribute| Attribute { style: AttrStyle::Outer, ..attribute }).collect();
    let tokens = rewriter.items(file.items);
    if !rewriter.found {
        let message = "there is no enum with `#[derive(Scan)]` or `#[derive(Keyword)]` here, outside functions and macros";
        diagnostics.error(Span::call_site(), message);
    }
    with_attributes(tokens, &inherited)
}

/// Each item of `tokens` with `attributes` on it. Tokens that do not parse are reported later.
fn with_attributes(tokens: TokenStream, attributes: &[Attribute]) -> TokenStream {
    let file =
        (!attributes.is_empty()).then(|| syn::parse2::<syn::File>(tokens.clone()).ok()).flatten();
    file.map_or(tokens, |file| {
        file.items.iter().map(|item| quote!(#(#attributes)* #item)).collect()
    })
}

/// Adds each path that follows `crate =`.
fn named_runtimes(tokens: TokenStream, runtimes: &mut Vec<String>) {
    let tokens: Vec<_> = tokens.into_iter().collect();
    for (at, token) in tokens.iter().enumerate() {
        match (token, tokens.get(at + 1)) {
            (TokenTree::Group(group), _) => named_runtimes(group.stream(), runtimes),
            (TokenTree::Ident(word), Some(TokenTree::Punct(next)))
                if word == "crate" && next.as_char() == '=' =>
            {
                let parts =
                    tokens[at + 2..].iter().map(ToString::to_string).take_while(|part| part != ",");
                runtimes.push(parts.collect::<String>().trim_matches(['"', ':']).to_owned());
            }
            _ => {}
        }
    }
}

pub(super) fn is_helper(attribute: &Attribute) -> bool {
    ["scan", "token", "regex", "keyword"].iter().any(|name| attribute.path().is_ident(name))
}

fn derive_named(path: &TokenStream) -> Option<Derive> {
    match path.clone().into_iter().last()?.to_string().as_str() {
        "Scan" => Some(Derive::Scan),
        "Keyword" => Some(Derive::Keyword),
        _ => None,
    }
}

/// Those of our derives that `attribute` names, bare or by path.
pub(crate) fn our_derives(attribute: &Attribute) -> Vec<Derive> {
    let paths = attribute.path().is_ident("derive").then(|| cfg::arguments(attribute));
    paths.iter().flatten().filter_map(derive_named).collect()
}

/// Whether any of `attributes` names one of our derives, under whatever condition.
pub(crate) fn has_our_derive(attributes: &[Attribute]) -> bool {
    attributes
        .iter()
        .any(|attribute| cfg::any_within(attribute, &|each| !our_derives(each).is_empty()))
}

struct Rewriter<'a> {
    spec: &'a SpecFile,
    destination: Destination,
    runtimes: Vec<String>,
    diagnostics: &'a mut Diagnostics,
    found: bool,
}

impl Rewriter<'_> {
    fn items(&mut self, items: Vec<Item>) -> TokenStream {
        items.into_iter().map(|item| self.item(item)).collect()
    }

    fn item(&mut self, mut item: Item) -> TokenStream {
        match item {
            Item::Enum(item) if has_our_derive(&item.attrs) => self.enumeration(&item),
            Item::Struct(item) if has_our_derive(&item.attrs) => self.expand(&item.into()),
            Item::Union(item) if has_our_derive(&item.attrs) => self.expand(&item.into()),
            Item::Mod(mut module) => {
                if let Some((_, items)) = &mut module.content {
                    *items = vec![Item::Verbatim(self.items(std::mem::take(items)))];
                }
                module.into_token_stream()
            }
            _ => imports::replace(&mut item, &self.runtimes)
                .unwrap_or_else(|| item.into_token_stream()),
        }
    }

    fn expand(&mut self, input: &syn::DeriveInput) -> TokenStream {
        self.found = true;
        let derives = input.attrs.iter().flat_map(our_derives);
        derives.map(|derive| expand(derive, input, &self.destination, self.diagnostics)).collect()
    }

    fn enumeration(&mut self, item: &ItemEnum) -> TokenStream {
        self.found = true;
        let versions = self.diagnostics.check(versions(item)).unwrap_or_default();
        let (mut tokens, mut failures, count) = (TokenStream::new(), Vec::new(), versions.len());
        for cfg::Version { condition, item } in versions {
            let outer = std::mem::take(self.diagnostics);
            let mut code = self.expand(&item.clone().into());
            let own = std::mem::replace(self.diagnostics, outer);
            let conditions: Vec<Attribute> =
                condition.iter().map(|condition| parse_quote!(#[cfg(#condition)])).collect();
            if own.error_count() == 0 {
                self.diagnostics.extend(own.finish());
            } else {
                // Conditions such as `unix` and `windows` never hold together, so this may be no error.
                let errors = own.finish();
                let message = self.spec.error(&errors).to_string();
                code.extend(quote!(::core::compile_error!(#message);));
                failures.push(errors);
            }
            let own_conditions: Vec<_> = item
                .attrs
                .iter()
                .filter(|attribute| attribute.path().is_ident("cfg"))
                .cloned()
                .collect();
            let (item, code) = (stripped(item), with_attributes(code, &own_conditions));
            tokens.extend(with_attributes(quote!(#item #code), &conditions));
        }
        if failures.len() == count {
            self.diagnostics.extend(failures.concat());
        }
        tokens
    }
}

fn stripped(mut item: ItemEnum) -> ItemEnum {
    item.variants
        .iter_mut()
        .for_each(|variant| variant.attrs.retain(|attribute| !is_helper(attribute)));
    item.attrs.retain_mut(|attribute| {
        if our_derives(attribute).is_empty() {
            return !is_helper(attribute);
        }
        let mut others = cfg::arguments(attribute);
        others.retain(|path| derive_named(path).is_none());
        *attribute = parse_quote!(#[derive(#(#others),*)]);
        !others.is_empty()
    });
    item
}
