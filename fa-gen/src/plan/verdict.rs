//! Decides conditions ahead of time, where the next character is enough.

use super::{Accept, Choice, Entry, Plan};
use crate::machines::StateId;
use crate::pattern::{Side, Sides};

impl Plan {
    /// What `choices` accept before `unit`, unless that depends on more.
    pub fn verdict(&self, sides: &Sides, choices: &[Choice], unit: u32) -> Option<Accept> {
        let side = sides.of(unit).0;
        let is = |context: Option<Entry>, wanted| {
            context.map_or(Some(true), |entry| Some(self.follows(entry, unit)? == wanted))
        };
        for choice in choices.iter().filter(|choice| choice.ahead.contains(side)) {
            if is(choice.followed_by, true)? && is(choice.not_followed_by, false)? {
                return Some(Accept::Always(choice.action));
            }
        }
        Some(Accept::Nothing)
    }

    /// Whether the context at `entry` matches any text that starts with `unit`, or none.
    fn follows(&self, entry: Entry, unit: u32) -> Option<bool> {
        let starts = &self.dfa.starts[entry.0 * Side::ALL.len()..][..Side::ALL.len()];
        let start = starts.iter().all(|&other| other == starts[0]).then_some(starts[0])?;
        let next = self.dfa.next(start, self.dfa.alphabet.symbol(unit));
        match [start, next].map(|state| self.dfa.labels.get(state.index())) {
            [Some(Accept::Always(_)), _] | [_, Some(Accept::Always(_))] => Some(true),
            [None | Some(Accept::Nothing), _] if next == StateId::DEAD => Some(false),
            _ => None,
        }
    }
}
