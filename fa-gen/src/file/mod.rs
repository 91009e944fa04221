//! Spec files: Rust source in, formatted Rust source out.

pub(crate) mod attributes;
pub(crate) mod cfg;
mod code;
pub(crate) mod decode;
pub(crate) mod find;
mod format;
mod imports;
mod inner;
mod items;
mod macros;
mod malformed;
pub(crate) mod paths;
mod report;
pub(crate) mod write;

pub use code::Code;
pub use report::{Error, Warning};

use crate::diagnostic::{Diagnostic, Diagnostics, Severity};
use cfg::{Facts, Flag, Source};
use paths::{Output, Relocator};
use proc_macro2::{Span, TokenStream, TokenTree};
use std::path::{Path, PathBuf};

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
/// If the spec cannot be read or has errors, if the output cannot be written, or if that of another
/// spec has the same name. Earlier output is then left as it was.
pub fn build(path: impl AsRef<Path>) -> Result<(), Error> {
    let watch = |path: &Path| println!("cargo:rerun-if-changed={}", path.display());
    let (mut specs, mut next) = (vec![path.as_ref().to_owned()], 0);
    while let Some(path) = specs.get(next) {
        watch(path);
        let mut spec = SpecFile::read(path)?;
        if let Some(folder) = std::env::var_os("OUT_DIR") {
            spec.output = Output::Folder(folder.into());
        }
        let code = spec.generate()?;
        code.write_to_out_dir(path.file_name().unwrap_or_default())?;
        code.named.missing.iter().for_each(|path| watch(path));
        for named in code.named.specs {
            specs.extend((!specs.contains(&named)).then_some(named));
        }
        next += 1;
    }
    Ok(())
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
    /// Where it was read from.
    path: Option<PathBuf>,
    /// A note, if its encoding was guessed.
    pub(crate) guess: Option<String>,
    /// The flags that are said to be set, and what tells of the others.
    flags: Vec<String>,
    pub(crate) source: Source,
    pub(crate) output: Output,
}

impl SpecFile {
    /// A spec from text. `name` stands for it in messages.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            text: decode::with_line_feeds(decode::clean(&text.into())),
            path: None,
            guess: None,
            flags: Vec::new(),
            source: Source::Cargo,
            output: Output::Anywhere,
        }
    }

    /// Reads a spec saved as UTF-8 or UTF-16, with or without a byte-order mark, with LF, CRLF or CR.
    ///
    /// # Errors
    ///
    /// If it cannot be read, or is in another encoding.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Error> {
        let name = path.as_ref().display().to_string();
        let bytes = std::fs::read(&path)
            .map_err(|error| Error::new(format!("cannot read {name}: {error}")))?;
        let (text, guess) = decode::decode(&name, &bytes)?;
        let text = decode::with_line_feeds(text);
        Ok(Self { text, guess, path: Some(path.as_ref().to_owned()), ..Self::new(name, "") })
    }

    /// Says that a `cfg` flag is set, written as for rustc's `--cfg`. Cargo does not tell a build
    /// script of those that the script sets itself, and an enum with many conditions has to know.
    ///
    /// ```
    /// let spec = r#"#[derive(Scan)] enum Token { #[cfg(has_x)] #[token("x")] X }"#;
    /// println!("cargo:rustc-cfg=has_x");
    /// let code = fa_gen::SpecFile::new("tokens.rs", spec).cfg("has_x").generate()?;
    /// assert_eq!(code.text().matches("enum Token").count(), 1);
    /// # Ok::<(), fa_gen::Error>(())
    /// ```
    #[must_use]
    pub fn cfg(mut self, flag: &str) -> Self {
        self.flags.push(flag.into());
        self
    }

    /// The spec's items, with our derives and attributes replaced by the code that they stand for.
    ///
    /// # Errors
    ///
    /// All the errors in the spec, each with its line and column.
    pub fn generate(&self) -> Result<Code, Error> {
        on_large_stack(|| self.generate_here())
    }

    fn generate_here(&self) -> Result<Code, Error> {
        let (wrapper, facts) = (format::wrapper_name(&self.text), self.facts()?);
        let mut relocator = self.path.as_deref().map(|path| Relocator::new(path, &self.output));
        let ((tokens, deferred), mut warnings) = self.checked(|diagnostics| {
            let mut tokens = diagnostics.check(self.tokens())?;
            if let Some(relocator) = &mut relocator {
                tokens = relocator.includes(tokens);
            }
            let file = diagnostics.check(syn::parse2(tokens))?;
            let output =
                items::rewrite((self, &facts), file, &wrapper, relocator.as_mut(), diagnostics);
            if let Some(relocator) = &mut relocator {
                diagnostics.extend(std::mem::take(&mut relocator.diagnostics).finish());
            }
            Some(output)
        })?;
        warnings.extend(self.guess.clone().map(Warning::new));
        let text = format::format(tokens, &wrapper).map_err(|error| {
            let message = format!("a callback or a type here is not valid Rust: {error}");
            self.error(&[Diagnostic { severity: Severity::Error, span: error.span(), message }])
        })?;
        let named = relocator.map(|relocator| relocator.named).unwrap_or_default();
        let spec_path = self.path.as_ref().and_then(|path| path.canonicalize().ok());
        Ok(Code { text, warnings, deferred, named, source: self.name.clone(), spec_path })
    }

    pub(crate) fn facts(&self) -> Result<Facts, Error> {
        let named = self.flags.iter().map(|flag| Flag::parse(flag)).collect::<Result<_, _>>();
        Ok(Facts { named: named.map_err(Error::new)?, source: self.source })
    }

    /// Its name without any folder, for text that may be checked in.
    fn short_name(&self) -> &str {
        self.name.rsplit(['/', '\\']).next().unwrap_or_default()
    }

    /// The result of `work` and its warnings, or else its errors. Call this on a large stack.
    pub(crate) fn checked<T>(
        &self,
        work: impl FnOnce(&mut Diagnostics) -> Option<T>,
    ) -> Result<(T, Vec<Warning>), Error> {
        let mut diagnostics = Diagnostics::default();
        let result = work(&mut diagnostics).filter(|_| diagnostics.error_count() == 0);
        let diagnostics = diagnostics.finish();
        match result {
            Some(result) => Ok((result, self.warnings(&diagnostics))),
            None => Err(self.error(&diagnostics)),
        }
    }

    pub(crate) fn tokens(&self) -> syn::Result<TokenStream> {
        let text = without_shebang(&self.text);
        let tokens = text.parse().map_err(|error| malformed::lex_error(text, &error))?;
        match too_deep(&tokens) {
            Some(span) => Err(syn::Error::new(
                span,
                format!("brackets nest deeper than the limit of {NESTING_LIMIT}"),
            )),
            None => malformed::bad_condition(tokens.clone()).map_or(Ok(tokens), Err),
        }
    }
}

/// `text` with an empty line for a first one such as `#!/usr/bin/env cargo`.
fn without_shebang(text: &str) -> &str {
    let Some(rest) = text.strip_prefix("#!").map(str::trim_start) else { return text };
    let is_attribute = rest.starts_with('[') || rest.starts_with("//") || rest.starts_with("/*");
    if is_attribute { text } else { &text[text.find('\n').unwrap_or(text.len())..] }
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
