//! Refuses to write over work that could not be had back, as `cargo fix` does.

use crate::outcome::Failure;
use std::path::Path;
use std::process::Command;

/// How many changed files are named.
const FILES_SHOWN: usize = 10;

#[derive(clap::Args)]
pub struct Leave {
    /// Write even if there are changes that are not committed
    #[arg(long)]
    allow_dirty: bool,
    /// Write even if the files are not under version control
    #[arg(long)]
    allow_no_vcs: bool,
}

impl Leave {
    /// Fails unless all in `folder` is committed, and so are the files `outside` it.
    pub fn check(&self, folder: &Path, outside: &[&Path]) -> Result<(), Failure> {
        let git = |arguments: &[&str], paths: &[&Path]| {
            let output = Command::new("git")
                .arg("-C")
                .arg(folder)
                .args(arguments)
                .args(paths)
                .output()
                .ok()?;
            output.status.success().then(|| String::from_utf8_lossy(&output.stdout).into_owned())
        };
        let is_ignored = git(&["check-ignore", "--quiet", "Cargo.toml"], &[]).is_some();
        let status = git(&["status", "--porcelain", "--untracked-files=all", "--", "."], outside);
        let Some(status) = status.filter(|_| !is_ignored) else {
            let is_in_other = folder
                .ancestors()
                .any(|it| [".hg", ".jj", ".pijul"].iter().any(|name| it.join(name).is_dir()));
            if self.allow_no_vcs || is_in_other {
                return Ok(());
            }
            return Err(Failure::new(format!(
                "git does not track {}, so this could not be undone; commit it first, see the changes with \
                 `--dry-run`, or give `--allow-no-vcs`",
                folder.display()
            )));
        };
        if self.allow_dirty || self.allow_no_vcs || status.is_empty() {
            return Ok(());
        }
        let mut files: Vec<_> = status.lines().map(|line| line.get(3..).unwrap_or(line)).collect();
        if files.len() > FILES_SHOWN {
            files.splice(FILES_SHOWN.., ["and more"]);
        }
        Err(Failure::new(format!(
            "these files have changes that are not committed; commit them first, or give `--allow-dirty`\n  {}",
            files.join("\n  ")
        )))
    }
}
