//! The subset construction from the leaves up, and the complement.

use super::acceptor::Rule;
use super::top_down::subset;
use super::{TreeAcceptor, check_size, for_each_choice};
use crate::library::budget::Budget;
use crate::machines::{Error, Interner, Limits, StateId};
use std::collections::BTreeSet;

impl TreeAcceptor {
    /// The same language with at most one state for each tree. Each is a non-empty set of this one's.
    ///
    /// # Errors
    /// If it would pass the limits.
    pub fn determinise(&self, limits: Limits) -> Result<Self, Error> {
        let mut budget = Budget::new("the subset construction", limits);
        let (mut result, mut subsets) = (Self::over(self.rules.keys()), Interner::default());
        for (symbol, rules) in
            self.rules.iter().filter(|(symbol, rules)| symbol.arity == 0 && !rules.is_empty())
        {
            result.add(
                symbol,
                Vec::new(),
                subset(&mut subsets, rules.iter().map(|rule| rule.state)),
            );
        }
        // Each choice of children is made once: when its newest subset has come, by the first place that has it.
        while result.states < subsets.len() {
            let newest = result.states;
            for (symbol, first) in
                self.rules.keys().flat_map(|it| (0..it.arity).map(move |first| (it, first)))
            {
                let rules = fitting(&self.rules[symbol], first, subsets.get(newest), &mut budget)?;
                let mut pending =
                    Vec::from_iter((!rules.is_empty()).then_some((Vec::new(), rules)));
                while let Some((children, rules)) = pending.pop() {
                    let place = children.len();
                    if place == symbol.arity {
                        result.add(
                            symbol,
                            children,
                            subset(&mut subsets, rules.iter().map(|rule| rule.state)),
                        );
                        check_size(subsets.len(), limits)?;
                        continue;
                    }
                    let lowest = if place == first { newest } else { 0 };
                    for child in lowest..newest + usize::from(place >= first) {
                        let left =
                            fitting(rules.iter().copied(), place, subsets.get(child), &mut budget)?;
                        if !left.is_empty() {
                            budget.spend(2 * Budget::MOVE + place)?;
                            pending.push(([&children[..], &[StateId::new(child)]].concat(), left));
                        }
                    }
                }
            }
            result.states += 1;
        }
        check_size(result.states, limits)?;
        let roots: BTreeSet<_> = self.roots.iter().map(|root| root.0).collect();
        let is_root =
            |&subset: &usize| subsets.get(subset).iter().any(|state| roots.contains(state));
        result.roots = (0..result.states).filter(is_root).map(StateId::new).collect();
        Ok(result)
    }

    /// The trees over its alphabet that are not in this language. The alphabet is the symbols of its rules, and
    /// any on a `symbols` line.
    ///
    /// # Errors
    /// If it would pass the limits. It has a rule for each symbol and each choice of states for the children.
    pub fn complement(&self, limits: Limits) -> Result<Self, Error> {
        let (mut result, mut budget) =
            (self.determinise(limits)?, Budget::new("the complement", limits));
        let sink = StateId::new(result.states);
        for (symbol, rules) in &mut result.rules {
            let count = (0..symbol.arity)
                .fold(1, |count: usize, _| count.saturating_mul(result.states + 1));
            budget.spend(count.saturating_mul(2 * Budget::MOVE + symbol.arity))?;
            let covered: BTreeSet<_> = rules.iter().map(|rule| rule.children.clone()).collect();
            for_each_choice(&vec![sink.index() + 1; symbol.arity], |choice| {
                let children: Vec<_> = choice.iter().map(|&child| StateId::new(child)).collect();
                if !covered.contains(&children) {
                    rules.insert(Rule { children, state: sink });
                }
                Ok(())
            })?;
        }
        result.states += 1;
        let others = (0..result.states)
            .map(StateId::new)
            .filter(|it| result.roots.binary_search(it).is_err());
        result.roots = others.collect();
        Ok(result.trimmed())
    }
}

/// Those of `rules` whose child at `place` is in `subset`.
fn fitting<'a>(
    rules: impl IntoIterator<Item = &'a Rule, IntoIter: ExactSizeIterator>,
    place: usize,
    subset: &[u32],
    budget: &mut Budget,
) -> Result<Vec<&'a Rule>, Error> {
    let rules = rules.into_iter();
    budget.spend(1 + rules.len())?;
    Ok(rules.filter(|rule| subset.binary_search(&rule.children[place].0).is_ok()).collect())
}
