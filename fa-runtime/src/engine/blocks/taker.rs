//! What takes tokens from blocks in bulk.

use super::Pace;
use crate::engine::action::Action;

/// A piece with its name. It counts from the start of its block.
#[derive(Clone, Copy)]
pub struct Piece {
    pub action: Action,
    pub start: usize,
    pub end: usize,
}

/// What `sweep` gives its pieces to.
pub trait Taker<'s> {
    /// The input, as far as blocks are to be cut from it.
    fn input(&self) -> &'s [u8];

    /// Where the last token ended.
    fn pos(&self) -> usize;

    fn pace(&mut self) -> &mut Pace;

    /// Takes pieces of the block at `base` while they are plain tokens, and gives the first that is not.
    fn take_plain(&mut self, base: usize, pieces: impl Iterator<Item = Piece>) -> Option<Piece>;

    /// Takes a named piece that is no plain token. Gives where to go on, or `None` to stop.
    fn take_named(&mut self, base: usize, piece: Piece) -> Option<usize>;

    /// Likewise for what the automaton finds at `pos`.
    fn take_hard(&mut self, pos: usize) -> Option<usize>;

    /// Notes where the last plain token ended, for `pos`.
    fn stop_at(&mut self, pos: usize);
}
