//! The packages that hold a published crate, on logos or moved to fa.

use crate::package::{LOGOS, Package, local};
use plan::Side;
use published::Crate;
use tools::Result;

const ROOT: &str = "lib.rs";

pub fn package(it: &Crate, side: Side) -> Result<Package> {
    let folder = corpus::path(&it.code)?;
    let paths = match it.files {
        [] => tools::files(&folder)?,
        files => files.iter().map(|file| folder.join(file)).collect(),
    };
    let (mut files, mut root) = (Vec::new(), String::new());
    for path in paths.iter().filter(|path| path.extension().is_some_and(|it| it == "rs")) {
        let name = path.strip_prefix(&folder)?.to_string_lossy().replace('\\', "/");
        let text = it.edited(&name, &tools::read(path)?)?;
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
