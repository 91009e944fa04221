//! An enum as it is under each way that its conditions can fall.

use super::facts::{Facts, Reach};
use super::flag::{Assumption, evaluate};
use crate::file::attributes::{Names, any_within, conditional, conditions, is_any_of, is_helper};
use proc_macro2::TokenStream;
use syn::{Attribute, ItemEnum};

/// How many versions of one enum there may be before any flag is settled that the user has not
/// named, and how many after that.
const FEW_VERSIONS: usize = 16;
const VERSION_LIMIT: usize = 64;

pub(crate) struct Version {
    /// When it is the one. Empty if it is the only version.
    pub assumed: Vec<Assumption>,
    pub item: ItemEnum,
}

impl Version {
    pub fn condition(&self) -> Option<TokenStream> {
        describe(&self.assumed)?.parse().ok()
    }
}

/// A condition that holds just if all of `assumed` do.
pub(crate) fn describe(assumed: &[Assumption]) -> Option<String> {
    let term = |(flag, is_set): &Assumption| {
        if *is_set { flag.to_string() } else { format!("not({flag})") }
    };
    match assumed {
        [] => None,
        [only] => Some(term(only)),
        _ => Some(format!("all({})", assumed.iter().map(term).collect::<Vec<_>>().join(", "))),
    }
}

#[derive(Default)]
pub(crate) struct Versions {
    pub list: Vec<Version>,
    /// What all of them take for granted.
    pub settled: Vec<Assumption>,
}

impl Versions {
    pub fn of(item: &ItemEnum, names: &Names, facts: &Facts) -> syn::Result<Self> {
        let attempt = |(&reach, limit)| Self::enumerate(item, names, facts, reach, limit);
        let limit = |&reach| if reach == Reach::Named { FEW_VERSIONS } else { VERSION_LIMIT };
        let mut attempts = facts.reaches().iter().zip(facts.reaches().iter().map(limit));
        attempts.find_map(attempt).ok_or_else(|| {
            let message = format!(
                "the `cfg` conditions in this enum give it more than {VERSION_LIMIT} versions, and the \
                 output must hold each; generate it in a build script, which learns the features from \
                 Cargo, or for one choice of them with `fa gen --cfg` or `--no-cfg`"
            );
            syn::Error::new(item.ident.span(), message)
        })
    }

    fn enumerate(
        item: &ItemEnum,
        names: &Names,
        facts: &Facts,
        reach: Reach,
        limit: usize,
    ) -> Option<Self> {
        let (mut versions, mut pending) = (Self::default(), vec![Vec::new()]);
        while let Some(assumed) = pending.pop() {
            let given = assumed.len();
            let mut world = World { names, facts, reach, assumed, settled: &mut versions.settled };
            let item = world.configure(item);
            let assumed = world.assumed;
            for index in given..assumed.len() {
                let mut other = assumed[..=index].to_vec();
                other[index].1 = false;
                pending.push(other);
            }
            versions.list.push(Version { assumed, item });
            if versions.list.len() + pending.len() > limit {
                return None;
            }
        }
        Some(versions)
    }
}

/// The one version that `facts`, which must tell of every flag, come to.
#[cfg(feature = "inspect")]
pub(crate) fn settle(item: &ItemEnum, names: &Names, facts: &Facts) -> Version {
    let mut settled = Vec::new();
    let mut world =
        World { names, facts, reach: Reach::All, assumed: Vec::new(), settled: &mut settled };
    let item = world.configure(item);
    Version { assumed: settled, item }
}

/// One way for the conditions to fall. A flag that is open and was not met before is assumed set.
struct World<'a> {
    names: &'a Names,
    facts: &'a Facts,
    reach: Reach,
    assumed: Vec<Assumption>,
    settled: &'a mut Vec<Assumption>,
}

impl World<'_> {
    fn configure(&mut self, item: &ItemEnum) -> ItemEnum {
        let mut item = item.clone();
        item.attrs = self.expand(std::mem::take(&mut item.attrs));
        for mut parameter in std::mem::take(&mut item.generics.params) {
            let attributes = match &mut parameter {
                syn::GenericParam::Lifetime(each) => &mut each.attrs,
                syn::GenericParam::Type(each) => &mut each.attrs,
                syn::GenericParam::Const(each) => &mut each.attrs,
            };
            if self.keeps(attributes) {
                item.generics.params.push(parameter);
            }
        }
        for mut variant in std::mem::take(&mut item.variants) {
            if !self.keeps(&mut variant.attrs) {
                continue;
            }
            let has_rules = variant.attrs.iter().any(is_helper);
            let fields = match &mut variant.fields {
                syn::Fields::Unnamed(fields) => Some(&mut fields.unnamed),
                syn::Fields::Named(fields) if has_rules => Some(&mut fields.named),
                _ => None,
            };
            if let Some(fields) = fields {
                let all = std::mem::take(fields).into_iter();
                *fields = all
                    .filter_map(|mut field| self.keeps(&mut field.attrs).then_some(field))
                    .collect();
            }
            item.variants.push(variant);
        }
        item
    }

    /// Takes the `cfg`s out of `attributes`, and returns whether they hold.
    fn keeps(&mut self, attributes: &mut Vec<Attribute>) -> bool {
        *attributes = self.expand(std::mem::take(attributes));
        let holds = conditions(attributes).iter().all(|condition| self.holds(condition));
        attributes.retain(|attribute| !attribute.path().is_ident("cfg"));
        holds
    }

    /// Applies each `cfg_attr` that bears on the scanner.
    fn expand(&mut self, attributes: Vec<Attribute>) -> Vec<Attribute> {
        let names = self.names;
        let bears_on_scanner = |each: &Attribute| {
            is_any_of(each, &["cfg", "deprecated"])
                || is_helper(each)
                || names.has_derive(std::slice::from_ref(each))
        };
        let mut expanded = Vec::new();
        for attribute in attributes {
            match conditional(&attribute).filter(|_| any_within(&attribute, &bears_on_scanner)) {
                None => expanded.push(attribute),
                Some((condition, inner)) if self.holds(&condition) => {
                    expanded.extend(self.expand(inner))
                }
                Some(_) => {}
            }
        }
        expanded
    }

    fn holds(&mut self, condition: &TokenStream) -> bool {
        let is_set = &mut |flag: super::Flag| {
            let Some(is_set) = self.facts.is_set(&flag, self.reach) else {
                return flag.given(&self.assumed).or_else(|| {
                    self.assumed.push((flag, true));
                    Some(true)
                });
            };
            if self.settled.iter().all(|known| known.0 != flag) {
                self.settled.push((flag, is_set));
            }
            Some(is_set)
        };
        evaluate(condition, is_set) == Some(true)
    }
}
