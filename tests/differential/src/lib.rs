//! Compiled scanners from random rules, held against an independent judge.
//!
//! The build script generates each rule set on both back ends. For a longer run, or to repeat one
//! that failed, name the first seed and the number of rule sets:
//!
//! ```sh
//! FA_SEED=5000 FA_SETS=1000 cargo test -p fa-differential
//! ```

mod compiled;
mod reader;
mod trial;

pub use compiled::{SUBJECTS, Scanner, Subject};
pub use trial::Trial;
