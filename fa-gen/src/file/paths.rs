//! Files that a spec names. The compiler looks for them beside the output, so those that are beside the
//! spec get a path from there.

use proc_macro2::{Group, Literal, Span, TokenStream, TokenTree};
use quote::ToTokens;
use std::path::{Component, Path, PathBuf};
use syn::ext::IdentExt;
use syn::{Attribute, Item, ItemMod, parse_quote};

const INCLUDES: [&str; 3] = ["include", "include_str", "include_bytes"];

/// Where the output is going.
#[derive(Clone, Debug)]
pub(crate) enum Output {
    /// Anywhere on this machine.
    Anywhere,
    Folder(PathBuf),
    /// Anywhere at all, so no path can be right.
    #[cfg_attr(not(feature = "inspect"), expect(dead_code))]
    Unknown,
}

pub(super) struct Relocator<'a> {
    spec: &'a Path,
    output: &'a Output,
    /// Files that are beside the spec, and that the output cannot name.
    pub stranded: Vec<Span>,
    /// Files that would be named otherwise if they were there.
    pub missing: Vec<PathBuf>,
}

impl<'a> Relocator<'a> {
    pub fn new(spec: &'a Path, output: &'a Output) -> Self {
        Self { spec, output, stranded: Vec::new(), missing: Vec::new() }
    }

    /// `tokens`, with the path in each `include!` and its kin.
    pub fn includes(&mut self, tokens: TokenStream) -> TokenStream {
        let mut tokens: Vec<_> = tokens.into_iter().collect();
        for at in 0..tokens.len() {
            let TokenTree::Group(old) = &tokens[at] else { continue };
            let is_include = matches!(&tokens[..at], [.., TokenTree::Ident(name), TokenTree::Punct(bang)]
                if bang.as_char() == '!' && INCLUDES.iter().any(|known| name == known));
            let written = is_include.then(|| crate::spec::constant_text(old.stream())).flatten();
            let inner = match written.and_then(|path| self.relocate(&[path.into()], old.span())) {
                Some(path) => Literal::string(&path).into_token_stream(),
                None => self.includes(old.stream()),
            };
            let mut group = Group::new(old.delimiter(), inner);
            group.set_span(old.span());
            tokens[at] = group.into();
        }
        tokens.into_iter().collect()
    }

    /// Gives `module`, which is at the top of the spec, a `#[path]` if it needs one.
    pub fn module(&mut self, module: &mut ItemMod) {
        if !has_file(module) {
            return;
        }
        let name = module.ident.unraw().to_string();
        let endings = match module.content {
            Some(_) => vec![name],
            None => vec![format!("{name}.rs"), format!("{name}/mod.rs")],
        };
        // As a module file has them, and as an included one does.
        let folders = [self.spec.file_stem().unwrap_or_default(), "".as_ref()];
        let usual = folders
            .iter()
            .flat_map(|folder| endings.iter().map(move |end| Path::new(folder).join(end)));
        let candidates = match module.attrs.iter().find_map(written_path) {
            Some(path) => vec![path.into()],
            None => usual.collect::<Vec<_>>(),
        };
        if let Some(path) = self.relocate(&candidates, module.ident.span()) {
            module.attrs.retain(|attribute| written_path(attribute).is_none());
            module.attrs.push(parse_quote!(#[path = #path]));
        }
    }

    /// The path from the output to the first of `candidates` that is beside the spec, if it differs.
    fn relocate(&mut self, candidates: &[PathBuf], span: Span) -> Option<String> {
        let folder = self.spec.parent().unwrap_or(self.spec);
        let beside = |path: &&PathBuf| path.is_relative() && folder.join(path).exists();
        let Some(written) = candidates.iter().find(beside) else {
            if let (Output::Folder(output), Some(usual)) = (self.output, candidates.first())
                && !candidates.iter().any(|path| output.join(path).exists())
            {
                self.missing.push(folder.join(usual));
            }
            return None;
        };
        let folder = real(folder)?;
        let way = match self.output {
            Output::Anywhere => folder,
            Output::Folder(output) => way(&real(output)?, &folder),
            Output::Unknown => {
                self.stranded.push(span);
                return None;
            }
        };
        let path = way.join(written).to_str()?.to_owned();
        // The same text on every system, where it may be checked in.
        let path =
            if way.is_relative() { path.replace(std::path::MAIN_SEPARATOR, "/") } else { path };
        (way != Path::new("")).then_some(path)
    }
}

/// Whether `module`, or one within it, is in a file of its own.
fn has_file(module: &ItemMod) -> bool {
    module.content.as_ref().is_none_or(|(_, items)| {
        items.iter().any(|item| matches!(item, Item::Mod(inner) if has_file(inner)))
    })
}

fn written_path(attribute: &Attribute) -> Option<String> {
    let value = &attribute.meta.require_name_value().ok()?.value;
    crate::spec::constant_text(value.to_token_stream())
        .filter(|_| attribute.path().is_ident("path"))
}

fn real(folder: &Path) -> Option<PathBuf> {
    Path::new(".").join(folder).canonicalize().ok()
}

/// The relative path from one real folder to another, if there is one.
fn way(from: &Path, to: &Path) -> PathBuf {
    let shared =
        from.components().zip(to.components()).take_while(|(left, right)| left == right).count();
    if shared == 0 {
        return to.to_owned();
    }
    let up = from.components().skip(shared).map(|_| Component::ParentDir);
    up.chain(to.components().skip(shared)).collect()
}
