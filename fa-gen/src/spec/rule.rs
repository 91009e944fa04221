//! The arguments of `#[token(...)]`, `#[regex(...)]` and `skip(...)`.

use super::arguments::{self, Argument, First, Vocabulary};
use super::groups::{self, Groups, Request, Taker};
use super::modes::ModeNames;
use super::patterns::Patterns;
use super::{Callback, Lint, ModeChange, ModeId, Rule, RuleKind, VariantId};
use crate::diagnostic::Diagnostics;
use crate::marks::is_punct;
use crate::ordered::Order;
use crate::pattern::{Case, Text};
use crate::wording::nearest;
use proc_macro2::Span;
use syn::Result;

const CONDITIONS: [&str; 4] = ["followed_by", "not_followed_by", "and", "except"];

pub(super) const VOCABULARY: Vocabulary = Vocabulary {
    names: &[
        "callback",
        "priority",
        "ignore",
        "allow_greedy",
        "mode",
        "push",
        "pop",
        "switch",
        "followed_by",
        "not_followed_by",
        "and",
        "except",
        "nested",
        "label",
        "allow",
    ],
    repeatable: &["mode", "allow"],
};

/// The options of one rule, before its patterns are read.
#[derive(Default)]
struct Draft {
    callback: Option<Callback>,
    priority: Option<usize>,
    case: Case,
    modes: Vec<ModeId>,
    change: Option<ModeChange>,
    /// One for each of `CONDITIONS`.
    conditions: [Option<(Span, Text)>; 4],
    closer: Option<(Span, Text)>,
    label: Option<(Span, String)>,
    allowed: Vec<Lint>,
}

pub(super) struct RuleReader<'a> {
    pub modes: ModeNames<'a>,
    /// The warnings that the enum allows.
    pub allowed: &'a [Lint],
    pub patterns: Patterns,
    pub diagnostics: &'a mut Diagnostics,
}

impl RuleReader<'_> {
    /// The rule, unless anything about it is wrong.
    pub fn read(
        &mut self,
        kind: RuleKind,
        variant: Option<VariantId>,
        span: Span,
        arguments: &[Argument],
        fields: &[Request],
    ) -> Option<Rule> {
        let errors_before = self.diagnostics.error_count();
        let Some((first, options)) = arguments.split_first() else {
            self.diagnostics.error(span, "expected a pattern");
            return None;
        };
        let text = self.diagnostics.check(first.text());
        let (mut draft, mut seen) = (Draft::default(), Vec::new());
        for (index, argument) in options.iter().enumerate() {
            if index == 0 && self.is_callback(argument) {
                draft.callback = self.diagnostics.check(argument.callback());
                seen.push("callback");
            } else if is_punct(argument.tokens.first(), '|') {
                let message = "a callback comes right after the pattern, or after `callback =`";
                self.diagnostics.error(argument.span, message);
            } else {
                VOCABULARY.read(argument, &mut seen, self.diagnostics, |name, rest| {
                    draft.apply(name, &rest, &self.modes)
                });
            }
        }

        let mut parse = |kind, span, text: &Text| {
            self.patterns.read(kind, text, draft.case, span, self.diagnostics)
        };
        let parsed = text.as_ref().and_then(|text| parse(kind, first.span, text));
        let conditions = draft.conditions.each_ref().map(|condition| {
            let (span, text) = condition.as_ref()?;
            Some(parse(RuleKind::Regex, *span, text).map(|parsed| parsed.pattern))
        });
        let closer =
            draft.closer.as_ref().map(|(span, text)| Some((*span, parse(kind, *span, text)?)));
        if let Some(Some((span, closer))) = &closer
            && closer.shortest == 0
        {
            let message =
                "the closer of `nested` can match the empty string; make it need a character";
            self.diagnostics.error(*span, message);
        }
        if let (None, Some((span, _))) = (variant, &draft.label) {
            self.diagnostics
                .error(*span, "a label is for a variant, and this rule has none; remove it");
        }
        let (text, mut parsed) = (text?, parsed?);
        let allowed = [&draft.allowed[..], self.allowed];
        if let Some(problem) = self.patterns.misreading(kind, &text) {
            Lint::MisreadPattern.warn(&allowed, first.span, &problem, self.diagnostics);
        }
        if let Some((callback, marked)) = draft.callback.as_ref().zip(parsed.marked.as_ref()) {
            groups::check_lexer_comes_first(callback, &marked.names, self.diagnostics);
        }
        let (requests, taker) = match &mut draft.callback {
            Some(callback) => {
                (groups::take_parameters(callback, self.diagnostics), Taker::Parameter)
            }
            None => (fields.to_vec(), Taker::Field),
        };
        let groups = Groups::read(parsed.marked.take(), &text, &requests, taker, self.diagnostics);
        for (span, problem) in groups.iter().flat_map(|groups| groups.unparsable(&requests, taker))
        {
            Lint::UnparsableField.warn(&allowed, span, &problem, self.diagnostics);
        }
        for ((name, written), pattern) in CONDITIONS.iter().zip(&draft.conditions).zip(&conditions)
        {
            let (Some((span, _)), Some(Some(pattern))) = (written, pattern) else { continue };
            if parsed.pattern.is_lazy() {
                self.diagnostics.error(*span, lazy_rule_message(name));
            } else if pattern.is_lazy() && CONDITIONS[2..].contains(name) {
                let message = format!(
                    "`{name}` tests the whole text, so a lazy quantifier means nothing in it; remove the `?`"
                );
                self.diagnostics.error(*span, message);
            }
        }
        if self.diagnostics.error_count() > errors_before
            || conditions.contains(&Some(None))
            || matches!(closer, Some(None))
        {
            return None;
        }
        let [followed_by, not_followed_by, and, except] = conditions.map(Option::flatten);
        let Draft { callback, priority, mut modes, change, label, allowed, .. } = draft;
        modes.order();
        modes.dedup();
        Some(Rule {
            span: first.span,
            variant,
            keeps_text: false,
            closer: closer.flatten().map(|closer| closer.1.pattern),
            label,
            kind,
            text,
            pattern: parsed.pattern,
            shortest: parsed.shortest,
            priority,
            callback,
            idiom: None,
            groups,
            modes: if modes.is_empty() { vec![ModeId(0)] } else { modes },
            change,
            followed_by,
            not_followed_by,
            and,
            except,
            allowed,
        })
    }

    /// Whether the argument after the pattern is a callback and not an option.
    fn is_callback(&self, argument: &Argument) -> bool {
        let Some((name, rest)) = argument.named() else { return true };
        if rest.parenthesised(First::Other).is_some() {
            let lists = ["ignore", "mode", "push", "switch", "allow", "priority", "callback"];
            return nearest(&name.to_string(), lists.into_iter().chain(CONDITIONS)).is_none();
        }
        // Where there are no modes, `pop` is the user's own function.
        !(rest.is_assignment()
            || name == "pop" && rest.tokens.is_empty() && !self.modes.modes.is_empty())
    }
}

