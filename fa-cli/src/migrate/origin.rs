//! `--from`: where a package is to get fa.

use crate::outcome::Failure;
use std::path::{Component, Path, PathBuf};

pub enum Origin {
    Git(String),
    /// The runtime's folder, and whether manifests name it from their own.
    Folder(PathBuf, Reference),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reference {
    Absolute,
    Relative,
}

impl Origin {
    pub fn new(given: &str) -> Result<Self, Failure> {
        let path = Path::new(given);
        if given.contains("://") {
            return Ok(Self::Git(given.into()));
        }
        // Cargo does not take git's short form, `user@host:path`.
        if let Some((host, rest)) =
            given.split_once(':').filter(|it| it.0.contains('@') && !path.exists())
        {
            return Ok(Self::Git(format!("ssh://{host}/{}", rest.trim_start_matches('/'))));
        }
        let is_runtime = |folder: &PathBuf| {
            let manifest = std::fs::read_to_string(folder.join("Cargo.toml")).unwrap_or_default();
            manifest.lines().any(|line| line.trim() == r#"name = "fa-runtime""#)
        };
        let folder = [path.join("fa-runtime"), path.into()].into_iter().find(is_runtime);
        let Some(Ok(folder)) = folder.map(|it| it.canonicalize()) else {
            return Err(Failure::new(format!(
                "`--from {given}` is neither a git URL nor a clone of fa: it has no fa-runtime/Cargo.toml"
            )));
        };
        Ok(Self::Folder(
            folder,
            if path.is_absolute() { Reference::Absolute } else { Reference::Relative },
        ))
    }

    /// The key and the value that say where the runtime is, in a manifest in `folder`.
    pub fn source(&self, folder: &Path) -> (&'static str, String) {
        match self {
            Self::Git(url) => ("git", url.clone()),
            Self::Folder(runtime, Reference::Absolute) => ("path", runtime.display().to_string()),
            Self::Folder(runtime, Reference::Relative) => ("path", relative(runtime, folder)),
        }
    }
}

/// The way from `folder` to `target`, both of which are canonical, with forward slashes.
pub fn relative(target: &Path, folder: &Path) -> String {
    let shared = target
        .components()
        .zip(folder.components())
        .take_while(|(one, other)| one == other)
        .count();
    if shared == 0 {
        return target.display().to_string();
    }
    let up = folder.components().skip(shared).map(|_| Component::ParentDir);
    let parts: Vec<_> = up
        .chain(target.components().skip(shared))
        .map(|it| it.as_os_str().to_string_lossy())
        .collect();
    parts.join("/")
}
