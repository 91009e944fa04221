//! Each builder call gives what its attribute gives.

use crate::{assert_mentions, count, generate};
use fa_gen::{Backend, Code, Error, KeywordBuilder, Rule, ScannerBuilder};

#[track_caller]
fn assert_same(built: Result<Code, Error>, spec: &str) {
    // The first comment says where the code came from, and a builder documents its variants.
    let body = |code: Code| {
        let lines = code.text().lines().skip_while(|line| line.starts_with("// "));
        lines.filter(|line| !line.starts_with("    /// The token")).collect::<Vec<_>>().join("\n")
    };
    assert_eq!(body(built.unwrap()), body(generate(spec)));
}

#[test]
fn the_enum_is_declared_as_asked() {
    let built = ScannerBuilder::new("Kind")
        .visibility("pub(crate)")
        .doc("Kinds.")
        .derive("Debug, PartialEq")
        .attribute("#[repr(u16)]")
        .generics("<'a>")
        .rule("Word", Rule::regex("[a-z]+"))
        .variant("Root")
        .rule("Word", Rule::token("_"))
        .field("Word", "&'a str");
    let spec = r#"
        /// Kinds.
        #[derive(Scan, Debug, PartialEq)]
        #[repr(u16)]
        pub(crate) enum Kind<'a> { #[regex("[a-z]+")] #[token("_")] Word(&'a str), Root }"#;
    assert_same(built.generate(), spec);
}

#[test]
fn named_fields_take_groups() {
    let built = ScannerBuilder::new("T")
        .rule("A", Rule::regex("(?<low>[0-9]+)(-(?<high>[0-9]+))?"))
        .named_field("A", "low", "u8")
        .named_field("A", "high", "Option<u8>");
    let spec = r#"#[derive(Scan)] pub enum T { #[regex("(?<low>[0-9]+)(-(?<high>[0-9]+))?")] A {
        /// The group `low`.
        low: u8,
        /// The group `high`.
        high: Option<u8>,
    } }"#;
    assert_same(built.generate(), spec);
    let message = |builder: ScannerBuilder| builder.generate().unwrap_err().to_string();
    assert!(message(built.clone().field("A", "u8")).contains("both a `field` and a `named_field`"));
    assert!(message(built.named_field("A", "low", "u8")).contains("two fields named `low`"));
}

