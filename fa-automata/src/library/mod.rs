//! The public constructions, one to a file, over the core that the generator shares.

mod ambiguity;
mod berry_sethi;
mod budget;
mod class_text;
mod compare;
mod determinise;
mod dfa;
mod elimination;
mod empty_moves;
mod glushkov;
mod grammar;
mod nfa;
mod pairs;
mod product;
mod pumping;
mod rational;
mod regex_text;
mod simplify;
mod simulate;
mod sorted;
mod transducer;
mod tree;
mod trim;

pub use berry_sethi::Next;
pub use compare::Comparison;
pub use determinise::SubsetDfa;
pub use dfa::Dfa;
pub use glushkov::Positions;
pub use grammar::{Grammar, Linearity};
pub use nfa::Move;
pub use pumping::Pumping;
pub use transducer::{Sequential, Transducer};
pub use tree::{Tree, TreeAcceptor, TreeTransducer};
