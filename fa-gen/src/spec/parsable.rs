//! Whether a group can match any text that parses as a built-in type.

use crate::pattern::{Mark, Pattern};

/// Some states of a recogniser, a bit for each. The first is its start.
type States = u16;

/// The texts that `FromStr` takes for some type, or a few more.
struct Recogniser {
    /// From a state, on any of some characters, to a state.
    moves: &'static [(u8, &'static str, u8)],
    accepting: States,
}

const DIGITS: &str = "0123456789";
const BOOL: Recogniser = Recogniser {
    moves: &[
        (0, "t", 1),
        (1, "r", 2),
        (2, "u", 3),
        (0, "f", 4),
        (4, "a", 5),
        (5, "l", 6),
        (6, "s", 3),
        (3, "e", 7),
    ],
    accepting: 1 << 7,
};
const UNSIGNED: Recogniser = Recogniser {
    moves: &[(0, "+", 1), (0, DIGITS, 2), (1, DIGITS, 2), (2, DIGITS, 2)],
    accepting: 1 << 2,
};
const SIGNED: Recogniser = Recogniser {
    moves: &[(0, "+-", 1), (0, DIGITS, 2), (1, DIGITS, 2), (2, DIGITS, 2)],
    accepting: 1 << 2,
};
const FLOAT: Recogniser = Recogniser {
    moves: &[
        (0, "+-.", 0),
        (0, DIGITS, 1),
        (1, DIGITS, 1),
        (1, "+-.eE", 1),
        (0, "inIN", 2),
        (2, "afintyAFINTY", 2),
    ],
    accepting: 1 << 1 | 1 << 2,
};

/// Whether the groups with these `numbers` in `marked` have no text that parses as the type `name`.
pub(super) fn never_parses(marked: &Pattern, numbers: &[usize], name: &str) -> bool {
    let recogniser = match name {
        "bool" => BOOL,
        "u8" | "u16" | "u32" | "u64" | "u128" | "usize" => UNSIGNED,
        "i8" | "i16" | "i32" | "i64" | "i128" | "isize" => SIGNED,
        "f32" | "f64" => FLOAT,
        _ => return false,
    };
    let is_start = |mark| numbers.iter().any(|&number| mark == Some(Mark::around(number)[0]));
    !marked.any(&|part| match part {
        Pattern::Concat(parts) if matches!(parts[..], [Pattern::Look(look), ..] if is_start(look.mark())) => {
            recogniser.after(part, 1) & recogniser.accepting != 0
        }
        _ => false,
    })
}

impl Recogniser {
    /// The states to which some match of `pattern` leads from `states`. Assertions are taken to hold.
    fn after(&self, pattern: &Pattern, states: States) -> States {
        match pattern {
            _ if states == 0 => 0,
            Pattern::Set(set) => self.moves.iter().fold(0, |next, &(from, on, to)| {
                let is_taken = states >> from & 1 == 1 && on.chars().any(|it| set.contains(it));
                next | States::from(is_taken) << to
            }),
            Pattern::Concat(parts) => parts.iter().fold(states, |at, part| self.after(part, at)),
            Pattern::Union(all) => all.iter().fold(0, |next, it| next | self.after(it, states)),
            // Nested repeats would take exponential time, so these may do anything.
            Pattern::Repeat { body, .. }
                if body.any(&|it| matches!(it, Pattern::Repeat { .. })) =>
            {
                States::MAX
            }
            Pattern::Repeat { body, min, max, .. } => {
                // More turns than there are states lead nowhere new.
                let turns = |count: u32| 0..count.min(States::BITS);
                let needed = turns(*min).fold(states, |at, _| self.after(body, at));
                let optional = turns(max.map_or(u32::MAX, |max| max - min));
                optional.fold(needed, |at, _| at | self.after(body, at))
            }
            _ => states,
        }
    }
}
