//! Files that a spec names. The compiler looks for them beside the output, so those that are beside the
//! spec get a path from there.

use super::SpecFile;
use super::attributes::{Names, any_within, conditional};
use crate::diagnostic::Diagnostics;
use proc_macro2::{Group, Literal, Span, TokenStream, TokenTree};
use quote::ToTokens;
use std::path::{Component, Path, PathBuf};
use syn::ext::IdentExt;
use syn::{Attribute, Item, ItemMod, parse_quote};

const INCLUDES: [&str; 3] = ["include", "include_str", "include_bytes"];

/// Where the output is going.
#[derive(Clone, Debug)]
pub(crate) enum Output {
    /// Anywhere on this machine; in a build script, most likely `OUT_DIR`.
    Anywhere,
    Folder(PathBuf),
    /// Anywhere at all, so no path can be right.
    #[cfg_attr(not(feature = "inspect"), expect(dead_code))]
    Unknown,
}

/// The files that a spec names and that its output leaves for the build script to see to.
#[derive(Clone, Debug, Default)]
pub(super) struct Named {
    /// They would be named otherwise if they were there.
    pub missing: Vec<PathBuf>,
    /// They are specs too, and it is their output that is meant.
    pub specs: Vec<PathBuf>,
}

pub(super) struct Relocator<'a> {
    spec: &'a Path,
    output: &'a Output,
    out_dir: Option<PathBuf>,
    pub diagnostics: Diagnostics,
    pub named: Named,
}

impl<'a> Relocator<'a> {
    pub fn new(spec: &'a Path, output: &'a Output) -> Self {
        let out_dir = std::env::var_os("OUT_DIR").map(PathBuf::from);
        Self { spec, output, out_dir, diagnostics: Diagnostics::default(), named: Named::default() }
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
        let (span, mut conditions) = (module.ident.span(), Vec::new());
        let is_placed = module.attrs.iter().any(|attribute| written_path(attribute).is_some());
        for attribute in &mut module.attrs {
            *attribute = self.with_path(attribute, span, &mut conditions);
        }
        if is_placed {
            return;
        }
        let candidates: Vec<_> = usual.collect();
        let Some(path) = self.relocate(&candidates, span) else { return };
        // With a `#[path]`, the compiler takes any file for a `mod.rs`.
        let file =
            candidates.iter().find_map(|path| Some((path, parsed(&self.folder().join(path))?)));
        if file.is_some_and(|(path, file)| !path.ends_with("mod.rs") && has_files(&file.items)) {
            let name = &module.ident;
            let message = format!(
                "`{name}.rs` has modules in files of their own, which the output would look for in \
                 the wrong folder; move it to `{name}/mod.rs`"
            );
            self.diagnostics.error(span, message);
        }
        module.attrs.push(match conditions.is_empty() {
            true => parse_quote!(#[path = #path]),
            false => parse_quote!(#[cfg_attr(not(any(#(#conditions),*)), path = #path)]),
        });
    }

    /// `attribute` with any path put right. The condition of one that has a path goes into `conditions`.
    fn with_path(
        &mut self,
        attribute: &Attribute,
        span: Span,
        conditions: &mut Vec<TokenStream>,
    ) -> Attribute {
        if let Some((condition, inner)) = conditional(attribute)
            && any_within(attribute, &|each| written_path(each).is_some())
        {
            let inner: Vec<_> =
                inner.iter().map(|each| self.with_path(each, span, &mut Vec::new()).meta).collect();
            conditions.push(condition.clone());
            return parse_quote!(#[cfg_attr(#condition, #(#inner),*)]);
        }
        let path = written_path(attribute).and_then(|path| self.relocate(&[path.into()], span));
        path.map_or(attribute.clone(), |path| parse_quote!(#[path = #path]))
    }

    fn folder(&self) -> &Path {
        self.spec.parent().unwrap_or(self.spec)
    }

    /// The path from the output to the first of `candidates` that is beside the spec. One that is
    /// beside the output already is left alone.
    fn relocate(&mut self, candidates: &[PathBuf], span: Span) -> Option<String> {
        let folder = self.folder().to_owned();
        let output = match self.output {
            Output::Folder(output) => Some(output),
            Output::Anywhere => self.out_dir.as_ref(),
            Output::Unknown => None,
        };
        let is_in =
            |folder: &Path, path: &PathBuf| path.is_relative() && folder.join(path).exists();
        let written = candidates.iter().find(|path| is_in(&folder, path));
        if let Some(written) = written.filter(|it| it.components().count() == 1)
            && output.is_some_and(|output| Some(output) == self.out_dir.as_ref())
            && parsed(&folder.join(written)).is_some_and(|file| is_spec(&file))
        {
            self.named.specs.push(folder.join(written));
            return None;
        }
        if output.is_some_and(|output| candidates.iter().any(|path| is_in(output, path))) {
            return None;
        }
        let Some(written) = written else {
            let usual = candidates.first().filter(|path| path.is_relative());
            self.named.missing.extend(usual.map(|path| folder.join(path)));
            return None;
        };
        let way = match self.output {
            Output::Anywhere => real(&folder)?,
            Output::Folder(output) => way(&real(output)?, &real(&folder)?),
            Output::Unknown => {
                let message = "this file is beside the spec, and will be looked for beside the \
                               output; name the output with `-o`, and the path is put right";
                self.diagnostics.warning(span, message);
                return None;
            }
        };
        let path = way.join(written).to_str()?.to_owned();
        // The same text on every system, where it may be checked in.
        Some(if way.is_relative() { path.replace(std::path::MAIN_SEPARATOR, "/") } else { path })
    }
}

fn parsed(path: &Path) -> Option<syn::File> {
    path.extension().filter(|extension| *extension == "rs")?;
    syn::parse2(SpecFile::read(path).ok()?.tokens().ok()?).ok()
}

/// Whether `file` has an enum to generate.
fn is_spec(file: &syn::File) -> bool {
    fn has_enum(items: &[Item], names: &Names) -> bool {
        items.iter().any(|item| match item {
            Item::Enum(item) => names.has_derive(&item.attrs),
            Item::Mod(module) => module.content.as_ref().is_some_and(|it| has_enum(&it.1, names)),
            _ => false,
        })
    }
    has_enum(&file.items, &Names::of(file))
}

fn has_files(items: &[Item]) -> bool {
    items.iter().any(|item| matches!(item, Item::Mod(module) if has_file(module)))
}

/// Whether `module`, or one within it, is in a file of its own.
fn has_file(module: &ItemMod) -> bool {
    module.content.as_ref().is_none_or(|(_, items)| has_files(items))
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
