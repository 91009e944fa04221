//! Warnings about modes that cannot be entered, used or left.

use crate::diagnostic::Diagnostics;
use crate::spec::{Callback, Lint, ModeChange, ModeId, Rule, Spec};

const FIRST: ModeId = ModeId(0);

pub(super) fn check(spec: &Spec, diagnostics: &mut Diagnostics) {
    let entered = entered_modes(spec);
    check_modes_are_entered(spec, &entered, diagnostics);
    let mut warn = |lint: Lint, span, problem: String| {
        lint.warn(&[&spec.options.allowed], span, &problem, diagnostics);
    };
    for (&mode, name) in
        entered.iter().filter_map(|mode| Some((mode, spec.options.modes.get(mode.0)?)))
    {
        if rules_in(spec, mode).next().is_none() && !spec.rules.is_empty() {
            let problem = format!(
                "mode `{name}` has no rule, so all text in it is an error; add `mode({name})` to the rules \
                 that are for it"
            );
            warn(Lint::EmptyMode, name.span(), problem);
        } else if spec.must_close.contains(&mode) && !can_be_left(spec, mode) {
            let problem = match mode {
                FIRST => format!(
                    "every input ends in an error, since scanning starts in `{name}` and no rule switches \
                     from it; take `{name}` out of `must_close`, which is for modes that a rule opens"
                ),
                _ => format!(
                    "no rule leaves mode `{name}`, so any input that enters it ends in an error; add `{}` \
                     to the rule that closes it",
                    way_out(spec, mode),
                ),
            };
            warn(Lint::UnclosableMode, name.span(), problem);
        }
    }
    check_pushes_meet_pops(spec, diagnostics);
}

fn rules_in(spec: &Spec, mode: ModeId) -> impl Iterator<Item = &Rule> {
    spec.rules.iter().filter(move |rule| rule.modes.contains(&mode))
}

/// `from`, and each mode that `step` leads to from those.
fn closure(
    spec: &Spec,
    mut from: Vec<ModeId>,
    step: &dyn Fn(&Rule, ModeId) -> bool,
) -> Vec<ModeId> {
    let mut next = 0;
    while let Some(&mode) = from.get(next) {
        for other in spec.modes() {
            if !from.contains(&other) && rules_in(spec, mode).any(|rule| step(rule, other)) {
                from.push(other);
            }
        }
        next += 1;
    }
    from
}

fn enters(spec: &Spec, rule: &Rule, mode: ModeId) -> bool {
    // A callback that names a mode is taken to enter it.
    let names = |callback: &Callback| {
        let code = callback.tokens.to_string();
        let mut words = code.split(|c: char| !c.is_alphanumeric() && c != '_');
        words.any(|word| spec.options.modes[mode.0] == word)
    };
    [Some(ModeChange::Push(mode)), Some(ModeChange::Switch(mode))].contains(&rule.change)
        || rule.callback.as_ref().is_some_and(names)
}

fn entered_modes(spec: &Spec) -> Vec<ModeId> {
    closure(spec, vec![FIRST], &|rule, mode| enters(spec, rule, mode))
}

fn check_modes_are_entered(spec: &Spec, entered: &[ModeId], diagnostics: &mut Diagnostics) {
    if spec.options.allowed.contains(&Lint::UnusedMode) {
        return;
    }
    for mode in spec.modes().filter(|mode| !entered.contains(mode)) {
        let name = &spec.options.modes[mode.0];
        let leads_there = |rule: &Rule| rule.modes != [mode] && enters(spec, rule, mode);
        let problem = match spec.rules.iter().any(leads_there) {
            true => format!("no rule enters mode `{name}` from a mode that is itself entered"),
            false => format!("no rule enters mode `{name}`"),
        };
        let advice = "if a function or a parser does, `#[scan(allow(unused_mode))]` silences this";
        diagnostics.warning(name.span(), format!("{problem}; {advice}"));
    }
}

/// The modes that can be current while another is suspended, so that a `pop` in them succeeds.
fn nested_modes(spec: &Spec) -> Vec<ModeId> {
    let is_pushed =
        |&mode: &ModeId| spec.rules.iter().any(|rule| rule.change == Some(ModeChange::Push(mode)));
    let switches = |rule: &Rule, mode| rule.change == Some(ModeChange::Switch(mode));
    closure(spec, spec.modes().filter(is_pushed).collect(), &switches)
}

fn can_be_left(spec: &Spec, mode: ModeId) -> bool {
    // No `pop` takes the first mode from the bottom of the stack.
    let leaves = |rule: &Rule| match rule.change {
        Some(ModeChange::Pop) => mode != FIRST,
        Some(ModeChange::Switch(other)) => other != mode,
        _ => false,
    };
    let within = closure(spec, vec![mode], &|rule, other| enters(spec, rule, other));
    rules_in(spec, mode).any(leaves)
        || within.iter().any(|&mode| rules_in(spec, mode).any(Rule::may_change_mode_unseen))
}

/// The option by which a rule goes back from `mode`.
fn way_out(spec: &Spec, mode: ModeId) -> String {
    let entry = spec.rules.iter().find(|rule| rule.change == Some(ModeChange::Switch(mode)));
    match entry.filter(|_| !nested_modes(spec).contains(&mode)) {
        Some(rule) => format!("switch({})", spec.options.modes[rule.modes[0].0]),
        None => "pop".into(),
    }
}

/// Finds a `pop` that undoes a `switch`, and a `switch` that undoes a `push`.
fn check_pushes_meet_pops(spec: &Spec, diagnostics: &mut Diagnostics) {
    let is_steered = spec.options.allowed.contains(&Lint::UnusedMode);
    if is_steered || spec.rules.iter().any(Rule::may_change_mode_unseen) {
        return;
    }
    let nested = nested_modes(spec);
    let has_pop = spec.rules.iter().any(|rule| rule.change == Some(ModeChange::Pop));
    let has = |from: ModeId, change| rules_in(spec, from).any(|rule| rule.change == Some(change));
    let is_switched_to =
        |&mode: &ModeId| spec.rules.iter().any(|it| it.change == Some(ModeChange::Switch(mode)));
    for id in spec.rule_ids() {
        let (rule, name) = (spec.rule(id), |mode: ModeId| &spec.options.modes[mode.0]);
        let problem = match rule.change {
            Some(ModeChange::Pop) if !rule.modes.iter().any(|mode| nested.contains(mode)) => {
                let Some(&mode) = rule.modes.iter().find(|mode| is_switched_to(mode)) else {
                    continue;
                };
                format!(
                    "the `pop` of {} always fails, since `switch({1})` suspends no mode to go back to; \
                     enter the mode with `push({1})`",
                    spec.describe(id),
                    name(mode),
                )
            }
            Some(ModeChange::Switch(FIRST))
                if !has_pop
                    && rule
                        .modes
                        .iter()
                        .any(|&it| it != FIRST && has(FIRST, ModeChange::Push(it))) =>
            {
                format!(
                    "{} leaves a mode that was pushed, but nothing is ever popped, so modes pile up until \
                     each `push` is an error; write `pop` in place of `switch({})`",
                    spec.describe(id),
                    name(FIRST),
                )
            }
            _ => continue,
        };
        let allowed = [&rule.allowed[..], &spec.options.allowed];
        Lint::UnbalancedMode.warn(&allowed, rule.span, &problem, diagnostics);
    }
}
