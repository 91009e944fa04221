//! What scanners do while they run: modes, contexts, streams, the adaptors and the guarantees.
// rustc counts each attribute of a variant against this limit, and one variant has 300.
#![recursion_limit = "512"]

mod positions;
mod support;

// The suite is compiled once for each back end, under a `scanner!` that picks it.
macro_rules! scanner {
    ($($item:tt)*) => {
        #[derive(fa_runtime::Scan, Clone, Debug, PartialEq)]
        #[scan(backend = "match")]
        $($item)*
    };
}
#[path = "suite/mod.rs"]
mod on_match;

macro_rules! scanner {
    ($($item:tt)*) => {
        #[derive(fa_runtime::Scan, Clone, Debug, PartialEq)]
        #[scan(backend = "table")]
        $($item)*
    };
}
#[expect(clippy::duplicate_mod)]
#[path = "suite/mod.rs"]
mod on_table;
