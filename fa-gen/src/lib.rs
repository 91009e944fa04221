//! The fa scanner generator, for build scripts, and the automata library that it runs on.
//!
//! A build script turns a spec file, which is Rust source with token enums in it, into code:
//!
//! ```no_run
//! fn main() -> Result<(), fa_gen::Error> {
//!     fa_gen::build("spec/tokens.rs")
//! }
//! ```
//!
//! and the crate takes it in with `include!(concat!(env!("OUT_DIR"), "/tokens.rs"))`. For rules that
//! come from data there are [`ScannerBuilder`] and [`KeywordBuilder`].

// The passes. Data flows down this list, and `expand` runs them in order.
mod spec; // Rust syntax to a validated spec

use fa_automata::__private::pattern; // regex text to patterns over sets of characters

use fa_automata::__private::machines; // patterns to an NFA, to a DFA, to a minimal DFA

mod plan; // what to do with the DFA: ties, keywords, runs, rollback

mod emit; // a plan to code

mod expand;

// The ways in, besides the derives.
#[cfg(feature = "build")]
mod builder;
#[cfg(feature = "build")]
mod file;
#[cfg(feature = "inspect")]
#[doc(hidden)]
pub mod inspect;

mod diagnostic;
#[cfg(test)]
mod differential;
mod graph;
mod marks;

use fa_automata::__private::{ordered, wording};

/// The automata library, which is the crate `fa-automata`. Its constructions need the cargo feature
/// `automata`, which is on by default.
pub mod automata {
    pub use fa_automata::*;
}

#[cfg(feature = "build")]
pub use {
    builder::{KeywordBuilder, Rule, ScannerBuilder},
    file::{Code, Error, SpecFile, Warning, build},
    spec::Backend,
};

/// For `fa-macros` alone, which is pinned to this very version.
#[doc(hidden)]
pub mod __private {
    pub use crate::expand::{Derive, derive};
}
