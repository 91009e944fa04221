//! Makes a plain token from its number. A token is plain if it is a unit variant, or one that holds
//! just the slice. A `match` would become an indirect jump, which mispredicts at every other token.
//!
//! The macro stands within an impl for the enum, and lists each variant after its number:
//! `plain!(number, [units])` if the enum has no others, or else
//! `plain!(number, slice, Source, empty slice, [units], [holders])`. It is a macro because only
//! that can know that it is given variants, and so is sound whatever it is given.

#[cfg(all(
    not(feature = "forbid_unsafe"),
    any(not(debug_assertions), feature = "blocks_in_debug")
))]
mod copied;
#[cfg(not(all(
    not(feature = "forbid_unsafe"),
    any(not(debug_assertions), feature = "blocks_in_debug")
)))]
mod matched;
#[cfg(not(feature = "forbid_unsafe"))]
mod slices;
#[cfg(not(feature = "forbid_unsafe"))]
mod units;

#[cfg(not(feature = "forbid_unsafe"))]
pub use {
    slices::{SliceTokens, field_offset, is_in_first_word},
    units::UnitTokens,
};
