//! What is laid over the patterns of a language: conditions, modes, callbacks, fields and order.

use super::draft::{Draft, Entry, Form, Role};
use crate::random::Rng;
use crate::{Change, Effect, Field, Pattern, Rule, Skipping};

pub(super) fn conditions(draft: &mut Draft, rng: &mut Rng) {
    let has_many_rules = draft.entries.len() > 200;
    for _ in 0..rng.pick(&[0, 0, 0, 0, 1, 2]) {
        match rng.below(7) {
            0 => {
                let directive = Form::Run { lead: "\n%", first: "di", rest: "efin" };
                draft.regex(Role::Special, "(?m:^)%[a-z]+", vec![directive]);
            }
            1 => {
                _ = draft.regex(Role::Special, r"(?-u:\b)[0-9]+h(?-u:\b)", Form::each_of(&["10h"]))
            }
            2 => _ = draft.regex(Role::Special, r"\\(?m:$)", Form::each_of(&["\\\n", "\\"])),
            3 if !has_many_rules => {
                let rule = draft.regex(Role::Special, "[a-z]+", Form::each_of(&["f(", "go  ("]));
                rule.followed_by = Some(rng.pick(&[r"\(", r" {0,3}\(", ":[^:]"]).into());
                // Above names, and below keywords.
                rule.priority = Some(3);
            }
            4 => {
                let rule = some_rule(draft, Role::Operator, rng);
                rule.not_followed_by = Some(rng.pick(&["[0-9]", "[a-z]", " [a-m]", "="]).into());
            }
            5 => some_rule(draft, Role::Operator, rng).followed_by = Some("[ a-z]|$".into()),
            _ => {
                let rule = draft.regex(Role::Special, r"[0-9]+\.", Form::each_of(&["1.", "1..2"]));
                rule.not_followed_by = Some(r"[.a-z]".into());
            }
        }
    }
}

pub(super) fn some_rule<'a>(draft: &'a mut Draft, role: Role, rng: &mut Rng) -> &'a mut Rule {
    let indices: Vec<_> =
        (0..draft.entries.len()).filter(|&at| draft.entries[at].role == role).collect();
    &mut draft.entries[rng.pick(&indices)].rule
}

/// The modes are dialects that differ in a few rules, so a token scanned in the wrong one shows.
pub(super) fn modes(draft: &mut Draft, rng: &mut Rng) {
    if draft.entries.len() > 200 || rng.chance(60) {
        return;
    }
    draft.modes = 2 + rng.below(2);
    for Entry { rule, role, .. } in &mut draft.entries {
        let percent = match role {
            Role::Name | Role::Blank => 98,
            Role::Operator | Role::Integer | Role::Quoted => 88,
            Role::Keyword | Role::Special | Role::Comment => 60,
        };
        rule.modes.extend((1..draft.modes).filter(|_| rng.chance(percent)));
        if *role == Role::Keyword && rule.modes.len() > 1 && rng.chance(20) {
            rule.modes.remove(0);
        }
    }
    let all: Vec<_> = (0..draft.modes).collect();
    let other = 1 + rng.below(draft.modes - 1);
    let changes = [Change::Push(other), Change::Pop, Change::Switch(other), Change::Switch(0)];
    // With none of them, only the parser changes the mode.
    for &change in &changes[..rng.pick(&[0, 2, 2, 4])] {
        let rule = some_rule(draft, Role::Operator, rng);
        rule.modes.clone_from(&all);
        match rng.chance(60) {
            true => rule.change = Some(change),
            false => rule.effect = Some(Effect::Change(change)),
        }
    }
    if rng.chance(30) {
        template(draft);
    }
}

/// Adds a mode that is nothing like the others.
fn template(draft: &mut Draft) {
    let text = draft.modes;
    draft.modes += 1;
    draft.regex(Role::Quoted, "%>", vec![Form::enclosed("%>", "<%")]).change =
        Some(Change::Push(text));
    draft.regex(Role::Quoted, "[^<]+|<", Vec::new()).modes = vec![text];
    let close = draft.regex(Role::Quoted, "<%", Vec::new());
    (close.modes, close.change) = (vec![text], Some(Change::Pop));
}

