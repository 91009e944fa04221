//! A rule set as the enum that a user would write.

use crate::{CONSTANT, Case, Change, Effect, Field, Pattern, Rule, RuleSet, Skipping};

impl RuleSet {
    /// A spec file that holds `enum Token`, with variants `V0`, `V1`... and modes `M0`, `M1`...
    pub fn spec(&self, backend: &str) -> String {
        let mut options = vec![format!("backend = {backend:?}")];
        options.extend((!self.utf8).then(|| "utf8 = false".into()));
        options.extend(self.ties_first.then(|| "ties = \"first\"".into()));
        options.extend((self.modes > 1).then(|| format!("modes({})", mode_list(0..self.modes))));
        let logs = self.at_end || self.rules.iter().any(|rule| rule.effect.is_some());
        options.extend(logs.then(|| "extras = (usize, usize)".into()));
        options.extend(self.last_variant().map(|variant| {
            format!("at_end = |lex| (lex.extras.0 % 4 != 3).then(|| {{ lex.extras.0 += 1; Token::V{variant} }})")
        }));
        options.push("allow(shadowed_rule, impossible_rule, unused_mode)".into());

        let mut lines = vec!["#[derive(Scan)]".into(), format!("#[scan({})]", options.join(", "))];
        let rules_of = |variant| self.rules.iter().filter(move |rule| rule.variant == variant);
        let (skips, by_callback): (Vec<_>, Vec<_>) =
            rules_of(None).partition(|rule| rule.skipping == Skipping::Option);
        let name = |rule: &Rule| if rule.keeps_text { "more" } else { "skip" };
        lines.extend(
            skips.iter().map(|rule| format!("#[scan({}({}))]", name(rule), arguments(rule))),
        );
        lines.push(format!("pub enum Token{} {{", if self.borrows() { "<'s>" } else { "" }));
        if !by_callback.is_empty() {
            lines.extend(by_callback.into_iter().map(attribute));
            lines.push("    Skipped,".into());
        }
        let last = self.rules.iter().filter_map(|rule| rule.variant).max().unwrap_or(0);
        for variant in 0..=self.last_variant().unwrap_or(last) {
            lines.extend(rules_of(Some(variant)).map(attribute));
            let field = match (rules_of(Some(variant)).find_map(|rule| rule.field), self.utf8) {
                (None, _) => "",
                (Some(Field::Slice | Field::SliceByCallback), true) => "(&'s str)",
                (Some(Field::Slice | Field::SliceByCallback), false) => "(&'s [u8])",
                (Some(Field::Owned), true) => "(String)",
                (Some(Field::Owned), false) => "(Vec<u8>)",
                (Some(Field::Length | Field::LargeConstant), _) => "(usize)",
                (Some(Field::SmallConstant), _) => "(u8)",
                (Some(Field::Large), _) => "((Vec<u8>, [usize; 4]))",
            };
            lines.push(format!("    V{variant}{field},"));
        }
        lines.push("}\n".into());
        lines.join("\n")
    }

    /// Whether the enum has a lifetime.
    pub fn borrows(&self) -> bool {
        self.rules
            .iter()
            .any(|rule| matches!(rule.field, Some(Field::Slice | Field::SliceByCallback)))
    }
}

fn mode_list(modes: impl Iterator<Item = usize>) -> String {
    modes.map(|mode| format!("M{mode}")).collect::<Vec<_>>().join(", ")
}

fn attribute(rule: &Rule) -> String {
    let name = match rule.pattern {
        Pattern::Token(_) | Pattern::ByteToken(_) => "token",
        Pattern::Regex(_) | Pattern::ByteRegex(_) => "regex",
    };
    format!("    #[{name}({})]", arguments(rule))
}

