//! Grammars that use more of fa than their originals, yet find the same tokens in valid input.

use grammars::{Grammar, open_rule, skipped_pattern};
use plan::Feature;

/// JSON with a feature in use. `eof` adds a token at the end.
pub fn with_feature(json: &Grammar, feature: Feature) -> Grammar {
    let on_numbers = |option| json.replace(r#"[0-9]+)?")]"#, &format!(r#"[0-9]+)?", {option})]"#));
    let with_variant = |option| json.with_option(option).with_variants("    Extra,\n");
    match feature {
        Feature::Modes => (json.with_option("modes(Value)"))
            .replace(r#"token("{")"#, r#"token("{", push(Value))"#)
            .replace(r#"token("}")"#, r#"token("}", pop)"#),
        Feature::Context => on_numbers(r#"not_followed_by = "[a-z]""#),
        Feature::Except => on_numbers(r#"except = "-?0e00""#),
        Feature::Eof => with_variant("eof = Extra"),
        Feature::Unmatched => with_variant("unmatched = Extra"),
        Feature::ScanError => json.with_option("error = fa_runtime::ScanError"),
        Feature::Positions => json.clone(),
    }
}

/// C with one more token, so that its automaton is another.
pub fn with_extra_rule(c: &Grammar) -> Grammar {
    c.with_variants("    #[token(\"@\")]\n    Extra,\n")
}

/// [`with_two_modes`], where round brackets push the second mode and braces the first.
pub fn with_bracket_modes(c: &Grammar) -> Grammar {
    let changes = [("(", "push(Second)"), ("{", "push(First)"), (")", "pop"), ("}", "pop")];
    changes.iter().fold(with_two_modes(c), |grammar, (bracket, change)| {
        grammar.replace(&format!("token({bracket:?},"), &format!("token({bracket:?}, {change},"))
    })
}

/// C with every rule in both of two modes, and one more token to tell them apart.
pub fn with_two_modes(c: &Grammar) -> Grammar {
    let in_both = c.map_lines(|line| match (skipped_pattern(line), open_rule(line)) {
        (Some(pattern), _) => format!("#[scan(skip({pattern}, mode(First, Second)))]"),
        (_, Some(rule)) => format!("    {rule}, mode(First, Second))]"),
        _ => line.to_owned(),
    });
    in_both
        .with_option("modes(First, Second), allow(unused_mode)")
        .with_variants("    #[token(\"@\", mode(Second))]\n    Extra,\n")
}
