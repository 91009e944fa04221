//! Has Cargo fetch a crate, by way of a package that depends on it and is never built.

use grammars::Source;
use std::path::{Path, PathBuf};
use tools::Result;

/// The folder into which the source's crate is unpacked.
pub fn folder(&Source { package, version, .. }: &Source) -> Result<PathBuf> {
    let stub = tools::workspace().join("target/corpus").join(package);
    let manifest = format!(
        "[workspace]\n[package]\nname = \"stub\"\nedition = \"2024\"\n[dependencies]\n\
         {package} = {{ version = \"={version}\", default-features = false }}\n"
    );
    tools::update(&stub.join("Cargo.toml"), manifest)?;
    tools::update(&stub.join("src/lib.rs"), "")?;
    let describe = |flags: &[&str]| {
        tools::output(tools::cargo("metadata", &stub).arg("--format-version=1").args(flags))
    };
    let json = describe(&["--offline"]).or_else(|_| describe(&[]))?;
    let metadata: serde_json::Value = serde_json::from_str(&json)?;
    let mut packages = metadata["packages"].as_array().into_iter().flatten();
    let found = packages.find(|found| found["name"] == package);
    let manifest = found.and_then(|found| found["manifest_path"].as_str());
    let folder = manifest.and_then(|manifest| Path::new(manifest).parent());
    Ok(folder.ok_or_else(|| format!("`cargo metadata` lists no {package}"))?.to_owned())
}
