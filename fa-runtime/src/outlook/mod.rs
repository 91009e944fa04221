//! How much of its input a lexer can see: all of it, or a stream's buffer.

#[cfg(feature = "std")]
mod nested;
#[cfg_attr(not(feature = "std"), path = "whole.rs")]
mod window;

pub(crate) use window::{Offset, Outlook};
#[cfg(feature = "std")]
pub(crate) use window::{Overreach, Window};

/// Who is calling a lexer's methods: its owner, or a callback. What a callback is told decides tokens,
/// and so must not depend on how the input was cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Asker {
    /// For a callback, where its rule matched to. One word is quicker to swap than an enum.
    matched: usize,
}

impl Asker {
    #[cfg(feature = "std")]
    pub const OWNER: Self = Self { matched: usize::MAX };

    #[inline(always)]
    pub fn callback(matched: usize) -> Self {
        Self { matched }
    }
}
