//! Whether a language is finite, and a word to pump if it is not.

use super::Dfa;
use super::dfa::spell;
use crate::machines::StateId;

/// A word split as t u v, such that t uⁿ v is in the language for every n, 0 included.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pumping {
    /// t, which leads to a state on a cycle.
    pub prefix: String,
    /// u, which goes round the cycle. It is never empty.
    pub cycle: String,
    /// v, which leads on to a final state.
    pub suffix: String,
}

impl Pumping {
    /// The word that goes round the cycle `times` times.
    pub fn word(&self, times: usize) -> String {
        format!("{}{}{}", self.prefix, self.cycle.repeat(times), self.suffix)
    }
}

impl Dfa {
    /// Whether the language has finitely many words.
    pub fn is_finite(&self) -> bool {
        self.trimmed().cycle().is_none()
    }

    /// A word that can be pumped, unless the language is finite.
    pub fn pumping(&self) -> Option<Pumping> {
        let dfa = self.trimmed();
        let (knot, next) = dfa.cycle()?;
        let path = |from, wanted: &dyn Fn(StateId) -> bool| dfa.0.shortest_word(&[from], wanted);
        // The first step is taken apart, or the shortest way round would be to stay.
        let (_, step, _) = dfa.0.merged_edges().find(|edge| (edge.0, edge.2) == (knot, next))?;
        let back = path(next, &|state| state == knot)?;
        Some(Pumping {
            prefix: spell(path(dfa.initial_state()?, &|state| state == knot)?),
            cycle: spell(step.example().into_iter().chain(back)),
            suffix: spell(path(knot, &|state| dfa.is_final(state))?),
        })
    }

    /// The ends of a move that lies on a cycle.
    fn cycle(&self) -> Option<(StateId, StateId)> {
        // Peel off the states that lead nowhere. Each that remains leads to another that does.
        let sources = self.predecessors();
        let mut exits: Vec<usize> = self.states().map(|at| self.0.successors(at).len()).collect();
        let mut peeled: Vec<StateId> = self.states().filter(|at| exits[at.index()] == 0).collect();
        while let Some(state) = peeled.pop() {
            for &source in &sources[state.index()] {
                exits[source.index()] -= 1;
                if exits[source.index()] == 0 {
                    peeled.push(source);
                }
            }
        }
        let mut seen = vec![false; self.state_count()];
        let mut state = self.initial_state()?;
        loop {
            let next = self.0.successors(state).into_iter().find(|to| exits[to.index()] > 0)?;
            if std::mem::replace(&mut seen[state.index()], true) {
                return Some((state, next));
            }
            state = next;
        }
    }
}
