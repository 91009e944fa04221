//! All that a tree transducer makes of one tree.

use super::forest::{Forest, TreeId};
use super::transducer::{Piece, Rule};
use super::{Tree, TreeTransducer, fold, for_each_choice};
use crate::library::budget::Budget;
use crate::machines::{Error, Limits, StateId};
use std::collections::{BTreeMap, BTreeSet};

/// A node of the input.
struct Node<'a> {
    children: Vec<usize>,
    /// The rules that give something here.
    rules: Vec<&'a Rule>,
}

impl TreeTransducer {
    /// The outputs for `tree`, each once, in order.
    ///
    /// # Errors
    /// If their number or their size would pass the limits.
    pub fn apply(&self, tree: &Tree, limits: Limits) -> Result<Vec<Tree>, Error> {
        let mut budget = Budget::new("the outputs", limits);
        let mut nodes = self.fitting_rules(tree, &mut budget)?;
        self.keep_wanted(&mut nodes);
        let mut forest = Forest::default();
        let mut outputs: BTreeMap<(usize, StateId), Vec<TreeId>> = BTreeMap::new();
        for (at, node) in nodes.iter().enumerate() {
            let mut found = BTreeSet::new();
            for rule in &node.rules {
                let mut choices = vec![None; rule.needs.len()];
                for hole in rule.holes() {
                    let need = rule.needs[hole];
                    choices[hole] = Some(&outputs[&(node.children[need.child], need.state)]);
                }
                let counts: Vec<_> =
                    choices.iter().map(|trees| trees.map_or(1, Vec::len)).collect();
                for_each_choice(&counts, |choice| {
                    budget.spend(Budget::MOVE + rule.output.len() + choice.len())?;
                    let output = fold(
                        rule.output.iter(),
                        |piece| piece.arity(),
                        |piece, children| {
                            Ok::<_, Error>(match *piece {
                                Piece::Node(ref symbol) => forest.node(symbol, children),
                                Piece::Hole(need) => {
                                    choices[need].expect("it is a hole's")[choice[need]]
                                }
                            })
                        },
                    )?;
                    found.insert((rule.state, output));
                    Ok(())
                })?;
            }
            found
                .into_iter()
                .for_each(|(state, tree)| outputs.entry((at, state)).or_default().push(tree));
        }
        let at_root: BTreeSet<_> =
            outputs.range((nodes.len() - 1, StateId::new(0))..).flat_map(|it| it.1).collect();
        let trees = at_root.into_iter().map(|&tree| forest.unfold(tree, &mut budget));
        Ok(Vec::from_iter(trees.collect::<Result<BTreeSet<_>, _>>()?))
    }

    /// The nodes of `tree`, each after its children.
    fn fitting_rules(&self, tree: &Tree, budget: &mut Budget) -> Result<Vec<Node<'_>>, Error> {
        let mut by_first_need: BTreeMap<_, Vec<&Rule>> = BTreeMap::new();
        for (symbol, rules) in &self.rules {
            for rule in rules {
                let first = rule.needs.first().map(|need| (need.child, need.state));
                by_first_need.entry((symbol, first)).or_default().push(rule);
            }
        }
        let mut nodes = Vec::new();
        let add_node = |symbol, below: Vec<(usize, BTreeSet<StateId>)>| {
            let met = below
                .iter()
                .enumerate()
                .flat_map(|(child, it)| it.1.iter().map(move |&state| (child, state)));
            let lists =
                met.map(Some).chain([None]).filter_map(|first| by_first_need.get(&(symbol, first)));
            let mut rules: Vec<&Rule> = lists.flatten().copied().collect();
            budget.spend(rules.iter().map(|rule| 1 + rule.needs.len()).sum())?;
            rules.retain(|rule| rule.needs.iter().all(|it| below[it.child].1.contains(&it.state)));
            let states = rules.iter().map(|rule| rule.state).collect();
            nodes.push(Node { children: below.iter().map(|child| child.0).collect(), rules });
            Ok((nodes.len() - 1, states))
        };
        fold(tree.nodes.iter(), |symbol| symbol.arity, add_node)?;
        Ok(nodes)
    }

    /// Drops the rules whose outputs are no part of the root's. There could be very many of those.
    fn keep_wanted(&self, nodes: &mut [Node<'_>]) {
        let mut wanted: BTreeSet<_> =
            self.roots.iter().map(|&state| (nodes.len() - 1, state)).collect();
        for (at, node) in nodes.iter_mut().enumerate().rev() {
            node.rules.retain(|rule| wanted.contains(&(at, rule.state)));
            let needs =
                node.rules.iter().flat_map(|rule| rule.holes().map(|hole| rule.needs[hole]));
            wanted.extend(needs.map(|need| (node.children[need.child], need.state)));
        }
    }
}
