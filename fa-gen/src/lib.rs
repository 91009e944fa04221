//! The fa scanner generator.

pub mod automata;
mod pattern;
mod suggest;
