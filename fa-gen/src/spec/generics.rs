//! The enum's generics, and which of them is the lifetime of the input.

use super::fragments::{self, Within};
use super::options::Pending;
use crate::diagnostic::Diagnostics;
use crate::marks::is_punct;
use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{GenericParam, Lifetime};

/// What options and callbacks may call the input's lifetime, unless the enum uses the name itself.
const SOURCE_NAME: &str = "s";

#[derive(Clone)]
pub(crate) struct Generics {
    /// As the enum declares them.
    pub declared: syn::Generics,
    /// The lifetime of the input.
    pub source: Lifetime,
    /// For `impl Scan`: its parameters, the enum's arguments, and its `where` clause.
    pub parameters: Vec<TokenStream>,
    pub arguments: Vec<TokenStream>,
    pub where_clause: TokenStream,
    /// Whether `'s` stands for `source` though that has another name.
    has_alias: bool,
    /// What `type T = ...` gives.
    concrete: Vec<(syn::Ident, TokenStream)>,
}

impl Generics {
    pub(super) fn read(
        declared: &syn::Generics,
        pending: &Pending,
        diagnostics: &mut Diagnostics,
    ) -> Self {
        let lifetimes: Vec<_> = declared.lifetimes().map(|each| each.lifetime.clone()).collect();
        let is_taken = lifetimes.iter().any(|lifetime| lifetime.ident == SOURCE_NAME);
        let own = diagnostics.check(source_lifetime(&lifetimes, pending));
        let own = own.unwrap_or_else(|| lifetimes.first().cloned());
        let fresh = Lifetime::new(if is_taken { "'__source" } else { "'s" }, Span::call_site());
        let mut generics = Self {
            declared: declared.clone(),
            parameters: own.is_none().then(|| fresh.to_token_stream()).into_iter().collect(),
            has_alias: own.is_some() && !is_taken,
            source: own.unwrap_or(fresh),
            arguments: Vec::new(),
            concrete: Vec::new(),
            where_clause: TokenStream::new(),
        };

        let mut concrete = Vec::new();
        for (name, tokens) in &pending.types {
            if !declared.type_params().any(|parameter| parameter.ident == *name) {
                diagnostics.error(name.span(), format!("the enum has no type parameter `{name}`"));
            } else if concrete.iter().any(|(earlier, _)| earlier == name) {
                diagnostics.error(name.span(), format!("`type {name}` is given twice"));
            }
            concrete.push((name.clone(), generics.complete_type(tokens.clone())));
        }
        generics.concrete = concrete;
        for parameter in &declared.params {
            let (name, declaration) = match parameter {
                GenericParam::Lifetime(each) => {
                    (each.lifetime.to_token_stream(), Some(quote!(#each)))
                }
                GenericParam::Const(syn::ConstParam { ident, ty, .. }) => {
                    (quote!(#ident), Some(quote!(const #ident: #ty)))
                }
                GenericParam::Type(syn::TypeParam { ident, bounds, colon_token, .. }) => {
                    let is_open = !generics.is_concrete(ident);
                    (quote!(#ident), is_open.then(|| quote!(#ident #colon_token #bounds)))
                }
            };
            generics.arguments.push(generics.substitute(name));
            let declaration = declaration.map(|tokens| generics.substitute(tokens));
            generics.parameters.extend(declaration);
        }
        // The enum checks a bound on `T` or `T::Item` itself, and `Concrete::Item` would not resolve.
        let is_open = |bound: &TokenStream| !matches!(bound.clone().into_iter().next(), Some(TokenTree::Ident(first)) if generics.is_concrete(&first));
        let bounds = declared
            .where_clause
            .iter()
            .flat_map(|clause| &clause.predicates)
            .map(ToTokens::to_token_stream);
        let bounds: Vec<_> =
            bounds.filter(is_open).map(|bound| generics.substitute(bound)).collect();
        if !bounds.is_empty() {
            generics.where_clause = quote!(where #(#bounds),*);
        }
        generics
    }

    fn is_concrete(&self, parameter: &syn::Ident) -> bool {
        self.concrete.iter().any(|(name, _)| name == parameter)
    }

    /// `tokens` with the concrete type for each parameter that has one.
    pub(super) fn substitute(&self, tokens: TokenStream) -> TokenStream {
        let tokens = rewrite(tokens, &|tokens, at| {
            let TokenTree::Ident(name) = &tokens[at] else { return None };
            // Not a lifetime, nor the last part of a path.
            let is_behind =
                |mark, distance| at >= distance && is_punct(tokens.get(at - distance), mark);
            let is_own = !(is_behind('\'', 1) || is_behind(':', 1) && is_behind(':', 2));
            let (_, concrete) =
                self.concrete.iter().find(|(parameter, _)| is_own && parameter == name)?;
            let has_bounds = concrete.clone().into_iter().any(|token| is_punct(Some(&token), '+'));
            Some(if has_bounds { fragments::fragment(concrete.clone()) } else { concrete.clone() })
        });
        fragments::keep_whole(tokens, Within::Type)
    }

    /// A user's code, with `'s` as the input's lifetime.
    pub(super) fn complete_code(&self, tokens: TokenStream) -> TokenStream {
        if !self.has_alias {
            return tokens;
        }
        rewrite(tokens, &|tokens, at| {
            is_lifetime(tokens, at, SOURCE_NAME).then(|| self.source.ident.to_token_stream())
        })
    }

    /// A user's type, with each lifetime that it leaves out or that the enum lacks as the input's.
    pub(super) fn complete_type(&self, tokens: TokenStream) -> TokenStream {
        let source = &self.source;
        let tokens = self.complete_code(tokens);
        let text = tokens.to_string();
        // In a function type, a lifetime that is left out is the function's own.
        if text
            .split(|c: char| !c.is_alphanumeric() && c != '_')
            .any(|word| ["fn", "Fn", "FnMut", "FnOnce", "for"].contains(&word))
        {
            return tokens;
        }
        rewrite(tokens, &|tokens, at| {
            // After a `;` comes the length of an array, where `&` is an operator.
            let is_length = tokens[..at].iter().any(|token| is_punct(Some(token), ';'));
            if is_punct(tokens.get(at), '&') && !is_punct(tokens.get(at + 1), '\'') && !is_length {
                return Some(quote!(&#source));
            }
            let is_unknown = matches!(&tokens[at], TokenTree::Ident(name)
                if name != "static" && self.declared.lifetimes().all(|each| each.lifetime.ident != *name));
            let is_lifetime = at > 0 && is_punct(tokens.get(at - 1), '\'');
            (is_lifetime && is_unknown).then(|| source.ident.to_token_stream())
        })
    }
}

/// Which of the enum's lifetimes is the input's, if any.
fn source_lifetime(lifetimes: &[Lifetime], pending: &Pending) -> syn::Result<Option<Lifetime>> {
    let Some(argument) = &pending.lifetime else {
        let Some(second) = lifetimes.get(1) else { return Ok(lifetimes.first().cloned()) };
        let message = format!(
            "say which lifetime is the input's, with `#[scan(lifetime = {})]` or `#[scan(lifetime = none)]`",
            lifetimes[0]
        );
        return Err(syn::Error::new(second.span(), message));
    };
    if argument.parse::<syn::Ident>("").is_ok_and(|word| word == "none") {
        return Ok(None);
    }
    let named: Lifetime = argument.parse("a lifetime or `none`")?;
    match lifetimes.contains(&named) {
        true => Ok(Some(named)),
        false => Err(syn::Error::new(named.span(), format!("the enum has no lifetime `{named}`"))),
    }
}

fn is_lifetime(tokens: &[TokenTree], at: usize, name: &str) -> bool {
    at > 0
        && is_punct(tokens.get(at - 1), '\'')
        && matches!(&tokens[at], TokenTree::Ident(ident) if ident == name)
}

/// `tokens`, at every depth, with what `replace` gives for each place.
fn rewrite(
    tokens: TokenStream,
    replace: &dyn Fn(&[TokenTree], usize) -> Option<TokenStream>,
) -> TokenStream {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let mut rewritten = Vec::with_capacity(tokens.len());
    for (at, token) in tokens.iter().enumerate() {
        match (replace(&tokens, at), token) {
            (Some(replacement), _) => rewritten.extend(replacement),
            (None, TokenTree::Group(old)) => {
                let mut group = Group::new(old.delimiter(), rewrite(old.stream(), replace));
                group.set_span(old.span());
                rewritten.push(group.into());
            }
            (None, _) => rewritten.push(token.clone()),
        }
    }
    rewritten.into_iter().collect()
}
