//! What a token was decided by, beyond its own text and the unit on each side of it. A `TokenList` asks,
//! so that it knows which tokens an edit can change.
//!
//! Only rare steps of a scan write here, and callbacks do only in a list's lexer.

#[cfg_attr(not(feature = "alloc"), path = "absent.rs")]
mod kept;

#[cfg(feature = "alloc")]
pub(crate) use kept::Sight;
pub(crate) use kept::Watch;
