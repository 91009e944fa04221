//! Generates a scanner on each back end for each of many random rule sets and languages.
//!
//! `FA_SEED` is the first seed. `FA_SETS`, `FA_LANGUAGES`, `FA_GROUPED` and `FA_LISTED` say how many of each are tried.

use fa_judge::random::{Listed, Rng, grouped, language, rule_set};
use fa_judge::{Captures, RuleSet};
use std::collections::BTreeMap;
use std::ops::Range;
use std::path::PathBuf;
use std::{env, fs, io, panic};

/// Enough for a quick run. `.ci/run` tries more.
const DEFAULT_SETS: u64 = 24;
const DEFAULT_GROUPED: u64 = 2;
const DEFAULT_LISTED: u64 = 7;
const DEFAULT_LANGUAGES: u64 = 4;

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

/// The modes of `set`, as the last argument of the macros that wrap a scanner.
fn modes(set: &RuleSet) -> String {
    let modes: String = (0..set.modes).map(|mode| format!(" M{mode}")).collect();
    if set.modes > 1 { format!(", modes{modes}") } else { String::new() }
}

fn source(set: &RuleSet) -> &'static str {
    if set.utf8 { "str::from_utf8" } else { "Ok::<_, ()>" }
}

/// The spec of a rule set, and the macro call that wraps its scanner.
fn plain(seed: u64, backend: &str) -> (String, String) {
    let set = rule_set(&mut Rng::new(seed));
    (set.spec(backend), format!("scanner!({}{});", source(&set), modes(&set)))
}

/// As [`plain`], for a language.
fn steerable(seed: u64, backend: &str) -> (String, String) {
    let language = language(&mut Rng::new(seed));
    let set = &language.set;
    let fields = set.rules.iter().filter_map(|rule| Some((rule.variant?, rule.field)));
    let fields = fields.chain(set.last_variant().map(|variant| (variant, None)));
    let variant = |(number, field): (u16, Option<_>)| {
        format!("{number} V{number}{}, ", field.map_or("", |_| "(field)"))
    };
    let variants: String = BTreeMap::from_iter(fields).into_iter().map(variant).collect();
    let (token, stream) =
        if set.borrows() { ("Token<'s>", "by_batches") } else { ("Token", "by_iterator") };
    let (source, modes) = (source(set), modes(set));
    let call = format!("steerable!('s, {token}, [{variants}], {source}, {stream}{modes});");
    (language.spec(backend), call)
}

/// As [`plain`], for rules whose closures take all their groups.
fn with_groups(seed: u64, backend: &str) -> (String, String) {
    let set = grouped(&mut Rng::new(seed));
    let rule = |(mode, rule)| {
        let names: String =
            Captures::new(rule, set.utf8).names().map(|name| format!(", {name}")).collect();
        format!("#[regex({:?}, |lex{names}| spans!(lex{names}), mode(M{mode}))]\n", rule.regex())
    };
    let rules: String = set.rules.iter().enumerate().map(rule).collect();
    let names: String = (0..set.modes).map(|mode| format!("M{mode}, ")).collect();
    let spec = format!(
        "#[derive(Scan)] #[scan(backend = {backend:?}, utf8 = {}, modes({names}))]
         #[scan(allow(impossible_rule, unused_mode))] pub enum Token {{ {rules} V0(fa_judge::Spans) }}",
        set.utf8
    );
    (spec, format!("grouped!({}{});", source(&set), modes(&set)))
}

/// As [`plain`], for a `TokenList`.
fn for_lists(seed: u64, backend: &str) -> (String, String) {
    let listed = Listed::new(seed);
    (listed.spec(backend), format!("listed!({});", source(&listed.set)))
}

/// Writes the scanners of `seeds`, and the lists `{family}_modules.rs` and `{family}_subjects.rs`.
fn write(
    family: &str,
    seeds: Range<u64>,
    make: fn(u64, &str) -> (String, String),
) -> io::Result<()> {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    let (mut modules, mut subjects) = (String::new(), String::new());
    for seed in seeds {
        for backend in ["match", "table"] {
            let (name, (spec, call)) = (format!("{family}_{seed}_{backend}"), make(seed, backend));
            let outcome = match generate(&spec) {
                Ok(code) => {
                    fs::write(out.join(format!("{name}.rs")), code)?;
                    modules += &format!("mod {name} {{ include!(\"{name}.rs\"); {call} }}\n");
                    format!("Ok({name}::SCANNER)")
                }
                Err(message) => format!("Err({message:?})"),
            };
            subjects +=
                &format!("Subject {{ seed: {seed}, backend: {backend:?}, outcome: {outcome} }},\n");
        }
    }
    fs::write(out.join(format!("{family}_modules.rs")), modules)?;
    fs::write(out.join(format!("{family}_subjects.rs")), format!("[\n{subjects}]"))
}

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    let first = setting("FA_SEED", 0);
    write("set", first..first + setting("FA_SETS", DEFAULT_SETS), plain)?;
    write("grouped", first..first + setting("FA_GROUPED", DEFAULT_GROUPED), with_groups)?;
    write("listed", first..first + setting("FA_LISTED", DEFAULT_LISTED), for_lists)?;
    write("language", first..first + setting("FA_LANGUAGES", DEFAULT_LANGUAGES), steerable)
}
