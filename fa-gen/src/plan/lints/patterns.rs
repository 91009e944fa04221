//! Warnings about parts of a rule that can have no effect.

use crate::diagnostic::Diagnostics;
use crate::machines::{Matches, Nfa, StateId, SubsetKey, Subsets, Table, Tag};
use crate::pattern::{Pattern, SideSet};
use crate::spec::{Lint, Spec};

pub(super) fn check(spec: &Spec, diagnostics: &mut Diagnostics) {
    for id in spec.rule_ids() {
        let rule = spec.rule(id);
        let mut warn = |lint: Lint, before: &str, after: &str| {
            let problem = format!("{before} {} {after}", spec.describe(id));
            lint.warn(&[&rule.allowed, &spec.options.allowed], rule.span, &problem, diagnostics);
        };
        if rule.pattern.is_lazy() && any_ending(&rule.pattern, &is_lazy_choice) {
            warn(
                Lint::IdlePattern,
                "a lazy repeat in",
                "always takes as little as it may, since nothing has to follow it; remove the `?` that \
                 makes it lazy, or end the pattern with text that must be there",
            );
        } else if rule.pattern.is_lazy()
            && any_ending(&rule.pattern, &|it| has_dead_branch(spec, it))
        {
            warn(
                Lint::IdlePattern,
                "an alternative of",
                "is never taken, since in a rule with a lazy repeat the first that matches wins; put the \
                 longer alternative first",
            );
        }
        if rule.followed_by.as_ref().is_some_and(always_matches) {
            warn(
                Lint::IdleCondition,
                "the `followed_by` of",
                "always holds, since it can match no text at all; make it need a character, as with `+` \
                 in place of `*`",
            );
        }
        if rule.except.as_ref().is_some_and(|except| are_disjoint(spec, &rule.pattern, except)) {
            warn(
                Lint::IdleCondition,
                "the `except` of",
                "excludes nothing, since it must match all of the token; to forbid text anywhere in the \
                 token, put `(?s:.)*` before it and after it",
            );
        }
    }
}

/// Whether `pattern` matches the empty text wherever it stands.
fn always_matches(pattern: &Pattern) -> bool {
    match pattern {
        Pattern::Empty => true,
        Pattern::Concat(parts) => parts.iter().all(always_matches),
        Pattern::Union(branches) => branches.iter().any(always_matches),
        Pattern::Repeat { body, min, .. } => *min == 0 || always_matches(body),
        _ => false,
    }
}

/// Whether `test` holds for a part of `pattern` after which the rest cannot fail.
fn any_ending(pattern: &Pattern, test: &dyn Fn(&Pattern) -> bool) -> bool {
    test(pattern)
        || match pattern {
            Pattern::Concat(parts) => {
                let last_needed = parts.iter().rposition(|part| !always_matches(part));
                parts[last_needed.unwrap_or(0)..].iter().any(|part| any_ending(part, test))
            }
            Pattern::Union(branches) => branches.iter().any(|branch| any_ending(branch, test)),
            // In a longer repeat, the next turn takes what this one leaves.
            Pattern::Repeat { body, max: Some(1), .. } => any_ending(body, test),
            _ => false,
        }
}

fn is_lazy_choice(pattern: &Pattern) -> bool {
    matches!(pattern, Pattern::Repeat { lazy: true, min, max, .. } if *max != Some(*min))
}

/// Whether each match of some branch starts with a match of an earlier one.
fn has_dead_branch(spec: &Spec, pattern: &Pattern) -> bool {
    /// The automaton for each branch holds all those before it.
    const MOST_BRANCHES: usize = 16;
    let Pattern::Union(branches) = pattern else { return false };
    (1..branches.len().min(MOST_BRANCHES)).any(|at| {
        let earlier = Pattern::Union(branches[..at].to_vec());
        let Some(mut table) = side_by_side(spec, [&earlier, &branches[at]]) else { return false };
        let (width, possible) = (table.alphabet.len(), spec.sides.possible());
        for (matches, row) in table.labels.iter().zip(table.targets.chunks_mut(width)) {
            if sides(matches, 0) == possible {
                row.fill(StateId::DEAD);
            }
        }
        let wins = |state: StateId| {
            let matches = &table.labels[state.index()];
            sides(matches, 1).0 & !sides(matches, 0).0 != 0
        };
        !table.explore(&table.starts).iter().any(|step| wins(step.0))
    })
}

fn are_disjoint(spec: &Spec, first: &Pattern, second: &Pattern) -> bool {
    side_by_side(spec, [first, second]).is_some_and(|table| {
        table.labels.iter().all(|matches| sides(matches, 0).0 & sides(matches, 1).0 == 0)
    })
}

/// One automaton for both, which have the tags 0 and 1. `None` if it is too large.
fn side_by_side(spec: &Spec, patterns: [&Pattern; 2]) -> Option<Table<Matches>> {
    let (mut nfa, limits) = (Nfa::new(), spec.options.limits);
    let first = nfa.add_pattern(patterns[0], Tag(0), limits).ok()?;
    let second = nfa.add_pattern(patterns[1], Tag(1), limits).ok()?;
    let subsets =
        Subsets::build(&nfa, &[vec![first, second]], &spec.sides, SubsetKey::Important, limits);
    Some(subsets.ok()?.table)
}

/// What may lie ahead for the pattern with `tag` to match.
fn sides(matches: &Matches, tag: u32) -> SideSet {
    matches.iter().find(|each| each.0 == Tag(tag)).map_or(SideSet::default(), |each| each.1)
}
