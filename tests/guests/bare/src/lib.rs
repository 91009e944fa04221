//! Generated code in a crate that has no `std` and no prelude, and forbids every lint it can.
#![no_std]
#![no_implicit_prelude]
#![forbid(unsafe_code, missing_docs, warnings, unused, nonstandard_style, rust_2018_idioms)]
#![forbid(missing_debug_implementations, trivial_casts, trivial_numeric_casts, unused_lifetimes)]
#![forbid(clippy::all, clippy::pedantic)]

#[cfg(test)]
use ::fa_runtime as runtime;

::core::include!("../../modules.rs");
