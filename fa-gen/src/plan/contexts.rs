//! The patterns of `followed_by` and `not_followed_by`, and which of them can hold together.

use super::Entry;
use crate::machines::{Nfa, StateId, SubsetKey, Subsets, Tag};
use crate::ordered::Set;
use crate::pattern::{CharSet, Pattern, Side};
use crate::spec::{RuleId, Spec};

pub(super) struct Contexts<'a> {
    spec: &'a Spec,
    /// Each different pattern, and the first rule that has it.
    pub patterns: Vec<(RuleId, &'a Pattern)>,
}

/// One kind of text that can follow a token: how it starts, and whether it meets the contexts of
/// each of two rules.
pub(super) type Sequel = (Side, [bool; 2]);

impl<'a> Contexts<'a> {
    pub fn new(spec: &'a Spec) -> Self {
        let mut patterns: Vec<(RuleId, &Pattern)> = Vec::new();
        for id in spec.rule_ids() {
            let rule = spec.rule(id);
            for pattern in rule.followed_by.iter().chain(&rule.not_followed_by) {
                if patterns.iter().all(|(_, known)| *known != pattern) {
                    patterns.push((id, pattern));
                }
            }
        }
        Self { spec, patterns }
    }

    /// Whether any context has an assertion, which could see the end of the token.
    pub fn look_back(&self) -> bool {
        self.patterns
            .iter()
            .any(|(_, pattern)| pattern.any(&|part| matches!(part, Pattern::Look(_))))
    }

    pub fn entry(&self, pattern: Option<&Pattern>) -> Option<Entry> {
        let pattern = pattern?;
        let index = self.patterns.iter().position(|(_, known)| *known == pattern)?;
        Some(Entry(self.spec.modes().count() + index))
    }

    /// The kinds of text that can follow a token that ends as `behind`, as far as `rules` can tell
    /// them apart.
    pub fn sequels(&self, rules: [RuleId; 2], behind: Side) -> Vec<Sequel> {
        let rules = rules.map(|id| self.spec.rule(id));
        let contexts = rules.map(|rule| [rule.followed_by.as_ref(), rule.not_followed_by.as_ref()]);
        let meets = |matched: &dyn Fn(usize) -> bool| {
            [0, 1].map(|rule| {
                (contexts[rule][0].is_none() || matched(2 * rule)) && !matched(2 * rule + 1)
            })
        };
        let sides = self.spec.sides.possible();
        if !rules.iter().any(|rule| rule.has_context()) {
            return sides.iter().map(|side| (side, [true; 2])).collect();
        }
        let Some(table) = self.prefix_automaton(contexts.as_flattened()) else {
            // Too large to tell, so anything can happen; at worst the user must give a priority.
            let cases = sides.iter().flat_map(|side| (0..16).map(move |bits| (side, bits)));
            let is_set = |bits: usize, tag: usize| {
                bits >> tag & 1 == 1 && contexts.as_flattened()[tag].is_some()
            };
            return cases.map(|(side, bits)| (side, meets(&|tag| is_set(bits, tag)))).collect();
        };

        let at_end = |state: StateId| {
            let matches = table.labels.get(state.index()).map_or(&[][..], Vec::as_slice);
            meets(&|tag| {
                matches.iter().any(|each| each.0 == Tag(tag as u32) && each.1.contains(Side::Edge))
            })
        };
        let start = table.starts[behind as usize];
        let mut sequels = Set::from(vec![(Side::Edge, at_end(start))]);
        let real = table.alphabet.symbols_in(&self.any_unit());
        for side in sides.iter() {
            let first = real
                .iter()
                .filter(|&&symbol| self.spec.sides.of(table.alphabet.lowest(symbol)).0 == side);
            let roots: Vec<_> = first.map(|&symbol| table.next(start, symbol)).collect();
            sequels
                .extend(table.explore(&roots).into_iter().map(|(state, _)| (side, at_end(state))));
        }
        sequels.to_vec()
    }

    fn any_unit(&self) -> CharSet {
        let encoding = self.spec.encoding;
        CharSet::span(0, encoding.narrow_units() - 1).union(&encoding.wide_units())
    }

    /// An automaton that lives on any text, and accepts tag `i` if `patterns[i]` matches its start.
    fn prefix_automaton(
        &self,
        patterns: &[Option<&Pattern>],
    ) -> Option<crate::machines::Table<crate::machines::Matches>> {
        let body = Box::new(Pattern::Set(self.any_unit()));
        let anything = Pattern::Repeat { body, min: 0, max: None, lazy: false };
        let (mut nfa, mut initial) = (Nfa::new(), Vec::new());
        let limits = self.spec.options.limits;
        for (tag, pattern) in patterns.iter().chain([&Some(&Pattern::Empty)]).enumerate() {
            let Some(pattern) = pattern else { continue };
            let whole = Pattern::Concat(vec![(*pattern).clone(), anything.clone()]);
            initial.push(nfa.add_pattern(&whole, Tag(tag as u32), limits).ok()?);
        }
        Some(
            Subsets::build(&nfa, &[initial], &self.spec.sides, SubsetKey::Important, limits)
                .ok()?
                .table,
        )
    }
}
