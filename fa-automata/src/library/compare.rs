//! Emptiness, inclusion and equivalence, each with a shortest example.

use super::Dfa;
use super::dfa::spell;
use crate::machines::{Error, Limits, StateId};

/// How two languages lie, told by a shortest word of each region that has one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Comparison {
    /// A shortest word that only the first language has.
    pub only_left: Option<String>,
    /// A shortest word that only the second language has.
    pub only_right: Option<String>,
    /// A shortest word that both have.
    pub both: Option<String>,
}

impl Comparison {
    /// Whether the languages are the same.
    pub fn is_equal(&self) -> bool {
        self.is_subset() && self.is_superset()
    }

    /// Whether the second language has every word of the first.
    pub fn is_subset(&self) -> bool {
        self.only_left.is_none()
    }

    /// Whether the first language has every word of the second.
    pub fn is_superset(&self) -> bool {
        self.only_right.is_none()
    }

    /// Whether they have no word in common.
    pub fn is_disjoint(&self) -> bool {
        self.both.is_none()
    }

    /// A shortest word that is in one language and not in the other.
    pub fn difference(&self) -> Option<&str> {
        let words = self.only_left.iter().chain(&self.only_right);
        words.min_by_key(|word| word.chars().count()).map(String::as_str)
    }
}

impl Dfa {
    /// A word of the language with the fewest characters, unless the language is empty.
    pub fn shortest_word(&self) -> Option<String> {
        self.0.shortest_word(&self.0.starts, |state| self.is_final(state)).map(spell)
    }

    /// Whether the language has no word.
    pub fn is_empty(&self) -> bool {
        self.shortest_word().is_none()
    }

    /// Decides inclusion, equivalence and disjointness, with one product.
    ///
    /// # Errors
    /// If the product would pass the limits.
    pub fn compare(&self, other: &Self, limits: Limits) -> Result<Comparison, Error> {
        let table = self.product(other, limits, |left, right| left || right)?;
        let example = |label| {
            let wanted = |state: StateId| table.labels[state.index()] == label;
            table.shortest_word(&table.starts, wanted).map(spell)
        };
        Ok(Comparison {
            only_left: example((true, false)),
            only_right: example((false, true)),
            both: example((true, true)),
        })
    }
}
