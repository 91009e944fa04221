//! The trees for which a transducer has an output.

use super::top_down::subset;
use super::transducer::for_state;
use super::{TreeAcceptor, TreeTransducer, check_size, for_each_choice};
use crate::library::budget::Budget;
use crate::machines::{Error, Interner, Limits, StateId};

impl TreeTransducer {
    /// The trees over its alphabet that have an output. A subtree that is copied must suit each of its
    /// states, so the acceptor's states are sets of those.
    ///
    /// # Errors
    /// If the acceptor would pass the limits.
    pub fn domain(&self, limits: Limits) -> Result<TreeAcceptor, Error> {
        let (mut budget, mut subsets) = (Budget::new("the domain", limits), Interner::default());
        let mut result = TreeAcceptor::over(self.rules.keys());
        result.roots =
            self.roots.iter().map(|&root| subset(&mut subsets, [root].into_iter())).collect();
        while result.states < subsets.len() {
            let (state, members) =
                (StateId::new(result.states), subsets.get(result.states).to_vec());
            for (symbol, rules) in &self.rules {
                budget.spend(1 + members.len())?;
                let choices: Vec<_> =
                    members.iter().map(|&it| for_state(rules, StateId(it))).collect();
                for_each_choice(
                    &choices.iter().map(|rules| rules.len()).collect::<Vec<_>>(),
                    |choice| {
                        let mut needed = vec![Vec::new(); symbol.arity];
                        for (rules, &chosen) in choices.iter().zip(choice) {
                            budget.spend(1 + rules[chosen].needs.len())?;
                            rules[chosen]
                                .needs
                                .iter()
                                .for_each(|need| needed[need.child].push(need.state));
                        }
                        let children = needed
                            .into_iter()
                            .map(|states| subset(&mut subsets, states.into_iter()));
                        result.add(symbol, children.collect(), state);
                        check_size(subsets.len(), limits)?;
                        budget.spend(2 * Budget::MOVE + symbol.arity)
                    },
                )?;
            }
            result.states += 1;
        }
        Ok(result.trimmed())
    }
}
