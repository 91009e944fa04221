//! Names and calls in Rust code.

use super::{Folder, assert_moves, manifest};
use crate::{fa, fa_with, file};
use std::process::Command;

#[test]
fn names_change_and_comments_strings_and_layout_stay() {
    let code = "\u{FEFF}// logos::Logos, é\r\nuse ::logos::{self, Lexer};\r\n/// A `Logos`.\r\n\
                #[cfg_attr(all(), derive(logos :: Logos), logos( skip \"logos\" ))]\r\n\
                enum T { #[token(\"Logos\", logos::skip)] A }\r\n\
                fn f<'s, X: logos::Logos<'s>>(logos: u8) -> u8 { crate::logos::g(logos) }\r\n";
    let expected = "\u{FEFF}// logos::Logos, é\r\nuse ::fa_runtime::{self, Lexer};\r\n/// A `Logos`.\r\n\
                #[cfg_attr(all(), derive(fa_runtime :: Scan), scan( skip \"logos\" ))]\r\n\
                enum T { #[token(\"Logos\", fa_runtime::skip)] A }\r\n\
                fn f<'s, X: fa_runtime::Scan<'s>>(logos: u8) -> u8 { crate::logos::g(logos) }\r\n";
    let changes = [
        "src/lib.rs:4: `Logos` is now `Scan`",
        "Cargo.toml:6: in `dependencies`",
        "changed 2 files",
    ];
    assert_moves("names", "0.16", code, expected).assert(0, &changes, &[]);
}

#[test]
fn a_scan_of_the_users_own_keeps_its_name() {
    assert_moves(
        "clash",
        "0.16",
        "use logos::Logos;\nstruct Scan;\n#[derive(Logos)]\nenum T { #[regex(\"a+?\")] A }\n",
        "use fa_runtime::Scan as Logos;\nstruct Scan;\n#[derive(Logos)]\nenum T { #[regex(\"a+\")] A }\n",
    )
    .assert(0, &[], &[]);
    assert_moves(
        "variant",
        "0.16",
        "#[derive(logos::Logos)]\nenum T { #[token(\"a\")] Logos }\n",
        "#[derive(fa_runtime::Scan)]\nenum T { #[token(\"a\")] Logos }\n",
    );
}

#[test]
fn other_things_of_the_same_names_stay() {
    let folder =
        Folder::package("namesakes", "0.16", "mod logos;\nconst A: &str = stringify!(Logos);");
    let code = "use super::logos;\nfn f() { logos::all(ui::Page::Logos) }";
    folder.write("src/other.rs", code);
    folder.migrate().assert(0, &["changed 1 file"], &[]);
    assert_eq!(folder.read("src/other.rs"), code);
}

#[test]
fn each_import_is_there_once_and_under_the_name_that_is_used() {
    assert_moves(
        "twice",
        "0.13",
        "use logos::Logos;\nuse logos_derive::Logos;\n",
        "use fa_runtime::Scan;\n",
    );
    assert_moves(
        "through",
        "0.16",
        "extern crate logos;\nuse crate::logos::Logos;",
        "extern crate fa_runtime as logos;\nuse crate::logos::Scan;",
    );
}

#[test]
fn files_that_code_names_are_followed() {
    let folder = Folder::package("included", "0.16", "include!(\"../a.in\");");
    folder.write("a.in", "#[path = \".b/c.rs\"] mod c;");
    folder.write(".b/c.rs", "use logos::Logos;");
    folder.migrate().assert(0, &[], &[]);
    assert_eq!(folder.read(".b/c.rs"), "use fa_runtime::Scan;");
}

#[test]
fn an_error_that_was_dropped_is_dropped_by_ok() {
    let code = "#[derive(Logos)] enum T {\n#[token(\"a\", |l| { let s = l.slice(); s.parse() })] A(u8),\n\
                #[token(\"b\", |l| K::parse(l))] B(K),\n#[token(\"c\", |l| l.slice().parse().map(f))] C(u8) }";
    let expected = code.replace("Logos", "Scan").replace("s.parse()", "s.parse().ok()");
    assert_moves("dropped", "0.12", code, &expected).assert(
        1,
        &["src/lib.rs:4: to do: a callback's error", "1 place"],
        &[],
    );
}

