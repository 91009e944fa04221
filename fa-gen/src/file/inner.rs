//! A spec's inner attributes. `include!` takes none, so each item gets those that can stand on it.

use super::attributes::{arguments, conditional, is_any_of};
use super::find::leading_attributes;
use super::macros;
use crate::diagnostic::Diagnostics;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::spanned::Spanned;
use syn::{AttrStyle, Attribute, Item};

const LEVELS: [&str; 5] = ["allow", "expect", "warn", "deny", "forbid"];
const IMPORT_LINTS: [&str; 6] = [
    "unused",
    "unused_imports",
    "deprecated",
    "unreachable_pub",
    "clippy :: wildcard_imports",
    "clippy :: enum_glob_use",
];

/// One lint level, and when it applies.
#[derive(Clone)]
struct Level {
    conditions: Vec<TokenStream>,
    name: TokenStream,
    lints: Vec<TokenStream>,
    reason: Vec<TokenStream>,
}

impl Level {
    /// The same, with `deny` for `forbid`.
    fn lowerable(self) -> Self {
        if self.name.to_string() == "forbid" { Self { name: quote!(deny), ..self } } else { self }
    }
}

#[derive(Default)]
pub(super) struct Inherited {
    /// What must hold for the file to have any items.
    pub conditions: Vec<TokenStream>,
    levels: Vec<Level>,
}

impl Inherited {
    pub fn read(attributes: &[Attribute], diagnostics: &mut Diagnostics) -> Self {
        let mut inherited = Self::default();
        attributes.iter().for_each(|attribute| inherited.add(attribute, &[], diagnostics));
        inherited
    }

    pub fn of_conditions(conditions: &[TokenStream]) -> Self {
        Self { conditions: conditions.to_vec(), levels: Vec::new() }
    }

    fn add(&mut self, attribute: &Attribute, under: &[TokenStream], diagnostics: &mut Diagnostics) {
        let path = attribute.path();
        if let Some((condition, inner)) = conditional(attribute) {
            let under = [under, &[condition]].concat();
            inner.iter().for_each(|attribute| self.add(attribute, &under, diagnostics));
        } else if path.is_ident("cfg") {
            self.conditions.extend(arguments(attribute).into_iter().map(|own| match under {
                [] => own,
                _ => quote!(any(#(not(#under),)* #own)),
            }));
        } else if is_any_of(attribute, &LEVELS) {
            // What is expected of the file as a whole is not met by each item.
            let name = if path.is_ident("expect") { quote!(allow) } else { path.to_token_stream() };
            let is_reason = |part: &TokenStream| part.to_string().starts_with("reason =");
            let (reason, lints): (Vec<_>, Vec<_>) =
                arguments(attribute).into_iter().partition(is_reason);
            // The later level of a lint holds, and clippy would take two for a slip.
            for earlier in self.levels.iter_mut().filter(|_| under.is_empty()) {
                earlier
                    .lints
                    .retain(|old| lints.iter().all(|new| new.to_string() != old.to_string()));
            }
            self.levels.push(Level { conditions: under.to_vec(), name, lints, reason });
        } else if !path.is_ident("doc") && path.segments.len() == 1 {
            let message = format!(
                "`#![{}]` has no effect in a spec, whose output is included; put it on the module or \
                 the crate that includes it",
                path.to_token_stream()
            );
            diagnostics.warning(path.span(), message);
        }
    }

    /// Each item of `tokens` with the attributes. Tokens that do not parse are reported later.
    pub fn apply(&self, tokens: TokenStream) -> TokenStream {
        let is_needed = !(self.conditions.is_empty() && self.levels.is_empty());
        let Some(file) = is_needed.then(|| syn::parse2::<syn::File>(tokens.clone()).ok()).flatten()
        else {
            return tokens;
        };
        let called: Vec<_> = (file.items.iter())
            .filter_map(|item| {
                if let Item::Macro(call) = item { call.mac.path.get_ident().cloned() } else { None }
            })
            .collect();
        let conditions = &self.conditions;
        let with_attributes = |item| {
            let item = match self.levels.is_empty() {
                true => Item::into_token_stream(item),
                false => self.with_levels(item, &called),
            };
            quote!(#(#[cfg(#conditions)])* #item)
        };
        file.items.into_iter().map(with_attributes).collect()
    }

    fn with_levels(&self, mut item: Item, called: &[syn::Ident]) -> TokenStream {
        let (_, own) = leading_attributes(&Vec::from_iter(item.to_token_stream()));
        let levels = match &mut item {
            // A level on a call is ignored, so the items that the macro makes get it.
            Item::Macro(call) if call.ident.is_none() => Vec::new(),
            Item::Macro(definition) => {
                if definition.ident.as_ref().is_some_and(|name| called.contains(name)) {
                    definition.mac.tokens =
                        macros::with_attributes(definition.mac.tokens.clone(), &self.levels(&[]));
                }
                self.levels(&own)
            }
            // Clippy takes any other level on an import for a slip.
            Item::Use(_) | Item::ExternCrate(_) => {
                let mut lints = self.levels.iter().flat_map(|level| &level.lints);
                let is_usual = lints.all(|lint| IMPORT_LINTS.contains(&&*lint.to_string()));
                let excuse =
                    (!is_usual).then(|| syn::parse_quote!(#[allow(clippy::useless_attribute)]));
                // An import holds nothing that could lower a level, and the excuse must be able to.
                let lowerable = self.levels.iter().cloned().map(Level::lowerable).collect();
                let levels = Self { conditions: Vec::new(), levels: lowerable }.levels(&own);
                levels.into_iter().chain(excuse).collect()
            }
            // Nor does it like attributes both inside and outside.
            Item::Mod(module) if module.content.is_some() && own.len() < module.attrs.len() => {
                let inside =
                    |level| Attribute { style: AttrStyle::Inner(Default::default()), ..level };
                let levels = self.levels(&module.attrs);
                module.attrs.splice(..0, levels.into_iter().map(inside));
                Vec::new()
            }
            _ => self.levels(&own),
        };
        quote!(#(#levels)* #item)
    }

    /// The levels for an item that has the attributes `own`.
    fn levels(&self, own: &[Attribute]) -> Vec<Attribute> {
        let named: Vec<_> = own
            .iter()
            .filter(|each| is_any_of(each, &LEVELS))
            .flat_map(arguments)
            .map(|lint| lint.to_string())
            .collect();
        let attribute = |Level { conditions, name, lints, reason }: &Level| {
            let lints: Vec<_> =
                lints.iter().filter(|lint| !named.contains(&lint.to_string())).collect();
            let level = quote!(#name(#(#lints),* #(, #reason)*));
            let level = conditions
                .iter()
                .fold(level, |inner, condition| quote!(cfg_attr(#condition, #inner)));
            (!lints.is_empty()).then(|| syn::parse_quote!(#[#level]))
        };
        self.levels.iter().filter_map(attribute).collect()
    }
}
