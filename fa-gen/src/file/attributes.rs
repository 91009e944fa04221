//! Tells our derives and attributes from others.

use crate::expand::Derive;
use crate::marks::is_punct;
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Attribute, Item, Meta, UseTree};

pub(super) const DERIVES: [(&str, Derive); 2] =
    [("Scan", Derive::Scan), ("Keyword", Derive::Keyword)];

/// What one file calls the runtime and our derives.
pub(crate) struct Names {
    /// Paths, with no leading `::`.
    runtimes: Vec<String>,
    derives: Vec<(String, Derive)>,
}

impl Names {
    pub fn of(file: &syn::File) -> Self {
        let derives = DERIVES.map(|(name, derive)| (name.to_owned(), derive)).into();
        let mut names = Self { runtimes: vec!["fa_runtime".into()], derives };
        names.add_runtimes(file.to_token_stream());
        names.add_aliases(&file.items);
        names
    }

    /// Adds each path that follows `crate =`.
    fn add_runtimes(&mut self, tokens: TokenStream) {
        let tokens: Vec<_> = tokens.into_iter().collect();
        for (at, token) in tokens.iter().enumerate() {
            match (token, tokens.get(at + 1)) {
                (TokenTree::Group(group), _) => self.add_runtimes(group.stream()),
                (TokenTree::Ident(word), Some(TokenTree::Punct(next)))
                    if word == "crate" && next.as_char() == '=' =>
                {
                    let parts = tokens[at + 2..].iter().map(ToString::to_string);
                    let path: String = parts.take_while(|part| part != ",").collect();
                    self.runtimes.push(path.trim_matches(['"', ':']).to_owned());
                }
                _ => {}
            }
        }
    }

    /// Adds each name that a `use` with `as` gives to one of our derives.
    fn add_aliases(&mut self, items: &[Item]) {
        for item in items {
            match item {
                Item::Mod(syn::ItemMod { content: Some((_, items)), .. }) => {
                    self.add_aliases(items)
                }
                Item::Use(import) => {
                    for (path, leaf) in leaves(&import.tree) {
                        let is_local = path
                            .first()
                            .is_some_and(|head| ["self", "super", "crate"].contains(&&**head));
                        if let UseTree::Rename(leaf) = leaf
                            && let Some(derive) = self.derive_named(&leaf.ident.to_string())
                            && (is_local || self.is_runtime(&path))
                        {
                            self.derives.push((leaf.rename.to_string(), derive));
                        }
                    }
                }
                _ => {}
            }
        }
    }

    pub fn is_runtime(&self, path: &[String]) -> bool {
        self.runtimes.contains(&path.join("::"))
    }

    fn derive_named(&self, name: &str) -> Option<Derive> {
        self.derives.iter().find(|known| known.0 == name).map(|known| known.1)
    }

    /// Which of our derives `path` is, by its last name.
    pub fn derive_at(&self, path: &TokenStream) -> Option<Derive> {
        self.derive_named(&path.clone().into_iter().last()?.to_string())
    }

    /// Those of our derives that `attributes` name whatever holds, each with its path.
    pub fn derives(&self, attributes: &[Attribute]) -> Vec<(Derive, TokenStream)> {
        let lists = attributes.iter().filter(|attribute| attribute.path().is_ident("derive"));
        lists.flat_map(arguments).filter_map(|path| Some((self.derive_at(&path)?, path))).collect()
    }

    /// Whether any of `attributes` names one of our derives, under whatever condition.
    pub fn has_derive(&self, attributes: &[Attribute]) -> bool {
        let is_ours = |each: &Attribute| !self.derives(std::slice::from_ref(each)).is_empty();
        attributes.iter().any(|attribute| any_within(attribute, &is_ours))
    }
}

/// Each name, renaming or glob of `tree`, with the path that leads to it.
pub(super) fn leaves(tree: &UseTree) -> Vec<(Vec<String>, &UseTree)> {
    match tree {
        UseTree::Path(branch) => {
            let mut all = leaves(&branch.tree);
            all.iter_mut().for_each(|(path, _)| path.insert(0, branch.ident.to_string()));
            all
        }
        UseTree::Group(group) => group.items.iter().flat_map(leaves).collect(),
        leaf => vec![(Vec::new(), leaf)],
    }
}

pub(super) fn is_helper(attribute: &Attribute) -> bool {
    is_any_of(attribute, &["scan", "token", "regex", "keyword"])
}

pub(super) fn is_any_of(attribute: &Attribute, names: &[&str]) -> bool {
    names.iter().any(|name| attribute.path().is_ident(name))
}

/// The condition of each `cfg` among `attributes`.
pub(crate) fn conditions(attributes: &[Attribute]) -> Vec<TokenStream> {
    attributes.iter().filter(|each| each.path().is_ident("cfg")).flat_map(arguments).collect()
}

/// The condition and the attributes of a `cfg_attr`.
pub(super) fn conditional(attribute: &Attribute) -> Option<(TokenStream, Vec<Attribute>)> {
    let mut parts =
        attribute.path().is_ident("cfg_attr").then(|| arguments(attribute))?.into_iter();
    let condition = parts.next()?;
    let inner =
        parts.map(|part| Some(Attribute { meta: syn::parse2(part).ok()?, ..attribute.clone() }));
    Some((condition, inner.collect::<Option<_>>()?))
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
        Meta::List(list) => split(list.tokens.clone()),
        _ => Vec::new(),
    }
}

/// The parts between commas.
pub(super) fn split(tokens: TokenStream) -> Vec<TokenStream> {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let parts = tokens.split(|token| is_punct(Some(token), ','));
    parts.filter(|part| !part.is_empty()).map(|part| part.iter().cloned().collect()).collect()
}
