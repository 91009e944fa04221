//! Writes the peers' scanners and keyword lookups, and compiles those in C.

use grammars::{Grammar, KeywordSet, module_name, native};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

/// Writes a tool's input for a grammar, with the given prefix on its functions.
type Writer = fn(&Grammar, &str) -> String;

const TOOLS: [(&str, &str, Writer); 2] =
    [("re2c", "-b", native::re2c), ("flex", "-Cf", native::flex)];

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    let twin = |grammar: &Grammar| format!("{}::SCANNER,", module_name("logos", &grammar.name));
    let mut scanners: String = grammars::all().iter().map(twin).collect();
    for grammar in ["c", "json"].map(grammars::load) {
        for (tool, flag, write) in TOOLS {
            let name = module_name(&grammar.name, tool);
            fs::write(out.join(&name), write(&grammar, &name))?;
            if compile(tool, flag, &name, &out)? {
                let grammar = &grammar.name;
                scanners += &format!("native!({grammar:?}, {tool:?}, {name:?}),");
            }
        }
    }
    let lookups: String = grammars::keyword_sets().iter().map(lookups).collect();
    let code = format!(
        "pub fn scanners() -> Vec<Scanner> {{ vec![{scanners} rustc::SCANNER] }}
        pub fn lookups() -> Vec<Lookup> {{ vec![{lookups}] }}"
    );
    fs::write(out.join("peers.rs"), code)
}

/// Builds and links the file `name`. Gives `false` if a program is not installed.
fn compile(tool: &str, flag: &str, name: &str, out: &Path) -> io::Result<bool> {
    let (source, object, library) =
        (format!("{name}.c"), format!("{name}.o"), format!("lib{name}.a"));
    let steps = [
        (tool, vec![flag, "-o", &source, name]),
        ("gcc", vec!["-O2", "-c", &source, "-o", &object]),
        ("ar", vec!["crs", &library, &object]),
    ];
    for (program, arguments) in steps {
        match Command::new(program).args(arguments).current_dir(out).status() {
            Ok(status) if status.success() => {}
            Ok(status) => return Err(io::Error::other(format!("{program} on {name}: {status}"))),
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(false),
            Err(error) => return Err(error),
        }
    }
    println!("cargo::rustc-link-search=native={}", out.display());
    println!("cargo::rustc-link-lib=static={name}");
    Ok(true)
}

fn lookups(set: &KeywordSet) -> String {
    let arms = |value: fn(usize) -> String| {
        let arm = |(index, word)| format!("{word:?} => {},", value(index));
        set.words.iter().enumerate().map(arm).collect::<String>()
    };
    let (bare, some) = (arms(|index| index.to_string()), arms(|index| format!("Some({index})")));
    let sides = [
        ("match", format!("match word {{ {some} _ => None }}")),
        (
            "phf",
            format!(
                "{{ static MAP: phf::Map<&str, u16> = phf::phf_map! {{ {bare} }}; MAP.get(word).copied() }}"
            ),
        ),
        ("hashify", format!("hashify::map!(word.as_bytes(), u16, {bare}).copied()")),
    ];
    let (language, count) = (set.language, set.words.len());
    let lookup =
        |(side, index)| format!("lookup!({language:?}, {side:?}, {count}, |word| {index}),\n");
    sides.map(lookup).concat()
}
