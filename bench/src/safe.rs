//! The benchmark with `forbid_unsafe` on, which the `safe` section runs for its figures.

mod fa;

fn main() -> std::process::ExitCode {
    harness::safe_main(fa::sides().with_peers(peers::scanners(), Vec::new()))
}
