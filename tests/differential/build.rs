//! Generates a scanner on each back end for each of many random rule sets.
//!
//! `FA_SEED` is the first seed, and `FA_SETS` is how many rule sets are tried.

use fa_judge::random::{Rng, rule_set};
use std::path::PathBuf;
use std::{env, fs, panic};

const DEFAULT_SETS: u64 = 256;

fn setting(name: &str, default: u64) -> u64 {
    println!("cargo::rerun-if-env-changed={name}");
    let Ok(text) = env::var(name) else { return default };
    text.parse().unwrap_or_else(|error| panic!("{name} must be a number, not {text:?}: {error}"))
}

/// The code for `spec`, or the error. A panic too is left for a test to show beside its rules.
fn generate(spec: &str) -> Result<String, String> {
    let generate = || match fa_gen::SpecFile::new("random.rs", spec).generate() {
        Ok(code) => Ok(code.text().to_owned()),
        Err(error) => Err(error.to_string()),
    };
    panic::catch_unwind(generate).unwrap_or_else(|_| Err("the generator panicked".into()))
}

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    let first = setting("FA_SEED", 0);
    let (mut modules, mut subjects) = (String::new(), String::new());
    for seed in first..first + setting("FA_SETS", DEFAULT_SETS) {
        let set = rule_set(&mut Rng::new(seed));
        let source = if set.utf8 { "str::from_utf8" } else { "Ok::<_, ()>" };
        let modes: String = (0..set.modes).map(|mode| format!(" M{mode}")).collect();
        let modes = if set.modes > 1 { format!(", modes{modes}") } else { String::new() };
        for backend in ["match", "table"] {
            let name = format!("seed_{seed}_{backend}");
            let outcome = match generate(&set.spec(backend)) {
                Ok(code) => {
                    fs::write(out.join(format!("{name}.rs")), code)?;
                    modules += &format!(
                        "mod {name} {{ include!(\"{name}.rs\"); scanner!({source}{modes}); }}\n"
                    );
                    format!("Ok({name}::SCANNER)")
                }
                Err(message) => format!("Err({message:?})"),
            };
            subjects +=
                &format!("Subject {{ seed: {seed}, backend: {backend:?}, outcome: {outcome} }},\n");
        }
    }
    fs::write(out.join("modules.rs"), modules)?;
    fs::write(out.join("subjects.rs"), format!("[\n{subjects}]"))
}
