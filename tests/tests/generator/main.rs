//! `fa-gen` as a build script calls it: spec files, builders, their output and their messages.

mod builders;
mod conditions;
mod errors;
mod files;
mod limits;
mod output;
mod warnings;

use fa_gen::{Code, SpecFile};

/// The output for a spec that must be right.
#[track_caller]
fn generate(spec: &str) -> Code {
    SpecFile::new("spec.rs", spec).generate().unwrap()
}

/// The rendered errors of a spec that must be wrong.
#[track_caller]
fn errors(spec: &str) -> String {
    match SpecFile::new("spec.rs", spec).generate() {
        Ok(_) => panic!("this spec was accepted:\n{spec}"),
        Err(error) => error.to_string(),
    }
}

/// A spec of one enum, with `options` on line 2 and `variants` from line 4 on.
fn scanner(options: &str, variants: &str) -> String {
    let options = if options.is_empty() { String::new() } else { format!("#[scan({options})]") };
    format!("#[derive(Scan)]\n{options}\nenum Token {{\n{variants}\n}}\n")
}

#[track_caller]
fn assert_mentions(message: &str, parts: &[&str]) {
    for part in parts {
        assert!(message.contains(part), "no {part:?} in:\n{message}");
    }
}

/// How many messages of this level `rendered` holds.
fn count(level: &str, rendered: &str) -> usize {
    rendered.lines().filter(|line| line.starts_with(&format!("{level}:"))).count()
}
