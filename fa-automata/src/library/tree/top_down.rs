//! The subset construction from the root down, which not every language survives.

use super::text::excerpt;
use super::{Symbol, TreeAcceptor, check_size};
use crate::library::budget::Budget;
use crate::machines::{Error, Interner, Limits, StateId};
use std::collections::{BTreeMap, BTreeSet};

impl TreeAcceptor {
    /// The same language with one initial state, and at most one top-down rule for each state and symbol.
    ///
    /// # Errors
    /// If there is no such acceptor, with a tree that any would let in by mistake; or if it would pass the limits.
    pub fn determinise_top_down(&self, limits: Limits) -> Result<Self, Error> {
        let mut budget = Budget::new("the subset construction", limits);
        let (useful, mut subsets) = (self.trimmed(), Interner::default());
        let (by_state, mut result) = (useful.by_state(), Self::over(self.rules.keys()));
        result.roots.push(subset(&mut subsets, useful.roots.iter().copied()));
        let mut has_merged = false;
        while result.states < subsets.len() {
            let mut rules: BTreeMap<&Symbol, Vec<&[StateId]>> = BTreeMap::new();
            for (symbol, more) in
                subsets.get(result.states).iter().flat_map(|&it| &by_state[it as usize])
            {
                budget.spend(Budget::MOVE + more.len() * (1 + symbol.arity))?;
                rules.entry(symbol).or_default().extend(more);
            }
            for (symbol, rules) in rules {
                has_merged |= rules.iter().any(|children| *children != rules[0]);
                let child = |place: usize| {
                    subset(&mut subsets, rules.iter().map(|children| children[place]))
                };
                result.add(
                    symbol,
                    (0..symbol.arity).map(child).collect(),
                    StateId::new(result.states),
                );
            }
            result.states += 1;
            check_size(subsets.len(), limits)?;
        }
        if !has_merged {
            return Ok(result);
        }
        let stray = (self.complement(limits))
            .and_then(|others| result.intersection(&others, limits)?.example(limits))
            .map_err(|error| {
                Error::new(format!("cannot tell if its choices are needed: {error}"))
            })?;
        stray.map_or(Ok(result), |tree| {
            Err(Error::new(format!(
                "no deterministic top-down acceptor has this language: `{}` is not in it, though \
                 each of its paths is in a tree that is",
                excerpt(&tree)
            )))
        })
    }

    /// For each state and symbol, the children's states in each rule.
    pub(super) fn by_state(&self) -> Vec<BTreeMap<&Symbol, Vec<&[StateId]>>> {
        let mut found = vec![BTreeMap::<_, Vec<_>>::new(); self.states];
        for (symbol, rule) in self.all_rules() {
            found[rule.state.index()].entry(symbol).or_default().push(&rule.children[..]);
        }
        found
    }
}

/// The state that stands for the set of `states`.
pub(super) fn subset(subsets: &mut Interner, states: impl Iterator<Item = StateId>) -> StateId {
    let members: BTreeSet<_> = states.map(|state| state.0).collect();
    StateId::new(subsets.intern(&Vec::from_iter(members)))
}
