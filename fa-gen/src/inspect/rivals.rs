//! The rules that match the same text, and what decides between them.

use crate::diagnostic::Diagnostics;
use crate::plan::{Combined, Priorities};
use crate::spec::Spec;
use std::collections::{BTreeMap, BTreeSet};

/// Two rules that match some of the same text.
pub struct Rivals {
    /// Where each one's pattern is: its line from 1, and its column in characters from 0.
    pub places: [(usize, usize); 2],
    /// The priority of each, given or by default.
    pub priorities: [usize; 2],
    /// The one that matches only text that the other does too, if just one does.
    pub narrower: Option<usize>,
}

/// `None` if the automaton of all the rules passes the limits.
pub(super) fn of(spec: &Spec) -> Option<Vec<Rivals>> {
    let combined = Combined::build(spec, |_, _| true, &mut Diagnostics::default())?;
    // For each rule and each pair, how many different sets of rules that match together have it.
    let (mut counts, mut pairs) = (vec![0; spec.rules.len()], BTreeMap::new());
    for matching in
        BTreeSet::from_iter(&combined.table.labels).into_iter().filter(|it| it.mode.is_some())
    {
        for (index, &(first, _)) in matching.rules.iter().enumerate() {
            counts[first.0] += 1;
            for &(second, _) in &matching.rules[index + 1..] {
                *pairs.entry([first, second]).or_insert(0) += 1;
            }
        }
    }
    let priorities = Priorities::new(spec);
    let rivals = pairs.into_iter().map(|(rules, shared)| Rivals {
        places: rules
            .map(|rule| spec.rule(rule).span.start())
            .map(|start| (start.line, start.column)),
        priorities: rules.map(|rule| priorities.values[rule.0]),
        narrower: match rules.map(|rule| counts[rule.0] == shared) {
            [true, false] => Some(0),
            [false, true] => Some(1),
            _ => None,
        },
    });
    Some(rivals.collect())
}
