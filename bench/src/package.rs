//! A generated package.

use std::path::Path;
use tools::Result;

/// The peers from the registry. `Cargo.lock` pins their versions.
pub const LOGOS: &str = "logos = \"*\"\n";
pub const HASHIFY: &str = "hashify = \"*\"\n";
pub const MEMCHR: &str = "memchr = \"*\"\n";
pub const REGEX: &str = "regex = \"*\"\n";
pub const PHF: &str = "phf = { version = \"*\", features = [\"macros\"] }\n";

pub struct Package {
    pub edition: &'static str,
    /// The rest of the manifest, after `[dependencies]`.
    pub dependencies: String,
    /// Paths in the package, and their text.
    pub files: Vec<(String, String)>,
}

impl Package {
    /// A library that depends on `consumers` and `dependencies`, and whose `code` defines `OFFER`.
    pub fn library(dependencies: &str, code: &str) -> Self {
        Self {
            edition: "2024",
            dependencies: local("consumers", "consumers") + dependencies,
            files: vec![("src/lib.rs".into(), format!("#![allow(dead_code)]\n{code}"))],
        }
    }

    pub fn with_file(mut self, path: &str, text: String) -> Self {
        self.files.push((path.into(), text));
        self
    }

    pub fn write(&self, workspace: &Path, name: &str) -> Result<()> {
        let folder = workspace.join(name);
        let manifest = format!(
            "[package]\nname = \"{name}\"\nedition = \"{}\"\n\n[dependencies]\n{}",
            self.edition, self.dependencies
        );
        tools::update(&folder.join("Cargo.toml"), manifest)?;
        self.files.iter().try_for_each(|(path, text)| tools::update(&folder.join(path), text))
    }
}

/// A manifest's line for one of the benchmark's own packages.
pub fn local(name: &str, folder: &str) -> String {
    tools::path_dependency(name, &tools::workspace().join(folder))
}
