//! `fa check` and `fa graph`, and the choice of an enum.

use crate::{BYTES, TEMPLATE, WORDS, fa, fa_with, file};

#[test]
fn check_shows_the_fast_paths() {
    let parts = [
        "Words: 10 rules, 1 mode, `match` back end",
        "looked up after Name: 3\n  ask in let\n",
        "  Text: after \"\\\"\", on [^\\n\"]",
        "unbounded rollback:\n  skip: after \"/*\", on [^*]",
    ];
    fa(&["check", WORDS]).assert(0, &parts, &[]);
}

#[test]
fn check_says_where_blocks_are_used_and_which_rules_are_hard() {
    let hard = r#"blocks: used; the automaton takes these hard rules
  because it is not one word, number, operator or quoted text:
    `skip` (`/\*(?s:.)*?\*/`): always
    `Number` (`[0-9]+(\.[0-9]+)?`): at times, as on "0.0"
callbacks that run: none
keywords"#;
    fa(&["check", WORDS]).assert(0, &[hard], &[]);
    let by_mode = [
        "blocks in Code: used",
        "changes the mode:\n    `Open` (`\"`): always",
        "blocks in Text: not used",
    ];
    fa(&["check", TEMPLATE]).assert(0, &by_mode, &[]);
    let spec = r#"#[derive(Scan)] #[scan(skip " +")]
        enum T { #[regex("[a-z]+")] Word, #[token("if")] If, #[token(";")] End }"#;
    fa(&["check", &file("easy.rs", spec)]).assert(0, &["no rule is hard"], &[]);
    let spec = r#"#[derive(Scan)] #[scan(skip " +")] enum T { #[regex("[a-zA-Z]+")] Word,
        #[token("self")] A, #[token("Self")] B, #[token("distinct", ignore(ascii_case))] C }"#;
    fa(&["check", &file("mixed.rs", spec)]).assert(0, &["no rule is hard"], &[]);
}

#[test]
fn a_tie_is_a_finding_and_its_overlap_a_regex() {
    let spec = "#[derive(Scan)]\nenum T {\n    #[regex(\"[a-f]+\")]\n    Hex,\n    #[regex(\"[d-z]+\")]\n    Word,\n}\n";
    let spec = file("tie.rs", spec);
    let shown = ["error: ", "tie.rs:5:13", "#[regex(\"[d-z]+\")]", "^^^^^^^^"];
    fa(&["check", &spec, "--overlaps"]).assert(1, &["as on \"d\"\n    [d-f]+\n"], &shown);
    for subcommand in ["lex", "graph", "gen"] {
        fa(&[subcommand, &spec]).assert(2, &[], &shown);
    }
}

#[test]
fn an_overlap_of_bytes_is_a_regex_of_bytes() {
    let spec = r#"#[derive(Scan)] #[scan(utf8 = false)]
        enum T { #[regex(b"[^a]+")] A, #[regex(br"[a\xE9\xFF]")] B }"#;
    let outcome = fa(&["check", &file("byte-tie.rs", spec), "--overlaps"]);
    outcome.assert(1, &[r"(?-u)[\xE9\xFF]"], &[]);
}

#[test]
fn a_warning_is_no_finding() {
    let spec = r#"#[derive(Scan)] enum T { #[token("a")] A, #[regex("[ab]", priority = 9)] B }"#;
    fa(&["check", &file("shadow.rs", spec)]).assert(0, &["2 rules"], &["warning: ", "never win"]);
}

#[test]
fn an_enum_is_picked_by_name() {
    let spec = r#"#[derive(Scan)] enum One { #[token("a")] A }
        mod inner { #[derive(fa_runtime::Scan)] enum Two { #[token("a")] B } }"#;
    let spec = file("two.rs", spec);
    fa_with(&["lex", &spec, "--enum", "Two"], "a").assert(0, &["B"], &[]);
    fa(&["lex", &spec]).assert(2, &[], &["One, inner::Two", "--enum"]);
    fa(&["graph", &spec, "--enum", "Three"]).assert(2, &[], &["`Three`", "One, inner::Two"]);
    fa(&["check", &spec]).assert(0, &["One: 1 rule", "Two: 1 rule"], &[]);
    fa(&["check", &file("none.rs", "enum Plain { A }")]).assert(2, &[], &["no enum"]);
}

#[test]
fn an_enum_is_found_wherever_it_stands() {
    let enumeration =
        |variant| format!("#[derive(Scan)] enum Token {{ #[token(\"a\")] {variant} }}");
    let [a, b, c, d] = ["InA", "InB", "InImpl", "InBlock"].map(enumeration);
    let spec = format!(
        "#!/usr/bin/env cargo\nmod a {{ {a} }} mod b {{ #![allow(unused)] {b} }}
         impl<T> Trait for Parser<T> {{ fn new() {{ {c} }} }} mod d {{ const _: () = {{ if !x {{ {d} }} }}; }}"
    );
    let spec = file("places.rs", spec);
    for (path, variant) in [
        ("a::Token", "InA"),
        ("crate::b::Token", "InB"),
        ("new::Token", "InImpl"),
        ("d::Token", "InBlock"),
    ] {
        fa_with(&["lex", &spec, "--enum", path], "a").assert(0, &[variant], &[]);
    }
    fa(&["lex", &spec, "--enum", "Token"]).assert(
        2,
        &[],
        &["a::Token, b::Token, Parser::new::Token, d::Token"],
    );

    let in_macro = "macro_rules! m { ($name:ident) => { #[derive(Scan)] enum $name {} } }";
    fa(&["lex", &file("macro.rs", in_macro)]).assert(2, &[], &["inside a macro"]);
}

#[test]
fn a_graph_too_large_for_mermaid_says_so() {
    let mermaid = |regex| fa(&["automaton", regex, "--format", "mermaid"]);
    assert_eq!(mermaid("a{499}").err, "");
    mermaid("a{500}").assert(0, &["flowchart"], &["501 edges", "maxEdges"]);
}

#[test]
fn graphs_name_tokens_modes_and_classes() {
    fa(&["graph", WORDS]).assert(0, &["Name or a keyword", r#"label="[0-9]""#], &[]);
    fa(&["graph", WORDS, "--stage", "dfa"]).assert(0, &[r"Let\nName"], &[]);
    fa(&["graph", TEMPLATE]).assert(0, &["label=\"Text\"", "Call before context 1"], &[]);
    fa(&["graph", TEMPLATE, "--stage", "nfa"]).assert(0, &["Name (except)", r"\\b", "ε"], &[]);
    fa(&["graph", BYTES]).assert(0, &[r"\\xFF", r"[^\\x00]"], &[]);
    fa(&["graph", WORDS, "--format", "mermaid"]).assert(0, &["flowchart LR", "<br>Slash"], &[]);
}

#[test]
fn keywords_with_no_rule_for_names_are_counted() {
    let spec = r#"#[derive(Scan)] #[scan(skip " ")] enum Token {
        #[regex("add|sub|mul|div|and|or|not|load|store|push|pop|call|return")] Order }"#;
    let counted = "keywords in a hash, looked up before the automaton: 13\n";
    fa(&["check", &file("bare.rs", spec)]).assert(0, &[counted], &[]);
}
