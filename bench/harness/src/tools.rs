//! Files, other programs and the machine.

use crate::Result;
use std::path::Path;
use std::process::Command;
use std::{env, fs};

/// The benchmark's own workspace.
pub fn workspace() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("the harness is in the workspace")
}

/// `cargo SUBCOMMAND` on the package in `folder`.
pub fn cargo(subcommand: &str, folder: &Path) -> Command {
    let mut command = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    command.args([subcommand, "--quiet", "--manifest-path"]).arg(folder.join("Cargo.toml"));
    command
}

/// The output of a command that must succeed.
pub fn output(command: &mut Command) -> Result<String> {
    let output = command.output().map_err(|error| format!("cannot run {command:?}: {error}"))?;
    if !output.status.success() {
        let message = String::from_utf8_lossy(&output.stderr);
        return Err(format!("{command:?} failed, with {}:\n{message}", output.status).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

/// A text file, without any byte-order mark.
pub fn read(path: &Path) -> Result<String> {
    let text = fs::read_to_string(path)
        .map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    Ok(text.strip_prefix('\u{FEFF}').unwrap_or(&text).to_owned())
}

pub fn write(path: &Path, text: &str) -> Result<()> {
    Ok(fs::write(path, text)
        .map_err(|error| format!("cannot write {}: {error}", path.display()))?)
}

/// The value on the `key: value` line of a file in `/proc`, where there is one.
pub fn proc_field(file: &str, key: &str) -> Option<String> {
    let text = fs::read_to_string(Path::new("/proc").join(file)).ok()?;
    let line = text.lines().find(|line| line.starts_with(key))?;
    Some(line.split_once(':')?.1.trim().to_owned())
}

/// The hardware and the compiler, for the top of the report.
pub fn machine() -> String {
    let processor = proc_field("cpuinfo", "model name").unwrap_or_else(|| env::consts::ARCH.into());
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let rustc = output(Command::new("rustc").arg("-V")).unwrap_or_else(|_| "rustc".into());
    let profile = if cfg!(debug_assertions) { "a DEBUG build" } else { "the release profile" };
    format!("{processor}, {cores} cores, {}, {profile}.", rustc.trim())
}
