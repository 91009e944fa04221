//! Means of feeding and watching a scanner.

#[cfg(unix)]
pub mod guarded;
pub mod heap;
pub mod instructions;
pub mod readers;
pub mod words;
