//! Files as people save them, and `fa gen`.

use crate::{WORDS, fa, fa_with, file};
use std::fs;

/// `text` with a byte-order mark, with CRLF, and in UTF-16 of both orders.
fn as_saved(text: &str) -> [Vec<u8>; 4] {
    let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let wide = |bytes: fn(u16) -> [u8; 2]| windows.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{feff}{text}");
    [marked.into(), windows[3..].into(), wide(u16::to_le_bytes), wide(u16::to_be_bytes)]
}

#[test]
fn every_way_to_save_a_file_gives_the_same_result() {
    let (spec, input, grammar) =
        (fs::read_to_string(WORDS).unwrap(), "let é\n1\n", "S -> é S\n| ε\n");
    let tokens = fa_with(&["lex", WORDS, "--json"], input);
    tokens.assert(0, &["\"line\":2"], &[]);
    for saved in as_saved(input) {
        let outcome = fa_with(&["lex", WORDS, "--json"], saved);
        assert_eq!((outcome.status, &outcome.out), (0, &tokens.out));
    }
    for saved in as_saved(&spec).into_iter().chain([spec.replace('\n', "\r").into()]) {
        assert_eq!(fa_with(&["lex", &file("saved.rs", saved), "--json"], input), tokens);
    }
    for saved in as_saved(grammar) {
        let outcome =
            fa(&["automaton", "--grammar", &file("saved.txt", saved), "--format", "regex"]);
        assert_eq!(outcome.out, "é*\n");
    }
}

#[test]
fn a_note_tells_of_errors_that_cleaning_the_input_hid() {
    let spec =
        |options| file("cleaned.rs", format!("#[derive(Scan)] #[scan({options})] enum T {{}}"));
    let note = |options, input| fa_with(&["lex", &spec(options)], input).err;
    let (mark, line_end) = ("`#[scan(skip_bom)]` would drop", "unless a rule takes `\\r` too");
    let both = note(r#"skip "\n""#, "\u{FEFF}\r\n");
    assert!(both.contains(mark) && both.contains(line_end), "{both}");
    assert!(!note(r#"skip "\n""#, "\r\n").contains(mark));
    assert!(!note(r#"skip "[\r\n]""#, "\u{FEFF}\r\n").contains(line_end));
    assert_eq!(note(r#"skip "[\r\n]", skip_bom"#, "\u{FEFF}\r\n"), "");
}

#[test]
fn a_stray_carriage_return_in_a_spec_is_named() {
    let spec = file("stray.rs", "/// One\r/// Two\n#[derive(Scan)]\nenum T {}\n");
    fa(&["check", &spec]).assert(2, &[], &["a carriage return with no line feed", "stray.rs:1:1"]);
}

#[test]
fn raw_input_keeps_its_marks() {
    fa_with(&["lex", WORDS, "--raw"], "\u{feff}a\r\n").assert(1, &[r"\u{feff}", r"\r"], &[]);
}

#[test]
fn other_encodings_are_refused_with_the_place() {
    let latin = file("latin.txt", b"a\nca\xE9");
    for arguments in [
        &["lex", WORDS, &latin][..],
        &["lex", WORDS, &latin, "--raw"],
        &["check", &latin],
        &["automaton", "--grammar", &latin],
    ] {
        fa(arguments).assert(2, &[], &["UTF-8", "latin.txt:2:3"]);
    }
}

#[test]
fn gen_writes_and_checks_the_build_scripts_output() {
    let expected = fa_gen::SpecFile::read(WORDS).unwrap().generate().unwrap();
    assert_eq!(fa(&["gen", WORDS]).out, expected.text());
    let output = file("generated.rs", "stale");
    fa(&["gen", WORDS, "-o", &output, "--check"]).assert(1, &[], &["out of date"]);
    assert_eq!(fs::read_to_string(&output).unwrap(), "stale");
    fa(&["gen", WORDS, "-o", &output]).assert(0, &[], &[]);
    assert_eq!(fs::read_to_string(&output).unwrap(), expected.text());
    // As a checkout on Windows has it.
    fs::write(&output, expected.text().replace('\n', "\r\n")).unwrap();
    fa(&["gen", WORDS, "-o", &output, "--check"]).assert(0, &[], &[]);
    fs::remove_file(&output).unwrap();
    fa(&["gen", WORDS, "-o", &output, "--check"]).assert(1, &[], &["does not exist"]);
}

#[test]
fn gen_spares_its_spec_and_the_last_good_output() {
    let text = fs::read_to_string(WORDS).unwrap();
    let spec = file("own.rs", &text);
    let roundabout = spec.replace("own.rs", "../fa-command/own.rs");
    fa(&["gen", &spec, "-o", &roundabout]).assert(2, &[], &["the spec itself"]);
    fa(&["gen", &file("broken.rs", "enum {"), "-o", &spec]).assert(2, &[], &["broken.rs:1:"]);
    assert_eq!(fs::read_to_string(&spec).unwrap(), text);
}

#[test]
fn a_guess_at_utf16_is_noted_and_raw_makes_none() {
    fa_with(&["lex", WORDS], "a\0b\0").assert(0, &["\"ab\""], &["note: <stdin>", "UTF-16"]);
    let raw = fa_with(&["lex", WORDS, "--raw"], "a\0b\0");
    assert_eq!((raw.status, raw.out.lines().count(), &*raw.err), (1, 4, ""));
    assert!(!fa_with(&["lex", WORDS, "--raw"], b"a\0b\0c\0\xE9\0").err.contains("UTF-16"));
}

#[cfg(target_os = "linux")]
#[test]
fn gen_adds_to_standard_output_under_any_name() {
    let log = file("log.txt", "earlier\n");
    let appending = fs::File::options().append(true).open(&log).unwrap();
    let status = crate::command(&["gen", WORDS, "-o", "/dev/stdout"]).stdout(appending).status();
    assert!(status.unwrap().success());
    assert_eq!(fs::read_to_string(log).unwrap(), "earlier\n".to_owned() + &fa(&["gen", WORDS]).out);
}

#[test]
fn gen_gives_an_include_the_path_from_its_output() {
    file("beside.md", "");
    let spec =
        file("including.rs", "#[doc = include_str!(\"beside.md\")] #[derive(Scan)] enum T {}");
    let output = spec.replace("including.rs", "../including-output.rs");
    fa(&["gen", &spec, "-o", &output]).assert(0, &[], &[]);
    assert!(fs::read_to_string(output).unwrap().contains("include_str!(\"fa-command/beside.md\")"));
    fa(&["gen", &spec]).assert(0, &["(\"beside.md\")"], &["beside the spec", "-o"]);
}
