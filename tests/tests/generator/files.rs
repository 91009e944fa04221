//! Reading specs and writing output.

use crate::{assert_mentions, generate, scanner};
use fa_gen::SpecFile;
use std::env;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::time::SystemTime;

/// An empty directory for one test.
pub fn directory(name: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("generator").join(name);
    if path.exists() {
        fs::remove_dir_all(&path).unwrap();
    }
    fs::create_dir_all(path.join("out")).unwrap();
    path
}

fn good_spec() -> String {
    scanner("", "#[token(\"é\n𝄞\")] A,\n#[regex(r\"x\ny\")] B")
}

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    "\u{FEFF}".encode_utf16().chain(text.encode_utf16()).flat_map(order).collect()
}

#[test]
fn a_byte_order_mark_crlf_and_utf16_change_nothing() {
    let path = directory("encodings").join("spec.rs");
    let output = |bytes: &[u8]| {
        fs::write(&path, bytes).unwrap();
        SpecFile::read(&path).unwrap().generate().unwrap().text().to_owned()
    };
    let (clean, crlf) = (good_spec(), good_spec().replace('\n', "\r\n"));
    let expected = output(clean.as_bytes());
    assert_eq!(output(format!("\u{FEFF}{clean}").as_bytes()), expected);
    assert_eq!(output(crlf.as_bytes()), expected);
    assert_eq!(output(&utf16(&crlf, u16::to_le_bytes)), expected);
    assert_eq!(output(&utf16(&clean, u16::to_be_bytes)), expected);
}

#[test]
fn other_encodings_are_refused_with_the_place() {
    let path = directory("latin1").join("spec.rs");
    let refusal = |bytes: &[u8]| {
        fs::write(&path, bytes).unwrap();
        SpecFile::read(&path).err().unwrap().to_string()
    };
    assert_mentions(&refusal(b"\n// caf\xE9\n"), &["UTF-8", "spec.rs:2:7"]);
    assert_mentions(&refusal(b"\xFF\xFEa\0\x00\xD8b\0"), &["UTF-16", "spec.rs"]);
}

#[test]
fn unchanged_output_is_not_written_again() {
    let out = directory("unchanged").join("out");
    let path = out.join("tokens.rs");
    let modified = || fs::metadata(&path).unwrap().modified().unwrap();
    generate(&good_spec()).write(&path).unwrap();
    File::options().write(true).open(&path).unwrap().set_modified(SystemTime::UNIX_EPOCH).unwrap();
    generate(&good_spec()).write(&path).unwrap();
    assert_eq!(modified(), SystemTime::UNIX_EPOCH);

    let changed = generate(&scanner("", "#[token(\"b\")] B"));
    changed.write(&path).unwrap();
    assert_eq!(fs::read_to_string(&path).unwrap(), changed.text());
    assert_eq!(fs::read_dir(&out).unwrap().count(), 1, "a temporary file was left");
}

#[test]
fn a_failed_write_names_the_path_and_leaves_nothing() {
    let root = directory("unwritable");
    // With too long a name, only the last step fails: the draft has been written by then.
    for name in ["out".to_owned(), "n".repeat(300)] {
        let error = generate(&good_spec()).write(root.join(&name)).unwrap_err();
        assert_mentions(&error.to_string(), &["unwritable", &name]);
        assert_eq!(fs::read_dir(&root).unwrap().count(), 1, "a temporary file was left");
    }
}

#[cfg(unix)]
#[test]
fn a_link_is_written_through_even_if_it_dangles() {
    let (root, code) = (directory("links"), generate(&good_spec()));
    let link =
        |target: &str, name: &str| std::os::unix::fs::symlink(target, root.join(name)).unwrap();
    link("second", "first");
    link("out/tokens.rs", "second");
    code.write(root.join("first")).unwrap();
    assert_eq!(fs::read_to_string(root.join("out/tokens.rs")).unwrap(), code.text());
    assert!(root.join("first").is_symlink() && root.join("second").is_symlink());
    link("circle", "circle");
    assert_mentions(&code.write(root.join("circle")).unwrap_err().to_string(), &["in a circle"]);
}

/// The `main` of a build script. `build` reads the environment and prints, so it gets a process.
#[test]
#[ignore = "other tests run it, in a process of its own"]
fn build_script() -> Result<(), fa_gen::Error> {
    env::var("SPEC").iter().flat_map(|specs| specs.split(' ')).try_for_each(fa_gen::build)
}

pub fn build_command(root: &Path) -> Command {
    let mut command = Command::new(env::current_exe().unwrap());
    command.args(["--exact", "files::build_script", "--ignored", "--nocapture"]);
    command.current_dir(root).env("SPEC", "tokens.rs").env("OUT_DIR", root.join("out"));
    command
}

/// Whether the command succeeded, and what it printed to each stream.
pub fn run(command: &mut Command) -> (bool, String, String) {
    let Output { status, stdout, stderr } = command.output().unwrap();
    (status.success(), String::from_utf8(stdout).unwrap(), String::from_utf8(stderr).unwrap())
}

