//! Finite automata over Unicode characters: the library that the generator runs on.

mod alphabet;
mod dfa;
mod error;
mod interner;
mod minimise;
mod nfa;
mod subset;
mod thompson;

pub use crate::pattern::{CharSet, Look, Pattern};
pub(crate) use alphabet::{Alphabet, Symbol};
pub use dfa::Dfa;
pub(crate) use dfa::Table;
pub use error::{Error, Limits};
pub(crate) use interner::Interner;
pub(crate) use nfa::{Label, Tag};
pub use nfa::{Nfa, StateId};
pub(crate) use subset::{Matches, Overflow, SubsetKey, Subsets};
