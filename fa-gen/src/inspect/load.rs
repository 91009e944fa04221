//! Finds the enums of a Rust file, and plans them.

use super::Scanner;
use crate::diagnostic::Diagnostics;
use crate::expand::Derive;
use crate::file::items::{has_our_derive, our_derives, versions};
use crate::plan::Plan;
use crate::spec::{KeywordSpec, Spec};
use crate::{Error, SpecFile, Warning};
use syn::ext::IdentExt;
use syn::{DeriveInput, Item, ItemEnum, Stmt};

/// An enum with one of our derives, as it is under one outcome of its `cfg` conditions.
pub struct Definition {
    /// The enum's name.
    pub name: String,
    /// What must hold for it to be so, if it has conditions.
    pub condition: Option<String>,
    /// Whether it derives `Scan`, and not only `Keyword`.
    pub is_scanner: bool,
    input: DeriveInput,
}

/// What came of checking a [`Definition`].
pub struct Checked {
    /// Its warnings, or else its errors.
    pub messages: Result<Vec<Warning>, Error>,
    /// The scanner. Beside errors it may be there too, with the rules that could be read.
    pub scanner: Option<Scanner>,
}

/// Runs `work` on a stack large enough for any spec. All else in this module belongs inside it.
pub fn on_large_stack<T: Send>(work: impl Fn() -> T + Sync) -> T {
    crate::file::on_large_stack(work)
}

/// The clean text of the file `name`, read as specs are.
///
/// # Errors
/// If it is neither UTF-8 nor UTF-16.
pub fn decode(name: &str, bytes: &[u8]) -> Result<String, Error> {
    crate::file::decode::decode(bytes).map_err(|error| Error::new(format!("{name}:{error}")))
}

/// The enums of `file` that have our derives, those in modules and functions too.
///
/// # Errors
/// If the file is not Rust.
pub fn definitions(file: &SpecFile) -> Result<Vec<Definition>, Error> {
    let find = |syntax: syn::File, diagnostics: &mut Diagnostics| {
        let mut found = Vec::new();
        for item in enums(syntax.items) {
            for version in diagnostics.check(versions(&item))? {
                let derives: Vec<Derive> =
                    version.item.attrs.iter().flat_map(our_derives).collect();
                found.extend((!derives.is_empty()).then(|| Definition {
                    name: item.ident.unraw().to_string(),
                    condition: version.condition.map(|condition| condition.to_string()),
                    is_scanner: derives.contains(&Derive::Scan),
                    input: version.item.into(),
                }));
            }
        }
        Some(found)
    };
    Ok(file.checked(find)?.0)
}

fn enums(mut pending: Vec<Item>) -> Vec<ItemEnum> {
    let mut found = Vec::new();
    while let Some(item) = pending.pop() {
        match item {
            Item::Enum(item) if has_our_derive(&item.attrs) => found.push(item),
            Item::Mod(module) => pending.extend(module.content.into_iter().flat_map(|body| body.1)),
            Item::Fn(function) => {
                let item =
                    |statement| if let Stmt::Item(item) = statement { Some(item) } else { None };
                pending.extend(function.block.stmts.into_iter().filter_map(item));
            }
            _ => {}
        }
    }
    found.reverse();
    found
}

impl Definition {
    /// Runs every pass but the last on this enum of `file`.
    pub fn check(&self, file: &SpecFile) -> Checked {
        let mut scanner = None;
        let outcome = file.checked(|_, diagnostics| {
            for derive in self.input.attrs.iter().flat_map(our_derives) {
                if derive == Derive::Keyword {
                    KeywordSpec::read(&self.input, diagnostics);
                    continue;
                }
                let spec = Spec::read(&self.input, diagnostics);
                let names = spec.variants.iter().map(|variant| variant.name.unraw().to_string());
                let variant_names = names.collect();
                scanner =
                    Plan::new(&spec, diagnostics).map(|plan| Scanner { spec, plan, variant_names });
            }
            Some(())
        });
        Checked { messages: outcome.map(|((), warnings)| warnings), scanner }
    }
}