#[test]
fn every_enum_option() {
    type Setter = fn(ScannerBuilder) -> ScannerBuilder;
    let options: [(Setter, &str); 17] = [
        (|it| it.backend(Backend::Match), r#"backend = "match""#),
        (|it| it.backend(Backend::Table), r#"backend = "table""#),
        (|it| it.ties_first().skip(Rule::token("ab")), r#"ties = "first", skip "ab""#),
        (|it| it.utf8(false), "utf8 = false"),
        (|it| it.state_limit(99), "state_limit = 99"),
        (|it| it.modes(["X", "Y"]), "modes(X, Y)"),
        (
            |it| it.subpattern("s", " ").skip(Rule::regex("(?&s)")),
            r#"subpattern s = " ", skip "(?&s)""#,
        ),
        (|it| it.modes(["X", "Y"]).must_close(["Y"]), "modes(X, Y), must_close(Y)"),
        (
            |it| it.modes(["X", "Y"]).skip(Rule::token("-").mode("*")),
            r#"modes(X, Y), skip("-", mode(X, Y))"#,
        ),
        (|it| it.skip_bom(), "skip_bom"),
        (|it| it.extras("Vec<u8>"), "extras = Vec<u8>"),
        (|it| it.error("u8"), "error = u8"),
        (|it| it.error_with("u8", "|_| 1"), "error(u8, |_| 1)"),
        (|it| it.runtime("my::runtime"), "crate = my::runtime"),
        (|it| it.eof("Other"), "eof = Other"),
        (|it| it.unmatched("Other"), "unmatched = Other"),
        (|it| it.skip(Rule::regex("-").callback("dash")), r#"skip("-", dash)"#),
    ];
    for (set, option) in options {
        let built = set(ScannerBuilder::new("T").rule("A", Rule::regex("[ab]+")).variant("Other"));
        let spec = format!(
            "#[derive(Scan)] #[scan({option})] pub enum T {{ #[regex(\"[ab]+\")] A, Other }}"
        );
        assert_same(built.generate(), &spec);
    }
}

#[test]
fn every_rule_option() {
    let word = || Rule::regex("[k-m]+");
    let rules = [
        (Rule::token("k+"), r#"token("k+")"#),
        (Rule::token_bytes(b"\xFF+"), r#"token(b"\xFF+")"#),
        (Rule::regex_bytes(b"\xFF+"), r#"regex(b"\xFF+")"#),
        (word().priority(9), r#"regex("[k-m]+", priority = 9)"#),
        (word().ignore_case(), r#"regex("[k-m]+", ignore(case))"#),
        (word().ignore_ascii_case(), r#"regex("[k-m]+", ignore(ascii_case))"#),
        (word().callback("|_| f::<1, 2>()"), r#"regex("[k-m]+", |_| f::<1, 2>())"#),
        (word().mode("X").mode("Y"), r#"regex("[k-m]+", mode(X, Y))"#),
        (word().push("Y"), r#"regex("[k-m]+", push(Y))"#),
        (word().switch("Y"), r#"regex("[k-m]+", switch(Y))"#),
        (word().pop(), r#"regex("[k-m]+", pop)"#),
        (word().followed_by("!"), r#"regex("[k-m]+", followed_by = "!")"#),
        (word().not_followed_by("!"), r#"regex("[k-m]+", not_followed_by = "!")"#),
        (word().and(".."), r#"regex("[k-m]+", and = "..")"#),
        (word().except(".."), r#"regex("[k-m]+", except = "..")"#),
    ];
    for (rule, attribute) in rules {
        let built = ScannerBuilder::new("T").utf8(false).modes(["X", "Y"]);
        let built = built.rule("A", rule).rule("B", Rule::token("kl"));
        let spec = format!(
            "#[derive(Scan)] #[scan(utf8 = false, modes(X, Y))]
             pub enum T {{ #[{attribute}] A, #[token(\"kl\")] B }}"
        );
        assert_same(built.generate(), &spec);
    }
}

#[test]
fn every_keyword_option() {
    let built = KeywordBuilder::new("Word")
        .visibility("")
        .doc("Words.")
        .derive("Clone, Copy")
        .attribute("#[repr(u8)]")
        .runtime("renamed")
        .ignore_ascii_case()
        .keyword("If", "if")
        .keyword("Quote", "\"");
    let spec = r#"
        /// Words.
        #[derive(Keyword, Clone, Copy)]
        #[repr(u8)]
        #[keyword(crate = renamed, ignore(ascii_case))]
        enum Word { #[keyword("if")] If, #[keyword("\"")] Quote }"#;
    assert_same(built.generate(), spec);
}

#[test]
fn warnings_and_the_state_limit_apply() {
    let builder = || ScannerBuilder::new("T").modes(["X", "Y"]).rule("A", Rule::regex("a{40}"));
    assert_eq!(builder().generate().unwrap().warnings().len(), 1);
    assert_eq!(builder().allow("unused_mode").generate().unwrap().warnings().len(), 0);
    let error = builder().state_limit(10).generate().err().unwrap();
    assert_mentions(&error.to_string(), &["state_limit", "`A`"]);
}

#[test]
fn text_that_is_not_the_rust_asked_for_is_quoted_in_an_error() {
    let new = || ScannerBuilder::new("T").rule("A", Rule::token("a"));
    let cases = [
        (ScannerBuilder::new("no good"), "no good"),
        (new().visibility("public"), "public"),
        (new().derive("Debug)"), "Debug)"),
        (new().attribute("repr(u8)"), "repr(u8)"),
        (new().generics("<'s"), "<'s"),
        (new().modes(["1st"]), "1st"),
        (new().subpattern("a-b", "a"), "a-b"),
        (new().extras("u8, utf8 = false"), "u8, utf8 = false"),
        (new().error("Vec<"), "Vec<"),
        (new().error_with("u8", "|_| {"), "|_| {"),
        (new().runtime("a b"), "a b"),
        (new().eof("the end"), "the end"),
        (new().allow("everything"), "everything"),
        (new().variant("fn"), "fn"),
        (new().variant("B, C"), "B, C"),
        (new().field("A", "u8, u8"), "u8, u8"),
        (new().rule("B", Rule::token("b").callback("f, pop")), "f, pop"),
        (new().rule("B", Rule::token("b").push("Nowhere")), "Nowhere"),
    ];
    for (builder, text) in cases {
        let error = builder.generate().err().unwrap_or_else(|| panic!("`{text}` was accepted"));
        assert_mentions(&error.to_string(), &[text]);
    }
}

#[test]
fn with_no_file_to_point_at_errors_name_their_rules() {
    let built = ScannerBuilder::new("T")
        .rule("Unclosed", Rule::regex("(a"))
        .rule("Empty", Rule::regex("b*"));
    let error = built.generate().err().unwrap().to_string();
    assert_eq!(count("error", &error), 2, "{error}");
    assert_mentions(&error, &["Unclosed", "(a", "Empty"]);

    let built = KeywordBuilder::new("K").keyword("First", "x").keyword("Second", "x");
    assert_mentions(&built.generate().err().unwrap().to_string(), &["First", "Second"]);
}

#[test]
fn the_builder_has_nested_more_at_end_sets_and_labels() {
    let built = ScannerBuilder::new("Token")
        .modes(["A", "B"])
        .mode_set("Both", ["A", "B"])
        .skip(Rule::token("(*").nested("*)").mode("Both"))
        .more(Rule::regex("@+").switch("B"))
        .at_end("|_| None")
        .rule("Comment", Rule::token("/*").nested("*/").label("a comment"));
    let written = r#"#[derive(Scan)]
        #[scan(modes(A, B), mode_set Both = (A, B), skip(r"\(\*", mode(Both), nested = r"\*\)"))]
        #[scan(more("@+", switch(B)), at_end = |_| None)]
        pub enum Token { #[token("/*", label = "a comment", nested = "*/")] Comment }"#;
    let code = |text: &str| text[text.find("const _").unwrap()..].to_owned();
    assert_eq!(code(built.generate().unwrap().text()), code(crate::generate(written).text()));
}
