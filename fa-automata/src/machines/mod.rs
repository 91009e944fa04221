//! What the generator shares with the library: patterns to an NFA, to a DFA, to a minimal DFA.

mod alphabet;
mod dfa;
mod error;
mod interner;
mod minimise;
mod nfa;
mod subset;
mod thompson;

pub use alphabet::{Alphabet, Symbol};
pub use dfa::Table;
pub use error::{Error, Limits};
pub use interner::Interner;
pub use nfa::{Label, Nfa, StateId, Tag};
pub use subset::{Matches, Overflow, SubsetKey, Subsets};

use crate::pattern::{CharSet, Look, Pattern};
