//! Lexers and streams with their token type erased, so that what drives them is compiled once.

use fa_judge::{Change, Kind, Log};
use std::ops::Range;

/// What a variant holds.
#[derive(Debug, PartialEq, Eq)]
pub enum Payload {
    Nothing,
    Text(Vec<u8>),
    Length(usize),
}

/// A token as a scanner gave it.
#[derive(Debug, PartialEq, Eq)]
pub struct Taken {
    pub kind: Kind,
    pub span: Range<usize>,
    pub payload: Payload,
}

/// What can be seen of a scanner between tokens.
#[derive(Debug, PartialEq, Eq)]
pub struct State<'a> {
    pub slice: &'a [u8],
    pub log: Log,
    pub mode: usize,
    pub mode_depth: usize,
}

/// What a lexer is used through.
#[derive(Clone, Copy, Debug)]
pub enum Wrapper {
    Bare,
    Spanned,
    Lookahead,
}

/// A lexer, a stream or a batch.
pub trait Tokens {
    fn take(&mut self) -> Option<Taken>;
    fn state(&mut self) -> State<'_>;
    /// Tells whether the change could be made. A scanner without modes is never asked.
    fn change_mode(&mut self, change: Change) -> bool;
}

/// A lexer.
pub trait Steered<'s>: Tokens {
    fn span(&self) -> Range<usize>;
    /// How many tokens the lexer has scanned ahead.
    fn queued(&self) -> usize;
    fn bump(&mut self, length: usize);
    fn seek(&mut self, offset: usize);
    /// A clone, which has no checkpoint yet.
    fn fork(&self) -> Box<dyn Steered<'s> + 's>;
    fn checkpoint(&mut self);
    /// Goes to the last checkpoint.
    fn rewind(&mut self);
    /// Morphs to the same type.
    fn morph(&mut self);
    /// Moves the lexer into `wrapper`.
    fn wrap(&mut self, wrapper: Wrapper);
    /// Peeks, through a `Lookahead` that the lexer then stays in.
    fn peek(&mut self) -> Option<Taken>;
}

/// A stream or a batch.
pub trait Owned: Tokens {
    fn give_back(&mut self, length: usize);
    /// Goes over `length` bytes after `token`, or as many as it can, and gives the span that it then has.
    fn pass_over(&mut self, token: Range<usize>, length: usize) -> Range<usize>;
}

/// A stream. If its tokens borrow, `take` opens a batch for each.
pub trait Streamed: Owned {
    /// Lends the next batch to `visit`, and tells whether there was one.
    fn batch(&mut self, visit: &mut dyn FnMut(&mut dyn Owned)) -> bool;
}
