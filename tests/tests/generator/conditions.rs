//! `cfg` in specs. The crates in `parity` compile and run the usual cases.

use crate::files::{build_command, directory, run};
use crate::{assert_mentions, errors, generate, scanner};
use fa_gen::SpecFile;
use std::fs;
use std::path::Path;
use std::process::Command;

/// An enum with a variant under each of `conditions`.
fn gated(conditions: impl Iterator<Item = String>) -> String {
    let variant = |(n, condition)| format!("#[cfg({condition})] #[token(\"t{n}\")] V{n},\n");
    scanner("", &conditions.enumerate().map(variant).collect::<String>())
}

fn features(count: usize) -> impl Iterator<Item = String> {
    (0..count).map(|n| format!("feature = \"f{n}\""))
}

/// The output of a build script to which Cargo has told of the feature `f1`.
fn built(root: &Path, spec: &str) -> String {
    fs::write(root.join("tokens.rs"), spec).unwrap();
    let cargo = [("CARGO_CFG_TARGET_OS", "linux"), ("CARGO_CFG_FEATURE", "default,f1")];
    let (succeeded, _, stderr) = run(build_command(root).envs(cargo));
    assert!(succeeded, "{stderr}");
    fs::read_to_string(root.join("out/tokens.rs")).unwrap()
}

/// What rustc says under `flags` of the checks that come before the enum.
fn verdict(root: &Path, output: &str, flags: &[&str]) -> String {
    fs::write(root.join("checks.rs"), &output[..output.find("enum Token").unwrap()]).unwrap();
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc.current_dir(root).args(["--crate-type=lib", "--emit=metadata", "checks.rs"]);
    run(rustc.args(flags.iter().flat_map(|flag| ["--cfg", flag]))).2
}

#[test]
fn dozens_of_features_give_one_version_and_a_wrong_one_does_not_compile() {
    let root = directory("features");
    let output = built(&root, &gated(features(40)));
    assert_mentions(&output, &["enum Token {\n    V1,\n}"]);
    assert_eq!(output.matches("enum Token").count(), 1);

    assert_eq!(verdict(&root, &output, &[r#"feature="f1""#]), "");
    assert_mentions(&verdict(&root, &output, &[]), &[r#"generated with `cfg(feature = "f1")`"#]);
    let set_by_script = verdict(&root, &output, &[r#"feature="f1""#, r#"feature="f7""#]);
    assert_mentions(&set_by_script, &[r#"without `cfg(feature = "f7")`"#, "SpecFile::cfg"]);
}

#[test]
fn what_cargo_does_not_tell_is_left_to_the_compiler() {
    let others = ["target_has_x", "test"].map(String::from);
    let output = built(&directory("unknown"), &gated(features(7).chain(others)));
    assert_mentions(
        &output,
        &["#[cfg(all(target_has_x, not(test)))]\nenum Token {\n    V1,\n    V7,\n}"],
    );
}

#[test]
fn dozens_of_other_flags_are_settled_and_checked() {
    let root = directory("flags");
    let output = built(&root, &gated((0..30).map(|n| format!("has_{n}"))));
    assert_eq!(verdict(&root, &output, &[]), "");
    assert_mentions(&verdict(&root, &output, &["has_29"]), &["without `cfg(has_29)`"]);
}

#[test]
fn a_script_can_name_the_flags_that_it_sets() {
    let spec = SpecFile::new("spec.rs", gated(features(1)));
    let code = spec.clone().cfg(r#"feature="f0""#).generate().unwrap();
    assert_eq!((code.text().matches("enum Token").count(), code.text().contains("V0,")), (1, true));
    assert_mentions(&spec.cfg("feature=f0").generate().unwrap_err().to_string(), &["quotes"]);
}

#[test]
fn targets_that_exclude_each_other_get_no_version_together() {
    let systems = ["linux", "macos", "ios", "android", "freebsd", "netbsd", "redox"];
    let conditions = systems.iter().map(|name| format!("target_os = {name:?}"));
    let code = generate(&gated(conditions.chain(["windows".into()])));
    assert_eq!(code.text().matches("enum Token").count(), 9);
}

#[test]
fn outside_a_build_script_too_many_versions_are_refused_with_the_way_out() {
    assert_mentions(&errors(&gated(features(7))), &["64 versions", "build script", "--cfg"]);
}
