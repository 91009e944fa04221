//! `fa lex`, against the derived scanners of the same specs.

use crate::{BYTES, TEMPLATE, WORDS, command, fa_with, file};
use fa_runtime::Scan;
use std::fmt::Debug;
use std::io::{BufRead, Write};
use std::ops::Range;
use std::process::Command;

include!("specs/words.rs");
include!("specs/template.rs");
include!("specs/bytes.rs");

type Tokens = Vec<(Option<String>, Range<usize>)>;

fn interpreted(spec: &str, input: &[u8]) -> Tokens {
    let outcome = fa_with(&["lex", spec, "--json"], input);
    assert_eq!(outcome.err, "");
    let token = |line| {
        let token: serde_json::Value = serde_json::from_str(line).unwrap();
        let [start, end] = ["start", "end"].map(|key| token[key].as_u64().unwrap() as usize);
        assert_eq!(token["text"], *String::from_utf8_lossy(&input[start..end]));
        (token["kind"].as_str().map(str::to_owned), start..end)
    };
    outcome.out.lines().map(token).collect()
}

fn derived<T: Debug>(tokens: impl Iterator<Item = (Result<T, ()>, Range<usize>)>) -> Tokens {
    tokens.map(|(token, span)| (token.ok().map(|token| format!("{token:?}")), span)).collect()
}

/// Seeded inputs made of `pieces`, which are separated by `|`.
fn inputs(pieces: &[u8]) -> impl Iterator<Item = Vec<u8>> {
    let pieces: Vec<&[u8]> = pieces.split(|&byte| byte == b'|').collect();
    (0..4_u64).map(move |mut seed| {
        let mut piece = |_| {
            seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            pieces[(seed >> 33) as usize % pieces.len()]
        };
        (0..3000).flat_map(&mut piece).copied().collect()
    })
}

/// The same tokens, among them `kinds` different kinds, so that no rule goes untried.
#[track_caller]
fn assert_same(spec: &str, cases: impl Iterator<Item = (Tokens, Vec<u8>)>, kinds: usize) {
    let mut seen = std::collections::BTreeSet::new();
    for (expected, input) in cases {
        let found = interpreted(spec, &input);
        assert_eq!(found.iter().zip(&expected).find(|(left, right)| left != right), None);
        assert_eq!(found.len(), expected.len());
        seen.extend(found.into_iter().map(|token| token.0));
    }
    assert_eq!(seen.len(), kinds, "{seen:?}");
}

#[test]
fn keywords_and_rollback_are_as_in_the_derived_scanner() {
    let pieces = "let|ask|ASK|aſ|aſk|As\u{212A}|iN|é|x|1|.|\"|/*|*/|/|*| | | |\n|€|\0";
    let case =
        |input: Vec<u8>| (derived(Words::lexer(str::from_utf8(&input).unwrap()).spanned()), input);
    assert_same(WORDS, inputs(pieces.as_bytes()).map(case), 9);
}

#[test]
fn modes_and_contexts_are_as_in_the_derived_scanner() {
    let pieces = "\"|\"|${|${|${|${|}|}|$|a|b|x|(| | |1|1|.|\n|\n#a\n|é|#";
    let case = |mut input: Vec<u8>| {
        input.extend("\"${!x\"".bytes());
        (derived(Template::lexer(str::from_utf8(&input).unwrap()).spanned()), input)
    };
    assert_same(TEMPLATE, inputs(pieces.as_bytes()).chain([b"}!x".to_vec()]).map(case), 15);
}

#[test]
fn a_byte_scanner_gets_its_input_untouched() {
    let pieces = b"\xFF\xFE|\0|\0|a|\xC3\xA9|\xC3|\xA9|\xC3\xBC|\xE2\x82\xAC|\r\n|\r| ";
    let marked = [b"\xFF\xFEa\0\r\n".to_vec(), b"\xEF\xBB\xBFa".to_vec()];
    let case = |input: Vec<u8>| (derived(Bytes::lexer(&input).spanned()), input);
    assert_same(BYTES, inputs(pieces).chain(marked).map(case), 5);
}

/// How many instructions `fa lex` takes, unless valgrind is missing outside CI.
fn instructions(spec: &str, size: usize) -> Option<f64> {
    let input = file(&format!("linear-{size}.txt"), "a".repeat(size) + &"/* ".repeat(size));
    let counts = format!("--cachegrind-out-file={input}.counts");
    let mut valgrind = Command::new("valgrind");
    valgrind.args(["--tool=cachegrind", "--cache-sim=no", &counts, env!("CARGO_BIN_EXE_fa")]);
    let Ok(output) = valgrind.args(["lex", spec, &input]).output() else {
        assert!(std::env::var_os("CI").is_none(), "this test needs valgrind");
        return None;
    };
    assert_eq!((output.status.code(), output.stdout.lines().count()), (Some(0), 3 * size));
    let counts = std::fs::read_to_string(input + ".counts").unwrap();
    Some(counts.lines().find_map(|line| line.strip_prefix("summary: ")).unwrap().parse().unwrap())
}

