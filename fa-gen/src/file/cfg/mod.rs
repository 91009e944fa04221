//! `cfg` and `cfg_attr` within an enum in a spec file.
//!
//! The compiler applies these before a derive runs, but a spec is read before the compiler. While the
//! conditions are few, the enum is generated for each way that they can fall, and the compiler picks.
//! Past that they are settled here, and the output has the compiler check each one that was.

mod facts;
mod flag;
mod versions;

pub(crate) use facts::{Facts, Source};
pub(crate) use flag::{Assumption, Flag};
#[cfg(feature = "inspect")]
pub(crate) use versions::settle;
pub(crate) use versions::{Version, Versions, describe};
