//! Counts instructions with callgrind. Unlike a clock, it gives one answer on a busy machine.

use std::io::ErrorKind;
use std::path::Path;
use std::process::Command;
use std::{env, fs};

/// Set in the run under callgrind.
const INNER_RUN: &str = "FA_COUNTING_INSTRUCTIONS";

/// Callgrind counts within this function alone, and writes a file after each call.
#[allow(unsafe_code)]
// SAFETY: nothing else in the program has this name.
#[unsafe(no_mangle)]
#[inline(never)]
fn fa_counted_work(work: &dyn Fn()) {
    work();
    // Without this the call above could become a jump, and callgrind would see no return.
    std::hint::black_box(());
}

/// How many instructions each of `works` takes. `test` is the path of the calling test, which is
/// run again under callgrind. `None` in that run, and if valgrind is missing outside CI.
pub fn count(test: &str, works: &[impl Fn()]) -> Option<Vec<u64>> {
    if env::var_os(INNER_RUN).is_some() {
        works.iter().for_each(|work| fa_counted_work(work));
        return None;
    }
    let (_crate, test) = test.split_once("::").unwrap();
    let name = format!("callgrind-{}-{}", std::process::id(), test.replace("::", "-"));
    let directory = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::create_dir_all(&directory).unwrap();
    let run = Command::new("valgrind")
        .args(["--tool=callgrind", "--callgrind-out-file=count", "--dump-line=no"])
        .args(["--toggle-collect=fa_counted_work", "--dump-after=fa_counted_work"])
        .arg(env::current_exe().unwrap())
        .args(["--exact", test])
        .env(INNER_RUN, "1")
        .current_dir(&directory)
        .output();
    let counts = match run {
        Err(error) if error.kind() == ErrorKind::NotFound && env::var_os("CI").is_none() => {
            eprintln!("{test}: skipped, since valgrind is not installed");
            None
        }
        Err(error) => panic!("cannot run valgrind, which this test needs: {error}"),
        Ok(output) => {
            let log = [output.stdout, output.stderr].concat();
            assert!(output.status.success(), "{}", String::from_utf8_lossy(&log));
            Some((1..=works.len()).map(|n| total(&directory.join(format!("count.{n}")))).collect())
        }
    };
    fs::remove_dir_all(directory).unwrap();
    counts
}

fn total(dump: &Path) -> u64 {
    let dump = fs::read_to_string(dump).unwrap();
    dump.lines().find_map(|line| line.strip_prefix("totals: ")).unwrap().parse().unwrap()
}