#[test]
fn failed_attempts_and_long_contexts_take_linear_time() {
    let spec = r#"#[derive(Scan)] #[scan(skip " ")] enum T { #[token("a", not_followed_by = "a*b")] A,
        #[regex(r"/\*(?s:.)*?\*/")] Comment, #[regex("[/*]")] Mark }"#;
    let spec = file("context.rs", spec);
    let [Some(none), Some(some), Some(more)] = [0, 400, 1600].map(|size| instructions(&spec, size))
    else {
        return eprintln!("skipped, since valgrind is not installed");
    };
    // Linear work grows fourfold, and quadratic work up to sixteenfold.
    let growth = (more - none) / (some - none);
    assert!((3.0..5.0).contains(&growth), "{growth}");
}

#[test]
fn plain_output_has_places_and_no_control_character() {
    let outcome = fa_with(&["lex", WORDS, "-"], "é let\n\"\x1b[0m\" \u{9b}");
    let expected = "1:1     Name   \"é\"\n1:3     Let    \"let\"\n2:1     Text   \"\\\"\\u{1b}[0m\\\"\"\n\
                    2:8     error  \"\\u{9b}\" (no rule matches)\n";
    assert_eq!((outcome.status, &*outcome.out), (1, expected));
}

#[test]
fn json_counts_columns_in_characters() {
    let outcome = fa_with(&["lex", WORDS, "--json"], "\né\u{9b}");
    let last = r#"{"kind":null,"text":"\u009b","start":3,"end":5,"line":2,"column":2}"#;
    assert_eq!((outcome.status, outcome.out.lines().last()), (1, Some(last)));
}

#[test]
fn callbacks_are_said_not_to_run() {
    let spec = r#"#[derive(Scan)] enum T {
        #[regex("[0-9]+", |lex| lex.slice().parse().ok())] Int(u8),
        #[token(" ", fa_runtime::skip)] Space,
    }"#;
    let outcome = fa_with(&["lex", &file("callbacks.rs", spec)], "1 999");
    outcome.assert(0, &["\"999\""], &["callbacks cannot be run", "match: Int\n"]);
    assert_eq!(outcome.out.lines().count(), 2);
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let mut child = command(&["lex", WORDS]).spawn().unwrap();
    drop(child.stdout.take());
    child.stdin.take().unwrap().write_all("a ".repeat(20_000).as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &*output.stderr), (Some(0), &[][..]));
}

#[test]
fn groups_are_shown() {
    let spec = r#"#[derive(Scan)] #[scan(skip " ")] enum T<'s> {
        #[regex(r"(?<key>\w+)=(?<value>[0-9]+)(\.(?<unit>[a-z]+))?")] Set { key: &'s str, value: u8, unit: Option<&'s str> },
        #[regex("'(?<inner>[^']*)'", |_, inner| inner)] Text(&'s str) }"#;
    let spec = file("groups.rs", spec);
    let plain = ["\"é=1.px\" key=\"é\" value=\"1\" unit=\"px\"\n", "unit=None\n", "inner=\"x\"\n"];
    fa_with(&["lex", &spec], "é=1.px b=2 'x'").assert(0, &plain, &["taken to parse: Set"]);
    let json = r#""column":1,"groups":{"key":"b","value":"2","unit":null}}"#;
    fa_with(&["lex", &spec, "--json"], "b=2").assert(0, &[json], &[]);
}

#[test]
fn a_mode_left_open_and_a_mark_are_as_in_a_compiled_scanner() {
    let spec = r#"#[derive(Scan)] #[scan(skip_bom, modes(Out, In), must_close(In), eof = End)]
        enum T { #[regex(r"\A\(", mode(*), push(In))] Open, #[token(")", mode(In), pop)] Close, End }"#;
    let spec = file("open.rs", spec);
    fa_with(&["lex", &spec, "--raw"], "\u{FEFF}()").assert(0, &["1:2     Open", "End"], &[]);
    let expected = "1:1     Open  \"(\"\n1:2     error \"\" (mode `In` is left open, since 1:1)\n1:2     End   \"\"\n";
    fa_with(&["lex", &spec], "(").assert(1, &[expected], &[]);
}

#[test]
fn nested_and_more_are_as_in_a_compiled_scanner() {
    let spec = r#"#[derive(Scan)] #[scan(skip " ", more "@", at_end = f)]
        enum T { #[regex(r"\((?<a>x)|\((?<a>y)", |_, a| a.len(), nested = r"\)")] A(usize) }"#;
    let expected = "1:1     A     \"@(y(x))\" a=\"y\"\n1:11    error \"@?\" (no rule matches)\n\
                    1:13    error \"@(x(x)\" (unfinished token)\n";
    fa_with(&["lex", &file("compound.rs", spec)], "@(y(x)) @ @?@(x(x)").assert(
        1,
        &[expected],
        &["at_end"],
    );
}
