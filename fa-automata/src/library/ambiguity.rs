//! Ambiguity: a search for two accepting runs on one word.

use super::budget::Budget;
use super::dfa::spell;
use crate::machines::{Error, Interner, Limits, Nfa, StateId};
use std::collections::VecDeque;

/// How two runs on the same word stand to each other.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    /// They have been the same so far.
    Together,
    /// The first parted by an empty move, so the second must next read or stop.
    Parting,
    Apart,
}

type Runs = (StateId, StateId, Phase);
/// The number of the runs one step before, and the character read since.
type Trail = Option<(usize, Option<u32>)>;

impl Nfa {
    /// A shortest word with two accepting runs, or `None` if the automaton is unambiguous.
    ///
    /// Runs differ if they pass through different states, by empty moves too. Two moves between
    /// the same states count as one.
    ///
    /// ```
    /// use fa_automata::{Limits, Nfa, Pattern};
    ///
    /// let limits = Limits::default();
    /// let nfa = Nfa::glushkov(&Pattern::parse("(a|ab)(c|bc)")?, limits)?;
    /// assert_eq!(nfa.ambiguous_word(limits)?.as_deref(), Some("abc"));
    /// # Ok::<(), fa_automata::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the search, which is over pairs of states, would pass the limits.
    pub fn ambiguous_word(&self, limits: Limits) -> Result<Option<String>, Error> {
        let nfa = self.trimmed();
        let mut budget = Budget::new("the search for two runs", limits);
        budget.spend(nfa.initial.len().pow(2).saturating_mul(Budget::MOVE))?;
        let mut queue: VecDeque<(Runs, Trail)> = VecDeque::new();
        for &p in &nfa.initial {
            queue.extend(nfa.initial.iter().map(|&q| (step(Phase::Together, p, q), None)));
        }
        let (mut seen, mut trails) = (Interner::default(), Vec::new());
        while let Some(((p, q, phase), trail)) = queue.pop_front() {
            let number = seen.intern(&[p.0, q.0, phase as u32]);
            if number < trails.len() {
                continue;
            }
            trails.push(trail);
            if phase != Phase::Together && nfa.is_final(p) && nfa.is_final(q) {
                return Ok(Some(retrace(&trails, number)));
            }
            let [left, right] = [p, q].map(|state| 1 + nfa.states[state.index()].edges.len());
            budget.spend(left.saturating_mul(right).saturating_mul(Budget::MOVE))?;
            // Empty moves go to the front, so that words come out in order of length.
            for runs in nfa.empty_steps((p, q, phase)) {
                queue.push_front((runs, Some((number, None))));
            }
            for (left, p) in nfa.reading_edges(p) {
                for (right, q) in nfa.reading_edges(q) {
                    budget.spend(left.units().len() + right.units().len())?;
                    if let Some(unit) = left.intersection(right).example() {
                        queue.push_back((step(phase, p, q), Some((number, Some(unit)))));
                    }
                }
            }
        }
        Ok(None)
    }

    fn empty_steps(&self, (p, q, phase): Runs) -> Vec<Runs> {
        let mut steps = Vec::new();
        for next in self.empty_edges(p) {
            if phase == Phase::Together {
                steps.push((next, q, Phase::Parting));
                steps.extend(self.empty_edges(q).map(|other| step(phase, next, other)));
            } else {
                steps.push((next, q, phase));
            }
        }
        if phase == Phase::Apart {
            steps.extend(self.empty_edges(q).map(|next| (p, next, phase)));
        }
        steps
    }
}

/// The runs once both have moved, to `p` and to `q`.
fn step(phase: Phase, p: StateId, q: StateId) -> Runs {
    (p, q, if phase == Phase::Together && p == q { phase } else { Phase::Apart })
}

fn retrace(trails: &[Trail], mut at: usize) -> String {
    let mut units = Vec::new();
    while let Some((before, unit)) = trails[at] {
        units.extend(unit);
        at = before;
    }
    spell(units.into_iter().rev())
}
