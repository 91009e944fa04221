//! A migration loses nothing.

use super::Folder;
use crate::fa;
use std::process::Command;

const CODE: &str = "use logos::Logos;\n";

#[test]
fn a_dry_run_prints_the_diff_and_writes_nothing() {
    let folder = Folder::package("dry", "0.16", CODE);
    let diff = "--- a/src/lib.rs\n+++ b/src/lib.rs\n@@ -1 +1 @@\n-use logos::Logos;\n+use fa_runtime::Scan;\n";
    folder.migrate_with(&["--dry-run"]).assert(
        0,
        &[diff, "+fa-runtime = ", "would change 2 files"],
        &[],
    );
    assert!(folder.read("src/lib.rs") == CODE && folder.read("Cargo.toml").contains("logos"));
}

#[test]
fn work_that_is_not_committed_is_not_written_over() {
    let folder = Folder::package("git", "0.16", CODE);
    let git = |line: &str| {
        let identity = [
            "-c",
            "user.name=test",
            "-c",
            "user.email=test@localhost",
            "-c",
            "commit.gpgsign=false",
        ];
        let output = Command::new("git")
            .args(identity)
            .args(line.split(' '))
            .current_dir(&folder.0)
            .output();
        assert!(output.unwrap().status.success(), "git {line}");
    };
    // Any repository around the folder ignores it.
    folder.migrate_with(&["--allow-dirty"]).assert(
        2,
        &[],
        &["git does not track", "`--allow-no-vcs`"],
    );
    ["init", "add .", "commit -m first"].into_iter().for_each(git);
    folder.write("src/new.rs", CODE);
    folder.migrate_with(&[]).assert(2, &[], &["`--allow-dirty`", "src/new.rs"]);
    assert_eq!(folder.read("src/lib.rs"), CODE);
    folder.migrate_with(&["--allow-dirty"]).assert(0, &["changed 3 files"], &[]);
    folder.migrate_with(&[]).assert(0, &["nothing was changed"], &[]);
    ["checkout .", "clean -f"].into_iter().for_each(git);
    folder.migrate_with(&[]).assert(0, &["changed 2 files"], &[]);
}

#[test]
fn what_tools_have_made_or_fetched_is_left() {
    let folder = Folder::package("foreign", "0.16", CODE);
    let left = ["target/debug/a.rs", ".hidden/a.rs", "vendor/x/a.rs", "other/src/lib.rs"];
    left.iter().for_each(|path| folder.write(path, CODE));
    folder.write("vendor/x/.cargo-checksum.json", "");
    folder.write("other/Cargo.toml", "[package]\n");
    folder.migrate().assert(0, &["changed 2 files"], &[]);
    assert!(left.iter().all(|path| folder.read(path) == CODE));
}

#[test]
fn bad_arguments_and_manifests_are_refused_before_anything_is_written() {
    let folder = Folder::package("refused", "0.16", CODE);
    fa(&["migrate", "--from", "src", &folder.path("")]).assert(
        2,
        &[],
        &["neither a git URL nor a clone of fa"],
    );
    fa(&["migrate", "--from", "..", &folder.path("src")]).assert(
        2,
        &[],
        &["is no folder with a Cargo.toml"],
    );
    folder.write("inner/Cargo.toml", "[dependencies]\nlogos = 0.16.0\n");
    folder.migrate().assert(2, &[], &["inner/Cargo.toml", "line 2"]);
    assert_eq!(folder.read("src/lib.rs"), CODE);
}
