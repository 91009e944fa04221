//! Which states of a tree acceptor some tree has, and such a tree.

use super::acceptor::Rule;
use super::forest::Forest;
use super::{Symbol, Tree, TreeAcceptor};
use crate::library::budget::Budget;
use crate::machines::{Error, Limits, StateId};
use std::collections::VecDeque;

impl TreeAcceptor {
    /// Whether it accepts no tree.
    pub fn is_empty(&self) -> bool {
        self.trimmed().roots.is_empty()
    }

    /// A tree of the language that no other is lower than, unless there is none.
    ///
    /// # Errors
    /// If that tree would pass the limits: n states can ask for 2ⁿ nodes.
    pub fn example(&self, limits: Limits) -> Result<Option<Tree>, Error> {
        let (mut forest, mut trees) = (Forest::default(), vec![None; self.states]);
        let mut is_root = vec![false; self.states];
        self.roots.iter().for_each(|root| is_root[root.index()] = true);
        for (symbol, rule) in self.first_rules() {
            let tree =
                forest.node(symbol, rule.children.iter().filter_map(|child| trees[child.index()]));
            if is_root[rule.state.index()] {
                return forest.unfold(tree, &mut Budget::new("the example", limits)).map(Some);
            }
            trees[rule.state.index()] = Some(tree);
        }
        Ok(None)
    }

    /// The same language and alphabet, without the states that no tree has.
    pub(super) fn trimmed(&self) -> Self {
        let (mut result, mut numbers) = (Self::over(self.rules.keys()), vec![None; self.states]);
        for (_, rule) in self.first_rules() {
            numbers[rule.state.index()] = Some(StateId::new(result.states));
            result.states += 1;
        }
        let number = |state: &StateId| numbers[state.index()];
        for (symbol, rule) in self.all_rules() {
            if let Some((children, state)) =
                Option::zip(rule.children.iter().map(number).collect(), number(&rule.state))
            {
                result.add(symbol, children, state);
            }
        }
        result.roots = self.roots.iter().filter_map(number).collect();
        result
    }

    /// For each state that a tree has, the rule at the root of a lowest one. Lower ones come first.
    pub(super) fn first_rules(&self) -> Vec<(&Symbol, &Rule)> {
        let rules: Vec<_> = self.all_rules().collect();
        let mut missing: Vec<_> = rules.iter().map(|(symbol, _)| symbol.arity).collect();
        let mut waiting = vec![Some(Vec::new()); self.states];
        for (index, (_, rule)) in rules.iter().enumerate() {
            rule.children
                .iter()
                .for_each(|child| waiting[child.index()].get_or_insert_default().push(index));
        }
        let mut ready: VecDeque<_> =
            (0..rules.len()).filter(|&index| missing[index] == 0).collect();
        let mut found = Vec::new();
        while let Some(index) = ready.pop_front() {
            let Some(above) = waiting[rules[index].1.state.index()].take() else { continue };
            found.push(rules[index]);
            for index in above {
                missing[index] -= 1;
                ready.extend((missing[index] == 0).then_some(index));
            }
        }
        found
    }
}
