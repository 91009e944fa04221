//! Choffrut's condition: a function is sequential unless two runs on one word can drift apart for ever.

use super::real_time::RealTime;
use super::{Step, common_prefix, reading};
use crate::library::budget::Budget;
use crate::machines::{Error, Limits, StateId};
use std::collections::{BTreeMap, BTreeSet};

/// Two runs on one word: their states, and what each has written since they last agreed.
type Runs = ([StateId; 2], [String; 2]);

/// Says how two runs go round a loop and come back with another lead, if any do. The search is depth
/// first, so it meets such a loop within as many moves as there are pairs of states.
///
/// # Errors
/// If the search passes the limits.
pub(super) fn drift(machine: &RealTime, limits: Limits) -> Result<Option<String>, Error> {
    let mut budget = Budget::new("the search for a drift", limits);
    let mut pending = Vec::new();
    for &p in &machine.initial {
        budget.spend(Budget::MOVE * machine.initial.len())?;
        pending.extend(machine.initial.iter().map(|&q| (0, None, ([p, q], Default::default()))));
    }
    let mut seen: BTreeSet<Runs> = BTreeSet::new();
    // The pairs of states that lead here, each with the moves to it, and the place of each on that path.
    let mut path: Vec<([StateId; 2], Option<[&Step; 2]>)> = Vec::new();
    let mut places = BTreeMap::new();
    while let Some((depth, moves, runs)) = pending.pop() {
        if !seen.insert(Runs::clone(&runs)) {
            continue;
        }
        let (states, leads) = runs;
        path.drain(depth..).for_each(|(left, _)| _ = places.remove(&left));
        path.push((states, moves));
        if let Some(first) = places.insert(states, depth) {
            let moves: Vec<_> = path.iter().filter_map(|&(_, moves)| moves).collect();
            return Ok(Some(describe(&moves[..first], &moves[first..])));
        }
        let [left, right] = states.map(|state| &machine.steps[state.index()]);
        budget.spend(left.len())?;
        for one in left.iter().filter(|step| step.reads.is_some()) {
            for other in reading(right, one.reads) {
                let texts = [leads[0].clone() + &one.writes, leads[1].clone() + &other.writes];
                budget.spend(4 * Budget::MOVE + texts[0].len() + texts[1].len())?;
                let agreed = common_prefix(&texts[0], &texts[1]).len();
                let leads = texts.map(|text| text[agreed..].to_owned());
                pending.push((depth + 1, Some([one, other]), ([one.to, other.to], leads)));
            }
        }
    }
    Ok(None)
}

fn describe(before: &[[&Step; 2]], round: &[[&Step; 2]]) -> String {
    let read = |moves: &[[&Step; 2]]| moves.iter().filter_map(|both| both[0].reads).collect();
    let (start, cycle): (String, String) = (read(before), read(round));
    let written = |moves: &[[&Step; 2]]| {
        [0, 1].map(|run| moves.iter().map(|both| &*both[run].writes).collect::<String>())
    };
    let ([one_start, other_start], [one, other]) = (written(before), written(round));
    format!(
        "on {start:?} and then {cycle:?} again and again, one run writes {one_start:?} and then {one:?} \
         each time, and another {other_start:?} and then {other:?}, so what must be held back has no bound"
    )
}
