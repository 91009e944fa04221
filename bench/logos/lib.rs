//! One grammar's scanner by logos. Some take minutes to compile, so each is a package of its own,
//! and only a change to its own rules rebuilds it.

include!(concat!(env!("OUT_DIR"), "/twin.rs"));
