//! Generates the scanners and keyword enums that `tests/derive/generated.rs` compiles and runs.

#[path = "tests/derive/fixtures/data.rs"]
mod data;

use fa_gen::{Backend, Error, KeywordBuilder, Rule, ScannerBuilder};
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Error> {
    fa_gen::build("tests/derive/fixtures/spec.rs")?;
    for (name, backend) in [("match", Backend::Match), ("table", Backend::Table)] {
        let scanner = || ScannerBuilder::new("Token").derive("Debug, PartialEq").backend(backend);
        let write = |kind: &str, builder: ScannerBuilder| {
            builder.generate()?.write_to_out_dir(format!("{kind}_{name}.rs"))
        };
        write("awkward", awkward(scanner()))?;
        write("long", long(scanner()))?;
        write("template", template(scanner()))?;
        write("many", many(scanner()))?;
    }

    let mut keywords = KeywordBuilder::new("Keyword").derive("Clone, Copy").ignore_ascii_case();
    for (index, word) in data::words(1_000).iter().enumerate() {
        keywords = keywords.keyword(&format!("K{index}"), word);
    }
    keywords.generate()?.write_to_out_dir("built_keywords.rs")?;

    let out_dir = env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    fs::write(Path::new(&out_dir).join("derived_keywords.rs"), derived_keywords())
        .expect("OUT_DIR is writable");
    Ok(())
}

/// Each awkward text in every place where a builder takes users' text.
fn awkward(mut builder: ScannerBuilder) -> ScannerBuilder {
    for (index, text) in data::AWKWARD.iter().enumerate() {
        let escape = |c: char| {
            if c.is_ascii_punctuation() { format!("[\\x{:x}]", c as u8) } else { c.into() }
        };
        let pattern = format!("<(?:{})+", text.chars().map(escape).collect::<String>());
        builder = builder
            .rule(&format!("Literal{index}"), Rule::token(text))
            .rule(&format!("Repeated{index}"), Rule::regex(&pattern));
    }
    builder.doc("Ends early? */ \"# \n\\")
}

/// A chain of states far deeper than generated code may nest.
fn long(builder: ScannerBuilder) -> ScannerBuilder {
    builder
        .rule("Literal", Rule::token(&data::long_literal()))
        .rule("Counted", Rule::regex("[0-9]{300}"))
}

/// More unit variants than a byte can number.
fn many(builder: ScannerBuilder) -> ScannerBuilder {
    let builder = builder.skip(Rule::regex(" +")).rule("Other", Rule::regex("[a-z0-9]+"));
    (0..300)
        .fold(builder, |builder, n| builder.rule(&format!("K{n}"), Rule::token(&format!("k{n}"))))
}

fn template(builder: ScannerBuilder) -> ScannerBuilder {
    builder
        .generics("<'s>")
        .modes(["Text", "Code"])
        .extras("usize")
        .error_with("usize", "|lex| lex.span().start")
        .eof("End")
        .skip(Rule::regex(" +").mode("Code").callback("|lex| lex.extras += 1"))
        .rule("Text", Rule::regex("[^{]+"))
        .field("Text", "&'s str")
        .rule("Open", Rule::token("{").push("Code"))
        .rule("Close", Rule::token("}").mode("Code").pop())
        .rule(
            "Number",
            Rule::regex("[0-9]+").mode("Code").callback("|lex| lex.slice().parse().ok()"),
        )
        .field("Number", "u8")
}

/// Source for the derive, since nobody would type these out.
fn derived_keywords() -> String {
    let enumeration = |name: &str, words: Vec<String>| {
        let variant = |(index, word)| format!("#[keyword({word:?})] K{index},\n");
        let variants: String = words.iter().enumerate().map(variant).collect();
        format!("#[derive(fa_runtime::Keyword, Clone, Copy)]\nenum {name} {{\n{variants}}}\n")
    };
    let mut source = enumeration("EveryLength", data::every_length());
    for count in [2, 17, 256, 257, 5_000] {
        source += &enumeration(&format!("Words{count}"), data::words(count));
    }
    source
}
