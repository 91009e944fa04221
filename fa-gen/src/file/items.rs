//! Replaces our derives and attributes in a file's items.

use super::attributes::{Names, arguments, conditions, is_helper};
use super::cfg::{Assumption, Facts, Source, Version, Versions};
use super::find::{Finds, Found};
use super::imports::{self, Imports};
use super::inner::Inherited;
use super::paths::Relocator;
use super::{SpecFile, Warning};
use crate::diagnostic::Diagnostics;
use crate::emit::Destination;
use crate::expand::expand;
use crate::spec::runtime_of;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Item, ItemEnum, parse_quote};

struct Rewriter<'a> {
    spec: &'a SpecFile,
    facts: &'a Facts,
    names: Names,
    destination: Destination,
    diagnostics: &'a mut Diagnostics,
    /// What must hold for the module in hand to be compiled.
    conditions: Vec<TokenStream>,
    has_enum: bool,
    /// The errors of versions that may never be compiled.
    deferred: Vec<Warning>,
}

/// The output, and the errors that it leaves for the compiler to report.
pub(super) fn rewrite(
    (spec, facts): (&SpecFile, &Facts),
    mut file: syn::File,
    wrapper: &Ident,
    relocator: Option<&mut Relocator<'_>>,
    diagnostics: &mut Diagnostics,
) -> (TokenStream, Vec<Warning>) {
    let names = Names::of(&file);
    let inherited = Inherited::read(&file.attrs, diagnostics);
    if let Some(relocator) = relocator {
        for item in &mut file.items {
            if let Item::Mod(module) = item {
                relocator.module(module);
            }
        }
    }
    let mut rewriter = Rewriter {
        spec,
        facts,
        names,
        destination: Destination::Text(wrapper.clone()),
        diagnostics,
        conditions: inherited.conditions.clone(),
        has_enum: false,
        deferred: Vec::new(),
    };
    let tokens = rewriter.items(file.items, &Imports::default());
    if !rewriter.has_enum {
        let message = "there is no enum with `#[derive(Scan)]` or `#[derive(Keyword)]` here, outside functions and macros";
        rewriter.diagnostics.error(Span::call_site(), message);
    }
    (inherited.apply(tokens), rewriter.deferred)
}

