//! Generated code, and how it is written out.

use super::paths::Named;
use super::write::write;
use super::{Error, Warning};
use proc_macro2::TokenStream;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::{env, fs};

/// What this process has written to `OUT_DIR`.
static WRITTEN: Mutex<Vec<(PathBuf, Code)>> = Mutex::new(Vec::new());

/// Generated Rust source. The same spec always gives the same text.
#[derive(Clone, Debug)]
pub struct Code {
    pub(super) text: String,
    pub(super) warnings: Vec<Warning>,
    /// Errors that are left for the compiler, since they stand only under some conditions.
    #[cfg_attr(not(feature = "inspect"), expect(dead_code))]
    pub(crate) deferred: Vec<Warning>,
    pub(super) named: Named,
    /// What messages call its spec.
    pub(super) source: String,
    pub(super) spec_path: Option<PathBuf>,
}

impl Code {
    /// The code as formatted text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The code as tokens.
    pub fn tokens(&self) -> TokenStream {
        self.text.parse().expect("the text was printed from tokens")
    }

    /// What is probably a mistake in the spec.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Writes the text to `path`, whole or not at all. A file that holds it already is not touched.
    /// A link, or a name such as `/dev/stdout`, is written through.
    ///
    /// # Errors
    ///
    /// If the file cannot be written.
    pub fn write(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        write(path, &self.text)
            .map_err(|error| Error::new(format!("cannot write {}: {error}", path.display())))
    }

    /// For a build script: passes the warnings to Cargo, and writes the text to `name` in `OUT_DIR`.
    ///
    /// # Errors
    ///
    /// If `OUT_DIR` is not set, the file cannot be written, or it holds other code that this script
    /// has generated.
    pub fn write_to_out_dir(&self, name: impl AsRef<Path>) -> Result<(), Error> {
        let unset =
            || Error::new("`OUT_DIR` is not set; outside a build script, use `Code::write`".into());
        let directory = PathBuf::from(env::var_os("OUT_DIR").ok_or_else(unset)?);
        // With one colon, which Cargo takes whatever the package's `rust-version` is.
        for warning in &self.warnings {
            println!("cargo:warning={}", warning.brief);
        }
        let (name, path) = (name.as_ref(), directory.join(name.as_ref()));
        let mut written = WRITTEN.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, earlier)) =
            written.iter().find(|earlier| self.would_replace(earlier, &path))
        {
            return Err(Error::new(format!(
                "the output of {} would replace that of {}, as {} in `OUT_DIR`; give one another name, \
                 with `SpecFile::read(path)?.generate()?.write_to_out_dir(\"other.rs\")`",
                self.source,
                earlier.source,
                name.display(),
            )));
        }
        self.write(&path)?;
        written.push((path, self.clone()));
        Ok(())
    }

    /// Whether other code, which this process has written, is at `path` now. Some file systems ignore
    /// case.
    fn would_replace(&self, (its_path, earlier): &(PathBuf, Self), path: &Path) -> bool {
        its_path.as_os_str().eq_ignore_ascii_case(path)
            && earlier.text != self.text
            && (self.spec_path.is_none() || earlier.spec_path != self.spec_path)
            && fs::read(path).is_ok_and(|now| now == earlier.text.as_bytes())
    }
}
