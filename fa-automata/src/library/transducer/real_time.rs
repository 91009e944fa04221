//! A transducer without empty moves and useless states.

use super::{Step, Transducer};
use crate::library::budget::Budget;
use crate::machines::{Error, StateId};
use std::collections::BTreeMap;

/// It is the same function, if the transducer is one. If not, neither is this.
pub(super) struct RealTime {
    pub initial: Vec<StateId>,
    /// The moves of each state, in order. One that reads `None` is taken at the end of the word, to `DEAD`.
    pub steps: Vec<Vec<Step>>,
}

impl RealTime {
    pub fn new(transducer: &Transducer, budget: &mut Budget) -> Result<Self, Error> {
        let mut leads_on = vec![false; transducer.state_count()];
        for state in transducer.domain().reversed().reachable() {
            leads_on[state.index()] = true;
        }
        let initial: Vec<_> =
            transducer.initial().filter(|state| leads_on[state.index()]).collect();
        let (mut steps, mut pending) = (vec![Vec::new(); leads_on.len()], initial.clone());
        while let Some(state) = pending.pop() {
            // A state that leads on has a move, so one without is still to be done.
            if steps[state.index()].is_empty() {
                steps[state.index()] = steps_of(transducer, state, &leads_on, budget)?;
                let reading = steps[state.index()].iter().filter(|step| step.reads.is_some());
                pending.extend(reading.map(|step| step.to));
            }
        }
        Ok(Self { initial, steps })
    }
}

/// The moves of the states that empty moves reach from `start`, each after what those write.
fn steps_of(
    transducer: &Transducer,
    start: StateId,
    leads_on: &[bool],
    budget: &mut Budget,
) -> Result<Vec<Step>, Error> {
    let (mut steps, mut pending) = (Vec::new(), vec![(start, String::new())]);
    let mut reached: BTreeMap<StateId, Vec<String>> = BTreeMap::new();
    while let Some((id, written)) = pending.pop() {
        let (state, texts) = (&transducer.states[id.index()], reached.entry(id).or_default());
        // Two texts for one state show that this is no function, and a loop may have no end of them.
        if texts.len() == 2 || texts.contains(&written) {
            continue;
        }
        for step in state.steps.iter().filter(|step| leads_on[step.to.index()]) {
            let writes = written.clone() + &step.writes;
            budget.spend(Budget::MOVE + writes.len())?;
            match step.reads {
                Some(_) => steps.push(Step { writes, ..*step }),
                None => pending.push((step.to, writes)),
            }
        }
        if state.is_final {
            steps.push(Step { reads: None, to: StateId::DEAD, writes: written.clone() });
        }
        texts.push(written);
    }
    steps.sort();
    steps.dedup();
    Ok(steps)
}
