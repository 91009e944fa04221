//! Rewrites an enum's attributes so that its rules mean to fa what they meant to logos.

use super::draft::{Edits, Layout, Topic, line_break};
use super::enums::{Attributes, Enum, Meta, Rule, RuleKind};
use super::literal::Literal;
use super::pattern::{Regex, Subpatterns};
use super::tokens::Tokens;
use super::{Logos, Setting, loose_bytes};
use crate::escape::Json;
use std::ops::Range;

pub fn mend(tokens: &Tokens<'_>, found: &Enum, setting: &Setting, edits: &mut Edits) {
    let has_option = |start: &[&str]| {
        found.attributes.options.iter().any(|(_, option)| tokens.reads(option.start, start))
    };
    let has = |name: &str| has_option(&[name]);
    let has_bytes = found
        .attributes
        .rules
        .iter()
        .any(|rule| rule.literal(tokens).is_some_and(|it| it.is_bytes));
    let implies_bytes = setting.logos < Logos::V16 && has_bytes && !has("source") && !has("utf8");
    let is_loose = implies_bytes || setting.logos < Logos::V16 && has_option(&["source", "=", "["]);
    let input = if is_loose { Input::LooseBytes } else { Input::Strict };

    mend_attributes(tokens, &found.attributes, input, setting, edits);
    if implies_bytes {
        let why = format!(
            "added `utf8 = false`: in {}, a byte string made the input `[u8]`",
            setting.logos
        );
        add_option(tokens, found, ("utf8 = false", &why), setting.layout, edits);
    }
    if let Some(name) = setting.kept_name.as_ref().filter(|_| !has("crate")) {
        let option = format!("crate = {name}");
        add_option(tokens, found, (&option, &format!("added `{option}`")), setting.layout, edits);
    }
    if let Some((meta, variant)) = &found.error {
        let option = format!("unmatched = {}", tokens.text(*variant));
        let why = format!("added `{option}`, in place of `#[error]`");
        add_option(tokens, found, (&option, &why), setting.layout, edits);
        remove_meta(tokens, meta, setting.layout, "removed `#[error]`", edits);
    }
}

/// The part of `mend` that needs no enum.
pub fn mend_attributes(
    tokens: &Tokens<'_>,
    attributes: &Attributes,
    input: Input,
    setting: &Setting,
    edits: &mut Edits,
) {
    let subpatterns = subpatterns(tokens, attributes, input, edits);
    for rule in &attributes.rules {
        if let Some(ignore) =
            rule.option(tokens, &["ignore", "("]).filter(|_| rule.kind == RuleKind::Skip)
        {
            let why = "removed `ignore` from a `skip`, where logos gave it no effect";
            edits.remove_part(tokens, ignore, setting.layout, why);
        }
        if rule.kind != RuleKind::Token {
            mend_regex(tokens, rule, &subpatterns, input, edits);
            check_regex(tokens, rule, setting, edits);
        }
    }
    for (meta, option) in &attributes.options {
        mend_option(tokens, meta, option, setting.layout, edits);
    }
}

/// Lists what may mean something else to fa, and cannot be rewritten.
fn check_regex(tokens: &Tokens<'_>, rule: &Rule, setting: &Setting, edits: &mut Edits) {
    let (offset, none) = (tokens.bytes(rule.pattern).start, Subpatterns::new());
    let Some(literal) = rule.literal(tokens) else {
        if setting.logos == Logos::V16 && setting.may_be_lazy {
            let task = "this pattern comes from elsewhere; if it has a lazy repeat such as `*?`, which was greedy to logos, remove that `?`";
            edits.task(offset, task);
        }
        return;
    };
    let folds_late = setting.logos < Logos::V16
        && !literal.is_bytes
        && rule.option(tokens, &["ignore", "(", "ascii_case"]).is_some();
    if folds_late && Regex::parse(&literal.value, &none).is_some_and(|it| it.excludes_one_case()) {
        let task = format!(
            "with `ignore(ascii_case)`, a class such as `[^x]` matched both `x` and `X` in {}, and matches neither \
             here; to keep that, take such letters out of the class",
            setting.logos
        );
        edits.task(offset, task);
    }
}

/// Whether a repeat of a Unicode class could take invalid UTF-8.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Input {
    Strict,
    LooseBytes,
}

/// Mends the enum's subpatterns, and gives them as they then are.
pub fn subpatterns(
    tokens: &Tokens<'_>,
    attributes: &Attributes,
    input: Input,
    edits: &mut Edits,
) -> Subpatterns {
    let mut subpatterns = Subpatterns::new();
    for (_, option) in
        attributes.options.iter().filter(|it| tokens.text(it.1.start) == "subpattern")
    {
        let (name, at) = (tokens.text(option.start + 1), option.end - 1);
        let Some(literal) = Literal::read(tokens.text(at)) else { continue };
        let source = mend_repeats(&literal, tokens.bytes(at).start, input, edits);
        if source != literal.value {
            edits.splice(tokens.bytes(at), literal.with(&source));
        }
        let summary = Regex::parse(&source, &subpatterns).map(|it| it.summary());
        subpatterns.extend(summary.map(|summary| (name.to_owned(), summary)));
    }
    subpatterns
}

