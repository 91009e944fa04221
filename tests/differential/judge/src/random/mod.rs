//! Seeded random patterns, rule sets and languages.

mod groups;
mod listed;
mod patterns;
mod rng;
mod sets;
mod themes;
mod toy;

pub use groups::grouped;
pub use listed::Listed;
pub use patterns::Dialect;
pub use rng::Rng;
pub use sets::rule_set;
pub use toy::{ToyLanguage, language};
