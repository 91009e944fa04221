//! The system that the benchmark runs on.

use std::path::Path;
use std::process::Command;
use std::{env, fs};
use tools::output;

/// The value on the `key: value` line of a file in `/proc`, where there is one.
pub fn proc_field(file: &str, key: &str) -> Option<String> {
    let text = fs::read_to_string(Path::new("/proc").join(file)).ok()?;
    let line = text.lines().find(|line| line.starts_with(key))?;
    Some(line.split_once(':')?.1.trim().to_owned())
}

/// The hardware and the compiler, for the top of the report.
pub fn describe() -> String {
    let processor = proc_field("cpuinfo", "model name").unwrap_or_else(|| env::consts::ARCH.into());
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let rustc = output(Command::new("rustc").arg("-V")).unwrap_or_else(|_| "rustc".into());
    let profile = if cfg!(debug_assertions) { "a DEBUG build" } else { "the release profile" };
    format!("{processor}, {cores} cores, {}, {profile}.", rustc.trim())
}

/// Stops glibc from handing freed memory back, which would have `collect` time page faults.
pub fn keep_freed_memory() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    for threshold in [libc::M_MMAP_THRESHOLD, libc::M_TRIM_THRESHOLD] {
        // SAFETY: it changes a setting, and no other thread is running.
        unsafe { libc::mallopt(threshold, 32 << 20) };
    }
}

/// How many bytes of the heap are in use, where glibc can tell.
pub fn heap() -> Option<usize> {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: it only reads the allocator's counts.
    return Some(unsafe { libc::mallinfo2() }).map(|counts| counts.uordblks + counts.hblkhd);
    #[cfg(not(all(target_os = "linux", target_env = "gnu")))]
    return None;
}
