//! One transducer after another, and a transducer on a word.

use super::{State, Step, Transducer, reading};
use crate::library::budget::{Budget, check_nfa_size};
use crate::library::pairs::Pairs;
use crate::machines::{Error, Limits, Nfa, StateId};

impl Transducer {
    /// This transducer and then `next`, which reads what this one writes.
    ///
    /// # Errors
    /// If the product would pass the limits.
    pub fn compose(&self, next: &Self, limits: Limits) -> Result<Self, Error> {
        // Inverted twice, each move writes at most one character.
        let (first, mut next) = (self.inverse().inverse(), next.clone());
        next.states.iter_mut().for_each(|state| state.steps.sort());
        let (mut budget, mut pairs) = (Budget::new("the composition", limits), Pairs::default());
        let starts: Vec<_> = next.initial().collect();
        for p in first.initial() {
            check_nfa_size(pairs.len(), limits)?;
            starts.iter().for_each(|&q| _ = pairs.state(p, q));
        }
        let (initial_count, mut states) = (pairs.len(), Vec::new());
        while states.len() < pairs.len() {
            check_nfa_size(pairs.len(), limits)?;
            let [p, q] = pairs.halves(states.len());
            let (left, right) = (&first.states[p.index()], &next.states[q.index()]);
            budget.spend(left.steps.len())?;
            let mut steps = Vec::new();
            let mut add = |reads, writes: &str, p: StateId, q: StateId| {
                let to = pairs.state(p, q);
                steps.push(Step { reads, to, writes: writes.into() });
                budget.spend(Budget::MOVE + writes.len())
            };
            for step in &left.steps {
                match step.writes.chars().next() {
                    None => add(step.reads, "", step.to, q)?,
                    between => (reading(&right.steps, between).iter())
                        .try_for_each(|then| add(step.reads, &then.writes, step.to, then.to))?,
                }
            }
            for alone in reading(&right.steps, None) {
                add(None, &alone.writes, p, alone.to)?;
            }
            let (is_initial, is_final) =
                (states.len() < initial_count, left.is_final && right.is_final);
            states.push(State { is_initial, is_final, steps });
        }
        Ok(Self { states })
    }

    /// All the outputs for `word`. There may be none, or infinitely many.
    ///
    /// # Errors
    /// If the NFA would pass the limits.
    pub fn apply(&self, word: &str, limits: Limits) -> Result<Nfa, Error> {
        check_nfa_size(word.chars().count(), limits)?;
        let mut source = Self::new();
        let (start, end) = (source.add_state(), source.add_state());
        source.set_initial(start);
        source.set_final(end);
        source.add_move(start, None, word, end);
        let runs = source.compose(self, limits)?;
        let steps = runs.states.iter().flat_map(|state| &state.steps);
        let between: usize = steps.map(|step| step.writes.chars().skip(1).count()).sum();
        check_nfa_size(runs.state_count() + between, limits)?;
        Ok(runs.range().trimmed())
    }
}
