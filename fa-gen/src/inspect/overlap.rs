//! The text that two rules both match, as a regex.

use super::Scanner;
use crate::automata::Dfa;
use crate::diagnostic::Diagnostics;
use crate::machines::{Error, StateId, Table};
use crate::pattern::Encoding;
use crate::plan::{Combined, starts};
use crate::spec::{ModeId, RuleId};
use std::collections::{BTreeMap, BTreeSet};

/// Two rules of one mode that match some of the same text.
pub struct Overlap {
    /// The rules, as messages name them.
    pub rules: [String; 2],
    /// A shortest text that both match, quoted.
    pub example: String,
    /// All the text that both match, whatever lies around it, unless that is too large to write.
    pub regex: Result<String, Error>,
}

impl Scanner {
    /// Every pair of rules that overlap, or `None` if the DFA of all rules passes the limits.
    pub fn overlaps(&self) -> Option<impl Iterator<Item = Overlap>> {
        let combined = self.all_rules()?;
        let mut pairs = BTreeMap::new();
        for matching in BTreeSet::from_iter(&combined.table.labels) {
            let Some(mode) = matching.mode else { continue };
            for (index, first) in matching.rules.iter().enumerate() {
                let later = matching.rules[index + 1..].iter();
                let along = later.filter(|second| first.1.0 & second.1.0 != 0);
                pairs.extend(along.map(|second| ([first.0, second.0], mode)));
            }
        }
        Some(pairs.into_iter().filter_map(|(rules, mode)| self.overlap(rules, mode)))
    }

    fn overlap(&self, rules: [RuleId; 2], mode: ModeId) -> Option<Overlap> {
        let spec = &self.spec;
        let is_wanted = |rule, its_mode| its_mode == mode && rules.contains(&rule);
        let table = Combined::build(spec, is_wanted, &mut Diagnostics::default())?.table;
        let both = table.labels.iter().map(|matching| match matching.rules[..] {
            [(_, first), (_, second)] => first.0 & second.0 != 0,
            _ => false,
        });
        let (labels, starts) = (both.collect(), starts(&table, mode).to_vec());
        let table = Table { starts, ..table.with_labels(labels) }.minimised();
        let example = table.shortest_word(&table.starts, |state| table.labels[state.index()])?;
        // An assertion at the start of a rule gives a start for each side behind it.
        let starts = table.starts.clone();
        let mut nfa = Dfa(table).to_nfa();
        starts.into_iter().filter(|&at| at != StateId::DEAD).for_each(|at| nfa.set_initial(at));
        let regex = nfa.to_pattern(spec.options.limits).map(|pattern| match spec.encoding {
            Encoding::Text => pattern.to_string(),
            _ => format!("(?-u){}", pattern.regex_with(&|set| self.class(set))),
        });
        Some(Overlap {
            rules: rules.map(|rule| spec.describe(rule)),
            example: spec.encoding.quote(&example),
            regex,
        })
    }
}
