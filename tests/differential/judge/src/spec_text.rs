//! A rule set as the enum that a user would write.

use crate::{Case, Change, Pattern, Rule, RuleSet};

impl RuleSet {
    /// A spec file that holds `enum Token`, with variants `V0`, `V1`... and modes `M0`, `M1`...
    pub fn spec(&self, backend: &str) -> String {
        let mut options = vec![format!("backend = {backend:?}")];
        options.extend((!self.utf8).then(|| "utf8 = false".into()));
        options.extend(self.ties_first.then(|| "ties = \"first\"".into()));
        options.extend((self.modes > 1).then(|| format!("modes({})", mode_list(0..self.modes))));
        options.push("allow(shadowed_rule, impossible_rule, unused_mode)".into());

        let mut lines = vec!["#[derive(Scan)]".into(), format!("#[scan({})]", options.join(", "))];
        let rules_of = |variant| self.rules.iter().filter(move |rule| rule.variant == variant);
        lines.extend(rules_of(None).map(|rule| format!("#[scan(skip({}))]", arguments(rule))));
        lines.push("pub enum Token {".into());
        let last = self.rules.iter().filter_map(|rule| rule.variant).max().unwrap_or(0);
        for variant in 0..=last {
            for rule in rules_of(Some(variant)) {
                let attribute = match rule.pattern {
                    Pattern::Token(_) | Pattern::ByteToken(_) => "token",
                    Pattern::Regex(_) | Pattern::ByteRegex(_) => "regex",
                };
                lines.push(format!("    #[{attribute}({})]", arguments(rule)));
            }
            lines.push(format!("    V{variant},"));
        }
        lines.push("}\n".into());
        lines.join("\n")
    }
}

fn mode_list(modes: impl Iterator<Item = usize>) -> String {
    modes.map(|mode| format!("M{mode}")).collect::<Vec<_>>().join(", ")
}

fn arguments(rule: &Rule) -> String {
    let mut list = vec![match &rule.pattern {
        Pattern::Token(text) | Pattern::Regex(text) => format!("{text:?}"),
        Pattern::ByteToken(bytes) => format!("b\"{}\"", bytes.escape_ascii()),
        Pattern::ByteRegex(text) => format!("b\"{}\"", text.as_bytes().escape_ascii()),
    }];
    list.extend(rule.refuses_odd.then(|| "|lex| lex.span().len() & 1 == 0".into()));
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
