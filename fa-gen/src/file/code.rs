//! Generated code, and how it is written out.

use super::{Error, Warning};
use proc_macro2::TokenStream;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{env, fs, process};

/// Generated Rust source. The same spec always gives the same text.
#[derive(Clone, Debug)]
pub struct Code {
    pub(super) text: String,
    pub(super) warnings: Vec<Warning>,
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
    ///
    /// # Errors
    ///
    /// If the file cannot be written.
    pub fn write(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        static WRITES: AtomicUsize = AtomicUsize::new(0);
        let shown = path.as_ref().display();
        // A link is followed, not replaced.
        let path = fs::canonicalize(&path).unwrap_or_else(|_| path.as_ref().to_owned());
        let failed = |error| Error::new(format!("cannot write {shown}: {error}"));
        let existing = fs::metadata(&path).ok();
        if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
            return fs::write(&path, &self.text).map_err(failed);
        }
        if fs::read(&path).is_ok_and(|old| old == self.text.as_bytes()) {
            return Ok(());
        }
        let draft = path.with_file_name(format!(
            ".fa-{}-{}.tmp",
            process::id(),
            WRITES.fetch_add(1, Ordering::Relaxed)
        ));
        let written = fs::write(&draft, &self.text)
            .and_then(|()| {
                existing
                    .map_or(Ok(()), |existing| fs::set_permissions(&draft, existing.permissions()))
            })
            .and_then(|()| fs::rename(&draft, &path));
        written.map_err(|error| {
            drop(fs::remove_file(&draft));
            failed(error)
        })
    }

    /// For a build script: passes the warnings to Cargo, and writes the text to `name` in `OUT_DIR`.
    ///
    /// # Errors
    ///
    /// If `OUT_DIR` is not set, or the file cannot be written.
    pub fn write_to_out_dir(&self, name: impl AsRef<Path>) -> Result<(), Error> {
        let unset =
            || Error::new("`OUT_DIR` is not set; outside a build script, use `Code::write`".into());
        let directory = PathBuf::from(env::var_os("OUT_DIR").ok_or_else(unset)?);
        for warning in &self.warnings {
            println!("cargo::warning={}", warning.brief);
        }
        self.write(directory.join(name))
    }
}
