//! How much of its input a lexer can see: all of it, or a stream's buffer.

#[cfg_attr(not(feature = "std"), path = "whole.rs")]
mod window;

pub(crate) use window::Outlook;
#[cfg(feature = "std")]
pub(crate) use window::Window;

/// Who is calling a lexer's methods.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Asker {
    #[default]
    Owner,
    /// What it is told decides tokens, and so must not depend on how the input was cut.
    Callback {
        /// Where its rule matched to.
        matched: usize,
    },
}
