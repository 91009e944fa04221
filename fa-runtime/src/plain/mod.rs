//! Makes a plain token from its number. A token is plain if it is a unit variant, one with a constant
//! field, or one that holds just the slice. A `match` would become an indirect jump, which mispredicts at
//! every other token, so an optimised build copies the token from a table.
//!
//! The macro stands within an impl for the enum, and lists each variant after its number:
//! `plain!(number, [units])` if the enum has no others, or else
//! `plain!(number, slice, Source, empty slice, [units], [constants], [holders])`. Code for `v2` has no
//! constants.
//!
//! Anyone can call the macro from safe code, so it trusts none of its arguments. It is a macro because
//! only that can have the compiler prove that each name is a variant of the right shape. `copied.rs` has
//! those proofs, and `slices.rs` says why the copy is then a valid token.

#[cfg(all(
    not(feature = "forbid_unsafe"),
    any(not(debug_assertions), feature = "blocks_in_debug")
))]
mod copied;
mod matched;
#[cfg(not(feature = "forbid_unsafe"))]
mod slices;
#[cfg(not(feature = "forbid_unsafe"))]
mod units;

#[cfg(not(feature = "forbid_unsafe"))]
pub use {
    slices::{SliceTokens, empty, field_offset, is_in_first_word, is_too_wide},
    units::UnitTokens,
};
