//! Errors and warnings about what the rules match.

use super::contexts::Contexts;
use super::keywords::Keywords;
use super::ranking::{Ranking, Tie};
use super::{Combined, all_starts};
use crate::diagnostic::Diagnostics;
use crate::pattern::SideSet;
use crate::spec::{Lint, ModeChange, ModeId, RuleId, Spec};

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
        let message = format!(
            "{} can match the empty string, so the scanner would never move on; make it need at \
             least one character, as with `+` in place of `*`",
            spec.describe(id)
        );
        diagnostics.error(spec.rule(id).span, message);
    }
    let ties = ranking.ties.iter().filter(|tie| !tie.rules.iter().any(|rule| is_nullable[rule.0]));
    for tie in ties.take(TIES_SHOWN) {
        diagnostics.error(spec.rule(tie.rules[1]).span, tie_message(spec, combined, tie));
    }
    check_rules_can_win(spec, combined, ranking, keywords, diagnostics);
    check_modes_are_entered(spec, diagnostics);
}

fn tie_message(spec: &Spec, combined: &Combined, tie: &Tie) -> String {
    let table = &combined.table;
    let word = table.shortest_word(&table.starts, |state| state == tie.state).unwrap_or_default();
    let [first, second] = tie.rules.map(|rule| spec.describe(rule));
    format!(
        "{first} and {second} both match {}, at priority {}; give one of them `priority = {}`, \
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
        if !rule.allowed.contains(&lint) && !spec.options.allowed.contains(&lint) {
            let (name, lint) = (spec.describe(id), lint.name());
            diagnostics
                .warning(rule.span, format!("{name} {problem}; `allow({lint})` silences this"));
        }
    }
}

fn check_modes_are_entered(spec: &Spec, diagnostics: &mut Diagnostics) {
    let modes = &spec.options.modes;
    if spec.options.allowed.contains(&Lint::UnusedMode) {
        return;
    }
    // A callback that names a mode is taken to enter it.
    let names = |code: String, mode: &str| {
        code.split(|c: char| !c.is_alphanumeric() && c != '_').any(|word| word == mode)
    };
    for (index, name) in modes.iter().enumerate().skip(1) {
        let mode = ModeId(index);
        let is_entered = spec.rules.iter().filter(|rule| rule.modes != [mode]).any(|rule| {
            [Some(ModeChange::Push(mode)), Some(ModeChange::Switch(mode))].contains(&rule.change)
                || rule
                    .callback
                    .as_ref()
                    .is_some_and(|callback| names(callback.tokens.to_string(), &name.to_string()))
        });
        if !is_entered {
            let message = format!(
                "no rule enters mode `{name}`; if a function or a parser does, `#[scan(allow(unused_mode))]` silences this"
            );
            diagnostics.warning(name.span(), message);
        }
    }
}
