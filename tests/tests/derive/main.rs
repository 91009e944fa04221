//! The derives, used as a crate that depends on `fa-runtime` uses them.
#![expect(clippy::duplicate_mod, reason = "the same tests run on each back end")]

use fa_runtime::{Lexer, Scan};

/// Adds the `backend` option to an enum.
macro_rules! with_backend {
    ($backend:tt, $(#[$($attribute:tt)*])* $visibility:vis enum $($rest:tt)*) => {
        $(#[$($attribute)*])*
        #[scan(backend = $backend)]
        $visibility enum $($rest)*
    };
}

macro_rules! scanner {
    ($($item:tt)*) => { with_backend! { "match", $($item)* } };
}
#[path = "scan/mod.rs"]
mod on_match;

macro_rules! scanner {
    ($($item:tt)*) => { with_backend! { "table", $($item)* } };
}
#[path = "scan/mod.rs"]
mod on_table;

#[path = "fixtures/data.rs"]
mod data;
mod generated;
mod keywords;

/// Everything that a scanner gives for `source`.
fn scan<'s, T: Scan<'s, Extras: Default>>(source: &'s T::Source) -> Vec<Result<T, T::Error>> {
    Lexer::new(source).collect()
}

/// The tokens of `source`, which must give no error.
#[track_caller]
fn tokens<'s, T: Scan<'s, Extras: Default>>(source: &'s T::Source) -> Vec<T> {
    Lexer::new(source).collect::<Result<_, _>>().unwrap()
}
