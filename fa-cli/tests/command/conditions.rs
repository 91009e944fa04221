//! `cfg` in specs, and `--cfg`.

use crate::{fa, fa_with, file};

fn with_features(name: &str, count: usize) -> String {
    let variant = |n| format!("#[cfg(feature = \"f{n}\")] #[token(\"{n}\")] F{n},");
    let variants: String = (0..count).map(variant).collect();
    file(name, format!("#[derive(Scan)] enum T {{ #[token(\"a\")] A, {variants} }}"))
}

#[test]
fn any_number_of_features_can_be_tried() {
    let (spec, flag) = (&with_features("seven.rs", 7), r#"feature="f3""#);
    fa_with(&["lex", spec], "a3").assert(1, &["A ", "error"], &[r#"not(feature = "f3")"#, "--cfg"]);
    let tokens = fa_with(&["lex", spec, "--cfg", flag, "--cfg", r#"feature = "f5""#], "a35");
    tokens.assert(0, &["F3", "F5"], &[]);
    fa(&["check", spec]).assert(0, &["1 rule,"], &["too many versions"]);
    fa(&["check", spec, "--cfg", flag]).assert(0, &["2 rules"], &[]);
    fa(&["graph", spec, "--cfg", flag]).assert(0, &["F3"], &[]);
    fa(&["check", &with_features("five.rs", 5)]).assert(0, &["6 rules", "28 versions more"], &[]);
    fa(&["check", spec, "--cfg", "feature=f3"]).assert(2, &[], &["`feature=f3`", "quotes"]);
}

#[test]
fn gen_says_what_it_can_do() {
    let spec = &with_features("generated-seven.rs", 7);
    fa(&["gen", spec]).assert(2, &[], &["64 versions", "--cfg"]);
    let one = fa(&["gen", spec, "--cfg", r#"feature="f3""#]);
    one.assert(
        0,
        &["enum T {\n    A,\n    F3,\n}", "#[cfg(feature = \"f4\")]\ncompile_error!"],
        &[],
    );
    fa(&["gen", spec, "--no-cfg"]).assert(0, &["enum T {\n    A,\n}"], &[]);
}

#[test]
fn check_and_gen_agree_on_rules_that_would_tie() {
    let spec = |name: &str, [first, second]: [&str; 2]| {
        let variants =
            format!("#[cfg({first})] #[token(\"a\")] A, #[cfg({second})] #[token(\"a\")] B");
        file(name, format!("#[derive(Scan)] enum T {{ {variants} }}"))
    };
    let (never, maybe) = (spec("systems.rs", ["unix", "windows"]), spec("flags.rs", ["x", "y"]));
    for subcommand in ["check", "gen"] {
        let outcome = fa(&[subcommand, &never]);
        assert_eq!((outcome.status, &*outcome.err), (0, ""));
        fa(&[subcommand, &maybe]).assert(
            0,
            &[],
            &["will not compile under `cfg(all(x, y))`", "both match"],
        );
        assert_ne!(fa(&[subcommand, &maybe, "--cfg", "x", "--cfg", "y"]).status, 0);
    }
    fa_with(&["lex", &never], "a").assert(0, &[if cfg!(unix) { "A" } else { "B" }], &[]);
    fa_with(&["lex", &never, "--cfg", "windows"], "a").assert(0, &["B"], &[]);
}

#[test]
fn conditions_around_an_enum_pick_it() {
    let spec = r#"#[cfg(x)] mod m { #[derive(Scan)] enum T { #[token("a")] With } }
        #[cfg(not(x))] #[derive(Scan)] enum T { #[token("a")] Without }"#;
    let spec = file("around.rs", spec);
    fa_with(&["lex", &spec], "a").assert(0, &["Without"], &[]);
    fa_with(&["lex", &spec, "--cfg", "x"], "a").assert(0, &["With "], &[]);

    let optional = file(
        "optional.rs",
        r#"#[cfg_attr(x, derive(Scan))] enum T { #[cfg_attr(x, token("a"))] A }"#,
    );
    fa_with(&["lex", &optional], "a").assert(0, &["A"], &["under `cfg(x)`"]);
    fa(&["lex", &optional, "--cfg", "y"]).assert(2, &[], &["no enum", "these flags"]);
}
