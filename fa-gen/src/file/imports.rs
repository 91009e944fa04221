//! A spec's imports of our derives, which the output has no more use for.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Item, UseTree};

/// Takes `Scan` and `Keyword` out of the private `use` items that have them from one of `runtimes`.
///
/// `Scan` is a trait too, which the spec or whoever includes it may want. It comes back through a
/// glob, which neither clashes with another import of it nor can be unused.
pub(super) fn replace(item: &mut Item, runtimes: &[String]) -> Option<TokenStream> {
    let Item::Use(import) = item else { return None };
    if !matches!(import.vis, syn::Visibility::Inherited) {
        return None;
    }
    let mut trait_from = None;
    let is_left = prune(&mut import.tree, &mut Vec::new(), runtimes, &mut trait_from);
    let (attributes, root) = (&import.attrs, import.leading_colon);
    let conditions = attributes.iter().filter(|attribute| attribute.path().is_ident("cfg"));
    let glob = trait_from.map(|path| {
        let conditions = quote!(#(#conditions)*);
        quote! {
            #conditions use #root #(#path)::*::__private::v1::prelude::*;
            #conditions const _: __FaPrelude = ();
        }
    });
    let rest = is_left.then(|| import.to_token_stream());
    Some(quote!(#rest #glob))
}

/// Returns whether anything is left of `tree`.
fn prune(
    tree: &mut UseTree,
    path: &mut Vec<syn::Ident>,
    runtimes: &[String],
    trait_from: &mut Option<Vec<syn::Ident>>,
) -> bool {
    let mut is_ours = |name: &syn::Ident| {
        let from = path.iter().map(ToString::to_string).collect::<Vec<_>>().join("::");
        let is_ours = (name == "Scan" || name == "Keyword") && runtimes.contains(&from);
        if is_ours && name == "Scan" {
            *trait_from = Some(path.clone());
        }
        is_ours
    };
    match tree {
        UseTree::Name(leaf) => !is_ours(&leaf.ident),
        UseTree::Rename(leaf) => !(leaf.rename == "_" && is_ours(&leaf.ident)),
        UseTree::Glob(_) => true,
        UseTree::Path(branch) => {
            path.push(branch.ident.clone());
            let is_left = prune(&mut branch.tree, path, runtimes, trait_from);
            path.pop();
            is_left
        }
        UseTree::Group(group) => {
            let branches = std::mem::take(&mut group.items).into_iter();
            group.items = branches
                .filter_map(|mut branch| {
                    prune(&mut branch, path, runtimes, trait_from).then_some(branch)
                })
                .collect();
            !group.items.is_empty()
        }
    }
}
