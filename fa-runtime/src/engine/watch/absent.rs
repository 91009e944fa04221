//! Without `alloc` there is no list to ask.

#[derive(Default)]
pub(crate) struct Watch(());

impl Watch {
    #[inline(always)]
    pub fn reached(&mut self, _pos: usize) {}

    #[inline(always)]
    pub fn include(&mut self, _: &Self) {}

    #[inline(always)]
    pub fn saw_ahead(&self) {}

    #[inline(always)]
    pub fn saw_behind(&self) {}
}