fn literal(pattern: &Pattern) -> String {
    match pattern {
        Pattern::Token(text) | Pattern::Regex(text) => format!("{text:?}"),
        Pattern::ByteToken(bytes) => format!("b\"{}\"", bytes.escape_ascii()),
        Pattern::ByteRegex(text) => format!("b\"{}\"", text.as_bytes().escape_ascii()),
    }
}

fn arguments(rule: &Rule) -> String {
    let mut list = vec![literal(&rule.pattern)];
    list.extend(callback(rule));
    list.extend(rule.closer.iter().map(|closer| format!("nested = {}", literal(closer))));
    list.extend(rule.priority.map(|priority| format!("priority = {priority}")));
    list.extend(match rule.case {
        Case::Exact => None,
        Case::IgnoreAscii => Some("ignore(ascii_case)".into()),
        Case::Ignore => Some("ignore(case)".into()),
    });
    if rule.modes != [0] {
        list.push(format!("mode({})", mode_list(rule.modes.iter().copied())));
    }
    list.extend(rule.change.map(|change| match change {
        Change::Push(mode) => format!("push(M{mode})"),
        Change::Pop => "pop".into(),
        Change::Switch(mode) => format!("switch(M{mode})"),
    }));
    for (name, regex) in [
        ("followed_by", &rule.followed_by),
        ("not_followed_by", &rule.not_followed_by),
        ("and", &rule.and),
        ("except", &rule.except),
    ] {
        list.extend(regex.iter().map(|regex| format!("{name} = {regex:?}")));
    }
    list.join(", ")
}

fn callback(rule: &Rule) -> Option<String> {
    const IS_EVEN: &str = "lex.span().len() & 1 == 0";
    if let Skipping::Callback(callback) = rule.skipping {
        return Some(callback.into());
    }
    let constant = CONSTANT.to_string();
    let value = rule.field.map(|field| match field {
        Field::Slice | Field::SliceByCallback => "lex.slice()",
        Field::Owned => "lex.slice().to_owned()",
        Field::Length => "lex.slice().len()",
        Field::Large => "(lex.slice().to_owned().into(), [lex.slice().len(), 1, 2, 3])",
        Field::SmallConstant | Field::LargeConstant => &constant,
    });
    let result = match value {
        _ if rule.effect == Some(Effect::SkipOdd) => format!(
            "if {IS_EVEN} {{ fa_runtime::Filter::Emit({}) }} else {{ fa_runtime::Filter::Skip }}",
            value.unwrap_or("()")
        ),
        Some(value) if rule.refuses_odd => format!("({IS_EVEN}).then_some({value})"),
        None if rule.refuses_odd => IS_EVEN.into(),
        _ if rule.effect.is_none() && matches!(rule.field, None | Some(Field::Slice)) => {
            return None;
        }
        _ => value.unwrap_or_default().into(),
    };
    Some(match rule.effect {
        Some(effect) => format!("|lex| {{ {} {result} }}", statements(effect)),
        None => format!("|lex| {result}"),
    })
}

fn statements(effect: Effect) -> String {
    const LOG: &str = "fa_judge::tripwire::cross(lex.span().start); \
        lex.extras = (lex.extras.0 + 1, \
        lex.extras.1.rotate_left(7) ^ lex.span().start ^ (lex.span().end << 16));";
    match effect {
        Effect::LogOnly | Effect::SkipOdd => LOG.into(),
        Effect::Bump(most) => format!(
            "{LOG} let rest = AsRef::<[u8]>::as_ref(lex.remainder()).iter().take({most}); \
             lex.bump(rest.take_while(|&&byte| byte < 0x80 && byte != b'\\n').count());"
        ),
        Effect::Change(Change::Push(mode)) => {
            format!("{LOG} _ = lex.push_mode(TokenMode::M{mode});")
        }
        Effect::Change(Change::Pop) => format!("{LOG} _ = lex.pop_mode();"),
        Effect::Change(Change::Switch(mode)) => format!("{LOG} lex.set_mode(TokenMode::M{mode});"),
    }
}
