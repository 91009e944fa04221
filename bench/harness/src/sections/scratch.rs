//! Throwaway packages under `target/scratch`, and what building them costs.

use crate::Result;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

/// A program without a scanner, whose size is taken off.
pub const NO_SCANNER: &str =
    r#"fn main() { println!("{}", std::env::args().collect::<String>()); }"#;

pub const LOGOS: &str = r#"logos = "0.16""#;

/// A manifest's line for one of fa's crates.
pub fn path_dependency(name: &str) -> String {
    tools::path_dependency(name, &tools::repository().join(name))
}

#[derive(Clone, Copy)]
pub enum Profile {
    Debug,
    Release,
}

#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    /// The peak memory of the largest process, if GNU time is installed.
    pub megabytes: Option<f64>,
}

/// What Cargo compiles incrementally in a debug build, which makes a first build slower.
#[derive(Clone, Copy)]
pub enum Incremental {
    /// The default: the package and its path dependencies, but none from git or a registry.
    Paths,
    Nothing,
}

pub struct Scratch {
    folder: PathBuf,
    incremental: Incremental,
}

impl Scratch {
    /// A package that has never been built, with its dependencies fetched.
    pub fn new(name: &str, dependency: &str) -> Result<Self> {
        let folder = tools::workspace().join("target/scratch").join(name);
        tools::remove_folder(&folder)?;
        fs::create_dir_all(folder.join("src"))?;
        let manifest = format!(
            "[workspace]\n[package]\nname = \"scratch\"\nedition = \"2024\"\n[dependencies]\n{dependency}\n"
        );
        tools::write(&folder.join("Cargo.toml"), &manifest)?;
        tools::write(&folder.join("src/main.rs"), "fn main() {}")?;
        fs::copy(tools::workspace().join("Cargo.lock"), folder.join("Cargo.lock"))?;
        tools::output(&mut tools::cargo("fetch", &folder))?;
        Ok(Self { folder, incremental: Incremental::Paths })
    }

    pub fn folder(&self) -> &Path {
        &self.folder
    }

    pub fn with(self, incremental: Incremental) -> Self {
        Self { incremental, ..self }
    }

    /// Builds the package with `source` as its program.
    pub fn build(&self, source: &str, profile: Profile) -> Result<Cost> {
        tools::write(&self.folder.join("src/main.rs"), source)?;
        // No earlier program may lend this one its compiled parts.
        tools::remove_folder(&self.folder.join("target/debug/incremental"))?;
        let mut command = tools::cargo("build", &self.folder);
        command.arg("--offline").arg("--target-dir").arg(self.folder.join("target"));
        command.args(matches!(profile, Profile::Release).then_some("--release"));
        if let Incremental::Nothing = self.incremental {
            command.args(["--config", "profile.dev.incremental=false"]);
        }
        let log = self.folder.join("memory");
        if tools::output(Command::new("time").args(["-f", "%M", "true"])).is_ok() {
            let cargo = std::mem::replace(&mut command, Command::new("time"));
            command
                .args(["-f", "%M", "-o"])
                .arg(&log)
                .arg(cargo.get_program())
                .args(cargo.get_args());
        }
        let start = Instant::now();
        tools::output(&mut command)?;
        let seconds = start.elapsed().as_secs_f64();
        let kibibytes = tools::read(&log).ok().and_then(|text| text.trim().parse::<f64>().ok());
        Ok(Cost { seconds, megabytes: kibibytes.map(|peak| peak * 1024.0 / 1e6) })
    }

    pub fn program(&self, profile: Profile) -> PathBuf {
        self.folder.join(match profile {
            Profile::Debug => "target/debug/scratch",
            Profile::Release => "target/release/scratch",
        })
    }

    /// The program's code and data in kB, if binutils' `size` is installed.
    pub fn size(&self, profile: Profile) -> Option<f64> {
        let table = tools::output(Command::new("size").arg(self.program(profile))).ok()?;
        let fields = table.lines().nth(1)?.split_whitespace().take(2);
        fields.map(|bytes| Some(bytes.parse::<f64>().ok()? / 1e3)).sum()
    }
}
