//! A spec's imports of our derives. The output has no derive to use them, and the runtime may be built
//! without any; yet they must neither fail nor count as unused.

use super::attributes::{DERIVES, Names, conditions, leaves};
use crate::expand::Derive;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Item, ItemUse, UseTree};

/// One name that a module imports.
#[derive(Clone)]
struct Import {
    name: String,
    /// A name that can only come through the same import.
    witness: String,
    conditions: Vec<TokenStream>,
    is_from_runtime: bool,
}

/// What one module imports.
#[derive(Default)]
pub(super) struct Imports(Vec<Import>);

impl Imports {
    pub fn of(items: &[Item], parent: &Self, names: &Names) -> Self {
        let mut all = Vec::new();
        for item in items {
            let Item::Use(item) = item else { continue };
            let conditions = conditions(&item.attrs);
            for (path, leaf) in leaves(&item.tree) {
                let is_from_runtime = names.is_runtime(&path);
                let import = |name: String, witness: Option<&str>| {
                    let witness = witness.map_or(name.clone(), Into::into);
                    Import { name, witness, conditions: conditions.clone(), is_from_runtime }
                };
                match leaf {
                    UseTree::Name(leaf) if leaf.ident == "self" => {
                        all.extend(path.last().map(|name| import(name.clone(), None)));
                    }
                    UseTree::Name(leaf) => {
                        let is_replaced =
                            is_from_runtime && matches!(item.vis, syn::Visibility::Inherited);
                        let derive =
                            DERIVES.into_iter().find(|known| is_replaced && leaf.ident == known.0);
                        all.push(import(
                            leaf.ident.to_string(),
                            derive.map(|known| prelude(known.1).1),
                        ));
                    }
                    UseTree::Rename(leaf) => all.push(import(leaf.rename.to_string(), None)),
                    _ if is_from_runtime => {
                        all.extend(DERIVES.map(|(name, _)| import(name.into(), Some("__private"))));
                    }
                    _ if path == ["super"] => {
                        all.extend(parent.0.iter().cloned().map(|mut each| {
                            each.conditions.extend(conditions.clone());
                            each
                        }))
                    }
                    _ => {}
                }
            }
        }
        Self(all)
    }

    /// Items that use the imports through which a derive at `path` was named.
    pub fn use_up(&self, path: &TokenStream, runtime: &TokenStream) -> TokenStream {
        let items = self.of_head(path).map(|Import { witness, conditions, .. }| {
            let witness: TokenStream = witness.parse().unwrap_or_default();
            quote!(#(#[cfg(#conditions)])* #runtime::__private::v2::imported!(#witness);)
        });
        items.collect()
    }

    /// Whether the derive at `path` is surely the runtime's own.
    pub fn leads_to_runtime(&self, path: &TokenStream) -> bool {
        path.to_string().trim_start_matches([':', ' ']).starts_with("fa_runtime ")
            || self.of_head(path).any(|import| import.is_from_runtime)
    }

    fn of_head(&self, path: &TokenStream) -> impl Iterator<Item = &Import> {
        let head = path.clone().into_iter().next().map(|head| TokenTree::to_string(&head));
        self.0.iter().filter(move |import| Some(&import.name) == head.as_ref())
    }
}

/// `import`, with each of our derives that it has from the runtime taken from a hidden module.
///
/// A private import under its own name becomes a glob, which neither clashes with an import by whoever
/// includes the output nor can be unused.
pub(super) fn replace(mut import: ItemUse, names: &Names) -> TokenStream {
    if !matches!(import.vis, syn::Visibility::Inherited) {
        return import.into_token_stream();
    }
    let mut taken = Vec::new();
    let is_left = prune(&mut import.tree, &mut Vec::new(), names, &mut taken);
    let (root, conditions) = (import.leading_colon, conditions(&import.attrs));
    let conditions = quote!(#(#[cfg(#conditions)])*);
    let mut tokens = if is_left { import.to_token_stream() } else { TokenStream::new() };
    for Taken { runtime, derive, alias } in taken {
        let hidden = quote!(#root #(#runtime)::*::__private);
        let (module, witness) = prelude(derive);
        let witness = Ident::new(witness, Span::call_site());
        tokens.extend(match alias {
            Some(alias) => quote!(#conditions use #hidden::#module::Keyword as #alias;),
            None => {
                quote!(#conditions use #hidden::#module::*; #conditions const _: #witness = ();)
            }
        });
    }
    tokens
}

/// The hidden module that stands in for an import of `derive`, and a name that only it has.
fn prelude(derive: Derive) -> (TokenStream, &'static str) {
    match derive {
        Derive::Scan => (quote!(v1::prelude), "__FaPrelude"),
        Derive::Keyword => (quote!(v2::keyword_prelude), "__FaKeywordPrelude"),
    }
}

struct Taken {
    runtime: Vec<Ident>,
    derive: Derive,
    /// Only for `Keyword`. The trait makes any import of `Scan` right as it is.
    alias: Option<Ident>,
}

/// Returns whether anything is left of `tree`.
fn prune(tree: &mut UseTree, path: &mut Vec<Ident>, names: &Names, taken: &mut Vec<Taken>) -> bool {
    let (name, alias) = match tree {
        UseTree::Name(leaf) => (&leaf.ident, None),
        UseTree::Rename(leaf) => (&leaf.ident, Some(&leaf.rename).filter(|name| *name != "_")),
        UseTree::Glob(_) => return true,
        UseTree::Path(branch) => {
            path.push(branch.ident.clone());
            let is_left = prune(&mut branch.tree, path, names, taken);
            path.pop();
            return is_left;
        }
        UseTree::Group(group) => {
            let branches = std::mem::take(&mut group.items).into_iter();
            group.items = branches
                .filter_map(|mut branch| prune(&mut branch, path, names, taken).then_some(branch))
                .collect();
            return !group.items.is_empty();
        }
    };
    let from: Vec<_> = path.iter().map(ToString::to_string).collect();
    let derive = DERIVES.into_iter().find(|known| name == known.0).map(|known| known.1);
    let derive =
        derive.filter(|&it| names.is_runtime(&from) && (alias.is_none() || it == Derive::Keyword));
    taken.extend(derive.map(|derive| Taken {
        runtime: path.clone(),
        derive,
        alias: alias.cloned(),
    }));
    derive.is_none()
}
