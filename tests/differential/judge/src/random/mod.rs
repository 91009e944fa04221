//! Seeded random patterns and rule sets.

mod patterns;
mod rng;
mod sets;
mod themes;

pub use patterns::Dialect;
pub use rng::Rng;
pub use sets::rule_set;
