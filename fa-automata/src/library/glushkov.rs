//! Positions, their first, last and follow sets, and Glushkov's automaton.

use super::budget::{Budget, check_nfa_size};
use crate::machines::{Error, Limits, Nfa, StateId};
use crate::pattern::{CharSet, Pattern};

/// The places in a pattern that read a character, numbered from 1, and how they follow each other.
///
/// Counted repeats are written out first. The parser makes one class, and so one position, of an
/// alternation of single characters. Every list is in rising order.
///
/// ```
/// use fa_automata::{Limits, Pattern, Positions};
///
/// let positions = Positions::of_pattern(&Pattern::parse("(ab)*c")?, Limits::default())?;
/// assert_eq!(positions.first(), [1, 3]);
/// assert_eq!(positions.follow(2), [1, 3]);
/// assert_eq!(positions.last(), [3]);
/// # Ok::<(), fa_automata::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Positions {
    pub(super) sets: Vec<CharSet>,
    pub(super) follow: Vec<Vec<usize>>,
    pub(super) whole: Ends,
}

/// How the words of a pattern, or of a part of one, begin and end.
#[derive(Clone, Debug, Default)]
pub(super) struct Ends {
    pub nullable: bool,
    pub first: Vec<usize>,
    pub last: Vec<usize>,
}

impl Positions {
    /// The positions of `pattern`.
    ///
    /// # Errors
    /// If the pattern has an assertion or a lazy quantifier, or passes the limits.
    pub fn of_pattern(pattern: &Pattern, limits: Limits) -> Result<Self, Error> {
        pattern.check_plain("a construction by positions (Glushkov, Berry-Sethi)")?;
        check_nfa_size(pattern.expanded_size(), limits)?;
        let mut positions = Self { sets: Vec::new(), follow: Vec::new(), whole: Ends::default() };
        positions.whole = positions.visit(pattern, &mut Budget::new("the follow sets", limits))?;
        Ok(positions.sorted())
    }

    /// How many positions there are.
    pub fn count(&self) -> usize {
        self.sets.len()
    }

    /// The characters that `position` reads.
    ///
    /// # Panics
    /// Unless `position` is in `1..=self.count()`.
    pub fn characters(&self, position: usize) -> &CharSet {
        &self.sets[position - 1]
    }

    /// Whether the empty word is in the language.
    pub fn is_nullable(&self) -> bool {
        self.whole.nullable
    }

    /// The positions at which a word can begin.
    pub fn first(&self) -> &[usize] {
        &self.whole.first
    }

    /// The positions at which a word can end.
    pub fn last(&self) -> &[usize] {
        &self.whole.last
    }

    /// The positions that can come right after `position`.
    ///
    /// # Panics
    /// Unless `position` is in `1..=self.count()`.
    pub fn follow(&self, position: usize) -> &[usize] {
        &self.follow[position - 1]
    }

    /// Glushkov's automaton, which has no empty move. State 0 is initial, and state n stands for
    /// having just read position n.
    pub fn glushkov(&self) -> Nfa {
        let mut nfa = Nfa::with_states(self.count() + 1);
        nfa.set_initial(StateId::new(0));
        for (from, next) in [&self.whole.first].into_iter().chain(&self.follow).enumerate() {
            for &to in next {
                nfa.add_move(StateId::new(from), self.characters(to).clone(), StateId::new(to));
            }
        }
        for state in self.last().iter().copied().chain(self.is_nullable().then_some(0)) {
            nfa.set_final(StateId::new(state));
        }
        nfa
    }

    pub(super) fn sorted(mut self) -> Self {
        for list in self.follow.iter_mut().chain([&mut self.whole.first, &mut self.whole.last]) {
            list.sort_unstable();
            list.dedup();
        }
        self
    }

    fn visit(&mut self, pattern: &Pattern, budget: &mut Budget) -> Result<Ends, Error> {
        let mut ends = Ends { nullable: true, ..Ends::default() };
        match pattern {
            Pattern::Empty | Pattern::Look(_) => {}
            Pattern::Set(set) => {
                self.sets.push(set.clone());
                self.follow.push(Vec::new());
                ends =
                    Ends { nullable: false, first: vec![self.count()], last: vec![self.count()] };
            }
            Pattern::Concat(parts) => {
                for part in parts {
                    let next = self.visit(part, budget)?;
                    self.append(&mut ends, next, budget)?;
                }
            }
            Pattern::Union(branches) => {
                ends.nullable = false;
                for branch in branches {
                    let branch = self.visit(branch, budget)?;
                    ends.nullable |= branch.nullable;
                    ends.first.extend(branch.first);
                    ends.last.extend(branch.last);
                }
            }
            Pattern::Repeat { body, min, max, .. } => {
                // `x{1,3}` is `x(xx?)?`, and `x{3,}` is `xxx+`.
                let copies = max.unwrap_or((*min).max(1));
                let mut early_ends = Vec::new();
                for copy in 0..copies {
                    let next = self.visit(body, budget)?;
                    if max.is_none() && copy + 1 == copies {
                        self.connect(&next.last, &next.first, budget)?;
                    }
                    if copy >= *min && !next.nullable {
                        early_ends.extend_from_slice(&ends.last);
                    }
                    self.append(&mut ends, next, budget)?;
                }
                ends.last.extend(early_ends);
                ends.nullable |= *min == 0;
            }
        }
        Ok(ends)
    }

    fn append(&mut self, ends: &mut Ends, next: Ends, budget: &mut Budget) -> Result<(), Error> {
        self.connect(&ends.last, &next.first, budget)?;
        if ends.nullable {
            ends.first.extend(next.first);
        }
        if !next.nullable {
            ends.last.clear();
        }
        ends.last.extend(next.last);
        ends.nullable &= next.nullable;
        Ok(())
    }

    fn connect(&mut self, from: &[usize], to: &[usize], budget: &mut Budget) -> Result<(), Error> {
        budget.spend(from.len().saturating_mul(1 + Budget::MOVE * to.len()))?;
        from.iter().for_each(|&position| self.follow[position - 1].extend_from_slice(to));
        Ok(())
    }
}

impl Nfa {
    /// Glushkov's construction: see [`Positions::glushkov`].
    ///
    /// # Errors
    /// If the pattern has an assertion or a lazy quantifier, or passes the limits.
    pub fn glushkov(pattern: &Pattern, limits: Limits) -> Result<Self, Error> {
        Ok(Positions::of_pattern(pattern, limits)?.glushkov())
    }
}
