//! What the build script of a C scanner does.

use std::process::Command;
use std::{env, io};

/// Runs `tool` on the package's file `rules`, then builds its output and links it as `name`.
pub fn compile(tool: &str, flag: &str, name: &str) -> io::Result<()> {
    let out = env::var("OUT_DIR").map_err(io::Error::other)?;
    let (source, object, library) =
        (format!("{out}/{name}.c"), format!("{out}/{name}.o"), format!("{out}/lib{name}.a"));
    let steps = [
        (tool, vec![flag, "-o", &source, "rules"]),
        ("gcc", vec!["-O2", "-c", &source, "-o", &object]),
        ("ar", vec!["crs", &library, &object]),
    ];
    for (program, arguments) in steps {
        let status = Command::new(program).args(arguments).status()?;
        if !status.success() {
            return Err(io::Error::other(format!("{program} on {name}: {status}")));
        }
    }
    println!("cargo::rerun-if-changed=rules");
    println!("cargo::rustc-link-search=native={out}");
    println!("cargo::rustc-link-lib=static={name}");
    Ok(())
}
