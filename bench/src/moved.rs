//! The packages that hold a published crate, on logos or moved to fa.

use crate::package::{LOGOS, Package, local};
use plan::Side;
use published::Crate;
use std::path::PathBuf;
use tools::Result;

const ROOT: &str = "lib.rs";

pub fn package(it: &Crate, side: Side) -> Result<Package> {
    let (mut files, mut root) = (Vec::new(), String::new());
    for (name, text) in sources(it)? {
        match &*name {
            ROOT => root = text,
            _ => files.push((format!("src/{name}"), text)),
        }
    }
    files.push((format!("src/{ROOT}"), format!("#![allow(warnings)]\n{root}\n{}", it.driver)));
    let mut dependencies = local("consumers", "consumers") + it.dependencies;
    if let Side::Fa(build) = side {
        files.iter_mut().for_each(|(_, text)| *text = published::renamed(text));
        dependencies += &build.dependency();
    } else {
        dependencies += LOGOS;
    }
    Ok(Package { edition: it.edition, dependencies, files })
}

/// The name and the edited text of each file that is taken from the crate's package.
fn sources(it: &Crate) -> Result<Vec<(String, String)>> {
    if it.code.version.is_empty() {
        return Ok(Vec::new());
    }
    let folder = corpus::path(&it.code)?;
    let mut paths = match it.files {
        [] => tools::files(&folder)?,
        files => files.iter().map(|file| folder.join(file)).collect(),
    };
    paths.retain(|path| path.extension().is_some_and(|it| it == "rs"));
    let source = |path: &PathBuf| {
        let name = path.strip_prefix(&folder)?.to_string_lossy().replace('\\', "/");
        let text = it.edited(&name, &tools::read(path)?)?;
        Ok((name, text))
    };
    paths.iter().map(source).collect()
}