fn lazy_rule_message(option: &str) -> String {
    format!(
        "a rule with a lazy quantifier cannot have `{option}`; write it greedily and exclude the \
         closer instead, so that `<(?s:.)*?>` becomes `<(?s:.)*>` with \
         `except = \"<(?s:.)*>(?s:.)+\"`, or simply `<[^>]*>`"
    )
}

impl Draft {
    fn apply(&mut self, name: &str, rest: &Argument, known: &ModeNames<'_>) -> Result<()> {
        let (modes, names) = (known.modes, || rest.names(&format!("{name}(Text)")));
        let one_mode = || match &names()?[..] {
            [mode] => known.one(mode),
            _ => rest.expected("one mode"),
        };
        match name {
            "callback" => self.callback = Some(rest.value("callback = parse")?.callback()?),
            "priority" => self.priority = Some(rest.value("priority = 3")?.number()?),
            "allow_greedy" => drop(rest.value("allow_greedy = true")?.flag()?),
            "nested" => {
                let value = rest.value("nested = \"*/\"")?;
                self.closer = Some((value.span, value.text()?));
            }
            "label" => {
                let value = rest.value("label = \"a number\"")?;
                match value.text()? {
                    Text::Str(label) if !label.is_empty() => self.label = Some((value.span, label)),
                    _ => return value.expected("a string that is not empty"),
                }
            }
            "ignore" => self.case = ignored_case(rest)?,
            "allow" => self.allowed.extend(Lint::list(rest)?),
            "mode" if is_every_mode(rest)? => self.modes.extend((0..modes.len()).map(ModeId)),
            "mode" => self.modes.extend(known.all(&names()?)?),
            "push" | "pop" | "switch" if self.change.is_some() => {
                return rest.expected("only one of `push`, `pop` and `switch`");
            }
            "push" => self.change = Some(ModeChange::Push(one_mode()?)),
            "switch" => self.change = Some(ModeChange::Switch(one_mode()?)),
            "pop" if !rest.tokens.is_empty() => return rest.expected("nothing after `pop`"),
            "pop" if modes.is_empty() => {
                return rest.expected("`#[scan(modes(...))]` on an enum that uses `pop`");
            }
            "pop" => self.change = Some(ModeChange::Pop),
            _ => {
                let value = rest.value(&format!("{name} = \"[0-9]\""))?;
                let index = CONDITIONS.iter().position(|known| *known == name).unwrap_or_default();
                self.conditions[index] = Some((value.span, value.text()?));
            }
        }
        Ok(())
    }
}

/// The meaning of `ignore(case)` or `ignore(ascii_case)`.
pub(super) fn ignored_case(rest: &Argument) -> Result<Case> {
    let known = [("case", Case::Ignore), ("ascii_case", Case::IgnoreAscii)];
    match &rest.names("ignore(case)")?[..] {
        [flag] => arguments::choose(&flag.to_string(), flag.span(), &known, '`'),
        _ => rest.expected("either `case` or `ascii_case`"),
    }
}

/// Whether `rest` is `(*)`.
fn is_every_mode(rest: &Argument) -> Result<bool> {
    let list = rest.parenthesised(First::Other).unwrap_or_default();
    match list.iter().find(|each| matches!(&each.tokens[..], [only] if is_punct(Some(only), '*'))) {
        Some(star) if list.len() > 1 => star.expected("`*` alone, since it stands for every mode"),
        star => Ok(star.is_some()),
    }
}
