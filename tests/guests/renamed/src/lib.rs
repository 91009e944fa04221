//! Generated code in a crate of edition 2021 that knows the runtime by another name.
#![deny(warnings, missing_docs, clippy::pedantic)]

#[cfg(test)]
use scanning as runtime;

include!("../../modules.rs");
