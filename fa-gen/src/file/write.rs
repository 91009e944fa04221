//! Writes a file whole or not at all, and never replaces what only stands for a file.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process;
use std::sync::atomic::{AtomicUsize, Ordering};

/// As many links as Linux follows.
const MOST_LINKS: usize = 40;

pub(crate) fn write(path: &Path, text: &str) -> io::Result<()> {
    let mut path = Path::new(".").join(path);
    for _ in 0..MOST_LINKS {
        let folder =
            path.parent().and_then(|folder| folder.canonicalize().ok()).unwrap_or_default();
        if folder.ends_with("fd") && (folder.starts_with("/proc") || folder.starts_with("/dev")) {
            return to_descriptor(&path, text);
        }
        match fs::read_link(&path) {
            Ok(target) => path = folder.join(target),
            Err(_) => return to_file(&path, text),
        }
    }
    Err(io::Error::other("its links go round in a circle"))
}

/// Adds to a file that is already open, as `/dev/stdout` is.
fn to_descriptor(path: &Path, text: &str) -> io::Result<()> {
    let mut open: Box<dyn Write> = match path.file_name().and_then(|name| name.to_str()) {
        // Opened anew, these would not share their place with whoever writes next.
        Some("1") => Box::new(io::stdout()),
        Some("2") => Box::new(io::stderr()),
        _ => Box::new(File::options().append(true).open(path)?),
    };
    open.write_all(text.as_bytes()).and_then(|()| open.flush())
}

fn to_file(path: &Path, text: &str) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return fs::write(path, text);
    }
    if fs::read(path).is_ok_and(|old| old == text.as_bytes()) {
        return Ok(());
    }
    let draft = draft_beside(path);
    let keep_permissions = |old: fs::Metadata| fs::set_permissions(&draft, old.permissions());
    fs::write(&draft, text)
        .and_then(|()| existing.map_or(Ok(()), keep_permissions))
        .and_then(|()| fs::rename(&draft, path))
        .inspect_err(|_| drop(fs::remove_file(&draft)))
}

fn draft_beside(path: &Path) -> PathBuf {
    static WRITES: AtomicUsize = AtomicUsize::new(0);
    let number = WRITES.fetch_add(1, Ordering::Relaxed);
    path.with_file_name(format!(".fa-{}-{number}.tmp", process::id()))
}
