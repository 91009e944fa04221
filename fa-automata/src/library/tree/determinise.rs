//! The subset construction from the leaves up, and the complement.

use super::acceptor::Rule;
use super::top_down::subset;
use super::{TreeAcceptor, check_size, for_each_choice};
use crate::library::budget::Budget;
use crate::machines::{Error, Interner, Limits, StateId};
use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

impl TreeAcceptor {
    /// The same language with at most one state for each tree. Each is a non-empty set of this one's.
    ///
    /// # Errors
    /// If it would pass the limits.
    pub fn determinise(&self, limits: Limits) -> Result<Self, Error> {
        let mut budget = Budget::new("the subset construction", limits);
        let (mut result, mut subsets) = (Self::over(self.rules.keys()), Interner::default());
        // For each state, the rules that have it for a child, and the subsets done so far that hold it.
        let (mut uses, mut holders) =
            (vec![Vec::new(); self.states], vec![Vec::new(); self.states]);
        for (symbol, rules) in self.rules.iter().filter(|(_, rules)| !rules.is_empty()) {
            if symbol.arity == 0 {
                let states = rules.iter().map(|rule| rule.state);
                result.add(symbol, Vec::new(), subset(&mut subsets, states));
            }
            for rule in rules {
                for (place, child) in rule.children.iter().enumerate() {
                    uses[child.index()].push((symbol, place, rule));
                }
            }
        }
        // Each choice of children is made once: when its newest subset comes, by the first place with that.
        while result.states < subsets.len() {
            let newest = StateId::new(result.states);
            let mut starts: BTreeMap<_, Vec<&Rule>> = BTreeMap::new();
            for &state in subsets.get(newest.index()) {
                holders[state as usize].push(newest);
                budget.spend(1 + uses[state as usize].len())?;
                for &(symbol, first, rule) in &uses[state as usize] {
                    starts.entry((symbol, first)).or_default().push(rule);
                }
            }
            let mut pending = Vec::from_iter(starts.into_iter().map(|it| (it.0, Vec::new(), it.1)));
            while let Some(((symbol, first), children, rules)) = pending.pop() {
                let place = children.len();
                if place == symbol.arity {
                    let states = rules.iter().map(|rule| rule.state);
                    result.add(symbol, children, subset(&mut subsets, states));
                    check_size(subsets.len(), limits)?;
                    continue;
                }
                let mut by_child: BTreeMap<StateId, Vec<&Rule>> = BTreeMap::new();
                for rule in rules {
                    let all = &holders[rule.children[place].index()];
                    let choices = match place.cmp(&first) {
                        Ordering::Less => all.strip_suffix(&[newest]).unwrap_or(all),
                        Ordering::Equal => &[newest],
                        Ordering::Greater => all,
                    };
                    budget.spend(1 + choices.len())?;
                    choices.iter().for_each(|&child| by_child.entry(child).or_default().push(rule));
                }
                for (child, rules) in by_child {
                    budget.spend(2 * Budget::MOVE + place)?;
                    pending.push(((symbol, first), [&children[..], &[child]].concat(), rules));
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
