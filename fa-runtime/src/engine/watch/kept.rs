//! The record itself.

use crate::engine::cold;

/// What some tokens were decided by.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Sight {
    /// The place of the last unit that was read; `u32::MAX` for all the rest of the text.
    pub reach: u32,
    /// Whether the text before them counts too, if only by its length.
    pub looks_behind: bool,
}

#[derive(Default)]
pub(crate) struct Watch {
    /// The furthest place that any scan has read. It never goes back, since a later scan may stop early
    /// on what an earlier one has learnt there.
    reach: u32,
    has_reached: bool,
    /// Whether this is a list's lexer, and not one that a callback has put in its place.
    is_on: bool,
    ahead: Flag,
    behind: Flag,
}

impl Watch {
    /// Notes that the current token was decided by text up to the unit at `pos`.
    #[inline]
    pub fn reached(&mut self, pos: usize) {
        (self.reach, self.has_reached) = (self.reach.max(pos.try_into().unwrap_or(u32::MAX)), true);
    }

    /// Notes what another scan has read for the current token.
    #[inline]
    pub fn include(&mut self, other: &Self) {
        if other.has_reached {
            (self.reach, self.has_reached) = (self.reach.max(other.reach), true);
        }
    }

    /// Notes that a callback may have read all that follows.
    #[inline(always)]
    pub fn saw_ahead(&self) {
        if self.is_on {
            cold(&self.ahead).set();
        }
    }

    /// Notes that a callback may have read all that came before, or learnt how long that is.
    #[inline(always)]
    pub fn saw_behind(&self) {
        if self.is_on {
            cold(&self.behind).set();
        }
    }

    #[inline]
    pub fn turn_on(&mut self) {
        self.is_on = true;
    }

    #[inline]
    pub fn is_on(&self) -> bool {
        self.is_on
    }

    #[inline]
    pub fn has_reached(&self) -> bool {
        self.has_reached
    }

    /// All that has been noted since the last call, for a token that ends at `end`, if that is anything.
    #[inline]
    pub fn take(&mut self, end: u32, may_have_called_back: bool) -> Option<Sight> {
        let reach = if core::mem::take(&mut self.has_reached) { self.reach } else { 0 };
        let reach = if self.ahead.take(may_have_called_back) { u32::MAX } else { reach };
        let looks_behind = self.behind.take(may_have_called_back);
        (looks_behind || reach > end || reach == u32::MAX).then_some(Sight { reach, looks_behind })
    }
}

/// A `bool` that is set through a shared reference, and leaves a lexer `Sync`. A target without atomics
/// cannot have that, so there every callback counts as having set it.
#[derive(Default)]
struct Flag(#[cfg(target_has_atomic = "8")] core::sync::atomic::AtomicBool);

impl Flag {
    #[inline(always)]
    fn set(&self) {
        #[cfg(target_has_atomic = "8")]
        self.0.store(true, core::sync::atomic::Ordering::Relaxed);
    }

    #[inline(always)]
    fn take(&mut self, _may_be_set: bool) -> bool {
        #[cfg(target_has_atomic = "8")]
        return core::mem::take(self.0.get_mut());
        #[cfg(not(target_has_atomic = "8"))]
        return _may_be_set;
    }
}