#[test]
fn examples_that_are_compiled_change_too() {
    let code = "//! ```\n//! # use logos::Logos;\n//! ```\n//! use logos::Logos;\n//! ```text\n//! logos::x\n//! ```\n\
                #![doc = include_str!(\"../README.md\")]\n";
    let folder = Folder::package("examples", "0.16", code);
    folder.write("README.md", "On logos::Logos.\n```rust\nuse logos::Logos;\n```\n");
    folder.migrate().assert(0, &["src/lib.rs:2: ", "README.md:3: "], &[]);
    assert_eq!(folder.read("src/lib.rs"), code.replacen("logos::Logos", "fa_runtime::Scan", 1));
    assert_eq!(folder.read("README.md"), "On logos::Logos.\n```rust\nuse fa_runtime::Scan;\n```\n");
}

const BARE: &str = r#"use logos::{internal::LexerInternal, FilterResult, Lexer, Logos};

#[derive(Logos, Debug, PartialEq)]
pub enum Token {
    #[regex("[0-9]+", |lex| lex.slice().parse::<u8>())]
    Byte(u8),
    #[token("'", quoted)]
    Quoted,
    #[error]
    Bad,
}

fn quoted(lex: &mut Lexer<Token>) -> FilterResult<()> {
    let Some(end) = lex.remainder().find('\'') else { return FilterResult::Error };
    lex.bump_unchecked(end + 1);
    FilterResult::Emit(())
}

#[test]
fn scans() {
    let tokens: Vec<_> = Token::lexer("1'a'?300").collect();
    assert_eq!(tokens, [Token::Byte(1), Token::Quoted, Token::Bad, Token::Bad]);
}
"#;

/// Each package has a test that passes on logos. The advice for 0.12 is followed to the letter.
#[test]
fn a_workspace_of_every_kind_passes_its_tests() {
    let lexer = |root: &str, options: &str| {
        format!(
            "pub use {root}::Logos;\n#[derive(Logos, Debug, PartialEq)]\n{options}\n\
             pub enum T {{ #[regex(\"[a-z]*\")] Word, #[token(\"x\")] X }}\n\
             #[test] fn scans() {{ assert!(T::lexer(\"x\").eq([Ok(T::X)])); }}\n"
        )
    };
    let root = "[workspace]\nresolver = \"2\"\nmembers = [\"*/*\"]\n[workspace.dependencies]\nlogos = \"0.15\"\n";
    let optional = "[dependencies]\nlogos = { version = \"0.14\", optional = true, default-features = false }\n\
                    [features]\ndefault = [\"logos/export_derive\", \"logos/debug\"]\n";
    let renamed = "[dependencies]\nlex = { package = \"logos\", version = \"0.13\" }\n";
    let folder = Folder::new(
        "workspace",
        &[
            ("Cargo.toml", root),
            (
                "in/inherits/Cargo.toml",
                &manifest("inherits", "[dependencies]\nlogos.workspace = true\n"),
            ),
            ("in/inherits/src/lib.rs", &lexer("logos", "")),
            ("in/optional/Cargo.toml", &manifest("optional", optional)),
            (
                "in/optional/src/lib.rs",
                &format!("#![cfg(feature = \"logos\")]\n{}", lexer("logos", "")),
            ),
            ("in/renamed/Cargo.toml", &manifest("renamed", renamed)),
            ("in/renamed/src/lib.rs", &lexer("lex", "#[logos(crate = lex)]")),
            (
                "in/user/Cargo.toml",
                &manifest("user", "[dependencies]\ninherits.path = \"../inherits\"\n"),
            ),
            (
                "in/user/src/lib.rs",
                "#[test] fn scans() { use inherits::{Logos, T}; assert_eq!(T::lexer(\"a\").count(), 1); }",
            ),
            ("in/bare/Cargo.toml", &manifest("bare", "[dependencies]\nlogos = \"0.12.1\"\n")),
            ("in/bare/src/lib.rs", BARE),
            ("Cargo.lock", include_str!("../../../../Cargo.lock")),
        ],
    );
    let advice = ".map(|token| token.unwrap_or(Token::Bad))";
    let task = format!(
        "in/bare/src/lib.rs:21: to do: each token is now in a `Result`; put `{advice}` on the lexer"
    );
    fa(&["migrate", "--from", "..", "--allow-no-vcs", &folder.path("")]).assert(
        1,
        &[&task, "2 places need"],
        &[],
    );
    folder.write(
        "in/bare/src/lib.rs",
        folder.read("in/bare/src/lib.rs").replace(".collect()", &format!("{advice}.collect()")),
    );

    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["test", "--lib", "--offline", "--target-dir", "../target"]).current_dir(&folder.0);
    let output = cargo.output().unwrap();
    let [out, err] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    assert_eq!(out.matches("1 passed").count(), 5, "{out}{err}");
}

