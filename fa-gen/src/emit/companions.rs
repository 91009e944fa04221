//! What comes with a scanner: its mode enum, and words for its tokens.

use super::Destination;
use crate::spec::{RuleKind, Shape, Spec};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::GenericParam;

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
    let (allows, runtime) = (&spec.allows, &spec.options.runtime);
    let derives = ["Clone", "Copy", "Debug", "PartialEq", "Eq", "Hash"];
    let derives = derives.map(|name| format_ident!("Core{name}"));
    let declaration = quote! {
        #[doc = #summary]
        #(#allows)*
        #[derive(#(#runtime::__private::v2::derives::#derives),*)]
        #visibility enum #name { #(#[doc = #summaries] #modes,)* }
    };
    let implementation = quote! {
        impl __fa::Mode for #name {
            const INITIAL: Self = Self::#first;
            const ALL: &'static [Self] = &[#(Self::#modes),*];
            #[inline]
            fn index(self) -> __fa::Usize {
                self as __fa::Usize
            }
        }
        const _: () = __fa::used(&<#name as __fa::Mode>::ALL);
    };
    let note = (!spec.must_close.is_empty()).then(|| quote!(, __fa::Opener));
    (quote!(__fa::ModeStack<#name #note>), declaration, implementation)
}

pub(super) fn describe(spec: &Spec, destination: &Destination) -> TokenStream {
    // For each variant: unknown so far, a text, or none.
    let mut texts: Vec<Option<Option<&str>>> = vec![None; spec.variants.len()];
    for rule in &spec.rules {
        let Some(known) = rule.variant.map(|variant| &mut texts[variant.0]) else { continue };
        match rule.kind {
            _ if rule.closer.is_some() => *known = Some(None),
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
    // An item that is no enum has no variants either, and must cause no more errors.
    let body =
        if spec.variants.is_empty() { quote!(("", "")) } else { quote!(match *self { #(#arms)* }) };
    let words = destination.function(quote! {
        #[inline]
        fn __words(&self) -> (&'static __fa::Str, &'static __fa::Str) { #body }
    });
    let label = label_function(spec).map(|function| destination.function(function));
    let name = &spec.name;
    let (parameters, arguments) = elided(&spec.generics.declared);
    let where_clause = &spec.generics.declared.where_clause;
    quote! {
        #[automatically_derived]
        impl #parameters __fa::FaDescribe for #name #arguments #where_clause { #words #label }
    }
}

fn label_function(spec: &Spec) -> Option<TokenStream> {
    let mut labelled: Vec<_> = spec
        .rules
        .iter()
        .filter_map(|rule| Some((rule.variant?, &rule.label.as_ref()?.1)))
        .collect();
    labelled.dedup_by_key(|each| each.0);
    let tests = labelled.iter().map(|(variant, label)| {
        let variant = &spec.variants[variant.0];
        let (name, fields) =
            (&variant.name, (variant.shape != Shape::Unit).then(|| quote!({ .. })));
        quote!(Self::#name #fields => __fa::CoreSome(#label),)
    });
    let others = (labelled.len() < spec.variants.len()).then(|| quote!(_ => __fa::CoreNone,));
    (!labelled.is_empty()).then(|| {
        quote! {
            #[inline]
            fn __label(&self) -> __fa::CoreOption<&'static __fa::Str> { match *self { #(#tests)* #others } }
        }
    })
}

/// The parameters and arguments for an impl. Naming a lifetime that no bound mentions raises a lint.
fn elided(declared: &syn::Generics) -> (TokenStream, Option<TokenStream>) {
    let where_clause = &declared.where_clause;
    let text = quote!(#declared #where_clause).to_string();
    let mentions = |name: String| {
        text.split(|c: char| !c.is_alphanumeric() && c != '_' && c != '\'')
            .filter(|word| *word == name)
            .count()
    };
    let (mut kept, mut arguments) = (declared.clone(), Vec::new());
    kept.params.clear();
    for parameter in &declared.params {
        let argument = match parameter {
            GenericParam::Lifetime(each)
                if each.bounds.is_empty() && mentions(each.lifetime.to_string()) == 1 =>
            {
                arguments.push(quote!('_));
                continue;
            }
            GenericParam::Lifetime(each) => each.lifetime.to_token_stream(),
            GenericParam::Type(each) => each.ident.to_token_stream(),
            GenericParam::Const(each) => each.ident.to_token_stream(),
        };
        arguments.push(argument);
        kept.params.push(parameter.clone());
    }
    (
        kept.split_for_impl().0.to_token_stream(),
        (!arguments.is_empty()).then(|| quote!(<#(#arguments),*>)),
    )
}
