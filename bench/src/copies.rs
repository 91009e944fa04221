//! Copies of fa's crates under other versions, which Cargo then keeps apart from the working tree's.

use plan::Build;
use std::fs;
use std::path::Path;
use std::process::Command;
use tools::Result;

const MANIFEST: &str = "Cargo.toml";
const CRATES: [&str; 4] = ["fa-automata", "fa-gen", "fa-macros", "fa-runtime"];

/// Makes `build`. Without a copy, its feature or its profile would hold for every side.
pub fn copy_working_tree(build: Build) -> Result<()> {
    mirror(tools::repository(), build)
}

/// Makes [`Build::Baseline`].
pub fn copy_commit(commit: &str) -> Result<()> {
    let git = || {
        let mut git = Command::new("git");
        git.current_dir(tools::repository());
        git
    };
    tools::output(git().arg("--version")).map_err(|_| "git is not installed")?;
    let revision = format!("{commit}^{{commit}}");
    let hash = tools::output(git().args(["rev-parse", "--verify", "--end-of-options", &revision]))
        .map_err(|_| "this clone has no such commit")?;

    let unpacked = tools::workspace().join("target/copies/unpacked");
    tools::remove_folder(&unpacked)?;
    fs::create_dir_all(&unpacked)?;
    let archive = unpacked.join("crates.tar");
    tools::output(git().args(["archive", "-o"]).arg(&archive).args([
        hash.trim(),
        MANIFEST,
        "fa-*",
    ]))?;
    tools::output(Command::new("tar").arg("-xf").arg(&archive).current_dir(&unpacked))?;
    mirror(&unpacked, Build::Baseline)?;
    tools::remove_folder(&unpacked)
}

/// Leaves no other commit to be taken for a baseline that could not be made.
pub fn remove_baseline() -> Result<()> {
    tools::remove_folder(&Build::Baseline.folder())
}

/// The version of the crates of `build`, which has been made.
pub fn version(build: Build) -> Result<String> {
    Ok(version_in(&tools::read(&build.folder().join(MANIFEST))?)?.to_owned())
}

fn version_in(manifest: &str) -> Result<&str> {
    let version = manifest.lines().find_map(|line| line.strip_prefix("version = \""));
    Ok(version.ok_or("fa's workspace has no version")?.trim_end_matches('"'))
}

/// Touches only the files that differ, so that Cargo rebuilds the copy just when it has changed.
fn mirror(original: &Path, build: Build) -> Result<()> {
    let copy = build.folder();
    let manifest = tools::read(&original.join(MANIFEST))?;
    let version = version_in(&manifest)?;
    let renamed = format!("{version}-{}\"", build.name());
    tools::update(&copy.join(MANIFEST), manifest.replace(&format!("{version}\""), &renamed))?;
    for name in CRATES {
        // An older commit may have fewer.
        if !original.join(name).exists() {
            tools::remove_folder(&copy.join(name))?;
            continue;
        }
        for file in tools::files(&original.join(name))? {
            tools::update(&copy.join(file.strip_prefix(original)?), fs::read(&file)?)?;
        }
        for file in tools::files(&copy.join(name))? {
            if !original.join(file.strip_prefix(&copy)?).exists() {
                fs::remove_file(file)?;
            }
        }
    }
    Ok(())
}
