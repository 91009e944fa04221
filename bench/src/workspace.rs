//! The generated workspace: a package for each part, and the runner that links them.

use crate::package::{HASHIFY, LOGOS, MEMCHR, PHF, Package, REGEX, local};
use crate::{copies, lookups, moved, scanners};
use plan::{Build, Part};
use std::path::PathBuf;
use std::{env, fs};
use tools::Result;

const MANIFEST: &str = r#"[workspace]
resolver = "3"
members = ["runner"]

# Only the generators are built this way. Measured code has the default release profile.
[profile.release.build-override]
incremental = true
"#;

/// Builds a runner that offers `parts` and prints `notes`, and gives its path.
pub fn build(parts: &[Part], notes: &[String]) -> Result<PathBuf> {
    let folder = tools::workspace().join("target/sides");
    tools::update(&folder.join("Cargo.toml"), MANIFEST.to_owned() + &debug_profiles(parts)?)?;
    fs::copy(tools::workspace().join("Cargo.lock"), folder.join("Cargo.lock"))?;
    for &part in parts {
        let package = match part {
            Part::Scanner(subject, side) => scanners::scanner(subject, side),
            Part::Published(it, side) => moved::package(it, side),
            Part::Habits(subject, build) => scanners::habits(subject, build),
            Part::Lister(subject, side) => scanners::lister(subject, side),
            Part::ProseLister => Ok(scanners::prose_lister()),
            Part::Streamer(subject) => scanners::streamer(subject),
            Part::Lookup(set, side) => lookups::lookup(set, side),
            Part::Groups => Ok(Package::library(
                &(Build::Current.dependency() + REGEX),
                include_str!("../templates/groups.rs"),
            )),
            Part::Nested => Ok(Package::library(
                &(Build::Current.dependency() + MEMCHR),
                include_str!("../templates/nested.rs"),
            )),
        };
        package?.write(&folder, &part.name())?;
    }
    runner(parts, notes).write(&folder, "runner")?;

    let target = folder.join("target");
    let mut cargo = tools::cargo("build", &folder);
    let status = cargo
        .args(["--release", "--keep-going", "--package=runner", "--target-dir"])
        .arg(&target)
        .status()?;
    if !status.success() {
        return Err(format!("the sides in {} did not build", folder.display()).into());
    }
    Ok(target.join(format!("release/runner{}", env::consts::EXE_SUFFIX)))
}

/// The settings of a debug build, for the parts that have it and for their copy of the runtime.
/// logos's runtime is generic or inline, and so takes the settings of the part that uses it.
fn debug_profiles(parts: &[Part]) -> Result<String> {
    let unoptimised = parts.iter().filter(|part| part.is_unoptimised());
    let mut names: Vec<_> = unoptimised.map(|part| part.name()).collect();
    if !names.is_empty() {
        names.push(format!("fa-runtime@{}", copies::version(Build::Debug)?));
    }
    let settings = "opt-level = 0\ndebug-assertions = true\noverflow-checks = true";
    Ok(names
        .iter()
        .map(|name| format!("\n[profile.release.package.{name:?}]\n{settings}\n"))
        .collect())
}

fn runner(parts: &[Part], notes: &[String]) -> Package {
    let (mut dependencies, mut offers) = (local("harness", "harness"), String::new());
    for name in parts.iter().map(|part| part.name()) {
        dependencies += &format!("{name} = {{ path = \"../{name}\" }}\n");
        offers += &format!("        ({name:?}, {name}::OFFER),\n");
    }
    // With no build script these are not built, but they give `syn` and the like the same features
    // in every run. Otherwise another choice of sections would rebuild every scanner.
    dependencies +=
        &format!("\n[build-dependencies]\n{LOGOS}{HASHIFY}{PHF}{}", Build::Current.dependency());
    let main = format!(
        "fn main() -> std::process::ExitCode {{\n    \
         harness::main(&{notes:?}, vec![\n{offers}    ])\n}}\n"
    );
    Package { edition: "2024", dependencies, files: vec![("src/main.rs".into(), main)] }
}