#[test]
fn a_failed_build_reads_well_and_keeps_the_earlier_output() {
    let root = directory("failed");
    fs::write(root.join("tokens.rs"), good_spec()).unwrap();
    assert!(run(&mut build_command(&root)).0);
    let earlier = fs::read_to_string(root.join("out/tokens.rs")).unwrap();
    assert_mentions(&earlier, &["enum Token"]);

    fs::write(root.join("tokens.rs"), scanner("", "#[regex(\"a*\")] A")).unwrap();
    let (succeeded, stdout, stderr) = run(&mut build_command(&root));
    assert!(!succeeded);
    assert_mentions(&stdout, &["rerun-if-changed=tokens.rs\n"]);
    assert_mentions(&stderr, &["empty", "--> tokens.rs:4:", "4 | #[regex(\"a*\")] A\n"]);
    assert_eq!(fs::read_to_string(root.join("out/tokens.rs")).unwrap(), earlier);
}

#[test]
fn a_missing_spec_is_named_and_watched() {
    let (succeeded, stdout, stderr) = run(&mut build_command(&directory("missing")));
    assert!(!succeeded);
    assert_mentions(&stdout, &["rerun-if-changed=tokens.rs\n"]);
    assert_mentions(&stderr, &["tokens.rs", "os error 2"]);
}

#[test]
fn outside_a_build_script_the_error_names_out_dir() {
    let root = directory("no-out-dir");
    fs::write(root.join("tokens.rs"), good_spec()).unwrap();
    let (succeeded, _, stderr) = run(build_command(&root).env_remove("OUT_DIR"));
    assert!(!succeeded);
    assert_mentions(&stderr, &["OUT_DIR"]);
}

#[test]
fn warnings_reach_cargo_and_a_pattern_cannot_give_it_orders() {
    let root = directory("warnings");
    let pattern = "\"x\ncargo::rustc-cfg=oops\"";
    let variants =
        format!("#[token({pattern})] Hidden,\n#[token({pattern}, priority = 99)] Winner");
    fs::write(root.join("tokens.rs"), scanner("", &variants)).unwrap();
    let (succeeded, stdout, _) = run(&mut build_command(&root));
    assert!(succeeded);
    assert_mentions(&stdout, &["cargo:warning=", "Winner", "tokens.rs:4:"]);
    // Nor is there an order with two colons, which Cargo refuses under an old `rust-version`.
    assert!(!stdout.contains("\ncargo::"), "{stdout}");
}

#[test]
fn two_specs_of_one_name_do_not_replace_each_other() {
    let root = directory("collision");
    for folder in ["json", "json5"] {
        fs::create_dir(root.join(folder)).unwrap();
        let spec = scanner("", &format!("#[token({folder:?})] A"));
        fs::write(root.join(folder).join("tokens.rs"), spec).unwrap();
    }
    assert!(run(build_command(&root).env("SPEC", "json/tokens.rs ./json/tokens.rs")).0);
    let first = fs::read_to_string(root.join("out/tokens.rs")).unwrap();

    let (succeeded, _, stderr) =
        run(build_command(&root).env("SPEC", "json/tokens.rs json5/tokens.rs"));
    assert!(!succeeded);
    assert_mentions(&stderr, &["json/tokens.rs", "json5/tokens.rs", "write_to_out_dir("]);
    assert_eq!(fs::read_to_string(root.join("out/tokens.rs")).unwrap(), first);
    // What an earlier run has left is replaced.
    assert!(run(build_command(&root).env("SPEC", "json5/tokens.rs")).0);
}

#[test]
fn an_include_is_found_beside_the_spec_or_else_left_alone() {
    let root = directory("includes");
    let constants =
        r#"const A: &str = include_str!("a.md"); const B: &str = include_str!("b.md");"#;
    fs::write(root.join("tokens.rs"), good_spec() + constants).unwrap();
    fs::write(root.join("a.md"), "").unwrap();
    let (_, stdout, _) = run(&mut build_command(&root));
    let output = fs::read_to_string(root.join("out/tokens.rs")).unwrap();
    assert_mentions(&output, &[r#"include_str!("../a.md")"#, r#"include_str!("b.md")"#]);
    assert_mentions(&stdout, &["rerun-if-changed=b.md"]);
}

#[test]
fn a_guessed_encoding_is_a_warning() {
    let path = directory("guess").join("spec.rs");
    let warnings = |bytes: &[u8]| {
        fs::write(&path, bytes).unwrap();
        format!("{:?}", SpecFile::read(&path).unwrap().generate().unwrap().warnings())
    };
    let marked = utf16(&good_spec(), u16::to_le_bytes);
    assert_eq!(warnings(&marked), "[]");
    assert_mentions(&warnings(&marked[2..]), &["spec.rs", "UTF-16"]);
}

#[test]
fn a_spec_that_a_spec_includes_is_generated_too() {
    let root = directory("nested");
    fs::write(root.join("tokens.rs"), good_spec() + r#"mod other { include!("other.rs"); }"#)
        .unwrap();
    fs::write(root.join("other.rs"), good_spec() + r#"#[cfg(false)] include!("tokens.rs");"#)
        .unwrap();
    assert!(run(&mut build_command(&root)).0);
    let output = |name| fs::read_to_string(root.join("out").join(name)).unwrap();
    assert_mentions(&output("tokens.rs"), &[r#"include!("other.rs")"#]);
    assert_mentions(&output("other.rs"), &["@generated"]);
}

#[test]
fn a_module_whose_own_modules_would_be_lost_is_refused() {
    let root = directory("modules");
    fs::write(root.join("tokens.rs"), good_spec() + "mod child;").unwrap();
    fs::write(root.join("child.rs"), "mod util;").unwrap();
    assert_mentions(&run(&mut build_command(&root)).2, &["child/mod.rs", "tokens.rs:"]);
}
