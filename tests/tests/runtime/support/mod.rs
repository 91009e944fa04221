//! Means of feeding and watching a scanner.

pub mod growth;
#[cfg(unix)]
pub mod guarded;
pub mod heap;
mod instructions;
pub mod readers;
pub mod words;
