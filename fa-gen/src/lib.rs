//! The fa scanner generator.

pub mod automata;
#[cfg(test)]
mod differential;
mod pattern;
mod suggest;
