//! Random rule sets: a few themes mixed, with options sprinkled over them.

use super::themes::{self, Theme};
use super::{Dialect, Rng};
use crate::rules::{is_lazy, parse};
use crate::{Case, Change, Pattern, Rule, RuleSet};

/// The themes of a set, each with its chance in a hundred.
const RECIPES: &[&[(Theme, usize)]] = &[
    &[(themes::keywords, 100), (themes::spaces, 70), (themes::operators, 40), (themes::runs, 15)],
    &[(themes::keywords, 100), (themes::spaces, 50), (themes::shapes, 30), (themes::rivals, 25)],
    &[(themes::arbitrary, 100), (themes::arbitrary, 30), (themes::spaces, 20)],
    &[(themes::arbitrary, 100), (themes::rivals, 60), (themes::subsets, 20)],
    &[(themes::shapes, 100), (themes::spaces, 30), (themes::arbitrary, 15)],
    &[(themes::shapes, 100), (themes::shapes, 30), (themes::long_literals, 40)],
    &[(themes::boundaries, 100), (themes::spaces, 40), (themes::arbitrary, 40)],
    &[(themes::runs, 100), (themes::spaces, 50), (themes::subsets, 40)],
    &[(themes::operators, 100), (themes::spaces, 90), (themes::long_literals, 50)],
    &[(themes::bare_keywords, 100), (themes::spaces, 85), (themes::operators, 30)],
];

/// A random rule set. Some have a tie, an empty match or a lazy rule with a condition.
pub fn rule_set(rng: &mut Rng) -> RuleSet {
    let dialect = Dialect::random(rng);
    let mut rules = Vec::new();
    for &(theme, percent) in rng.pick(RECIPES) {
        if rng.chance(percent) {
            rules.extend(theme(dialect, rng));
        }
    }
    rng.shuffle(&mut rules);
    let modes = if rng.chance(25) { 2 + rng.below(2) } else { 1 };
    let mut set =
        RuleSet { utf8: dialect.utf8, ties_first: rng.chance(20), modes, rules, at_end: false };
    if rng.chance(25) {
        for _ in 0..1 + rng.below(3) {
            let rule = rng.below(set.rules.len());
            add_condition(&mut set.rules[rule], dialect, rng);
        }
    }
    assign_modes(&mut set, rng);
    assign_variants(&mut set, rng);
    assign_priorities(&mut set, rng);
    set
}

fn add_condition(rule: &mut Rule, dialect: Dialect, rng: &mut Rng) {
    let lazy = parse(&rule.regex(), dialect.utf8).is_ok_and(|hir| is_lazy(&hir));
    if rule.case != Case::Exact || lazy && rng.chance(80) {
        return;
    }
    let dialect = Dialect { lazy: false, ..dialect };
    let (inner, any) = (dialect.solid_regex(1, rng), "(?s:.)*");
    match rng.below(8) {
        0 => rule.followed_by = Some(dialect.regex(2, rng)),
        1 => rule.followed_by = Some(inner),
        2 | 3 => rule.not_followed_by = Some(inner),
        4 => rule.and = Some(rng.pick(&["(?s:..)+", "(?s:.){1,9}", "[^b]*"]).into()),
        5 => rule.and = Some(format!("{any}{inner}")),
        6 => rule.except = Some(format!("{any}{inner}{any}")),
        _ => rule.except = Some(inner),
    }
}

fn assign_modes(set: &mut RuleSet, rng: &mut Rng) {
    if set.modes == 1 {
        return;
    }
    let changes = 20 + 120 / set.rules.len();
    for rule in &mut set.rules {
        rule.modes = (0..set.modes).filter(|_| rng.chance(70)).collect();
        if rule.modes.is_empty() {
            rule.modes.push(rng.below(set.modes));
        }
        let mode = rng.below(set.modes);
        let change = rng.pick(&[Change::Push(mode), Change::Pop, Change::Switch(mode)]);
        rule.change = rng.chance(changes).then_some(change);
    }
}

fn assign_variants(set: &mut RuleSet, rng: &mut Rng) {
    let mut percent = |some| if rng.chance(30) { some } else { 0 };
    let (shared, skipped, refusing) = (percent(40), percent(15), percent(20));
    let mut variant = 0;
    for rule in set.rules.iter_mut().filter(|rule| rule.variant.is_some()) {
        if matches!(rule.pattern, Pattern::Regex(_)) && rng.chance(skipped) {
            rule.variant = None;
            continue;
        }
        rule.variant = Some(variant);
        rule.refuses_odd = rng.chance(refusing);
        variant += u16::from(!rng.chance(shared));
    }
    set.rules.sort_by_key(|rule| rule.variant);
}

fn assign_priorities(set: &mut RuleSet, rng: &mut Rng) {
    let (percent, lowest, spread) = match rng.below(10) {
        _ if set.ties_first => (rng.pick(&[0, 30]), 1, 3),
        0..5 => (0, 0, 1),
        5..7 => (25, 0, 9),
        _ => (100, 1, 200),
    };
    for rule in &mut set.rules {
        // The judge cannot count the characters of a narrowed rule on bytes.
        let needs_one = rule.is_narrowed() && !set.utf8;
        if rng.chance(percent) || needs_one {
            rule.priority = Some(lowest + rng.below(spread));
        }
    }
    // As in flex, words mostly come before the rules that would hide them.
    if set.ties_first && rng.chance(70) {
        let variants: Vec<_> = set.rules.iter().map(|rule| rule.variant).collect();
        set.rules
            .sort_by_key(|rule| rule.variant.map(|_| matches!(rule.pattern, Pattern::Regex(_))));
        set.rules.iter_mut().zip(variants).for_each(|(rule, variant)| rule.variant = variant);
    }
}
