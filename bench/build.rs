//! Generates fa's side of the benchmark. With `FA_BENCH_ONLY=c/match,json` it generates only the
//! scanners whose `GRAMMAR/SIDE` or `GRAMMAR` is listed, which rebuilds sooner.

use fa_gen::{KeywordBuilder, SpecFile};
use grammars::{Grammar, KeywordSet, module_name};
use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

/// The grammars that are also streamed, and asked for positions.
const STREAMED: [&str; 2] = ["json", "c"];

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed=FA_BENCH_ONLY");
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or("Cargo sets OUT_DIR")?);
    let (mut modules, mut scanners) = (String::new(), String::new());
    let (mut lookups, mut streamers) = (String::new(), String::new());
    for grammar in grammars::all() {
        let name = grammar.name.as_str();
        for (side, twin) in twins(&grammar).into_iter().filter(|(side, _)| is_wanted(name, side)) {
            let module = module_name(name, side);
            let code = SpecFile::new(format!("{module}.rs"), &twin.source).generate()?;
            modules += &write_module(&out, &module, code.text(), &twin.glue(side, "fa_runtime"))?;
            scanners += &format!("{module}::SCANNER,");
            if side == "match" && STREAMED.contains(&name) && is_wanted(name, "stream") {
                streamers += &format!("streamer!({name:?}, {module}),");
            }
            if side == "match" && STREAMED.contains(&name) && is_wanted(name, "positions") {
                scanners += &format!("positions!({name:?}, {module}),");
            }
        }
    }
    for KeywordSet { language, words } in grammars::keyword_sets() {
        if is_wanted("keywords", language) {
            let mut builder = KeywordBuilder::new("Keyword").derive("Clone, Copy");
            for (index, word) in words.iter().enumerate() {
                builder = builder.keyword(&format!("K{index}"), word);
            }
            let (module, count) = (module_name("keywords", language), words.len());
            modules += &write_module(&out, &module, builder.generate()?.text(), "")?;
            lookups += &format!(
                "consumers::lookup!({language:?}, \"fa\", {count}, |word| {{
                    {module}::Keyword::lookup(word).map(|keyword| keyword as u16)
                }}),"
            );
        }
    }
    let code = format!(
        "{modules}
        pub fn sides() -> harness::Sides {{
            harness::Sides {{
                scanners: vec![{scanners}],
                lookups: vec![{lookups}],
                streamers: vec![{streamers}],
            }}
        }}"
    );
    Ok(fs::write(out.join("sides.rs"), code)?)
}

fn is_wanted(subject: &str, side: &str) -> bool {
    let only = env::var("FA_BENCH_ONLY").unwrap_or_default();
    let is_named = |name: &str| [subject, side, &format!("{subject}/{side}")].contains(&name);
    let is_built = side == "match" || env::var_os("CARGO_FEATURE_FORBID_UNSAFE").is_none();
    is_built && (only.is_empty() || only.split(',').any(is_named))
}

/// The grammar on each back end and, for JSON, with each optional feature in use. No feature
/// changes the tokens of valid JSON, but for the one at the end that `eof` adds.
fn twins(grammar: &Grammar) -> Vec<(&'static str, Grammar)> {
    let plain = grammar.with_option(r#"backend = "match""#);
    let mut twins =
        vec![("match", plain.clone()), ("table", grammar.with_option(r#"backend = "table""#))];
    if grammar.name == "json" {
        let on_numbers =
            |option| plain.replace(r#"[0-9]+)?")]"#, &format!(r#"[0-9]+)?", {option})]"#));
        let with_variant = |option| {
            plain.with_option(option).replace("    String,\n", "    String,\n    Extra,\n")
        };
        let modes = (plain.with_option("modes(Value)"))
            .replace(r#"token("{")"#, r#"token("{", push(Value))"#)
            .replace(r#"token("}")"#, r#"token("}", pop)"#);
        twins.extend([
            ("modes", modes),
            ("context", on_numbers(r#"not_followed_by = "[a-z]""#)),
            ("except", on_numbers(r#"except = "-?0e00""#)),
            ("eof", with_variant("eof = Extra")),
            ("unmatched", with_variant("unmatched = Extra")),
            ("ScanError", plain.with_option("error = fa_runtime::ScanError")),
        ]);
    }
    twins
}

/// Writes generated code to a file of its own, where it can be read, and gives its module.
fn write_module(out: &Path, module: &str, code: &str, glue: &str) -> std::io::Result<String> {
    fs::write(out.join(format!("{module}.rs")), code)?;
    Ok(format!("mod {module} {{ include!(\"{module}.rs\");\n{glue}\n}}\n"))
}
