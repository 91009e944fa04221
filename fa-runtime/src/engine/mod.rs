//! What generated scanners run on. Nothing here knows a token type, and all of it is sound
//! whatever tables and calls it is given.

mod attempt;
mod blocks;
mod careful;
mod cursor;
mod cut_short;
mod doomed;
mod folded;
mod groups;
mod haystack;
#[cfg(feature = "unstable_interpreter")]
pub mod interpreted;
mod keywords;
mod machine;
mod nesting;
mod place;
#[cfg(feature = "std")]
mod probe;
mod rare;
mod tables;
pub(crate) mod vector;
mod walk;
mod watch;
mod wide_run;

#[cfg(feature = "alloc")]
pub(crate) use blocks::taker;
#[cfg(feature = "unstable_testing")]
pub use blocks::testing;
pub use blocks::{
    Affixes, Ahead, Blanks, BlockMachine, Blocks, Class, Classes, Names, Queue, Queued, Taker,
    fill, rest, sweep,
};
pub use cursor::Cursor;
pub use cut_short::scan_cut;
pub use doomed::{Doomed, Memory};
pub use groups::{GroupFinder, Splitter, Stopped, UNSET};
pub(crate) use haystack::Haystack;
pub use keywords::Keywords;
pub use machine::{Machine, scan, scan_from, scan_keeping_blanks};
pub(crate) use nesting::Progress;
pub use nesting::{Nesting, Pair};
pub use place::Place;
#[cfg(feature = "std")]
pub(crate) use probe::Probe;
pub use tables::{Choice, Encoding, Ints, Tables, WideTable};
#[cfg(feature = "alloc")]
pub(crate) use watch::Sight;
pub use wide_run::WideRun;

/// What a scan comes to.
pub mod action {
    pub type Action = u32;

    /// No rule accepts here; as a result, a character that starts no token.
    pub const REJECT: Action = 0;
    /// The start of a token, but no whole one.
    pub const UNFINISHED: Action = 1;
    /// No token: the input is at its end, or the token depends on input that has not come yet.
    pub const END: Action = 2;
    /// The fast path cannot tell; the token must be scanned again with care.
    pub const CAREFUL: Action = 4;
    /// Text to drop.
    pub const SKIP: Action = 5;
    /// The generator's first action. It numbers the plain tokens before any other.
    pub(crate) const FIRST_PLAIN: Action = 8;
}

/// Marks the path on which it is called as unlikely.
#[cold]
#[inline]
pub(crate) fn cold<T>(value: T) -> T {
    value
}
