//! `fa migrate`, and the other commands on enums that derive `Logos`.

mod code;
mod manifests;
mod rules;
mod safety;

use crate::{Outcome, fa};
use std::fs;
use std::path::{Path, PathBuf};

const URL: &str = "file:///fa";

/// A scratch folder. Each test gives its own a name of its own.
struct Folder(PathBuf);

impl Folder {
    fn new(name: &str, files: &[(&str, &str)]) -> Self {
        let folder = Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join("fa-migrate").join(name));
        let _ = fs::remove_dir_all(&folder.0);
        files.iter().for_each(|(path, text)| folder.write(path, text));
        folder
    }

    /// A package on this version of logos, with this `src/lib.rs`.
    fn package(name: &str, version: &str, code: &str) -> Self {
        let manifest = manifest(name, &format!("[dependencies]\nlogos = \"{version}\"\n"));
        Self::new(name, &[("Cargo.toml", &manifest), ("src/lib.rs", code)])
    }

    fn path(&self, path: &str) -> String {
        self.0.join(path).to_str().unwrap().to_owned()
    }

    fn write(&self, path: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.0.join(path).parent().unwrap()).unwrap();
        fs::write(self.0.join(path), contents).unwrap();
    }

    fn read(&self, path: &str) -> String {
        fs::read_to_string(self.0.join(path)).unwrap()
    }

    fn migrate_with(&self, flags: &[&str]) -> Outcome {
        fa(&[&["migrate", "--from", URL, &self.path("")], flags].concat())
    }

    fn migrate(&self) -> Outcome {
        self.migrate_with(&["--allow-no-vcs"])
    }
}

fn manifest(name: &str, rest: &str) -> String {
    format!("[package]\nname = \"{name}\"\nedition = \"2021\"\n\n{rest}")
}

/// Asserts what a migration makes of `code`, and that a second run changes nothing.
#[track_caller]
fn assert_moves(name: &str, version: &str, code: &str, expected: &str) -> Outcome {
    let folder = Folder::package(name, version, code);
    let (outcome, manifest) = (folder.migrate(), folder.read("Cargo.toml"));
    assert_eq!(folder.read("src/lib.rs"), expected, "{outcome:#?}");
    folder.migrate().assert(0, &["nothing was changed"], &[]);
    // So it is after a run that stopped before the manifest, too.
    Folder::package(name, version, expected).migrate();
    assert_eq!((folder.read("src/lib.rs"), folder.read("Cargo.toml")), (expected.into(), manifest));
    outcome
}
