//! Finds where an attempt can fail, and how far it may then have to go back.

use super::{Accept, StatePlan, all_starts};
use crate::graph;
use crate::machines::{StateId, Table};
use crate::spec::Spec;

pub(super) fn analyse(spec: &Spec, dfa: &Table<Accept>, states: &mut [StatePlan]) {
    for (state, accept) in states.iter_mut().zip(&dfa.labels) {
        state.is_sure = match accept {
            Accept::Nothing => false,
            Accept::Always(_) => true,
            Accept::Choices(choices) => {
                let free = choices.iter().filter(|choice| !choice.has_context());
                free.fold(0, |sides, choice| sides | choice.ahead.0) == spec.sides.possible().0
            }
        };
    }
    let roots = all_starts(spec, dfa).into_iter().filter(|&start| start != StateId::DEAD);
    let roots: Vec<usize> = roots.map(|start| start.index()).collect();
    let all: Vec<Vec<usize>> = dfa
        .states()
        .map(|state| dfa.successors(state).iter().map(|to| to.index()).collect())
        .collect();
    // The edges into states that can fail.
    let unsure: Vec<Vec<usize>> = all
        .iter()
        .map(|targets| targets.iter().copied().filter(|&to| !states[to].is_sure).collect())
        .collect();

    let matches = graph::postorder(&all, roots)
        .into_iter()
        .filter(|&state| dfa.labels[state] != Accept::Nothing);
    for state in graph::postorder(&unsure, matches) {
        states[state].follows_match = true;
    }
    for state in graph::loops(&unsure).into_iter().flatten() {
        states[state].is_unbounded = states[state].follows_match;
    }
}
