//! Scanners against known answers and against the judge, and the judge against both in turn.

mod cases;
mod groups;
mod judge;
mod languages;
mod lists;
mod refusals;
mod scanners;

use fa_differential::Subject;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Mutex;
use std::thread;

/// Runs `check` on the subjects of each seed, on every core, and names all the seeds that fail.
fn for_each_seed<S: Sync>(
    all: &'static [Subject<S>],
    check: impl Fn(&'static [Subject<S>]) + Sync,
) {
    if std::env::var_os("FA_WITHOUT_AVX2").is_some() {
        fa_runtime::__private::testing::avoid_avx2();
    }
    let queue = Mutex::new(all.chunk_by(|left, right| left.seed == right.seed));
    let next = || queue.lock().unwrap().next();
    let failed = Mutex::new(Vec::new());
    let work = || {
        while let Some(subjects) = next() {
            if panic::catch_unwind(AssertUnwindSafe(|| check(subjects))).is_err() {
                failed.lock().unwrap().push(subjects[0].seed);
            }
        }
    };
    thread::scope(|scope| {
        // WebAssembly has no other thread.
        for _ in 1..thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(work);
        }
        work();
    });
    let failed = failed.into_inner().unwrap();
    assert!(failed.is_empty(), "these seeds failed: {failed:?}");
}
