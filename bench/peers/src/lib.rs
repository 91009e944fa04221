//! What fa is measured against. Nothing here depends on fa, so a change to fa rebuilds none of it.

#[macro_use]
mod native;
mod rustc;

use consumers::{Lookup, Scanner, lookup};

include!(concat!(env!("OUT_DIR"), "/peers.rs"));
