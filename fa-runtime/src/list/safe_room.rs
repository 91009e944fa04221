//! As `room.rs`, in safe code.

use super::columns::Columns;
use crate::Span;

pub(super) struct Spare<'a, Item>(&'a mut Columns<Item>);

impl<'a, Item> Spare<'a, Item> {
    #[inline(always)]
    pub fn new(columns: &'a mut Columns<Item>, (): ()) -> Self {
        Self(columns)
    }

    /// Adds a token, unless the columns are due to grow.
    #[inline(always)]
    pub fn push(&mut self, token: Item, span: Span) -> bool {
        self.0.has_room_for_block().then(|| self.0.push(token, span)).is_some()
    }
}
