//! Keeps the same rule winning where logos had other default priorities than fa has.

use super::Logos;
use super::draft::Edits;
use super::enums::{Enum, Rule, RuleKind};
use super::pattern::{Regex, Subpatterns, early_weight};
use super::rules;
use super::tokens::Tokens;
use fa_gen::inspect::Rivals;
use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

/// Gives rules of `found` their old priorities, until each two `rivals` come out as they did in `logos`.
pub fn keep(tokens: &Tokens<'_>, found: &Enum, rivals: &[Rivals], logos: Logos, edits: &mut Edits) {
    let subpatterns =
        rules::subpatterns(tokens, &found.attributes, rules::Input::Strict, &mut Edits::default());
    let has_default = |rule: &&Rule| rule.option(tokens, &["priority", "="]).is_none();
    let old: BTreeMap<_, _> = (found.attributes.rules.iter().filter(has_default))
        .filter_map(|rule| {
            Some((
                tokens.place(rule.pattern),
                (rule, old_default(tokens, rule, &subpatterns, logos)?),
            ))
        })
        .collect();
    let mut kept = BTreeSet::new();
    loop {
        let count = kept.len();
        for Rivals { places, priorities, narrower } in rivals {
            let then = [0, 1].map(|it| old.get(&places[it]).map_or(priorities[it], |old| old.1));
            // The second rule keeps fa's priority if changing the first is enough.
            for side in if then[0] < then[1] { [0, 1] } else { [1, 0] } {
                let now = [0, 1]
                    .map(|it| if kept.contains(&places[it]) { then[it] } else { priorities[it] });
                let by_width = narrower.map_or(Ordering::Equal, |it| 1.cmp(&(2 * it)));
                let is_same = now[0].cmp(&now[1]).then(by_width) == then[0].cmp(&then[1]);
                if !is_same && then[0] != then[1] && then[side] != priorities[side] {
                    kept.insert(places[side]);
                }
            }
        }
        if kept.len() == count {
            break;
        }
    }
    for (rule, priority) in kept.iter().filter_map(|place| old.get(place)) {
        rules::set_priority(tokens, rule, *priority, edits);
    }
}

/// The default priority of `rule` in `logos`, where that may differ from fa's.
fn old_default(
    tokens: &Tokens<'_>,
    rule: &Rule,
    subpatterns: &Subpatterns,
    logos: Logos,
) -> Option<usize> {
    let (literal, ignore) = (rule.literal(tokens)?, rule.option(tokens, &["ignore", "("]));
    let is_early = logos < Logos::V14;
    // To ignore ASCII case in a string, logos made alternatives of characters, and not classes.
    let makes_classes =
        ignore.as_ref().is_some_and(|it| literal.is_bytes || tokens.text(it.start + 2) == "case");
    match rule.kind {
        RuleKind::Token
            if ignore.is_some() && (is_early || makes_classes && logos < Logos::V16) =>
        {
            Some(
                literal
                    .value
                    .chars()
                    .map(|letter| early_weight(letter, is_early && makes_classes))
                    .sum(),
            )
        }
        RuleKind::Regex | RuleKind::Skip if is_early => {
            Some(Regex::parse(&literal.value, subpatterns)?.early_priority(makes_classes))
        }
        _ => None,
    }
}
