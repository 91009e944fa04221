//! `cfg` and `cfg_attr` within an enum in a spec file.
//!
//! The compiler applies these before a derive runs, but a spec is read before the compiler. So the
//! enum is generated once for each way that its conditions can turn out.

use super::items;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Attribute, ItemEnum, Meta};

/// How many conditions are left to the compiler before those that Cargo tells are settled here,
/// and how many versions of one enum there may be.
const FEW_CONDITIONS: usize = 4;
const VERSION_LIMIT: usize = 64;

/// An enum as it is when `condition` holds.
pub(crate) struct Version {
    /// `None` if it is the only version.
    pub condition: Option<TokenStream>,
    pub item: ItemEnum,
}

/// A name or a `name = "value"`, and whether it holds.
type Assumption = (TokenStream, bool);

pub(crate) fn versions(item: &ItemEnum) -> syn::Result<Vec<Version>> {
    let all = enumerate(item, false, 1 << FEW_CONDITIONS)
        .or_else(|| enumerate(item, true, VERSION_LIMIT));
    all.ok_or_else(|| {
        let message = format!("the `cfg` conditions in this enum give it more than {VERSION_LIMIT} versions; derive its scanner instead");
        syn::Error::new(item.ident.span(), message)
    })
}

fn enumerate(item: &ItemEnum, asks_cargo: bool, limit: usize) -> Option<Vec<Version>> {
    let (mut versions, mut pending) = (Vec::new(), vec![Vec::new()]);
    while let Some(assumed) = pending.pop() {
        let given = assumed.len();
        let mut world = World { assumed, asks_cargo };
        let item = world.configure(item);
        for index in given..world.assumed.len() {
            let mut other = world.assumed[..=index].to_vec();
            other[index].1 = false;
            pending.push(other);
        }
        let terms = world
            .assumed
            .iter()
            .map(|(name, holds)| if *holds { quote!(#name) } else { quote!(not(#name)) });
        let condition = match world.assumed.len() {
            0 => None,
            1 => Some(quote!(#(#terms)*)),
            _ => Some(quote!(all(#(#terms),*))),
        };
        versions.push(Version { condition, item });
        if versions.len() > limit {
            return None;
        }
    }
    Some(versions)
}

/// One way for the conditions to turn out. A condition not met before is assumed to hold.
struct World {
    assumed: Vec<Assumption>,
    asks_cargo: bool,
}

impl World {
    fn configure(&mut self, item: &ItemEnum) -> ItemEnum {
        let mut item = item.clone();
        item.attrs = self.expand(std::mem::take(&mut item.attrs));
        for mut variant in std::mem::take(&mut item.variants) {
            if !self.keeps(&mut variant.attrs) {
                continue;
            }
            if let syn::Fields::Unnamed(fields) = &mut variant.fields {
                let all = std::mem::take(&mut fields.unnamed).into_iter();
                fields.unnamed = all
                    .filter_map(|mut field| self.keeps(&mut field.attrs).then_some(field))
                    .collect();
            }
            item.variants.push(variant);
        }
        item
    }

    /// Takes the `cfg`s out of `attributes`, and returns whether they hold.
    fn keeps(&mut self, attributes: &mut Vec<Attribute>) -> bool {
        let conditions: Vec<_>;
        (conditions, *attributes) = self
            .expand(std::mem::take(attributes))
            .into_iter()
            .partition(|attribute| attribute.path().is_ident("cfg"));
        conditions.iter().all(|condition| self.holds(&arguments(condition).into_iter().collect()))
    }

    /// Applies each `cfg_attr` that bears on the scanner.
    fn expand(&mut self, attributes: Vec<Attribute>) -> Vec<Attribute> {
        let mut expanded = Vec::new();
        for attribute in attributes {
            let Some((condition, inner)) =
                conditional(&attribute).filter(|_| bears_on_scanner(&attribute))
            else {
                expanded.push(attribute);
                continue;
            };
            if self.holds(&condition) {
                expanded.extend(self.expand(inner));
            }
        }
        expanded
    }

    fn holds(&mut self, condition: &TokenStream) -> bool {
        match &condition.clone().into_iter().collect::<Vec<_>>()[..] {
            [TokenTree::Ident(word)] if word == "true" || word == "false" => word == "true",
            [TokenTree::Ident(operator), TokenTree::Group(group)]
                if group.delimiter() == Delimiter::Parenthesis =>
            {
                let parts = split(group.stream());
                match operator.to_string().as_str() {
                    "all" => parts.iter().all(|part| self.holds(part)),
                    "any" => parts.iter().any(|part| self.holds(part)),
                    "not" => !parts.iter().all(|part| self.holds(part)),
                    _ => self.assume(condition),
                }
            }
            _ => self.assume(condition),
        }
    }

    fn assume(&mut self, name: &TokenStream) -> bool {
        if let Some(holds) = self.asks_cargo.then(|| from_cargo(name)).flatten() {
            return holds;
        }
        let known = self.assumed.iter().find(|(known, _)| known.to_string() == name.to_string());
        known.map(|(_, holds)| *holds).unwrap_or_else(|| {
            self.assumed.push((name.clone(), true));
            true
        })
    }
}

/// Whether a feature or a fact about the target holds, if this is a build script.
fn from_cargo(name: &TokenStream) -> Option<bool> {
    let text = name.to_string();
    let (key, value) =
        text.split_once('=').map_or((text.trim(), None), |(key, value)| (key.trim(), Some(value)));
    std::env::var_os("CARGO_CFG_TARGET_OS")?;
    (["feature", "unix", "windows"].contains(&key) || key.starts_with("target_")).then(|| {
        let values = std::env::var(format!("CARGO_CFG_{}", key.to_uppercase()));
        values.is_ok_and(|values| {
            value.is_none_or(|value| {
                values.split(',').any(|each| each == value.trim().trim_matches('"'))
            })
        })
    })
}

/// The condition and the attributes of a `cfg_attr`.
fn conditional(attribute: &Attribute) -> Option<(TokenStream, Vec<Attribute>)> {
    let mut parts =
        attribute.path().is_ident("cfg_attr").then(|| arguments(attribute))?.into_iter();
    let condition = parts.next()?;
    let inner =
        parts.map(|part| Some(Attribute { meta: syn::parse2(part).ok()?, ..attribute.clone() }));
    Some((condition, inner.collect::<Option<_>>()?))
}

fn bears_on_scanner(attribute: &Attribute) -> bool {
    any_within(attribute, &|attribute| {
        attribute.path().is_ident("cfg")
            || items::is_helper(attribute)
            || !items::our_derives(attribute).is_empty()
    })
}

/// Whether `test` holds for `attribute`, or for any that it gives under some condition.
pub(super) fn any_within(attribute: &Attribute, test: &dyn Fn(&Attribute) -> bool) -> bool {
    match conditional(attribute) {
        Some((_, inner)) => inner.iter().any(|attribute| any_within(attribute, test)),
        None => test(attribute),
    }
}

pub(super) fn arguments(attribute: &Attribute) -> Vec<TokenStream> {
    match &attribute.meta {
        Meta::List(list) => split(list.tokens.to_token_stream()),
        _ => Vec::new(),
    }
}

fn split(tokens: TokenStream) -> Vec<TokenStream> {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let parts =
        tokens.split(|token| matches!(token, TokenTree::Punct(punct) if punct.as_char() == ','));
    parts.filter(|part| !part.is_empty()).map(|part| part.iter().cloned().collect()).collect()
}
