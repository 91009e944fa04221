//! The tests that run on both back ends.

mod bare_keywords;
mod boundaries;
mod compound;
mod context;
mod edges;
mod errors;
mod giving;
mod groups;
#[cfg(unix)]
mod guard_page;
mod linear;
mod list;
mod modes;
mod parsers;
mod scripts;
mod sizes;
mod source;
mod stack;
mod stepping;
mod stream;
mod words;
