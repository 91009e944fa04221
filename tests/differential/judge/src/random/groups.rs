//! Random patterns with named groups, many of them ambiguous.

use super::{Dialect, Rng};
use crate::{Pattern, Rule, RuleSet};

/// How many rules a set has. Each has a mode to itself, so none hides another.
const RULES: usize = 8;

/// Rules whose groups are named `g0`, `g1` and so on.
pub fn grouped(rng: &mut Rng) -> RuleSet {
    let dialect = Dialect::random(rng);
    let rule = |mode| {
        let mut writer = Writer { dialect, rng, groups: 0 };
        let mut parts = [writer.regex(3), writer.regex(2), dialect.solid_regex(0, writer.rng)];
        let named = writer.rng.below(parts.len());
        parts[named] = writer.group(&parts[named]);
        writer.rng.shuffle(&mut parts);
        Rule { modes: vec![mode], ..Rule::new(Pattern::Regex(parts.concat())) }
    };
    RuleSet {
        at_end: false,
        utf8: dialect.utf8,
        ties_first: false,
        modes: RULES,
        rules: (0..RULES).map(rule).collect(),
    }
}

struct Writer<'a> {
    dialect: Dialect,
    rng: &'a mut Rng,
    groups: usize,
}

impl Writer<'_> {
    fn group(&mut self, body: &str) -> String {
        self.groups += 1;
        format!("(?<g{}>{body})", self.groups - 1)
    }

    fn regex(&mut self, depth: usize) -> String {
        let regex = match self.rng.below(if depth == 0 { 2 } else { 10 }) {
            0 => self.rng.pick(&["a", "a", "b", "[ab]", "[ab]", "ab", ""]).into(),
            1 => self.dialect.regex(0, self.rng),
            2..4 => self.regex(depth - 1) + &self.regex(depth - 1),
            4..6 => format!("(?:{}|{})", self.regex(depth - 1), self.regex(depth - 1)),
            _ => {
                let count = self.rng.pick(&["*", "*", "+", "?", "{2}", "{0,2}", "{1,3}", "{2,}"]);
                let lazy = if self.dialect.lazy && self.rng.chance(50) { "?" } else { "" };
                format!("(?:{}){count}{lazy}", self.regex(depth - 1))
            }
        };
        if self.rng.chance(35) { self.group(&regex) } else { regex }
    }
}
