//! Finite automata over Unicode characters: the library that the generator runs on.
//!
//! The constructions need the cargo feature `automata`, which is on by default. Those whose result
//! can outgrow their input take [`Limits`], and give an [`Error`] on passing them.
#![cfg_attr(
    feature = "automata",
    doc = r#"
```
use fa_gen::automata::{Dfa, Limits, Pattern};

let limits = Limits::default();
let dfa = |regex| Dfa::from_pattern(&Pattern::parse(regex)?, limits);
let comparison = dfa("[0-9]+")?.compare(&dfa("0|[1-9][0-9]*")?, limits)?;
assert_eq!(comparison.only_left.as_deref(), Some("00"));
assert_eq!(comparison.only_right, None);
# Ok::<(), fa_gen::automata::Error>(())
```"#
)]

mod alphabet;
mod dfa;
mod error;
mod interner;
#[cfg(feature = "automata")]
mod library;
mod minimise;
mod nfa;
mod subset;
mod thompson;

pub use crate::pattern::{CharSet, Look, Pattern};
pub(crate) use alphabet::{Alphabet, Symbol};
pub(crate) use dfa::Table;
pub use error::{Error, Limits};
pub(crate) use interner::Interner;
#[cfg(feature = "automata")]
pub use library::*;
pub(crate) use nfa::{Label, Tag};
pub use nfa::{Nfa, StateId};
pub(crate) use subset::{Matches, Overflow, SubsetKey, Subsets};
