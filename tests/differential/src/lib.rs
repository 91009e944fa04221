//! Compiled scanners from random rules, held against an independent judge.
//!
//! The build script generates each rule set on both back ends. Small, odd *sets* get short inputs.
//! *Languages* get kilobytes of source, and a parser that steers. *Grouped* rules give the spans of their
//! groups. *Listed* rules fill a `TokenList`, which is then edited. By default there are a few of each. For a longer run, or to repeat one that failed, name the
//! first seed and the numbers:
//!
//! ```sh
//! FA_SEED=5000 FA_SETS=1000 FA_LANGUAGES=100 FA_GROUPED=200 FA_LISTED=200 cargo test -p fa-differential
//! ```
//!
//! With `FA_WITHOUT_AVX2` set, the languages are scanned as on a processor without AVX2.

mod compiled;
mod feeding;
mod groups;
mod languages;
mod lists;
mod reader;
mod trial;

pub use compiled::{SUBJECTS, Scanner, Subject};
pub use feeding::Feed;
pub use groups::{GROUPED, GroupScanner};
pub use languages::{LANGUAGES, LanguageScanner, LanguageTrial, Reads, Session};
pub use lists::{LISTED, ListScanner, Script};
pub use reader::Choppy;
pub use trial::Trial;
