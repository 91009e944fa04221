//! A second opinion on what a scanner does, and random rules and inputs to ask it about.
//!
//! It shares no code with fa. `regex-automata` compiles each pattern and decides each assertion;
//! the rules of scanning are applied here in the plainest way, with no thought for speed.

mod alphabet;
mod captures;
mod due;
mod inputs;
mod judge;
mod language;
mod pike;
mod place;
mod product;
pub mod random;
mod reading;
mod rules;
mod spec_text;
mod ties;
pub mod tripwire;

pub use captures::{Captures, Spans};
pub use inputs::Input;
pub use judge::{Judge, Kind, Refusal, Ruling, Token};
pub use pike::Pike;
pub use place::{Log, Place};
pub use reading::Reading;
pub use rules::{CONSTANT, Case, Change, Effect, Field, Pattern, Rule, RuleSet, Skipping};
