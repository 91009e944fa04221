//! The build script of each parity crate.

extern crate fa_gen;

fn main() -> Result<(), fa_gen::Error> {
    println!("cargo:rustc-check-cfg=cfg(target_has_x)");
    println!("cargo:rustc-cfg=target_has_x");
    for name in &["conditions", "imports", "includes", "inner", "left"] {
        fa_gen::build(format!("../specs/{name}.rs"))?;
    }
    Ok(())
}
