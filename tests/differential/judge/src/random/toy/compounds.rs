//! Tokens that are more than one match.

use super::draft::{Draft, Form, Role};
use super::options::some_rule;
use crate::random::Rng;
use crate::{Effect, Pattern};

/// The opener and the closer as regexes, and a way to write each.
const NESTED: &[[&str; 4]] = &[
    [r"#\|", r"\|#", "#|", "|#"],
    [r"/\+", r"\+/", "/+", "+/"],
    [r"\{=+", r"=+\}", "{==", "=}"],
    [r"<\?", "[?]*!>", "<?", "??!>"],
    ["@begin", r"(?-u:\b)end(?-u:\b)", "@begin", " end"],
    [r"\(:", r"\)", "(:", ")"],
];

pub(super) fn nested(draft: &mut Draft, rng: &mut Rng) {
    for _ in 0..usize::from(rng.chance(45)) {
        let [opener, closer, open, close] = rng.pick(NESTED);
        let twice = Form::enclosed(&format!("{open} a {open}"), &format!("{close}{close}"));
        let utf8 = draft.utf8;
        // More often than comments are.
        let rule = draft.regex(Role::Quoted, opener, vec![Form::enclosed(open, close), twice]);
        rule.closer = Some(if utf8 { Pattern::Regex } else { Pattern::ByteRegex }(closer.into()));
        rule.variant = rule.variant.filter(|_| rng.chance(50));
    }
}

/// Makes a `more` of some rules, with whatever they do to the mode and the extras.
pub(super) fn more(draft: &mut Draft, rng: &mut Rng) {
    for _ in 0..rng.pick(&[0, 0, 0, 1, 2, 4]) {
        let rule = match draft
            .entries
            .iter()
            .position(|it| it.rule.change.is_some() || it.rule.closer.is_some())
        {
            Some(at) if rng.chance(30) => &mut draft.entries[at].rule,
            _ => some_rule(draft, Role::Operator, rng),
        };
        if let Pattern::Token(_) | Pattern::ByteToken(_) = rule.pattern {
            rule.pattern = Pattern::Regex(rule.regex());
        }
        (rule.variant, rule.keeps_text, rule.refuses_odd) = (None, true, false);
        rule.effect = rule.effect.filter(|&effect| effect != Effect::SkipOdd);
    }
}
