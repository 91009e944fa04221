//! What takes tokens from blocks in bulk.

pub use super::scanning::Pace;
use crate::engine::action::Action;

/// Places for a piece at each byte of a block, and for a gap before each.
pub const BLOCK_ROOM: usize = 2 * super::BLOCK;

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

    /// Room for the tokens of one block at least, from `pos` on.
    #[cfg(not(feature = "forbid_unsafe"))]
    fn room(&mut self, pos: usize) -> impl Room;

    /// Takes a named piece that is no plain token. Gives where to go on, or `None` to stop.
    fn take_named(&mut self, base: usize, piece: Piece) -> Option<usize>;

    /// Likewise for what the automaton finds at `pos`.
    fn take_hard(&mut self, pos: usize) -> Option<usize>;

    /// Notes where the last plain token ended, for `pos`.
    fn stop_at(&mut self, pos: usize);
}

/// Where plain tokens are written. The taker has them once this is dropped.
#[cfg(not(feature = "forbid_unsafe"))]
pub trait Room {
    /// Whether it has [`BLOCK_ROOM`] places left.
    fn fits_block(&self) -> bool;

    /// Writes a piece of the block at `base`, and tells whether it is a plain token. One that is not kept
    /// is written over by the next, which spares the caller a branch.
    ///
    /// # Safety
    ///
    /// `fits_block` must have given `true`, with fewer than `BLOCK_ROOM` calls of this since.
    #[expect(unsafe_code)]
    unsafe fn put(&mut self, base: usize, piece: Piece, is_kept: bool) -> bool;
}