impl Rewriter<'_> {
    fn items(&mut self, items: Vec<Item>, parent: &Imports) -> TokenStream {
        let imports = Imports::of(&items, parent, &self.names);
        items.into_iter().map(|item| self.item(item, &imports)).collect()
    }

    fn item(&mut self, item: Item, imports: &Imports) -> TokenStream {
        match item {
            Item::Enum(item) if self.names.has_derive(&item.attrs) => {
                self.enumeration(&item, imports)
            }
            Item::Struct(item) if self.names.has_derive(&item.attrs) => {
                self.expand(&item.into(), imports)
            }
            Item::Union(item) if self.names.has_derive(&item.attrs) => {
                self.expand(&item.into(), imports)
            }
            Item::Mod(mut module) => {
                let outer = self.conditions.len();
                self.conditions.extend(conditions(&module.attrs));
                if let Some((_, items)) = &mut module.content {
                    *items = vec![Item::Verbatim(self.items(std::mem::take(items), imports))];
                }
                self.conditions.truncate(outer);
                module.into_token_stream()
            }
            Item::Use(import) => imports::replace(import, &self.names),
            other => self.left_for_the_derive(other.into_token_stream(), imports),
        }
    }

    /// `item`, and for each enum within it a check that the runtime has the derive.
    fn left_for_the_derive(&self, mut item: TokenStream, imports: &Imports) -> TokenStream {
        for Found { item: inner, scope } in Finds::of(item.clone(), &self.names).enums {
            let is_ours = |(_, path): &(_, _)| imports.leads_to_runtime(path);
            let runtime = runtime_of(&inner.attrs);
            if self.names.derives(&inner.attrs).iter().any(is_ours)
                && runtime.to_string().starts_with("::")
            {
                let message = format!(
                    "{}: `{}` is inside another item, so it is left for the derive; move it to a \
                     module, or turn on the runtime's feature `derive`",
                    self.spec.short_name(),
                    inner.ident
                );
                let conditions = scope.conditions;
                item.extend(quote!(#(#[cfg(#conditions)])* #runtime::__private::v2::require_derive!(#message);));
            }
        }
        item
    }

    fn expand(&mut self, input: &syn::DeriveInput, imports: &Imports) -> TokenStream {
        self.has_enum = true;
        let runtime = runtime_of(&input.attrs);
        let code = |(derive, path)| {
            let code = expand(derive, input, &self.destination, self.diagnostics);
            let uses = imports.use_up(&path, &runtime);
            quote!(#code #uses)
        };
        self.names.derives(&input.attrs).into_iter().map(code).collect()
    }

    fn enumeration(&mut self, item: &ItemEnum, imports: &Imports) -> TokenStream {
        self.has_enum = true;
        let own_conditions = conditions(&item.attrs);
        let versions = Versions::of(item, &self.names, self.facts);
        let Versions { list, settled } = self.diagnostics.check(versions).unwrap_or_default();
        let checks = settled.iter().map(|assumption| self.check_of(assumption, &item.ident));
        let mut tokens = under(&own_conditions, checks.collect());
        let (mut failures, mut deferred, count) = (Vec::new(), Vec::new(), list.len());
        for version in list {
            let outer = std::mem::take(self.diagnostics);
            let mut code = self.expand(&version.item.clone().into(), imports);
            let own = std::mem::replace(self.diagnostics, outer);
            if own.error_count() == 0 {
                self.diagnostics.extend(own.finish());
            } else {
                // Two features may be meant never to be on together, so this may be no error.
                let errors = own.finish();
                let error = self.spec.error(&errors);
                deferred.push(Warning::deferred(&item.ident.to_string(), &version.assumed, &error));
                let message = error.to_string();
                code.extend(quote!(compile_error!(#message);));
                failures.extend(errors);
            }
            let (condition, Version { item, .. }) = (version.condition(), version);
            let code = under(&conditions(&item.attrs), code);
            let item = self.stripped(item);
            tokens.extend(under(condition.as_slice(), quote!(#item #code)));
        }
        let is_unused = self.facts.rule_out(&[&self.conditions[..], &own_conditions].concat());
        match deferred.len() == count && !is_unused {
            true => self.diagnostics.extend(failures),
            false => self.deferred.extend(deferred),
        }
        tokens
    }

    /// An item that stops the build unless the flag is as it was taken to be.
    fn check_of(&self, (flag, is_set): &Assumption, name: &Ident) -> TokenStream {
        let remedy = match (self.facts.source, is_set) {
            (Source::Cargo, false) => "if the build script sets it, tell `SpecFile::cfg` too",
            _ => "generate it again for these conditions",
        };
        let (file, state) = (self.spec.short_name(), if *is_set { "with" } else { "without" });
        let message = format!("{file}: `{name}` was generated {state} `cfg({flag})`; {remedy}");
        let flag: TokenStream = flag.to_string().parse().unwrap_or_default();
        let is_wrong = if *is_set { quote!(not(#flag)) } else { flag };
        quote!(#[cfg(#is_wrong)] compile_error!(#message);)
    }

    /// `item` without our derives and attributes.
    fn stripped(&self, mut item: ItemEnum) -> ItemEnum {
        for variant in &mut item.variants {
            variant.attrs.retain(|attribute| !is_helper(attribute));
        }
        item.attrs.retain_mut(|attribute| {
            if self.names.derives(std::slice::from_ref(attribute)).is_empty() {
                return !is_helper(attribute);
            }
            let mut others = arguments(attribute);
            others.retain(|path| self.names.derive_at(path).is_none());
            *attribute = parse_quote!(#[derive(#(#others),*)]);
            !others.is_empty()
        });
        item
    }
}

/// Each item of `tokens` under `conditions`.
fn under(conditions: &[TokenStream], tokens: TokenStream) -> TokenStream {
    Inherited::of_conditions(conditions).apply(tokens)
}
