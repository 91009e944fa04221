//! Blanks and comments.

use super::draft::{Draft, Form, Role};
use crate::Effect;
use crate::random::Rng;

/// What becomes of a blank.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Fate {
    Skipped,
    SkippedByCallback,
    Kept,
}
use Fate::{Kept, Skipped, SkippedByCallback};

/// Each takes a space and a line feed, at the least.
const BLANKS: &[&[(&str, Fate)]] = &[
    &[(r"[ \t\r\n]+", Skipped)],
    &[(r"[ \t\n\f]+", Skipped)],
    &[(r"\s+", Skipped)],
    &[(r"\s+", Skipped)],
    &[(r"[ \t\n]", Skipped)],
    &[(r"[ \t\r\n]+", SkippedByCallback)],
    &[(r"\s+", Kept)],
    &[(r"[ \t\r\n]+", Kept)],
    &[(" ", Kept), (r"[\t\n]", Kept)],
    &[(r"[ \t]+", Kept), (r"\r?\n", Kept)],
    &[(r"[ \t]+", Skipped), (r"\n", Kept)],
    &[(r"[ \t]+", Skipped), (r"\r\n|\r|\n", Kept)],
    &[(r"[ \t\r]+", Skipped), (r"\n", SkippedByCallback)],
    &[(r"[ \t]+", Skipped), (r"\n[ \t]*", Kept)],
    &[(" +", Skipped), (r"\r?\n *", Kept)],
    &[(r"[ \t]+", Kept), (r"\n[ \t]*", Kept)],
    &[(r"([ \t]|\\\n)+", Skipped), (r"\n+", Kept)],
];

/// The regex, the opening mark and the closing one.
type Comment = (&'static str, &'static str, &'static str);

const LINE_COMMENTS: &[Comment] = &[
    (r"//[^\n]*", "//", "\n"),
    ("//.*", "//", "\n"),
    (r"#[^\r\n]*", "#", "\n"),
    (r"--[^\n]*\n?", "--", "\n"),
    (r";[^\n]*\n", ";", "\n"),
];

const BLOCK_COMMENTS: &[Comment] = &[
    (r"/\*([^*]|\*+[^*/])*\*+/", "/*", "*/"),
    (r"/\*(?s:.)*?\*/", "/*", "*/"),
    (r"\(\*(?s:.)*?\*\)", "(*", "*)"),
    (r"\{-(?s:.)*?-\}", "{-", "-}"),
    ("<!--(?s:.)*?-->", "<!--", "-->"),
];

pub(super) fn blanks(draft: &mut Draft, rng: &mut Rng) {
    for &(source, fate) in rng.pick(BLANKS) {
        let rule = draft.regex(Role::Blank, source, Vec::new());
        rule.variant = rule.variant.filter(|_| fate == Kept);
        rule.effect = (fate == SkippedByCallback).then_some(Effect::LogOnly);
    }
}

pub(super) fn comments(draft: &mut Draft, rng: &mut Rng) {
    for (choices, percent) in [(LINE_COMMENTS, 75), (BLOCK_COMMENTS, 55)] {
        if rng.chance(percent) {
            let (source, open, close) = rng.pick(choices);
            let rule = draft.regex(Role::Comment, source, vec![Form::enclosed(open, close)]);
            rule.variant = rule.variant.filter(|_| rng.chance(40));
        }
    }
}