/// The regex of `literal`, which is at `offset`, with repeats that take what they did in logos.
fn mend_repeats(literal: &Literal<'_>, offset: usize, input: Input, edits: &mut Edits) -> String {
    let none = Subpatterns::new();
    let Some(written) = Regex::parse(&literal.value, &none) else { return literal.value.clone() };
    if written.swaps_greed() {
        edits.task(offset, "the flag `U` makes repeats lazy, which logos ignored; remove it");
    }
    let greedy = written.greedy();
    if greedy != literal.value {
        let why = "made a lazy repeat greedy, as it was to logos; with its `?`, fa would stop at the first chance";
        edits.remark(offset, Topic::Change, why);
    }
    let loose =
        Regex::parse(&greedy, &none).filter(|_| input == Input::LooseBytes && !literal.is_bytes);
    let loose = loose.map(|it| loose_bytes::allow(&it)).filter(|it| *it != greedy);
    if loose.is_some() {
        edits.remark(
            offset,
            Topic::Change,
            "added `(?-u:`, so that a repeat still takes bytes that are not UTF-8",
        );
    }
    loose.unwrap_or(greedy)
}

fn mend_regex(
    tokens: &Tokens<'_>,
    rule: &Rule,
    subpatterns: &Subpatterns,
    input: Input,
    edits: &mut Edits,
) {
    let Some(literal) = rule.literal(tokens) else { return };
    let bytes = tokens.bytes(rule.pattern);
    let mut source = mend_repeats(&literal, bytes.start, input, edits);
    let filled = Regex::parse(&source, subpatterns)
        .filter(Regex::can_be_empty)
        .and_then(|it| it.without_empty());
    if let Some(filled) = filled {
        edits.remark(
            bytes.start,
            Topic::Change,
            format!("this could match nothing, and is now {}", Json(&filled)),
        );
        if rule.option(tokens, &["priority", "="]).is_none() {
            set_priority(tokens, rule, 0, edits);
        }
        source = filled;
    }
    if source != literal.value {
        edits.splice(bytes, literal.with(&source));
    }
}

/// Gives a rule that has no priority the one that it had in logos.
pub fn set_priority(tokens: &Tokens<'_>, rule: &Rule, priority: usize, edits: &mut Edits) {
    let option = format!("priority = {priority}");
    let why = format!("added `{option}`, which logos gave this rule, so that the same rule wins");
    edits.remark(tokens.bytes(rule.pattern).start, Topic::Change, why);
    for (offset, text) in rule.adding(tokens, &option) {
        edits.splice(offset..offset, text);
    }
    if let Some(gap) = rule.gap(tokens) {
        edits.splice(gap, "");
    }
}

fn mend_option(
    tokens: &Tokens<'_>,
    meta: &Meta,
    option: &Range<usize>,
    layout: Layout,
    edits: &mut Edits,
) {
    let why = match tokens.text(option.start) {
        "export_dir" => "removed `export_dir`; `fa graph` draws the automaton",
        "source" if tokens.reads(option.start + 1, &["=", "str"]) => {
            "removed `source = str`, which is the default"
        }
        "source" if tokens.reads(option.start + 1, &["=", "[", "u8", "]"]) => {
            return edits.change(
                tokens.bytes_of(option),
                "utf8 = false",
                "`source = [u8]` is now `utf8 = false`",
            );
        }
        "source" => {
            let task = "fa reads `str` or `[u8]`; remove `source`, add `utf8 = false` for bytes, and give the \
                        lexer a slice of your type";
            return edits.task(tokens.bytes(option.start).start, task);
        }
        _ => return,
    };
    match tokens.arguments(meta.tokens.start + 1).len() {
        1 => remove_meta(tokens, meta, layout, why, edits),
        _ => edits.remove_part(tokens, option.clone(), layout, why),
    }
}

fn remove_meta(tokens: &Tokens<'_>, meta: &Meta, layout: Layout, why: &str, edits: &mut Edits) {
    match meta.alone_in.clone() {
        Some(attribute) => edits.remove(tokens, attribute, layout, why),
        None => edits.remove_part(tokens, meta.tokens.clone(), layout, why),
    }
}

fn add_option(
    tokens: &Tokens<'_>,
    found: &Enum,
    (option, why): (&str, &str),
    layout: Layout,
    edits: &mut Edits,
) {
    let (derive, source) = (&found.derive.0, tokens.source);
    if derive.is_conditional {
        let end = tokens.bytes_of(&derive.tokens).end;
        return edits.change(end..end, format!(", scan({option})"), why);
    }
    let start = tokens.bytes(found.after_attributes).start;
    let line_start = source[..start].rfind('\n').map_or(0, |at| at + 1);
    let indent = &source[line_start..start];
    match layout == Layout::Tidy && indent.trim().is_empty() {
        true => {
            let line = format!("{indent}#[scan({option})]{}", line_break(source));
            edits.change(line_start..line_start, line, why);
        }
        false => edits.change(start..start, format!("#[scan({option})] "), why),
    }
}
