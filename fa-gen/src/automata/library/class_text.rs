//! Sets of characters as the text of a regex, with large Unicode classes by name.

use crate::automata::{CharSet, Look, Pattern};
use regex_syntax::hir::Look as Kind;
use std::fmt;
use std::sync::LazyLock;

/// A set of no more ranges than this is listed, without a search for its name.
const FEW_RANGES: usize = 8;

static NAMED: LazyLock<Vec<(&str, CharSet)>> = LazyLock::new(|| {
    let names = r"\d \s \w \p{L} \p{Lu} \p{Ll} \p{M} \p{N} \p{P} \p{S} \p{Alphabetic} \p{Uppercase}
        \p{Lowercase} \p{XID_Start} \p{XID_Continue} \p{ID_Start} \p{ID_Continue} \p{Emoji}
        \p{Latin} \p{Greek} \p{Cyrillic} \p{Arabic} \p{Han}";
    let class = |name| match Pattern::parse(name) {
        Ok(Pattern::Set(set)) => Some((name, set)),
        _ => None,
    };
    names.split_whitespace().filter_map(class).collect()
});

/// A regex for exactly this set: `a`, `[_a-z]`, `[^"]` or `[\p{XID_Start}_]`.
impl fmt::Display for CharSet {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let others = self.complement();
        let text = match self.only_member() {
            Some(' ') => "[ ]".to_owned(),
            Some(member) => escape(member, r"\.+*?()|[]{}^$"),
            None if self.is_empty() => r"[^\s\S]".to_owned(),
            None if others.is_empty() => r"[\s\S]".to_owned(),
            None => {
                let (inside, outside) = (self.members(true), others.members(true));
                if outside.len() < inside.len() {
                    format!("[^{outside}]")
                } else if self.units().len() > FEW_RANGES && is_name(&inside) {
                    inside
                } else {
                    format!("[{inside}]")
                }
            }
        };
        formatter.write_str(&text)
    }
}

impl CharSet {
    pub(super) fn only_member(&self) -> Option<char> {
        let mut ranges = self.ranges();
        let (first, last) = ranges.next()?.into_inner();
        (first == last && ranges.next().is_none()).then_some(first)
    }

    fn without(&self, other: &Self) -> Self {
        self.complement().union(other).complement()
    }

    /// The shortest text found for what goes between the brackets of a class: a list, or a name
    /// with some characters added and some taken away. Those have a name too only if `nested`.
    fn members(&self, nested: bool) -> String {
        let mut best = self.listed();
        if self.units().len() <= FEW_RANGES {
            return best;
        }
        for (name, class) in NAMED.iter() {
            // A class that lies outside the set cannot help, and a sample shows that quickly.
            let mut sample = class.units().iter().step_by(class.units().len() / 16 + 1);
            if !sample.any(|range| self.contains_unit(range.0)) {
                continue;
            }
            let (added, removed) = (self.without(class), class.without(self));
            let is_few = |set: &Self| set.units().len() <= FEW_RANGES;
            let text = |set: &Self, other: &Self| match nested && is_few(other) {
                true => set.members(false),
                false => set.listed(),
            };
            // Each range takes a character at least.
            if added.units().len().min(removed.units().len()) > best.len() {
                continue;
            }
            let mut candidate = format!("{name}{}", text(&added, &removed));
            if !removed.is_empty() {
                candidate += &format!("--[{}]", text(&removed, &added));
            }
            if candidate.len() < best.len() {
                best = candidate;
            }
        }
        best
    }

    /// Its ranges, as they go between the brackets of a class.
    pub(crate) fn listed(&self) -> String {
        let mut text = String::new();
        let member = |character| escape(character, r"\[]^-&~");
        for (first, last) in self.ranges().map(std::ops::RangeInclusive::into_inner) {
            text += &member(first);
            match u32::from(last) - u32::from(first) {
                0 => {}
                1 => text += &member(last),
                _ => text += &format!("-{}", member(last)),
            }
        }
        text
    }
}

fn is_name(text: &str) -> bool {
    NAMED.iter().any(|(name, _)| *name == text)
}

/// `character` so that it can be seen, with a backslash if it is one of `special`.
fn escape(character: char, special: &str) -> String {
    match character {
        '\n' | '\r' | '\t' => character.escape_default().to_string(),
        _ if special.contains(character) => format!("\\{character}"),
        ' '..='~' => character.to_string(),
        // `escape_debug` leaves alone what prints by itself, unlike a combining mark.
        _ if character.is_alphanumeric() && character.escape_debug().len() == 1 => character.into(),
        '\0'..='\u{ff}' => format!("\\x{:02X}", u32::from(character)),
        _ => format!("\\u{{{:X}}}", u32::from(character)),
    }
}

impl Look {
    /// The assertion as a regex.
    pub(crate) fn regex(self) -> &'static str {
        match self.0 {
            Kind::Start => "^",
            Kind::End => "$",
            Kind::StartLF => "(?m:^)",
            Kind::EndLF => "(?m:$)",
            Kind::StartCRLF => "(?mR:^)",
            Kind::EndCRLF => "(?mR:$)",
            Kind::WordAscii => r"(?-u:\b)",
            Kind::WordAsciiNegate => r"(?-u:\B)",
            Kind::WordUnicode => r"\b",
            Kind::WordUnicodeNegate => r"\B",
            Kind::WordStartAscii => r"(?-u:\b{start})",
            Kind::WordEndAscii => r"(?-u:\b{end})",
            Kind::WordStartUnicode => r"\b{start}",
            Kind::WordEndUnicode => r"\b{end}",
            Kind::WordStartHalfAscii => r"(?-u:\b{start-half})",
            Kind::WordEndHalfAscii => r"(?-u:\b{end-half})",
            Kind::WordStartHalfUnicode => r"\b{start-half}",
            Kind::WordEndHalfUnicode => r"\b{end-half}",
        }
    }
}
