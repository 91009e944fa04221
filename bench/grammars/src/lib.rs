//! The rules that the benchmark measures. Each set stands once, as an fa enum, and every style and
//! every side's scanner is derived from that text.

mod grammar;
mod languages;
mod logos;
mod module;
pub mod native;
mod prose;
mod rust;
mod sql;
mod style;

pub use grammar::{Grammar, open_rule, skipped_pattern};
pub use languages::{Content, LANGUAGES, Language, Source};
pub use prose::{PROSE, Prose};
pub use style::Style;