#[test]
fn what_cannot_be_done_is_listed_with_what_to_write() {
    let code = "use logos::{Logos, Source};\n#[derive(Logos)]\n#[logos(source = Rope)]\n\
                enum T {\n#[regex(\"[a-c]+\")] A,\n#[regex(\"[c-e]+\")] B }\nimpl Source for Rope {}\n\
                const CODE: &str = \"logos::Logos\";\n";
    let folder = Folder::package("tasks", "0.15", code);
    folder.write("src/open.rs", "use logos::Logos;\nfn f( {");
    folder.write("src/latin.rs", b"// \xE9\nuse logos::Logos;");
    folder.write("src/both.rs", "#[derive(Logos, Scan)]\nenum T {}");
    folder.migrate().assert(
        1,
        &[
            "src/lib.rs:3: to do: fa reads `str` or `[u8]`; remove `source`",
            "src/lib.rs:6: to do: `A` (`[a-c]+`) and `B` (`[c-e]+`) both match \"c\"",
            "src/lib.rs:7: to do: fa reads `str` or `[u8]`; remove this impl",
            "src/lib.rs:8: note: this string names logos",
            "src/open.rs:2: to do: this is not made of Rust's tokens",
            "src/latin.rs:1: to do: this is not UTF-8",
            "src/both.rs:1: to do: this enum has both derives",
        ],
        &[],
    );
    assert_eq!(folder.read("src/open.rs"), "use logos::Logos;\nfn f( {");
}

#[test]
fn a_file_that_could_not_be_read_is_moved_by_following_the_advice() {
    let code = "#[derive(logos::Logos)]\nenum T { #[regex(\"<.*?>\")] Tag }\n";
    let moved = "#[derive(fa_runtime::Scan)]\nenum T { #[regex(\"<.*>\")] Tag }\n";
    for flaw in [&b"// \xE9"[..], b"fn f( {"] {
        let folder = Folder::package("advice", "0.15", code);
        let manifest = folder.read("Cargo.toml");
        folder.write("src/flawed.rs", [code.as_bytes(), flaw].concat());
        folder.migrate().assert(1, &["undo the changes to Cargo.toml, and run this again"], &[]);
        folder.write("src/flawed.rs", code);
        folder.write("Cargo.toml", manifest);
        folder.migrate().assert(0, &["nothing is left to do by hand"], &[]);
        assert_eq!([folder.read("src/lib.rs"), folder.read("src/flawed.rs")], [moved; 2]);
    }
}

#[test]
fn check_and_lex_read_an_enum_that_derives_logos() {
    let spec = "#[derive(logos :: Logos)]\n#[logos(skip \" \")]\nenum T {\n#[regex(\"<.*?>\")] Tag,\n\
                #[regex(\"\\n\", logos::skip)] Line }";
    let path = file("on-logos.rs", spec);
    let note = "note: this is for logos 0.16, and is read as `fa migrate` would leave it";
    let outcome = fa_with(&["lex", &path], " <a> <b>\n");
    outcome.assert(0, &["\"<a> <b>\""], &[note]);
    assert_eq!(outcome.out.lines().count(), 1);
    fa(&["check", &path]).assert(0, &["T: 3 rules"], &[note]);
    fa_with(&["lex", &file("on-old-logos.rs", BARE)], "?").assert(1, &["Bad"], &["logos 0.12"]);

    let path = file("wrong-on-logos.rs", BARE.replace("\"'\"", "\"'\", priorty = 1"));
    fa(&["check", &path]).assert(1, &[], &["wrong-on-logos.rs:7:"]);
}

#[test]
fn the_derive_says_what_to_write_for_an_error_variant() {
    let spec = "#[derive(Scan)] enum T { #[token(\"a\")] A, #[error] Bad }";
    let advice = "#[scan(unmatched = Bad)]";
    fa(&["check", &file("error-variant.rs", spec)]).assert(
        1,
        &[],
        &["fa has no `#[error]`; remove it", advice],
    );
    let mended = spec.replace("#[error]", "").replace("enum", &format!("{advice} enum"));
    fa_with(&["lex", &file("unmatched-variant.rs", mended)], "?").assert(1, &["Bad"], &[]);
    fa(&["check", &file("error-message.rs", spec.replace("#[error]", "#[error(\"bad\")]"))])
        .assert(0, &[], &[]);
}