pub(super) fn callbacks(draft: &mut Draft, rng: &mut Rng) {
    let (logging, choosy) = (rng.pick(&[0, 15, 60]), rng.pick(&[0, 0, 25]));
    for Entry { rule, role, .. } in
        draft.entries.iter_mut().filter(|entry| entry.rule.effect.is_none())
    {
        let is_fixed = matches!(role, Role::Keyword | Role::Operator);
        // Fixed tokens are many, and each callback is code to compile.
        let rarity = if is_fixed { 6 } else { 1 };
        rule.effect = rng.chance(logging / rarity).then_some(Effect::LogOnly);
        if rule.variant.is_some() && *role != Role::Blank && rng.chance(choosy / rarity) {
            match rng.chance(60) {
                true => rule.refuses_odd = true,
                false => rule.effect = Some(Effect::SkipOdd),
            }
        }
    }
    for _ in 0..rng.pick(&[0, 0, 0, 1, 2]) {
        let most = rng.pick(&[1, 2, 5, 30, 100]);
        some_rule(draft, Role::Operator, rng).effect = Some(Effect::Bump(most));
    }
}

/// Has some skips done by a callback that needs no call, or by a function that only has the name of ours.
pub(super) fn idioms(draft: &mut Draft, rng: &mut Rng) {
    let callbacks: &[&str] = match rng.below(6) {
        0 | 1 => return,
        2 => &["own::skip"],
        3 => &["fa_runtime::skip"],
        _ => &["fa_runtime::skip", "|_| fa_runtime::Skip"],
    };
    for Entry { rule, .. } in &mut draft.entries {
        if rule.only_skips() {
            rule.skipping = Skipping::Callback(rng.pick(callbacks));
        }
    }
}

pub(super) fn fields(draft: &mut Draft, rng: &mut Rng) {
    let fields: &[Field] = match rng.below(7) {
        0 => &[Field::Slice],
        4 => &[Field::Slice, Field::SmallConstant],
        5 => &[Field::SliceByCallback, Field::SmallConstant, Field::LargeConstant],
        6 => &[Field::Large, Field::Slice, Field::LargeConstant],
        1 => &[Field::Slice, Field::SliceByCallback],
        2 => &[Field::Owned, Field::Length],
        _ => &[Field::Slice, Field::SliceByCallback, Field::Owned, Field::Length],
    };
    for Entry { rule, .. } in &mut draft.entries {
        let is_fixed = matches!(rule.pattern, Pattern::Token(_));
        if rule.variant.is_some() && rng.chance(if is_fixed { 3 } else { 90 }) {
            rule.field = Some(rng.pick(fields));
        }
    }
}

/// Puts the rules in the order of the spec, settles their ties and numbers their variants.
pub(super) fn order(draft: &mut Draft, ties_first: bool, rng: &mut Rng) {
    rng.shuffle(&mut draft.entries);
    draft.entries.sort_by_key(|entry| entry.rule.variant.map(|_| ties_first.then_some(entry.role)));
    for (index, Entry { rule, role, .. }) in draft.entries.iter_mut().enumerate() {
        match role {
            _ if ties_first => rule.priority = None,
            // These overlap each other and the plainer rules in many ways.
            Role::Special | Role::Quoted if rule.priority.is_none() => {
                rule.priority = Some(41 + index);
            }
            _ => {}
        }
    }
    let shared = rng.pick(&[0, 0, 30]);
    let mut last: Option<(u16, Option<Field>)> = None;
    for Entry { rule, .. } in draft.entries.iter_mut().filter(|entry| entry.rule.variant.is_some())
    {
        let variant = match last {
            Some((variant, field)) if field == rule.field && rng.chance(shared) => variant,
            Some((variant, _)) => variant + 1,
            None => 0,
        };
        (rule.variant, last) = (Some(variant), Some((variant, rule.field)));
    }
}
