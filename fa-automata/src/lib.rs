//! Finite automata over Unicode characters, string transducers and tree automata. The fa scanner
//! generator runs on this library, and has it as `fa_gen::automata`.
//!
//! The constructions need the cargo feature `library`, which is on by default. Those whose result
//! can outgrow their input take [`Limits`], and give an [`Error`] on passing them.
#![cfg_attr(
    feature = "library",
    doc = r#"
```
use fa_automata::{Dfa, Limits, Pattern};

let limits = Limits::default();
let dfa = |regex| Dfa::from_pattern(&Pattern::parse(regex)?, limits);
let comparison = dfa("[0-9]+")?.compare(&dfa("0|[1-9][0-9]*")?, limits)?;
assert_eq!(comparison.only_left.as_deref(), Some("00"));
assert_eq!(comparison.only_right, None);
# Ok::<(), fa_automata::Error>(())
```"#
)]

#[cfg(feature = "library")]
mod library;
#[allow(missing_docs, clippy::len_without_is_empty, reason = "most of it is for fa-gen alone")]
mod machines;
#[allow(missing_docs, clippy::new_without_default, reason = "it is for fa-gen alone")]
mod ordered;
#[allow(missing_docs, reason = "most of it is for fa-gen alone")]
mod pattern;
mod wording;

#[cfg(feature = "library")]
pub use library::*;
pub use machines::{Error, Limits, Nfa, StateId};
pub use pattern::{CharSet, Look, Pattern};

/// For `fa-gen` alone, which is pinned to this very version. So are the hidden members of the types above.
#[doc(hidden)]
pub mod __private {
    pub mod machines {
        pub use crate::machines::*;
    }
    pub mod ordered {
        pub use crate::ordered::*;
    }
    pub mod pattern {
        pub use crate::pattern::*;
    }
    pub mod wording {
        pub use crate::wording::*;
    }
}
