//! Two tree acceptors in step.

use super::{TreeAcceptor, check_size};
use crate::library::budget::Budget;
use crate::library::pairs::Pairs;
use crate::machines::{Error, Limits, StateId};

impl TreeAcceptor {
    /// The trees of both languages. Its alphabet has the symbols of either.
    ///
    /// # Errors
    /// If the product would pass the limits.
    pub fn intersection(&self, other: &Self, limits: Limits) -> Result<Self, Error> {
        let (mut budget, mut pairs) = (Budget::new("the product", limits), Pairs::default());
        let mut result = Self::over(self.rules.keys().chain(other.rules.keys()));
        for &p in &self.roots {
            result.roots.extend(other.roots.iter().map(|&q| pairs.state(p, q)));
            budget.spend(other.roots.len())?;
            check_size(pairs.len(), limits)?;
        }
        // From the root down, so that only pairs that can be under it are made.
        let (left, right) = (self.by_state(), other.by_state());
        while result.states < pairs.len() {
            let [p, q] = pairs.halves(result.states).map(StateId::index);
            for (&symbol, ones) in &left[p] {
                let others = right[q].get(symbol).map_or(&[][..], Vec::as_slice);
                budget.spend(
                    1 + ones.len().saturating_mul(others.len() * (2 * Budget::MOVE + symbol.arity)),
                )?;
                for (one, other) in
                    ones.iter().flat_map(|one| others.iter().map(move |other| (one, other)))
                {
                    let children =
                        one.iter().zip(*other).map(|(&p, &q)| pairs.state(p, q)).collect();
                    result.add(symbol, children, StateId::new(result.states));
                }
            }
            result.states += 1;
            check_size(pairs.len(), limits)?;
        }
        Ok(result.trimmed())
    }
}
