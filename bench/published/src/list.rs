//! The crates, their edits and their input.

use crate::Input::{Files, Joined, Prose};
use crate::{Crate, Role};
use grammars::{PROSE, Source};

const fn source(package: &'static str, version: &'static str, path: &'static str) -> Source {
    Source { label: package, package, version, path }
}

const USUAL: Crate = Crate {
    code: source("", "", ""),
    edition: "2021",
    files: &[],
    dependencies: "",
    edits: &[],
    driver: "",
    extension: "",
    inputs: &[],
    role: Role::Usual,
};

const GRAPHQL: Source = source("sui-graphql-client-build", "0.0.7", "schema.graphql");

pub static CRATES: &[Crate] = &[
    Crate {
        code: source("candid_parser", "0.4.1", "src"),
        files: &["token.rs"],
        dependencies: "lalrpop-util = { version = \"0.22\", default-features = false }\n",
        edits: &[("token.rs", r#"\n]*")]"#, r#"\n]*", allow_greedy = true)]"#)],
        driver: include_str!("../drivers/candid.rs"),
        extension: "did",
        inputs: &[Files(source("ic-certified-assets", "0.3.0", "assets.did"))],
        ..USUAL
    },
    Crate {
        code: source("cedar-policy-formatter", "4.15.0", "src/pprint"),
        files: &["token.rs"],
        dependencies: "itertools = \"0.14\"\nregex = \"1\"\nsmol_str = \"0.3\"\npretty = \"0.12\"\n",
        driver: include_str!("../drivers/cedar.rs"),
        extension: "cedar",
        inputs: &[Files(source("cedar-policy-formatter", "4.15.0", "tests"))],
        ..USUAL
    },
    Crate {
        code: source("cynic-parser", "0.11.2", "src"),
        edition: "2024",
        dependencies: "indexmap = \"2\"\nlalrpop-util = \"0.22\"\n",
        edits: &[
            ("lexer/tokens.rs", r#"skip r"[ "#, r#"skip(r"[ "#),
            ("lexer/tokens.rs", r#"\r]*")]"#, r#"\r]*", allow_greedy = true))]"#),
            ("schema_coordinates/lexer.rs", r"|#[^\n\r]*", ""),
        ],
        driver: include_str!("../drivers/cynic.rs"),
        extension: "graphql",
        inputs: &[Files(GRAPHQL)],
        ..USUAL
    },
    Crate {
        code: source("databend-common-ast", "0.2.5", "src/parser"),
        edition: "2024",
        files: &["token.rs"],
        dependencies: "memchr = \"2\"\nstrum = \"0.24\"\nstrum_macros = \"0.24\"\n",
        edits: &[
            ("token.rs", "#[error]", ""),
            ("token.rs", "match self.lexer.next()", "match self.lexer.next().map(or_error)"),
            ("token.rs", "use crate::Result;", "use crate::{Result, or_error};"),
            ("token.rs", "FilterResult<()>", "FilterResult<(), ()>"),
            ("token.rs", "FilterResult::Error", "FilterResult::Error(())"),
            ("token.rs", r##"\\)+"#)"##, r##"\\)+"#, priority = 3)"##),
            ("token.rs", "ignore(ascii_case)", "ignore(case)"),
        ],
        driver: include_str!("../drivers/databend.rs"),
        extension: "sql",
        inputs: &[Files(source("squawk-parser", "2.29.0", "tests/data/regression_suite/join.sql"))],
        ..USUAL
    },
    Crate {
        code: source("dedukti-parse", "0.3.1", "src"),
        edits: &[
            ("lex.rs", "#[error]", ""),
            ("lib.rs", "self.lexer.next()", "self.lexer.next().map(or_error)"),
            ("lib.rs", "= lexer.next()", "= lexer.next().map(or_error)"),
            ("lib.rs", "next, &mut self.lexer)", "next, &mut self.lexer.by_ref().map(or_error))"),
            ("lib.rs", "next, &mut lexer)", "next, &mut lexer.by_ref().map(or_error))"),
            ("term.rs", "Token::lexer(s)", "Token::lexer(s).map(crate::or_error)"),
        ],
        driver: include_str!("../drivers/dedukti.rs"),
        extension: "dk",
        inputs: &[Files(source("kontroli", "0.1.0", "examples"))],
        ..USUAL
    },
    Crate {
        code: source("graphql-query", "1.0.1", "src/ast"),
        files: &["lexer.rs"],
        dependencies: "bumpalo = \"3\"\n\
            lexical-core = { version = \"1\", features = [\"format\", \"power-of-two\"] }\n",
        edits: &[
            ("lexer.rs", "#[error]", ""),
            ("lexer.rs", "internal::LexerInternal, ", ""),
            ("lexer.rs", "bump_unchecked", "bump"),
            ("lexer.rs", ")+\", logos::skip)", ")+\", logos::skip, allow_greedy = true)"),
            (
                "lexer.rs",
                "match token {\n            StringPart::",
                "match token.unwrap_or(StringPart::Error) {\n            StringPart::",
            ),
            (
                "lexer.rs",
                "match token {\n            BlockPart::",
                "match token.unwrap_or(BlockPart::Error) {\n            BlockPart::",
            ),
        ],
        driver: include_str!("../drivers/graphql_query.rs"),
        extension: "graphql",
        inputs: &[Files(GRAPHQL)],
        ..USUAL
    },
    Crate {
        code: source("mitex-lexer", "0.2.4", "src"),
        files: &["token.rs"],
        edits: &[
            ("token.rs", "use mitex_spec::", "use crate::"),
            ("token.rs", r#"%[^\r\n]*")"#, r#"%[^\r\n]*", allow_greedy = true)"#),
        ],
        driver: include_str!("../drivers/mitex.rs"),
        extension: "tex",
        inputs: &[Files(source("suitesparse_sys", "0.1.4", "vendor/CHOLMOD/Doc"))],
        ..USUAL
    },
    Crate {
        code: source("protox-parse", "0.10.0", "src"),
        dependencies: "miette = \"7\"\nprost-types = \"0.14\"\nthiserror = \"2\"\n",
        driver: include_str!("../drivers/protox.rs"),
        extension: "proto",
        inputs: &[Files(source("protoc-bin-vendored-linux-x86_64", "3.3.0", "include"))],
        ..USUAL
    },
    Crate {
        code: source("taplo", "0.14.0", "src"),
        files: &[
            "syntax.rs",
            "parser/mod.rs",
            "parser/macros.rs",
            "util/mod.rs",
            "util/escape.rs",
            "util/syntax.rs",
        ],
        dependencies: "rowan = \"0.15\"\n",
        edits: &[
            ("syntax.rs", "#[error]", ""),
            ("syntax.rs", r#"#[^\n\r]*")"#, r#"#[^\n\r]*", allow_greedy = true)"#),
            ("syntax.rs", r#"[*?A-Za-z0-9_-]+")"#, r#"[*?A-Za-z0-9_-]+", priority = 1)"#),
            (
                "parser/mod.rs",
                "self.lexer.next()",
                "self.lexer.next().map(|it| it.unwrap_or(ERROR))",
            ),
            ("util/mod.rs", "pub(crate) mod iter;\npub(crate) mod shared;", ""),
            ("util/escape.rs", "#[error]", ""),
            ("util/escape.rs", r##"\\."#)"##, r##"\\."#, priority = 1)"##),
            ("util/escape.rs", "match t {", "match t.unwrap_or(UnEscaped) {"),
        ],
        driver: include_str!("../drivers/taplo.rs"),
        extension: "toml",
        inputs: &[Files(source("web-sys", "0.3.107", "Cargo.toml"))],
        ..USUAL
    },
    Crate {
        code: source("wgsl-parse", "0.4.0", "src"),
        edition: "2024",
        files: &["lexer.rs"],
        dependencies: "itertools = \"0.14\"\nwgsl-types = \"0.4\"\n\
            lexical = { version = \"7\", features = [\"format\", \"power-of-two\"] }\n",
        driver: include_str!("../drivers/wgsl.rs"),
        extension: "wgsl",
        inputs: &[Files(source("vello_shaders", "0.12.1", "shader"))],
        ..USUAL
    },
    Crate {
        code: source("starlark_syntax", "0.14.2", "src"),
        edition: "2024",
        files: &["cursors.rs", "lexer.rs"],
        dependencies: "derive_more = { version = \"1\", features = [\"display\"] }\n\
            num-bigint = \"0.4\"\nnum-traits = \"0.2\"\nthiserror = \"2\"\n",
        edits: &[
            ("lexer.rs", "impl From<LexemeError> for", "#[cfg(any())]\nimpl From<LexemeError> for"),
            ("lexer.rs", "[1..].to_owned())]", "[1..].to_owned(), allow_greedy = true)]"),
        ],
        driver: include_str!("../drivers/starlark.rs"),
        extension: "star",
        inputs: &[Files(source("starlark_syntax", "0.14.2", "testcases/parse"))],
        role: Role::HeldOut,
    },
    Crate {
        code: source("wac-parser", "0.12.0", "src"),
        files: &["lexer.rs"],
        dependencies: "miette = \"7\"\nthiserror = \"2\"\n",
        edits: &[
            ("lexer.rs", r#"\n]*", logos::skip)"#, r#"\n]*", logos::skip, allow_greedy = true)"#),
            ("lexer.rs", r#"//[^\n]*")]"#, r#"//[^\n]*", allow_greedy = true)]"#),
        ],
        driver: include_str!("../drivers/wac.rs"),
        extension: "wac",
        inputs: &[Files(source("wac-parser", "0.12.0", "tests"))],
        role: Role::HeldOut,
        ..USUAL
    },
    Crate {
        code: source("wordchipper", "0.9.2", "src/spanners/span_lexers/logos"),
        files: &["cl100k.rs"],
        edits: &[("cl100k.rs", "use crate::pretrained::openai::OA_CL100K_BASE_PATTERN;", "")],
        driver: include_str!("../drivers/wordchipper.rs"),
        extension: "txt",
        inputs: &[Prose(&PROSE[0]), Prose(&PROSE[1]), Prose(&PROSE[2]), Prose(&PROSE[3])],
        role: Role::Prose,
        ..USUAL
    },
    Crate {
        code: source("ll-sparql-parser", "3.7.0", "src/syntax_kind"),
        files: &["generated.rs"],
        driver: include_str!("../drivers/sparql.rs"),
        extension: "sparql",
        inputs: &[Joined(source("qlue-ls", "3.13.0", "tests/formatting"))],
        role: Role::BareKeywords,
        ..USUAL
    },
    Crate {
        code: source("assembler", "", ""),
        driver: include_str!("../drivers/assembler.rs"),
        extension: "S",
        inputs: &[
            Files(source("ring", "0.17.14", "pregenerated/aesv8-gcm-armv8-linux64.S")),
            Files(source("ring", "0.17.14", "pregenerated/p256-armv8-asm-linux64.S")),
        ],
        role: Role::BareKeywords,
        ..USUAL
    },
    Crate {
        code: source("cmark-syntax", "0.7.0", "src/languages"),
        files: &["rust.rs"],
        edits: &[
            ("rust.rs", r#"//[^\n]*")]"#, r#"//[^\n]*", allow_greedy = true)]"#),
            ("rust.rs", r#""[A-Z_]*!?", priority = 3"#, r#""[A-Z_]+!?|!", priority = 3"#),
        ],
        driver: include_str!("../drivers/cmark.rs"),
        extension: "rs",
        inputs: &[Files(source("serde_json", "1.0.157", "src"))],
        role: Role::Highlighter,
        ..USUAL
    },
    Crate {
        code: source("colours", "", ""),
        driver: include_str!("../drivers/colours.rs"),
        extension: "rs",
        inputs: &[Files(source("serde_json", "1.0.157", "src/value"))],
        role: Role::Highlighter,
        ..USUAL
    },
];
