//! The registers in which a walk keeps places.

use super::anchors::TagId;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Register(pub usize);

/// The first three are as in the runtime.
pub(crate) const START: Register = Register(0);
pub(crate) const END: Register = Register(1);
pub(super) const HERE: Register = Register(2);
/// It is never written.
pub(super) const UNSET: Register = Register(3);
const SPARE: Register = Register(4);
const FIRST_OF_TAGS: usize = 5;

/// A register to write, and the one to read.
pub(super) type Move = (Register, Register);

/// The threads of a state may have different places for one tag. Each such class has a register.
pub(super) fn of_class(tag: TagId, class: usize, tags: usize) -> Register {
    Register(FIRST_OF_TAGS + class * tags + tag.0)
}

/// Moves that do one after another what `moves` do at once.
pub(super) fn in_turn(mut moves: Vec<Move>) -> Vec<Move> {
    moves.retain(|(written, read)| written != read);
    let mut ordered = Vec::new();
    while let Some(&(first, _)) = moves.first() {
        let is_free = |(written, _): &Move| moves.iter().all(|(_, read)| read != written);
        if let Some(free) = moves.iter().position(is_free) {
            ordered.push(moves.remove(free));
        } else {
            // They go round in a circle, which one saved value breaks.
            ordered.push((SPARE, first));
            moves.iter_mut().filter(|each| each.1 == first).for_each(|each| each.1 = SPARE);
        }
    }
    ordered
}
