//! What comes with a scanner: its mode enum, and words for its tokens.

use super::Destination;
use crate::spec::{RuleKind, Shape, Spec};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

pub(super) fn mode_enum_name(spec: &Spec) -> Ident {
    format_ident!("{}Mode", spec.name)
}

/// The type of the mode stack, the mode enum, and the impl that the runtime needs of it.
pub(super) fn modes(spec: &Spec) -> (TokenStream, TokenStream, TokenStream) {
    let modes = &spec.options.modes;
    let Some(first) = modes.first() else { return (quote!(()), quote!(), quote!()) };
    let (name, visibility) = (mode_enum_name(spec), &spec.visibility);
    let summary = format!(" The modes of the scanner for `{}`.", spec.name);
    let summaries = modes.iter().map(|mode| format!(" The mode `{mode}`."));
    let declaration = quote! {
        #[doc = #summary]
        #[derive(
            ::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug,
            ::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash,
        )]
        #visibility enum #name { #(#[doc = #summaries] #modes,)* }
    };
    let implementation = quote! {
        impl __fa::Mode for #name {
            const INITIAL: Self = Self::#first;
            #[inline]
            fn index(self) -> __fa::usize {
                self as __fa::usize
            }
        }
        const _: () = __fa::used(&[#(#name::#modes),*]);
    };
    (quote!(__fa::ModeStack<#name>), declaration, implementation)
}

pub(super) fn describe(spec: &Spec, destination: &Destination) -> TokenStream {
    // For each variant: unknown so far, a text, or none.
    let mut texts: Vec<Option<Option<&str>>> = vec![None; spec.variants.len()];
    for rule in &spec.rules {
        let Some(known) = rule.variant.map(|variant| &mut texts[variant.0]) else { continue };
        match rule.kind {
            RuleKind::Regex => *known = Some(None),
            RuleKind::Token => {
                *known = known.or(Some(std::str::from_utf8(rule.text.as_bytes()).ok()))
            }
        }
    }
    let arms = spec.variants.iter().zip(texts).map(|(variant, text)| {
        let name = &variant.name;
        let fields = (variant.shape != Shape::Unit).then(|| quote!({ .. }));
        let label = syn::ext::IdentExt::unraw(name).to_string();
        // No token has the empty text, so that can stand for none.
        let text = text.flatten().unwrap_or_default();
        quote!(Self::#name #fields => (#label, #text),)
    });
    let words = destination.function(quote! {
        #[inline]
        fn __words(&self) -> (&'static __fa::str, &'static __fa::str) {
            match *self { #(#arms)* }
        }
    });
    let name = &spec.name;
    let declared = &spec.generics.declared;
    let (parameters, arguments, where_clause) = declared.split_for_impl();
    let is_bare = |parameter: &syn::GenericParam| matches!(parameter, syn::GenericParam::Lifetime(each) if each.bounds.is_empty());
    // Naming a lifetime that nothing mentions raises a lint.
    let header = if !declared.params.is_empty()
        && where_clause.is_none()
        && declared.params.iter().all(is_bare)
    {
        let elided = declared.params.iter().map(|_| quote!('_));
        quote!(impl __fa::Describe for #name<#(#elided),*>)
    } else {
        quote!(impl #parameters __fa::Describe for #name #arguments #where_clause)
    };
    quote! {
        #[automatically_derived]
        #header { #words }
    }
}
