//! Makes one callback of a compiled scanner panic.

use std::cell::Cell;

thread_local! {
    static ARMED: Cell<Option<usize>> = const { Cell::new(None) };
}

/// Makes the callback panic whose token starts at `offset`, on this thread; or none.
pub fn arm(offset: Option<usize>) {
    ARMED.set(offset);
}

/// What each callback with an [`Effect`](crate::Effect) calls first, with the start of its token.
pub fn cross(offset: usize) {
    if ARMED.get() == Some(offset) {
        ARMED.set(None);
        // Unlike `panic!`, this prints nothing.
        std::panic::resume_unwind(Box::new(Tripped));
    }
}

/// What such a panic carries.
pub struct Tripped;
