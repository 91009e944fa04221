//! `Cargo.toml`, in its many forms.

use super::{Folder, manifest};
use crate::fa;

#[track_caller]
fn assert_manifest(name: &str, old: &str, new: &str) {
    let folder = Folder::new(name, &[("Cargo.toml", &manifest(name, old))]);
    folder.migrate().assert(0, &[], &[]);
    assert_eq!(
        folder.read("Cargo.toml"),
        manifest(name, &new.replace("FA", "git = \"file:///fa\""))
    );
}

#[test]
fn the_dependency_keeps_its_place_and_its_comments() {
    assert_manifest(
        "plain",
        "[dependencies]\na = \"1\"\n# Fast.\nlogos   = \"0.14\" # Pinned.\nz = \"1\"\n",
        "[dependencies]\na = \"1\"\n# Fast.\nfa-runtime   = { FA } # Pinned.\nz = \"1\"\n",
    );
    assert_manifest(
        "table",
        "# Tests.\n[target.'cfg(unix)'.dev-dependencies.logos]\ngit = \"x\" # Ours.\nrev = \"1\"\n\n[lib]\n",
        "# Tests.\n[target.'cfg(unix)'.dev-dependencies.fa-runtime]\nFA # Ours.\n\n[lib]\n",
    );
    assert_manifest(
        "dotted",
        "[build-dependencies]\nlogos.version = \"0.16\"\nlogos.features = [\"std\"]\n",
        "[build-dependencies]\nfa-runtime.FA\nfa-runtime.features = [\"std\"]\n",
    );
    assert_manifest(
        "renamed",
        "[dependencies]\nlex = { package = \"logos\", version = \"0.13\" }\n",
        "[dependencies]\nlex = { package = \"fa-runtime\", FA }\n",
    );
    assert_manifest(
        "derive",
        "[dependencies]\nlogos = { version = \"0.13\", default-features = false }\nlogos-derive = \"0.13\"\n",
        "[dependencies]\nfa-runtime = { FA, default-features = false, features = [\"derive\"] }\n",
    );
}

#[test]
fn features_are_mapped() {
    assert_manifest(
        "features",
        "[dependencies]\nlogos = { version = \"0.16\", optional = true, features = [\"debug\", \"export_derive\"] }\n\n\
         [features]\na = [\"dep:logos\", \"b\"]\nb = [\"logos?/std\", \"logos?/state_machine_codegen\"]\n",
        "[dependencies]\nfa-runtime = { FA, optional = true, features = [\"derive\"] }\n\n\
         [features]\na = [\"dep:fa-runtime\", \"b\"]\nb = [\"fa-runtime?/std\"]\n",
    );
    // Users of the package may ask for the feature that the optional dependency made.
    assert_manifest(
        "implicit",
        "[dependencies]\nlogos = { version = \"0.16\", optional = true }\n\n[features]\na = [\"logos/std\"]\n",
        "[dependencies]\nfa-runtime = { FA, optional = true }\n\n\
         [features]\na = [\"logos\", \"fa-runtime/std\"]\nlogos = [\"dep:fa-runtime\"]\n",
    );
}

#[test]
fn a_mark_and_crlf_are_kept() {
    let folder = Folder::new(
        "crlf",
        &[("Cargo.toml", "\u{FEFF}[package]\r\n[dependencies]\r\nlogos = \"0.16\"\r\n")],
    );
    folder.migrate().assert(0, &[], &[]);
    assert_eq!(
        folder.read("Cargo.toml"),
        "\u{FEFF}[package]\r\n[dependencies]\r\nfa-runtime = { git = \"file:///fa\" }\r\n"
    );
}

#[test]
fn members_can_move_one_at_a_time() {
    let member = |name| manifest(name, "[dependencies]\nlogos = { workspace = true }\n");
    let root = "[workspace]\nmembers = [\"a\", \"b\"]\n\n[workspace.dependencies]\n";
    let folder = Folder::new(
        "members",
        &[
            ("Cargo.toml", &format!("{root}logos = \"0.16\"\n")),
            ("a/Cargo.toml", &member("a")),
            ("b/Cargo.toml", &member("b")),
        ],
    );
    let migrate = |name| {
        fa(&["migrate", "--from", "git@host:fa", "--allow-no-vcs", &folder.path(name)]).assert(
            0,
            &[],
            &[],
        )
    };
    let ours = "fa-runtime = { git = \"ssh://git@host/fa\" }\n";
    migrate("a");
    assert_eq!(folder.read("Cargo.toml"), format!("{root}logos = \"0.16\"\n{ours}"));
    assert_eq!(folder.read("a/Cargo.toml"), member("a").replace("logos", "fa-runtime"));
    assert_eq!(folder.read("b/Cargo.toml"), member("b"));
    migrate("b");
    assert_eq!(folder.read("Cargo.toml"), format!("{root}{ours}"));
}

#[test]
fn the_lock_file_settles_an_open_requirement() {
    let folder =
        Folder::package("locked", ">=0.12", "#[derive(Logos)] enum T { #[token(b\"a\")] A }");
    folder.write("Cargo.lock", "[[package]]\nname = \"logos\"\nversion = \"0.13.0\"\n");
    folder.migrate().assert(0, &["in logos 0.13, a byte string"], &[]);
}

#[test]
fn what_needs_logos_is_left_to_a_person() {
    let folder = Folder::package("too-old", "0.11", "use logos::Logos;");
    folder.migrate().assert(1, &["Cargo.toml:6: to do: this package is on logos 0.11"], &[]);
    assert_eq!(folder.read("src/lib.rs"), "use logos::Logos;");

    let two = manifest(
        "two",
        "[dependencies]\nlogos = \"0.15\"\nold = { package = \"logos\", version = \"0.13\" }\n",
    );
    Folder::new("two", &[("Cargo.toml", &two)]).migrate().assert(
        1,
        &["several names", "changed 0 files"],
        &[],
    );

    let both = manifest("bridge", "[dependencies]\nlogos = \"0.13\"\nlogos-iter = \"1\"\n");
    Folder::new("bridge", &[("Cargo.toml", &both)]).migrate().assert(
        1,
        &["Cargo.toml:7: to do: `logos-iter`"],
        &[],
    );
}
