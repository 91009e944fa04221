//! Each message that says what to write is followed to the letter, and the result must do what was meant.

use crate::{fa, fa_with, file};

/// A mistake, its message, and its cure.
struct Case {
    /// What is in `#[scan(...)]`, and then after a line break the variants.
    wrong: &'static str,
    /// Part of the message.
    advice: &'static str,
    /// Text of `wrong`, and what the advice puts in its place.
    cure: [&'static str; 2],
    input: &'static str,
    /// The kind and the text of each token.
    tokens: &'static str,
}

const fn case(
    wrong: &'static str,
    advice: &'static str,
    cure: [&'static str; 2],
    [input, tokens]: [&'static str; 2],
) -> Case {
    Case { wrong, advice, cure, input, tokens }
}

fn spec(name: &str, text: &str) -> String {
    let (options, variants) = text.split_once('\n').unwrap();
    file(name, format!("#[derive(Scan)]\n#[scan({options})]\nenum T {{\n{variants}\n}}\n"))
}

/// `status` is that of `fa check` on the mistake: 0 for a warning, and 1 or 2 for an error.
fn follow(name: &str, status: i32, cases: &[Case]) {
    for Case { wrong, advice, cure: [old, new], input, tokens } in cases {
        let told = fa(&["check", &spec(name, wrong)]);
        told.assert(status, &[], &[advice]);
        if let Some((_, rest)) = told.err.split_once("`allow(") {
            let lint = rest.split(')').next().unwrap();
            let allowed = fa(&["check", &spec(name, &format!("allow({lint}), {wrong}"))]);
            assert!(
                !allowed.err.contains(advice),
                "`allow({lint})` does not silence:\n{}",
                allowed.err
            );
        }
        assert!(wrong.contains(old), "{wrong} has no {old}");
        let cured = spec(name, &wrong.replacen(old, new, 1));
        assert_eq!(fa(&["check", &cured]).err, "", "after following: {advice}");
        let out = fa_with(&["lex", &cured], input).out;
        let found =
            out.lines().map(|line| line.split_whitespace().skip(1).collect::<Vec<_>>().join(" "));
        assert_eq!(found.collect::<Vec<_>>().join(", "), *tokens, "after following: {advice}");
    }
}

#[test]
fn warnings_about_patterns() {
    #[rustfmt::skip]
    follow("patterns.rs", 0, &[
        case("\n#[regex(r\"#[^\\n]*?\\n?\")] A", "remove the `?` that makes it lazy", ["*?", "*"], ["#ab", r##"A "#ab""##]),
        case("\n#[regex(\"<[a-z]+?\")] A", "end the pattern with text that must be there", ["+?", "+?>"], ["<ab>", r#"A "<ab>""#]),
        case("\n#[regex(\"x(a|b{2,3}?)c?\")] A", "a lazy repeat in `A`", ["}?", "}"], ["xbbb", r#"A "xbbb""#]),
        case("\n#[regex(\"<|<!.*?>\")] A", "put the longer alternative first", ["<|<!.*?>", "<!.*?>|<"], ["<!a><", r#"A "<!a>", A "<""#]),
        case("subpattern digit = \"0-9\"\n#[regex(\"(?&digit)+[x(?&digit)]\")] A", "define it as `[0-9]`", ["0-9", "[0-9]"], ["42x", r#"A "42x""#]),
        case("subpattern d = \"0-9\", subpattern n = \"(?&d)+\"\n#[regex(\"(?&n)\")] A", "subpattern `d` matches the very text", ["0-9", "[0-9]"], ["42", r#"A "42""#]),
        case("\n#[regex(\"a-zA-Z+\")] A", "write `[a-zA-Z]`", ["a-zA-Z", "[a-zA-Z]"], ["aB", r#"A "aB""#]),
        case("\n#[token(\"[0-9]+\")] A", "write `#[regex]`", ["token", "regex"], ["42", r#"A "42""#]),
        case("\n#[regex(\"[:alpha:]+\")] A", "write `[[:alpha:]]`", ["[:alpha:]", "[[:alpha:]]"], ["xy", r#"A "xy""#]),
        case("\n#[regex(\"[A-z]+\")] A, #[token(\"[\")] B", "write `A-Za-z`", ["A-z", "A-Za-z"], ["x[", r#"A "x", B "[""#]),
        case("skip \"\\n\"\n#[regex(\"#.*$\")] A", "write `(?m:$)`", ["$", "(?m:$)"], ["#a\n#b", r##"A "#a", A "#b""##]),
        case("subpattern c = \"#a\"\n#[regex(\"(?x) x (?&c)\")] A", "with `(?-x)` to keep them", ["#a", "(?-x)#a"], ["x#a", r#"A "x#a""#]),
        case("skip \" \"\n#[token(\"a\", followed_by = \" *\")] A, #[regex(\"[a-z]\")] B", "`+` in place of `*`", [" *", " +"], ["a a", r#"A "a", B "a""#]),
        case("\n#[regex(\"<.*>\", except = \"><\")] A", "put `(?s:.)*` before it and after it", ["\"><\"", "\"(?s:.)*><(?s:.)*\""], ["<a><b>", r#"A "<a>", A "<b>""#]),
    ]);
}

#[test]
fn warnings_about_modes() {
    #[rustfmt::skip]
    follow("modes.rs", 0, &[
        case("modes(Code, Str), must_close(Code)\n#[token(\"a\", push(Str))] A, #[token(\"b\", mode(Str), pop)] B", "take `Code` out of `must_close`", ["must_close(Code)", "must_close(Str)"], ["ab", r#"A "a", B "b""#]),
        case("modes(Code, Str)\n#[token(\"a\", push(Str))] A, #[token(\"b\")] B", "add `mode(Str)` to the rules", ["\"b\"", "\"b\", mode(Str)"], ["ab", r#"A "a", B "b""#]),
        case("modes(Code, Str), must_close(Str)\n#[token(\"a\", push(Str))] A, #[token(\"b\", mode(Str))] B", "add `pop` to the rule", ["mode(Str)", "mode(Str), pop"], ["ab", r#"A "a", B "b""#]),
        case("modes(Code, Str), must_close(Str)\n#[token(\"a\", switch(Str))] A, #[token(\"b\", mode(Str))] B", "add `switch(Code)` to the rule", ["mode(Str)", "mode(Str), switch(Code)"], ["ab", r#"A "a", B "b""#]),
        case("modes(Code, Str)\n#[token(\"a\", switch(Str))] A, #[token(\"b\", mode(Str), pop)] B", "enter the mode with `push(Str)`", ["switch", "push"], ["aba", r#"A "a", B "b", A "a""#]),
        case("modes(Code, Str)\n#[token(\"a\", push(Str))] A, #[token(\"b\", mode(Str), switch(Code))] B", "write `pop` in place of `switch(Code)`", ["switch(Code)", "pop"], ["aba", r#"A "a", B "b", A "a""#]),
        case("modes(Code, Str)\n#[token(\"a\", mode(*))] A", "`#[scan(allow(unused_mode))]` silences", ["Str)", "Str), allow(unused_mode)"], ["a", r#"A "a""#]),
    ]);
}

#[test]
fn warnings_about_groups() {
    #[rustfmt::skip]
    follow("groups.rs", 0, &[
        case("\n#[regex(\"(?<neg>-)?5\")] A { neg: Option<bool> }", "make the field a plain `bool`", ["Option<bool>", "bool"], ["-5", r#"A "-5" neg="-""#]),
        case("\n#[regex(\"(?<n>[0-9]+px)\")] A { n: u32 }", "leave any prefix or suffix out", ["px)", ")px"], ["5px", r#"A "5px" n="5""#]),
        case("\n#[regex(\"<(?<n>.)>\", |n| f(n))] A(u8)", "write `|_, n|`", ["|n|", "|_, n|"], ["<a>", r#"A "<a>" n="a""#]),
    ]);
}

#[test]
fn errors_about_patterns() {
    #[rustfmt::skip]
    follow("errors.rs", 1, &[
        case("\n#[regex(\"a*\")] A", "`+` in place of `*`", ["*", "+"], ["aa", r#"A "aa""#]),
        case("\n#[regex(\"a|\")] A", "remove the alternative that is empty", ["a|", "a"], ["a", r#"A "a""#]),
        case("ties = \"first\"\n#[regex(r\"\\n|\\z\")] A", "`#[scan(eof = Variant)]` and `#[scan(at_end = callback)]`", ["\n#[regex(r\"\\n|\\z", ", eof = A\n#[regex(r\"\\n"], ["\n", r#"A "\n", A """#]),
        case("subpattern sign = \"+-\"\n#[regex(\"(?&sign)1\")] A", "write `[+-]`", ["+-", "[+-]"], ["-1", r#"A "-1""#]),
        case("\n#[regex(r\"(*\")] A", r"write `\(\*`", ["(*", r"\(\*"], ["(*", r#"A "(*""#]),
        case("subpattern s = \"01\"\n#[regex(\"[_(?&s)]+\")] A", "a set is written as `[0-9]` or `\\d`", ["01", "[0-9]"], ["_7", r#"A "_7""#]),
        case("\n#[regex(\"a(?=b)\")] A, #[token(\"b\")] B", "write `followed_by = \"...\"` after the pattern", ["(?=b)\"", "\", followed_by = \"b\""], ["ab", r#"A "a", B "b""#]),
        case("\n#[regex(\"a(?!b)\")] A, #[token(\"ab\")] B", "write `not_followed_by", ["(?!b)\"", "\", not_followed_by = \"b\""], ["aab", r#"A "a", B "ab""#]),
        case("skip \" \"\n#[regex(r\"(?<! )a\")] A, #[regex(\".\", priority = 0)] B", "an assertion such as `\\b`", ["(?<! )", "\\B"], ["ba a", r#"B "b", A "a", B "a""#]),
        case("skip \" \"\n#[regex(r\"(?-u)[^ ]\")] A", "put `#[scan(utf8 = false)]` on the enum", ["skip", "utf8 = false, skip"], ["a b", r#"A "a", A "b""#]),
        case("\n#[regex(\"<(?s:.)*?>\", followed_by = \"!\")] A, #[regex(\".\")] B", "becomes `<(?s:.)*>` with `except = \"<(?s:.)*>(?s:.)+\"`", ["*?>\"", "*>\", except = \"<(?s:.)*>(?s:.)+\""], ["<a>!>!", r#"A "<a>", B "!", B ">", B "!""#]),
        case("\n#[regex(\"[ab]+\", except = \"a+?\")] A, #[token(\"a\")] B", "remove the `?`", ["+?", "+"], ["a", r#"B "a""#]),
        case("ties = \"first\"\n#[regex(DIGITS)] A", "`#[scan(subpattern digits = \"...\")]` on the enum, and `(?&digits)`", ["\n#[regex(DIGITS", ", subpattern digits = \"[0-9]+\"\n#[regex(\"(?&digits)\""], ["12", r#"A "12""#]),
        case("\n#[token(stringify!(a b))] A", "join them with `concat!`", ["stringify!(a b)", "concat!(stringify!(a), \"_\", stringify!(b))"], ["a_b", r#"A "a_b""#]),
        case("state_limit = 5\n#[regex(\"[ab]*a[ab]{3}\")] A", "raise the limit with `#[scan(state_limit = N)]`", ["5", "50"], ["abbb", r#"A "abbb""#]),
    ]);
}

#[test]
fn errors_about_ties() {
    const TIE: &str = "modes(M)\n#[regex(\"[ab]\")] A, #[regex(\"[bc]\")] B";
    #[rustfmt::skip]
    follow("ties.rs", 1, &[
        case(TIE, "in mode `M`, at priority 2; give one of them `priority = 3`", ["[bc]\"", "[bc]\", priority = 3"], ["ab", r#"A "a", B "b""#]),
        case(TIE, "narrow one with `except = \"...\"`", ["[ab]\"", "[ab]\", except = \"b\""], ["ab", r#"A "a", B "b""#]),
        case(TIE, "`#[scan(ties = \"first\")]`", ["modes", "ties = \"first\", modes"], ["bc", r#"A "b", B "c""#]),
    ]);
}

#[test]
fn errors_about_options_and_groups() {
    #[rustfmt::skip]
    follow("options.rs", 1, &[
        case("modes(M, N), skip \" +\", mode(*)\n#[token(\"a\", mode(*), switch(N))] A", "`skip(\" +\", mode(*))`", ["skip \" +\", mode(*)", "skip(\" +\", mode(*))"], ["a a", r#"A "a", A "a""#]),
        case("skip \"a\", priority = 9\n#[regex(\"[ab]\")] A", "`skip(\"a\", priority = 9)`", ["skip \"a\", priority = 9", "skip(\"a\", priority = 9)"], ["ab", r#"A "b""#]),
        case("skip = \" \"\n#[token(\"a\")] A", "`skip \"...\"`, with no `=`", ["skip = ", "skip "], [" a", r#"A "a""#]),
        case("modes(M, N)\n#[token(\"a\", push(TMode::N))] A, #[token(\"a\", mode(N))] B", "as in `push(N)`", ["TMode::", ""], ["aa", r#"A "a", B "a""#]),
        case("eof = T::B\n#[token(\"a\")] A, B", "as in `eof = B`", ["T::", ""], ["a", r#"A "a", B """#]),
        case("modes(M)\n#[token(\"a\", switch(Text), mode(*))] A", "name it in `#[scan(modes(...))]`", ["(M)", "(M, Text)"], ["aa", r#"A "a", A "a""#]),
        case("\n#[token(\"a\", priority = 1, |_| true)] A", "or after `callback =`", ["|_|", "callback = |_|"], ["a", r#"A "a""#]),
        case("\n#[regex(\"(?<n>[0-9]+)\", |n| n.parse().ok())] A(u8)", "the lexer, which comes first in a closure; to get the group, write `|_, n|`", ["|n|", "|_, n|"], ["5", r#"A "5" n="5""#]),
        case("\n#[regex(\"a(?<n>[0-9])?\")] A { n: u8 }", "make this field an `Option<u8>`", ["u8", "Option<u8>"], ["a", r#"A "a" n=None"#]),
        case("\n#[regex(\"a[0-9]\")] A { digit: u8 }", "write `(?<digit>...)` in a regex", ["[0-9]", "(?<digit>[0-9])"], ["a1", r#"A "a1" digit="1""#]),
        case("\n#[regex(\"(?<n>[0-9])\", |_, n: u8| n)] A(u8)", "remove its type, and parse it in the closure", ["n: u8| n", "n| n.parse().ok()"], ["1", r#"A "1" n="1""#]),
    ]);
}

#[test]
fn errors_about_the_files_rust() {
    #[rustfmt::skip]
    follow("rust.rs", 2, &[
        case("\n#[regex(\"\\d+\")] A", "`\\d` is no escape of a Rust string; write the pattern as a raw string, `r\"...\"`", ["(\"", "(r\""], ["42", r#"A "42""#]),
        case("\n#[regex(\"\\n\\x41\\.\")] A", "rust.rs:4:16", ["(\"", "(r\""], ["\nA.", r#"A "\nA.""#]),
        case("\n#[cfg(not(feature = ext))] #[token(\"a\")] A", "write `feature = \"ext\"`", ["ext", "\"ext\""], ["a", r#"A "a""#]),
        case("\n#[cfg(not(a, b))] #[token(\"a\")] A", "join several with `all(...)` or `any(...)`", ["a, b", "any(a, b)"], ["a", r#"A "a""#]),
    ]);
}

#[test]
fn rules_that_only_look_like_mistakes_get_no_warning() {
    for right in [
        r#"skip r"/\*(?s:.)*?\*/"
           #[regex(r"<.*?(>|\z)")] A, #[regex(r"'(a+?)+")] B, #[regex("utf-8|x-a-za")] C"#,
        r#"subpattern digit = "0-9", subpattern alnum = "a-z(?&digit)"
           #[regex("[(?&alnum)[:upper:]]+")] A, #[token("[")] B, #[regex(r"(?m)#.*$")] C"#,
        r#"modes(Head, Body), must_close(Head)
           #[token("a", switch(Body))] A, #[token("b", mode(Body))] B"#,
        r#"modes(Code, Str), must_close(Str)
           #[token("a", push(Str))] A, #[token("b", leave, mode(Str))] B"#,
        r#"
           #[regex("(?<b>true|false)(?<n>-?[0-9]{1,3})(?<f>,|inf)")] A { b: bool, n: u8, f: f32 },
           #[regex("x(?<lex>y)", |lex| lex.slice().len())] B(usize)"#,
    ] {
        assert_eq!(fa(&["check", &spec("right.rs", right)]).err, "", "{right}");
    }
}

#[test]
fn a_callback_that_cannot_change_the_mode_does_not_count_as_leaving_it() {
    let wrong = r#"modes(Code, Str), must_close(Str)
        #[token("a", push(Str))] A, #[token("b", |lex| lex.slice().len(), mode(Str))] B(usize)"#;
    fa(&["check", &spec("modeless.rs", wrong)]).assert(0, &[], &["no rule leaves mode `Str`"]);
}
