//! Complement, and the operations that run two automata in step.

use super::Dfa;
use super::budget::{Budget, check_nfa_size, dfa_too_large};
use super::pairs::Pairs;
use crate::machines::{Alphabet, Error, Label, Limits, Nfa, StateId, Table};

impl Dfa {
    /// The words, over all of Unicode, that are not in this language.
    #[must_use]
    pub fn complement(&self) -> Self {
        let mut table = self.0.clone();
        let sink = StateId::new(table.len());
        table.labels.push(false);
        table.targets.extend(table.alphabet.symbols().map(|_| sink));
        for target in table.targets.iter_mut().chain(&mut table.starts) {
            if *target == StateId::DEAD {
                *target = sink;
            }
        }
        table.labels.iter_mut().for_each(|accepts| *accepts = !*accepts);
        Self(table).trimmed()
    }

    /// The words of both languages.
    ///
    /// # Errors
    /// If the product would pass the limits.
    pub fn intersection(&self, other: &Self, limits: Limits) -> Result<Self, Error> {
        self.combine(other, limits, |left, right| left && right)
    }

    /// The words of either language.
    ///
    /// # Errors
    /// If the product would pass the limits.
    pub fn union(&self, other: &Self, limits: Limits) -> Result<Self, Error> {
        self.combine(other, limits, |left, right| left || right)
    }

    /// The words of this language that are not in `other`.
    ///
    /// # Errors
    /// If the product would pass the limits.
    pub fn difference(&self, other: &Self, limits: Limits) -> Result<Self, Error> {
        self.combine(other, limits, |left, right| left && !right)
    }

    fn combine(
        &self,
        other: &Self,
        limits: Limits,
        accepts: fn(bool, bool) -> bool,
    ) -> Result<Self, Error> {
        let table = self.product(other, limits, accepts)?;
        let labels = table.labels.iter().map(|&(left, right)| accepts(left, right)).collect();
        Ok(Self(table.with_labels(labels)).trimmed())
    }

    /// The reachable pairs of states, each labelled with whether its halves accept. A pair is left
    /// out if, with a half dead, no label that is `wanted` can follow.
    pub(super) fn product(
        &self,
        other: &Self,
        limits: Limits,
        wanted: fn(bool, bool) -> bool,
    ) -> Result<Table<(bool, bool)>, Error> {
        let (left, right) = (&self.0, &other.0);
        let classes = [left.alphabet.sets(), right.alphabet.sets()].concat();
        let alphabet = Alphabet::new(&classes.iter().collect::<Vec<_>>());
        let halves: Vec<_> = (alphabet.symbols().map(|symbol| alphabet.lowest(symbol)))
            .map(|unit| (left.alphabet.symbol(unit), right.alphabet.symbol(unit)))
            .collect();
        let number = |pairs: &mut Pairs, p: StateId, q: StateId| {
            let (p_lives, q_lives) = (p != StateId::DEAD, q != StateId::DEAD);
            let hopeful = p_lives && q_lives || p_lives != q_lives && wanted(p_lives, q_lives);
            if hopeful { pairs.state(p, q) } else { StateId::DEAD }
        };
        let mut budget = Budget::new("the product", limits);
        let mut pairs = Pairs::default();
        let starts = vec![number(&mut pairs, left.starts[0], right.starts[0])];
        let mut table = Table { alphabet, targets: Vec::new(), labels: Vec::new(), starts };
        while table.len() < pairs.len() {
            if pairs.len() > limits.states() {
                return Err(dfa_too_large(limits));
            }
            budget.spend(2 * halves.len())?;
            let [p, q] = pairs.halves(table.len());
            for &(a, b) in &halves {
                table.targets.push(number(&mut pairs, left.next(p, a), right.next(q, b)));
            }
            let accepts = |dfa: &Self, state| state != StateId::DEAD && dfa.is_final(state);
            table.labels.push((accepts(self, p), accepts(other, q)));
        }
        Ok(table)
    }
}

impl Nfa {
    /// The words that are not in this language. It determinises first: to swap the final states of
    /// an NFA would keep every word that has both an accepting and a rejecting run.
    ///
    /// # Errors
    /// If the DFA would pass the limits.
    pub fn complement(&self, limits: Limits) -> Result<Dfa, Error> {
        Ok(self.determinise(limits)?.complement())
    }

    /// The words of both languages, by a product that determinises neither.
    ///
    /// # Errors
    /// If the product would pass the limits.
    pub fn intersection(&self, other: &Self, limits: Limits) -> Result<Self, Error> {
        let mut budget = Budget::new("the product", limits);
        let (mut result, mut pairs) = (Self::new(), Pairs::default());
        check_nfa_size(self.initial.len().saturating_mul(other.initial.len()), limits)?;
        for &p in &self.initial {
            result.initial.extend(other.initial.iter().map(|&q| pairs.state(p, q)));
        }
        while result.state_count() < pairs.len() {
            check_nfa_size(pairs.len(), limits)?;
            let from = result.add_state();
            let [p, q] = pairs.halves(from.index());
            if self.is_final(p) && other.is_final(q) {
                result.set_final(from);
            }
            let left_alone = self.empty_edges(p).map(|p| (p, q));
            for (p, q) in left_alone.chain(other.empty_edges(q).map(|q| (p, q))) {
                budget.spend(Budget::MOVE)?;
                result.link(from, Label::Empty, pairs.state(p, q));
            }
            for (left, p) in self.reading_edges(p) {
                for (right, q) in other.reading_edges(q) {
                    budget.spend(Budget::MOVE + left.units().len() + right.units().len())?;
                    let common = left.intersection(right);
                    if !common.is_empty() {
                        result.link(from, Label::Set(common), pairs.state(p, q));
                    }
                }
            }
        }
        Ok(result.trimmed())
    }
}
