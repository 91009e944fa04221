//! The outputs of a linear tree transducer for a whole language.

use super::transducer::{Piece, Rule, for_state};
use super::{Symbol, TreeAcceptor, TreeTransducer, check_size, fold};
use crate::library::budget::Budget;
use crate::library::pairs::Pairs;
use crate::library::simulate::Frontier;
use crate::machines::{Error, Limits, Nfa, StateId};
use std::collections::BTreeSet;

/// A rule of the transducer on one of the acceptor. Each state stands for one of either.
struct Joint<'a> {
    rule: &'a Rule,
    state: StateId,
    needs: Vec<StateId>,
}

impl TreeTransducer {
    /// The outputs for all the trees of `inputs`.
    ///
    /// # Errors
    /// If a rule copies a subtree, since no acceptor can see that two subtrees are equal; the message names the
    /// rule. Also if the acceptor would pass the limits.
    pub fn image(&self, inputs: &TreeAcceptor, limits: Limits) -> Result<TreeAcceptor, Error> {
        self.copying.clone().map_or(Ok(()), Err)?;
        let mut budget = Budget::new("the image", limits);
        let (joints, mut result) = self.joints(&inputs.trimmed(), limits, &mut budget)?;
        // A rule whose output is just a hole passes on all the trees of that state: an empty move.
        let mut passing = Nfa::with_states(result.states);
        let mut known = BTreeSet::new();
        for Joint { rule, state, needs } in &joints {
            if let [Piece::Hole(need)] = rule.output[..]
                && known.insert((needs[need], *state))
            {
                passing.add_empty_move(needs[need], *state);
            }
        }
        let mut frontier = Frontier::new(&passing);
        for Joint { rule, state, needs } in &joints {
            let node = |(at, piece): (usize, &Piece), children: Vec<StateId>| {
                let symbol = match piece {
                    Piece::Node(symbol) => symbol,
                    Piece::Hole(need) => return Ok(needs[*need]),
                };
                let states = if at == 0 {
                    frontier.add([*state]);
                    frontier.take()
                } else {
                    result.states += 1;
                    vec![StateId::new(result.states - 1)]
                };
                let passed = |state: &StateId| {
                    passing.states.get(state.index()).map_or(0, |it| it.edges.len())
                };
                budget.spend(states.iter().map(passed).sum())?;
                budget.spend(states.len() * (2 * Budget::MOVE + symbol.arity))?;
                states.iter().for_each(|&state| result.add(symbol, children.clone(), state));
                check_size(result.states, limits).map(|()| states[0])
            };
            fold(rule.output.iter().enumerate(), |(_, piece)| piece.arity(), node)?;
        }
        Ok(result.trimmed())
    }

    /// The joint rules that some tree can use, and an acceptor with their states but no rule.
    fn joints(
        &self,
        inputs: &TreeAcceptor,
        limits: Limits,
        budget: &mut Budget,
    ) -> Result<(Vec<Joint<'_>>, TreeAcceptor), Error> {
        let (mut product, mut pairs, mut joints) =
            (TreeAcceptor::default(), Pairs::default(), Vec::new());
        for &q in &self.roots {
            product.roots.extend(inputs.roots.iter().map(|&p| pairs.state(q, p)));
            budget.spend(inputs.roots.len())?;
            check_size(pairs.len(), limits)?;
        }
        let by_state = inputs.by_state();
        while product.states < pairs.len() {
            let state = StateId::new(product.states);
            let [q, p] = pairs.halves(product.states);
            for (&symbol, nodes) in &by_state[p.index()] {
                let rules = self.rules.get(symbol).map_or(&[][..], Vec::as_slice);
                budget.spend(1)?;
                for rule in for_state(rules, q) {
                    for children in nodes {
                        budget.spend(4 * Budget::MOVE + rule.needs.len())?;
                        let needs = rule
                            .needs
                            .iter()
                            .map(|need| pairs.state(need.state, children[need.child]));
                        let needs: Vec<_> = needs.collect();
                        product.add(
                            &Symbol { arity: needs.len(), ..symbol.clone() },
                            needs.clone(),
                            state,
                        );
                        joints.push(Joint { rule, state, needs });
                    }
                }
            }
            product.states += 1;
            check_size(pairs.len(), limits)?;
        }
        // A subtree that a bottom-up rule drops must still have a run.
        let mut has_tree = vec![false; product.states];
        product.first_rules().iter().for_each(|(_, rule)| has_tree[rule.state.index()] = true);
        joints.retain(|joint| joint.needs.iter().all(|need| has_tree[need.index()]));
        product.rules.clear();
        Ok((joints, product))
    }
}
