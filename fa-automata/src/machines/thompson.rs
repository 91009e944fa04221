//! Thompson's construction.
//!
//! Pieces are built back to front, each given the state that follows it. Empty moves are ordered
//! as a backtracking matcher would try them, which is what lazy patterns go by.

use super::{Error, Label, Limits, Nfa, Pattern, StateId, Tag};

impl Nfa {
    /// Adds states that accept `pattern` as `tag`, and returns the first of them.
    #[doc(hidden)]
    pub fn add_pattern(
        &mut self,
        pattern: &Pattern,
        tag: Tag,
        limits: Limits,
    ) -> Result<StateId, Error> {
        let limit = limits.nfa_states();
        if self.states.len().saturating_add(pattern.expanded_size()) > limit {
            return Err(Error::new(format!("the NFA would pass the limit of {limit} states")));
        }
        let end = self.add_state();
        self.states[end.index()].accept = Some(tag);
        let start = self.piece(pattern, end);
        if pattern.is_lazy() {
            for state in &mut self.states[end.index()..] {
                state.lazy_group = Some(end);
            }
        }
        Ok(start)
    }

    fn piece(&mut self, pattern: &Pattern, next: StateId) -> StateId {
        match pattern {
            Pattern::Empty => next,
            Pattern::Set(set) => self.state_with(vec![(Label::Set(set.clone()), next)]),
            Pattern::Look(look) => self.state_with(vec![(Label::Look(*look), next)]),
            Pattern::Concat(parts) => parts.iter().rfold(next, |next, part| self.piece(part, next)),
            Pattern::Union(branches) => {
                let edge = |branch| (Label::Empty, self.piece(branch, next));
                let edges = branches.iter().map(edge).collect();
                self.state_with(edges)
            }
            Pattern::Repeat { body, min, max, lazy } => {
                let choice = |more, done| {
                    let order = if *lazy { [done, more] } else { [more, done] };
                    Vec::from(order.map(|to| (Label::Empty, to)))
                };
                let (mut start, mut required) = (next, *min);
                if let Some(max) = max {
                    for _ in *min..*max {
                        let more = self.piece(body, start);
                        start = self.state_with(choice(more, next));
                    }
                } else {
                    // `x*` is `(x+)?`, so that a body that matches nothing keeps its preference.
                    let again = self.add_state();
                    start = self.piece(body, again);
                    self.states[again.index()].edges = choice(start, next);
                    match required.checked_sub(1) {
                        Some(rest) => required = rest,
                        None if body.is_nullable() => start = self.state_with(choice(start, next)),
                        None => start = again,
                    }
                }
                (0..required).fold(start, |next, _| self.piece(body, next))
            }
        }
    }

    fn state_with(&mut self, edges: Vec<(Label, StateId)>) -> StateId {
        let state = self.add_state();
        self.states[state.index()].edges = edges;
        state
    }
}
