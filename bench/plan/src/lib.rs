//! What a run is asked to measure, and the packages that this takes. The launcher builds those
//! packages, and the harness finds them by the same names.

mod needs;
mod options;
mod part;
mod section;

pub use needs::parts;
pub use options::{Options, usage};
pub use part::{Build, Feature, KeywordSet, LookupSide, Part, Side, Subject};
pub use section::Section;
