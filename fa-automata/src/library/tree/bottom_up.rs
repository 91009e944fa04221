//! A linear top-down tree transducer as a bottom-up one.

use super::text::Direction;
use super::transducer::{Need, Piece, Rule};
use super::{Symbol, TreeTransducer};
use crate::machines::{Error, StateId};

impl TreeTransducer {
    /// Bottom-up rules that give the same outputs for trees over its alphabet.
    ///
    /// # Errors
    /// If it is top-down and copies a subtree. The message names the rule.
    pub fn to_bottom_up(&self) -> Result<Self, Error> {
        let mut result = Self { direction: Direction::BottomUp, ..self.clone() };
        if self.direction == Direction::BottomUp {
            return Ok(result);
        }
        self.copying.clone().map_or(Ok(()), Err)?;
        // A bottom-up transducer reads a subtree before it drops it, so it needs a state that takes any.
        let any = StateId::new(self.states);
        let anything =
            |arity| (0..arity).map(|child| Need { child, state: any }).collect::<Vec<_>>();
        let drops = |(symbol, rules): (&Symbol, &Vec<Rule>)| {
            rules.iter().any(|it| it.needs.len() < symbol.arity)
        };
        let needs_any = self.rules.iter().any(drops);
        result.states += usize::from(needs_any);
        for (symbol, rules) in &mut result.rules {
            for rule in rules.iter_mut() {
                let old = std::mem::replace(&mut rule.needs, anything(symbol.arity));
                old.iter().for_each(|&need| rule.needs[need.child] = need);
                for piece in &mut rule.output {
                    if let Piece::Hole(need) = piece {
                        *need = old[*need].child;
                    }
                }
            }
            let same =
                [Piece::Node(symbol.clone())].into_iter().chain((0..symbol.arity).map(Piece::Hole));
            rules.extend(needs_any.then(|| Rule {
                state: any,
                needs: anything(symbol.arity),
                output: same.collect(),
            }));
        }
        Ok(result)
    }
}
