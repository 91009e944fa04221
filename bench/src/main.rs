//! The benchmark. This package is all that a change to fa rebuilds; `harness` does the measuring.

mod fa;

fn main() -> std::process::ExitCode {
    harness::main(fa::sides().with_peers(peers::scanners(), peers::lookups()))
}
