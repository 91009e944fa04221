//! Finds the packages in a folder, their files, and the logos that each is on.

use super::Logos;
use super::manifest::{self, Dependency};
use crate::outcome::Failure;
use std::fs;
use std::path::{Path, PathBuf};
use toml_edit::{DocumentMut, Item};

const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// A file of UTF-8 text.
#[derive(Clone)]
pub struct File {
    pub path: PathBuf,
    /// Without any byte-order mark.
    pub text: String,
    has_mark: bool,
}

impl File {
    /// The inner error is the content of a file that is not UTF-8.
    pub fn read(path: &Path) -> Result<Result<Self, Vec<u8>>, Failure> {
        let bytes = fs::read(path).map_err(|error| cannot_read(path, &error))?;
        Ok(String::from_utf8(bytes).map_err(|error| error.into_bytes()).map(|text| Self {
            path: path.into(),
            has_mark: text.starts_with(BYTE_ORDER_MARK),
            text: text.strip_prefix(BYTE_ORDER_MARK).unwrap_or(&text).into(),
        }))
    }

    /// What the file would hold with `text` in place of its own.
    pub fn holding(&self, text: &str) -> String {
        self.has_mark.then_some(BYTE_ORDER_MARK).into_iter().chain(text.chars()).collect()
    }
}

fn cannot_read(path: &Path, error: &dyn std::fmt::Display) -> Failure {
    Failure::new(format!("cannot read {}: {error}", path.display()))
}

pub struct Manifest {
    pub file: File,
    pub document: DocumentMut,
}

impl Manifest {
    pub fn in_folder(folder: &Path) -> Result<Self, Failure> {
        let path = folder.join("Cargo.toml");
        let file = File::read(&path)?.map_err(|_| cannot_read(&path, &"it is not UTF-8"))?;
        let document = file.text.parse().map_err(|error| cannot_read(&path, &error))?;
        Ok(Self { file, document })
    }

    pub fn folder(&self) -> &Path {
        self.file.path.parent().unwrap_or(Path::new(""))
    }

    /// The manifest of its workspace, which may be itself.
    pub fn root(&self) -> Option<Self> {
        let named = self.document.get("package").and_then(|it| it.get("workspace")?.as_str());
        let start = self.folder().join(named.unwrap_or("")).canonicalize().ok()?;
        let mut manifests = start.ancestors().filter_map(|folder| Self::in_folder(folder).ok());
        manifests.find(|it| it.document.contains_key("workspace"))
    }

    pub fn dependencies(&self) -> Vec<Dependency> {
        manifest::dependencies(&self.document, self.root().as_ref().map(|root| &root.document))
    }

    /// The minor version of logos that `dependency` stands for: the only one that it allows, or else the
    /// locked one, or else the newest.
    pub fn minor_version(&self, dependency: &Dependency) -> u32 {
        let minor = |version: &str| {
            let version = version.trim_start_matches(|letter: char| !letter.is_ascii_digit());
            let digits = version
                .strip_prefix("0.")?
                .split(|letter: char| !letter.is_ascii_digit())
                .next()?;
            digits.parse::<u32>().ok()
        };
        let requirement = dependency.requirement.as_deref().unwrap_or("*").trim();
        if let Some(stated) = minor(requirement).filter(|_| !requirement.contains(['>', '<'])) {
            return stated;
        }
        let lock =
            self.folder().ancestors().find_map(|it| fs::read_to_string(it.join("Cargo.lock")).ok());
        let lock = lock.and_then(|text| text.parse::<DocumentMut>().ok());
        let packages =
            lock.iter().filter_map(|it| it.get("package")?.as_array_of_tables()).flatten();
        let locked = packages.filter(|it| it.get("name").and_then(Item::as_str) == Some("logos"));
        let locked = locked.filter_map(|it| minor(it.get("version")?.as_str()?)).max();
        // With no lock, Cargo takes the newest that the requirement allows.
        let below = requirement.split_once('<').and_then(|(_, rest)| {
            Some(minor(rest)?.saturating_sub((!rest.starts_with('=')).into()))
        });
        locked.unwrap_or(below.unwrap_or(u32::MAX).min(Logos::V16 as u32))
    }
}

/// A folder with a manifest, and its files of code.
pub struct Package {
    pub manifest: Manifest,
    pub sources: Vec<PathBuf>,
}

/// Those in `top`, which is canonical, and the members of its workspace that lie outside it.
pub fn find(top: &Path) -> Result<Vec<Package>, Failure> {
    let first = Manifest::in_folder(top)?;
    let members = first.document.get("workspace").and_then(|it| it.get("members")?.as_array());
    let members =
        members.into_iter().flatten().filter_map(|it| top.join(it.as_str()?).canonicalize().ok());
    let mut pending: Vec<_> =
        members.filter(|it| !it.starts_with(top)).map(|it| (it, None)).collect();
    let mut packages = Vec::<Package>::new();
    pending.push((top.into(), None));
    while let Some((folder, mut owner)) = pending.pop() {
        if folder.join("Cargo.toml").is_file() {
            match Manifest::in_folder(&folder) {
                Ok(manifest) => {
                    owner = Some(packages.len());
                    packages.push(Package { manifest, sources: Vec::new() });
                }
                Err(failure)
                    if mentions_logos(&fs::read(folder.join("Cargo.toml")).unwrap_or_default()) =>
                {
                    return Err(failure);
                }
                // A template, or a broken manifest that some test needs.
                Err(_) => continue,
            }
        }
        let entries = fs::read_dir(&folder).and_then(Iterator::collect::<Result<Vec<_>, _>>);
        for entry in entries.map_err(|error| cannot_read(&folder, &error))? {
            let path = entry.path();
            let is_code =
                path.extension().is_some_and(|it| it == "rs" || it == "lalrpop") && path.is_file();
            match owner.filter(|_| is_code) {
                Some(owner) => packages[owner].sources.extend(path.canonicalize()),
                None if entry.file_type().is_ok_and(|it| it.is_dir()) && !is_foreign(&path) => {
                    pending.push((path, owner))
                }
                None => {}
            }
        }
    }
    packages.sort_by(|one, other| one.manifest.folder().cmp(other.manifest.folder()));
    packages.iter_mut().for_each(|package| package.sources.sort());
    Ok(packages)
}

/// Whether a folder holds what tools have made or fetched.
fn is_foreign(folder: &Path) -> bool {
    let name = folder.file_name().unwrap_or_default().to_string_lossy();
    name.starts_with('.')
        || name == "node_modules"
        || name == "target" && folder.with_file_name("Cargo.toml").is_file()
        || ["CACHEDIR.TAG", ".cargo-checksum.json"].iter().any(|mark| folder.join(mark).is_file())
}

/// In any encoding that keeps ASCII letters, UTF-16 too.
pub fn mentions_logos(bytes: &[u8]) -> bool {
    let letters: Vec<_> =
        bytes.iter().filter(|&&byte| byte != 0).map(u8::to_ascii_lowercase).collect();
    letters.windows(5).any(|window| window == b"logos")
}
