//! The packages that hold a scanner.

use crate::package::{LOGOS, Package, local};
use crate::twins;
use grammars::{Grammar, native};
use plan::{Build, Feature, Part, Side, Subject};
use tools::Result;

const SCANNER: &str = include_str!("../templates/scanner.rs");
const POSITIONS: &str = include_str!("../templates/positions.rs");
const STREAMER: &str = include_str!("../templates/streamer.rs");
const LIST: &str = include_str!("../templates/list.rs");
const ARRAYS: &str = include_str!("../templates/arrays.rs");
const HABITS: &str = include_str!("../templates/habits.rs");

pub fn scanner(subject: Subject, side: Side) -> Result<Package> {
    let grammar = subject.language.grammar(subject.style)?;
    let name = Part::Scanner(subject, side).name();
    Ok(match side {
        Side::Fa(build) => by_fa(build, &grammar, SCANNER),
        Side::Table => by_fa(Build::Current, &grammar.with_option(r#"backend = "table""#), SCANNER),
        Side::With(feature) => {
            let template = if feature == Feature::Positions { POSITIONS } else { SCANNER };
            by_fa(Build::Current, &twins::with_feature(&grammar, feature), template)
        }
        Side::Logos | Side::DebugLogos => by_logos(&grammar, SCANNER),
        Side::Re2c => in_c("re2c", "-b", &name, native::re2c(&grammar, &name)),
        Side::Flex => in_c("flex", "-Cf", &name, native::flex(&grammar, &name)),
        Side::Rustc => {
            Package::library(&local("rustc-peer", "peers/rustc"), "pub use rustc_peer::OFFER;\n")
        }
    })
}

pub fn lister(subject: Subject, side: Side) -> Result<Package> {
    let grammar = subject.language.grammar(subject.style)?;
    Ok(match side {
        Side::Fa(build) => by_fa(build, &grammar, LIST),
        Side::With(_) => by_fa(Build::Current, &twins::with_bracket_modes(&grammar), LIST),
        _ => by_logos(&grammar, ARRAYS),
    })
}

pub fn prose_lister() -> Package {
    let source = include_str!("../grammars/rules/prose.rs").to_owned();
    by_fa(Build::Current, &Grammar { name: "prose", source }, LIST)
}

pub fn streamer(subject: Subject) -> Result<Package> {
    Ok(by_fa(Build::Current, &subject.language.grammar(subject.style)?, STREAMER))
}

pub fn habits(subject: Subject, build: Build) -> Result<Package> {
    let grammar = subject.language.grammar(subject.style)?;
    Ok(by_fa(build, &grammar, HABITS)
        .with_file("src/other.rs", twins::with_extra_rule(&grammar).fa_module())
        .with_file("src/modal.rs", twins::with_two_modes(&grammar).fa_module()))
}

fn by_fa(build: Build, grammar: &Grammar, template: &str) -> Package {
    Package::library(&build.dependency(), template).with_file("src/token.rs", grammar.fa_module())
}

fn by_logos(grammar: &Grammar, template: &str) -> Package {
    Package::library(LOGOS, template).with_file("src/token.rs", grammar.logos_module())
}

fn in_c(tool: &str, flag: &str, name: &str, rules: String) -> Package {
    let native = local("native", "peers/native");
    let offer = format!(
        "pub static OFFER: consumers::Offer = consumers::Offer::Scanner(native::scanner!({name:?}));\n"
    );
    let script = format!(
        "fn main() -> std::io::Result<()> {{ native::compile({tool:?}, {flag:?}, {name:?}) }}\n"
    );
    Package::library(&format!("{native}\n[build-dependencies]\n{native}"), &offer)
        .with_file("build.rs", script)
        .with_file("rules", rules)
}
