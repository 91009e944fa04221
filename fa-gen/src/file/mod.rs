//! Spec files: Rust source in, formatted Rust source out.

mod cfg;
mod code;
pub(crate) mod decode;
mod format;
mod imports;
pub(crate) mod items;
mod report;

pub use code::Code;
pub use report::{Error, Warning};

use crate::diagnostic::{Diagnostic, Diagnostics, Severity};
use proc_macro2::{Span, TokenStream, TokenTree};
use std::path::Path;

/// How deep a spec's brackets may nest. Parsing and formatting recurse on them.
const NESTING_LIMIT: usize = 256;
/// Unoptimised, `syn` needs tens of kilobytes for each level. Only the pages touched cost memory.
const STACK_SIZE: usize = 256 << 20;

/// Generates the scanners in the spec file at `path`, into the file of that name in `OUT_DIR`.
///
/// It tells Cargo to run the build script again when the spec changes, and passes warnings on.
///
/// # Errors
///
/// If the spec cannot be read or has errors, or the output cannot be written. Earlier output is
/// then left as it was.
pub fn build(path: impl AsRef<Path>) -> Result<(), Error> {
    let path = path.as_ref();
    println!("cargo::rerun-if-changed={}", path.display());
    let code = SpecFile::read(path)?.generate()?;
    code.write_to_out_dir(path.file_name().unwrap_or_default())
}

/// Rust source that holds enums with `#[derive(Scan)]` or `#[derive(Keyword)]`.
///
/// ```
/// let spec = fa_gen::SpecFile::new("digits.rs", r#"
///     #[derive(Scan)]
///     pub enum Token { #[regex("[0-9]+")] Number }
/// "#);
/// assert!(spec.generate()?.text().contains("pub enum Token"));
/// # Ok::<(), fa_gen::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct SpecFile {
    pub(crate) name: String,
    pub(crate) text: String,
}

impl SpecFile {
    /// A spec from text. `name` stands for it in messages.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self { name: name.into(), text: decode::clean(&text.into()) }
    }

    /// Reads a spec saved as UTF-8 or UTF-16, with or without a byte-order mark, with LF or CRLF.
    ///
    /// # Errors
    ///
    /// If it cannot be read, or is in another encoding.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Error> {
        let name = path.as_ref().display().to_string();
        let bytes = std::fs::read(path)
            .map_err(|error| Error::new(format!("cannot read {name}: {error}")))?;
        let text = decode::decode(&bytes).map_err(|error| Error::new(format!("{name}:{error}")))?;
        Ok(Self { name, text })
    }

    /// The spec's items, with our derives and attributes replaced by the code that they stand for.
    ///
    /// # Errors
    ///
    /// All the errors in the spec, each with its line and column.
    pub fn generate(&self) -> Result<Code, Error> {
        on_large_stack(|| {
            let wrapper = format::wrapper_name(&self.text);
            let (tokens, warnings) = self.checked(|file, diagnostics| {
                Some(items::rewrite(self, file, &wrapper, diagnostics))
            })?;
            let text = format::format(tokens, &wrapper).map_err(|error| {
                let message = format!("a callback or a type here is not valid Rust: {error}");
                self.error(&[Diagnostic { severity: Severity::Error, span: error.span(), message }])
            })?;
            Ok(Code { text, warnings })
        })
    }

    /// Parses the spec and runs `work` on it. Call this on a large stack.
    pub(crate) fn checked<T>(
        &self,
        work: impl FnOnce(syn::File, &mut Diagnostics) -> Option<T>,
    ) -> Result<(T, Vec<Warning>), Error> {
        let mut diagnostics = Diagnostics::default();
        let result = diagnostics.check(self.parse()).and_then(|file| work(file, &mut diagnostics));
        let result = result.filter(|_| diagnostics.error_count() == 0);
        let diagnostics = diagnostics.finish();
        match result {
            Some(result) => Ok((result, self.warnings(&diagnostics))),
            None => Err(self.error(&diagnostics)),
        }
    }

    fn parse(&self) -> syn::Result<syn::File> {
        let tokens: TokenStream = self.text.parse().map_err(|error: proc_macro2::LexError| {
            let message = "this is not Rust: a bracket, string or comment is left open, or a character is out of place";
            syn::Error::new(error.span(), message)
        })?;
        if let Some(span) = too_deep(&tokens) {
            return Err(syn::Error::new(
                span,
                format!("brackets nest deeper than the limit of {NESTING_LIMIT}"),
            ));
        }
        syn::parse2(tokens)
    }
}

fn too_deep(tokens: &TokenStream) -> Option<Span> {
    let mut open = vec![tokens.clone().into_iter()];
    while let Some(innermost) = open.last_mut() {
        match innermost.next() {
            Some(TokenTree::Group(group)) if open.len() > NESTING_LIMIT => {
                return Some(group.span_open());
            }
            Some(TokenTree::Group(group)) => open.push(group.stream().into_iter()),
            Some(_) => {}
            None => drop(open.pop()),
        }
    }
    None
}

/// Runs `work` on a thread of its own, which also frees the spans that it makes.
pub(crate) fn on_large_stack<T: Send>(work: impl Fn() -> T + Sync) -> T {
    extern crate proc_macro;
    // Within a procedural macro, tokens work on the compiler's thread alone.
    if proc_macro::is_available() {
        return work();
    }
    std::thread::scope(|scope| {
        match std::thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, &work) {
            Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            Err(_) => work(),
        }
    })
}
