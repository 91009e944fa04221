//! Writes the logos twin of the grammar that the package is named after.

use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let grammar = grammars::load(env!("CARGO_PKG_NAME").trim_start_matches("logos-"));
    let out = env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    let code = grammar.for_logos() + &grammar.glue("logos", "logos");
    fs::write(Path::new(&out).join("twin.rs"), code)
}
