//! Scanners of random languages, held against the judge after every token and every move.

mod compiled;
mod handles;
mod lexers;
mod lockstep;
mod steering;
mod streaming;
mod trial;

pub(crate) use compiled::own;
pub use compiled::{LANGUAGES, LanguageScanner};
pub use streaming::Reads;
pub use trial::{LanguageTrial, Session};
