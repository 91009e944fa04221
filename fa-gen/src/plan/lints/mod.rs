//! Errors and warnings about what the rules match.

mod modes;
mod patterns;

use super::contexts::Contexts;
use super::keywords::Keywords;
use super::ranking::{Ranking, Tie};
use super::{Combined, all_starts};
use crate::diagnostic::Diagnostics;
use crate::pattern::{Pattern, SideSet};
use crate::spec::{Lint, Rule, RuleId, Spec};

/// Finding the example for a tie walks the automaton, and nobody reads more than this many.
const TIES_SHOWN: usize = 50;

pub(super) fn check(
    spec: &Spec,
    combined: &Combined,
    ranking: &Ranking,
    keywords: &Keywords,
    diagnostics: &mut Diagnostics,
) {
    let table = &combined.table;
    let mut is_nullable = vec![false; spec.rules.len()];
    for matching in
        all_starts(spec, table).iter().filter_map(|start| table.labels.get(start.index()))
    {
        matching.rules.iter().for_each(|(rule, _)| is_nullable[rule.0] = true);
    }
    for id in spec.rule_ids().filter(|id| is_nullable[id.0]) {
        let (name, advice) = (spec.describe(id), advice_for_empty(spec.rule(id)));
        let message = format!(
            "{name} can match the empty string, so the scanner would never move on; {advice}"
        );
        diagnostics.error(spec.rule(id).span, message);
    }
    let ties = ranking.ties.iter().filter(|tie| !tie.rules.iter().any(|rule| is_nullable[rule.0]));
    for tie in ties.take(TIES_SHOWN) {
        diagnostics.error(spec.rule(tie.rules[1]).span, tie_message(spec, combined, tie));
    }
    check_rules_can_win(spec, combined, ranking, keywords, diagnostics);
    patterns::check(spec, diagnostics);
    modes::check(spec, diagnostics);
}

fn advice_for_empty(rule: &Rule) -> &'static str {
    let has = |test: &dyn Fn(&Pattern) -> bool| rule.pattern.any(test);
    let asserts = has(&|part| matches!(part, Pattern::Look(_)));
    if !has(&|part| matches!(part, Pattern::Set(_))) {
        return match (asserts, rule.variant) {
            (true, _) => {
                "an assertion takes no text, so join it to a pattern that does. For a token at the end \
                 of the input there are `#[scan(eof = Variant)]` and `#[scan(at_end = callback)]`"
            }
            (false, Some(_)) => "write the text to match, or remove the rule",
            (false, None) => "write the text to skip, or remove the `skip`",
        };
    }
    let is_assertion = |part: &Pattern| matches!(part, Pattern::Look(_));
    if has(&|part| matches!(part, Pattern::Union(branches) if branches.iter().any(is_assertion))) {
        return "remove the alternative that is only an assertion. For a token at the end of the input \
                there are `#[scan(eof = Variant)]` and `#[scan(at_end = callback)]`";
    }
    let has_star = has(&|part| matches!(part, Pattern::Repeat { min: 0, max: None, .. }));
    if has_star && rule.text.as_bytes().contains(&b'*') {
        "make it need at least one character, as with `+` in place of `*`"
    } else if has(&|part| matches!(part, Pattern::Repeat { min: 0, .. })) {
        "make it need at least one character: not every part may be optional"
    } else {
        "make it need at least one character: remove the alternative that is empty"
    }
}

fn tie_message(spec: &Spec, combined: &Combined, tie: &Tie) -> String {
    let table = &combined.table;
    let word = table.shortest_word(&table.starts, |state| state == tie.state).unwrap_or_default();
    let [first, second] = tie.rules.map(|rule| spec.describe(rule));
    let mode = combined.mode(tie.state.index()).and_then(|mode| spec.options.modes.get(mode.0));
    let mode = mode.map(|name| format!(" in mode `{name}`")).unwrap_or_default();
    format!(
        "{first} and {second} both match {}{mode}, at priority {}; give one of them `priority = {}`, \
         narrow one with `except = \"...\"`, or let the earlier win with `#[scan(ties = \"first\")]`",
        spec.encoding.quote(&word),
        tie.priority,
        tie.priority.saturating_add(1),
    )
}

fn check_rules_can_win(
    spec: &Spec,
    combined: &Combined,
    ranking: &Ranking,
    keywords: &Keywords,
    diagnostics: &mut Diagnostics,
) {
    let mut wins = vec![false; spec.rules.len()];
    let mut ends = vec![SideSet::default(); spec.rules.len()];
    let mut hidden_by: Vec<Option<RuleId>> = vec![None; spec.rules.len()];
    for (matching, choices) in combined.table.labels.iter().zip(&ranking.choices) {
        choices.iter().for_each(|choice| wins[choice.action.0] = true);
        for (rule, sides) in &matching.rules {
            ends[rule.0].0 |= matching.behind.0;
            let winner = choices.iter().rfind(|choice| choice.ahead.0 & sides.0 != 0);
            hidden_by[rule.0] = hidden_by[rule.0].or(winner.map(|choice| choice.action));
        }
    }
    let contexts = Contexts::new(spec);
    for id in spec.rule_ids() {
        let rule = spec.rule(id);
        let is_possible = !rule.has_context()
            || ends[id.0]
                .iter()
                .flat_map(|behind| contexts.sequels([id, id], behind))
                .any(|sequel| sequel.1[0]);
        if is_possible && (wins[id.0] || rule.modes.iter().any(|&mode| keywords.holds(id, mode))) {
            continue;
        }
        let (lint, problem) = match hidden_by[id.0].filter(|_| is_possible) {
            Some(other) => {
                (Lint::ShadowedRule, format!("can never win: {} hides it", spec.describe(other)))
            }
            None => (Lint::ImpossibleRule, "matches nothing".into()),
        };
        let problem = format!("{} {problem}", spec.describe(id));
        lint.warn(&[&rule.allowed, &spec.options.allowed], rule.span, &problem, diagnostics);
    }
}
