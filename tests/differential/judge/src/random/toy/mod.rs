//! Random rule sets that look like programming languages, and source text for them.

mod compounds;
mod draft;
mod layout;
mod literals;
mod operators;
mod options;
mod text;
mod words;

use super::Rng;
use crate::RuleSet;
use draft::{Draft, Entry};

/// A rule set, and what it takes to write text in it.
pub struct ToyLanguage {
    /// The rules. Some have an [`Effect`](crate::Effect), and in half of all sets some have a
    /// [`Field`](crate::Field).
    pub set: RuleSet,
    is_copy: bool,
    entries: Vec<Entry>,
}

/// A random language. Hardly any has a tie.
pub fn language(rng: &mut Rng) -> ToyLanguage {
    let mut draft = Draft { utf8: rng.chance(75), modes: 1, entries: Vec::new() };
    let has_names = words::names(&mut draft, rng);
    words::keywords(&mut draft, has_names, rng);
    words::sigils(&mut draft, rng);
    literals::numbers(&mut draft, rng);
    literals::strings(&mut draft, rng);
    layout::blanks(&mut draft, rng);
    layout::comments(&mut draft, rng);
    operators::operators(&mut draft, rng);
    compounds::nested(&mut draft, rng);

    options::conditions(&mut draft, rng);
    options::modes(&mut draft, rng);
    options::callbacks(&mut draft, rng);
    compounds::more(&mut draft, rng);
    options::idioms(&mut draft, rng);
    let has_fields = rng.chance(50);
    if has_fields {
        options::fields(&mut draft, rng);
    }
    let ties_first = rng.chance(20);
    options::order(&mut draft, ties_first, rng);

    let Draft { utf8, modes, entries } = draft;
    let rules = entries.iter().map(|entry| entry.rule.clone()).collect();
    let set = RuleSet { utf8, ties_first, modes, rules, at_end: rng.chance(30) };
    ToyLanguage { set, is_copy: !has_fields && rng.chance(70), entries }
}

impl ToyLanguage {
    /// As [`RuleSet::spec`], but most enums without fields are `Copy`.
    pub fn spec(&self, backend: &str) -> String {
        let derives = if self.is_copy { "#[derive(Clone, Copy)]\n" } else { "" };
        // The variant of a shadowed rule is never made.
        format!("#[allow(dead_code)]\n{derives}{}", self.set.spec(backend))
    }
}
