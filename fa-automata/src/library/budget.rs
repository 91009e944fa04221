//! Holds a construction to its [`Limits`].

use crate::machines::{Error, Limits};
use crate::pattern::Pattern;

/// How deep a pattern built by hand may nest. Passes over a pattern recurse this far.
const DEPTH_LIMIT: usize = 256;

/// The work that one construction has left.
pub(super) struct Budget {
    construction: &'static str,
    limits: Limits,
    left: usize,
}

impl Budget {
    /// What it costs to store a move, in steps. This bounds memory as well as time.
    pub const MOVE: usize = 8;

    pub fn new(construction: &'static str, limits: Limits) -> Self {
        Self { construction, limits, left: limits.steps() }
    }

    pub fn spend(&mut self, steps: usize) -> Result<(), Error> {
        self.left = self.left.checked_sub(steps).ok_or_else(|| {
            let (construction, limit) = (self.construction, self.limits.steps());
            Error::new(format!("{construction} would pass the limit of {limit} steps"))
        })?;
        Ok(())
    }
}

/// Refuses a `machine` of more than `limit` states.
pub(super) fn check_states(machine: &str, states: usize, limit: usize) -> Result<(), Error> {
    if states > limit {
        return Err(Error::new(format!("{machine} would pass the limit of {limit} states")));
    }
    Ok(())
}

pub(super) fn check_nfa_size(states: usize, limits: Limits) -> Result<(), Error> {
    check_states("the NFA", states, limits.nfa_states())
}

pub(super) fn dfa_too_large(limits: Limits) -> Error {
    let limit = limits.states();
    Error::new(format!("the DFA would pass the limit of {limit} states, or the work they allow"))
}

impl Pattern {
    /// The number of nodes on the longest path down from this one.
    pub(super) fn depth(&self) -> usize {
        let (mut deepest, mut pending) = (0, vec![(self, 1)]);
        while let Some((pattern, depth)) = pending.pop() {
            deepest = deepest.max(depth);
            match pattern {
                Self::Concat(parts) | Self::Union(parts) => {
                    pending.extend(parts.iter().map(|part| (part, depth + 1)));
                }
                Self::Repeat { body, .. } => pending.push((body, depth + 1)),
                Self::Empty | Self::Set(_) | Self::Look(_) => {}
            }
        }
        deepest
    }

    /// Refuses what the parser never gives, but a caller can build.
    pub(super) fn check_shape(&self) -> Result<(), Error> {
        if self.depth() > DEPTH_LIMIT {
            let message =
                format!("the pattern nests deeper than the limit of {DEPTH_LIMIT} levels");
            return Err(Error::new(message));
        }
        if self.any(&|part| matches!(part, Self::Repeat { min, max: Some(max), .. } if min > max)) {
            return Err(Error::new("a repeat has a minimum above its maximum"));
        }
        Ok(())
    }

    /// Refuses, on behalf of `construction`, what a plain NFA cannot express.
    pub(super) fn check_plain(&self, construction: &str) -> Result<(), Error> {
        self.check_shape()?;
        let obstacle = if self.any(&|part| matches!(part, Self::Look(_))) {
            "assertions such as `^`, `$` and `\\b`"
        } else if self.is_lazy() {
            "lazy quantifiers such as `*?`"
        } else {
            return Ok(());
        };
        Err(Error::new(format!("{construction} cannot take {obstacle}")))
    }

    /// Whether it is free of assertions and lazy quantifiers, so that an NFA can stand for it.
    pub fn is_plain(&self) -> bool {
        !self.any(&|part| matches!(part, Self::Look(_) | Self::Repeat { lazy: true, .. }))
    }
}
