//! The build script of each guest crate. It turns `tokens.rs` into four files: source for the
//! derives and generated code, each on both back ends.

use fa_gen::SpecFile;
use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=../tokens.rs");
    let mut spec = include_str!("tokens.rs").to_owned();
    if env!("CARGO_PKG_NAME").ends_with("renamed") {
        spec = (spec.replace("::fa_runtime", "::scanning"))
            .replace("#[scan(backend", "#[scan(crate = ::scanning, backend")
            .replace("#[keyword(rename_all", "#[keyword(crate = ::scanning, rename_all");
    }
    let out_dir = PathBuf::from(env::var_os("OUT_DIR").ok_or("OUT_DIR is not set")?);
    for backend in ["match", "table"] {
        let spec = spec.replace("backend = \"match\"", &format!("backend = \"{backend}\""));
        fs::write(out_dir.join(format!("derived_{backend}.rs")), &spec)?;
        let code = SpecFile::new("tokens.rs", spec).generate()?;
        code.write_to_out_dir(format!("built_{backend}.rs"))?;
    }
    Ok(())
}
