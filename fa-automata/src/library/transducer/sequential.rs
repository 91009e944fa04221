//! Deterministic transducers, and the subset construction that holds output back until it is sure.

use super::real_time::RealTime;
use super::twins::drift;
use super::{Step, Transducer, common_prefix, reading};
use crate::library::budget::{Budget, check_states};
use crate::machines::{Error, Limits, StateId};
use std::collections::{BTreeMap, BTreeSet};

/// A deterministic transducer, which may write once more at the end of the word.
/// [`Transducer::sequential`] makes one.
#[derive(Clone, Debug)]
pub struct Sequential {
    /// As in [`RealTime`]. The first state is the initial one.
    steps: Vec<Vec<Step>>,
}

impl Sequential {
    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.steps.len()
    }

    /// The output for `word`, if it has one, in a single pass.
    pub fn apply(&self, word: &str) -> Option<String> {
        let (mut state, mut output) = (StateId::new(0), String::new());
        for reads in word.chars().map(Some).chain([None]) {
            let step = reading(&self.steps[state.index()], reads).first()?;
            output += &step.writes;
            state = step.to;
        }
        Some(output)
    }
}

/// The states that a word reaches, in order, each with what its run has written beyond the others.
type Subset = Vec<(StateId, String)>;

impl Transducer {
    /// The same function as a deterministic transducer.
    ///
    /// # Errors
    /// If there is none, with an example of why: a word has two outputs, or what to write depends on input
    /// that may be any distance ahead. Also if it would pass the limits.
    pub fn sequential(&self, limits: Limits) -> Result<Sequential, Error> {
        let mut budget = Budget::new("the sequential transducer", limits);
        let machine = RealTime::new(self, &mut budget)?;
        let start: Subset = machine.initial.iter().map(|&state| (state, String::new())).collect();
        let mut numbers = BTreeMap::from([(start.clone(), StateId::new(0))]);
        let (mut subsets, mut steps) = (vec![start], Vec::new());
        // The search for a drift squares the states. It can wait until the same states come with other
        // texts, as they must if the construction has no end.
        let mut state_sets = Some(BTreeSet::new());
        while let Some(subset) = subsets.get(steps.len()) {
            let states: Vec<_> = subset.iter().map(|&(state, _)| state).collect();
            let is_too_large = subsets.len() > limits.states();
            if state_sets.take_if(|sets| !sets.insert(states) || is_too_large).is_some()
                && let Ok(Some(reason)) = drift(&machine, limits)
            {
                return Err(Error::new(format!("no sequential transducer does this: {reason}")));
            }
            check_states("the sequential transducer", subsets.len(), limits.states())?;
            let mut row = Vec::new();
            for (reads, mut next) in successors(&machine, subset, &mut budget)? {
                if let Some(twice) = next.windows(2).find(|two| two[0].0 == two[1].0) {
                    return Err(two_outputs(&steps, reads, [&twice[0].1, &twice[1].1]));
                }
                let writes = next
                    .iter()
                    .fold(&*next[0].1, |sure, (_, text)| common_prefix(sure, text))
                    .to_owned();
                next.iter_mut().for_each(|(_, text)| _ = text.drain(..writes.len()));
                let to = reads.map_or(StateId::DEAD, |_| {
                    *numbers.entry(next).or_insert_with_key(|new| {
                        subsets.push(new.clone());
                        StateId::new(subsets.len() - 1)
                    })
                });
                row.push(Step { reads, to, writes });
            }
            steps.push(row);
        }
        Ok(Sequential { steps })
    }
}

fn successors(
    machine: &RealTime,
    subset: &Subset,
    budget: &mut Budget,
) -> Result<Vec<(Option<char>, Subset)>, Error> {
    let mut found: BTreeMap<_, BTreeSet<_>> = BTreeMap::new();
    for (state, held) in subset {
        for step in &machine.steps[state.index()] {
            budget.spend(Budget::MOVE + held.len() + step.writes.len())?;
            found.entry(step.reads).or_default().insert((step.to, held.clone() + &step.writes));
        }
    }
    Ok(found.into_iter().map(|(reads, next)| (reads, Vec::from_iter(next))).collect())
}

/// From the state after those of `rows`, `reads` leads to one state with two texts.
fn two_outputs(rows: &[Vec<Step>], reads: Option<char>, texts: [&str; 2]) -> Error {
    let mut first_way_in = BTreeMap::new();
    for (from, row) in rows.iter().enumerate() {
        row.iter().for_each(|step| _ = first_way_in.entry(step.to.index()).or_insert((from, step)));
    }
    let (mut path, mut state) = (Vec::new(), rows.len());
    while state > 0 {
        let (from, step) = first_way_in[&state];
        path.push(step);
        state = from;
    }
    let word: String = path.iter().rev().filter_map(|step| step.reads).chain(reads).collect();
    let sure: String = path.iter().rev().map(|step| &*step.writes).collect();
    let [one, other] = texts.map(|text| sure.clone() + text);
    let how = if reads.is_some() { ", in runs that can end alike" } else { "" };
    Error::new(format!(
        "no sequential transducer does this, since it is not a function: for {word:?} it writes both \
         {one:?} and {other:?}{how}"
    ))
}
