//! Sets of characters as the text of a regex, with large Unicode classes by name.

use crate::pattern::{CharSet, Look, Pattern, Test};
use regex_syntax::hir::Look as Kind;
use std::fmt;
use std::sync::LazyLock;

/// A set of no more ranges than this is listed, without a search for its name.
const FEW_RANGES: usize = 8;

static NAMED: LazyLock<Vec<(&str, CharSet)>> = LazyLock::new(|| {
    let names = r"\d \s \w \p{L} \p{Lu} \p{Ll} \p{M} \p{N} \p{P} \p{S} \p{Z} \p{Lm} \p{Lo} \p{Mn} \p{Mc} \p{Sc} \p{Sm}
        \p{Alphabetic} \p{Uppercase}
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
                let (inside, outside) = (Spelling::of(self, true), Spelling::of(&others, true));
                let [text, negated] = [&inside, &outside].map(Spelling::text);
                if negated.len() < text.len() {
                    format!("[^{negated}]")
                } else if inside.is_bare_name() {
                    text
                } else {
                    format!("[{text}]")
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

    /// The characters not in `other`, in one pass: a search for a name needs hundreds of these.
    fn without(&self, other: &Self) -> Self {
        let (holes, mut next, mut kept) = (other.units(), 0, Vec::new());
        for &(mut first, last) in self.units() {
            while next < holes.len() && holes[next].0 <= last {
                let (hole_first, hole_last) = holes[next];
                if hole_first > first {
                    kept.push((first, hole_first - 1));
                }
                first = first.max(hole_last + 1);
                if hole_last > last {
                    break;
                }
                next += 1;
            }
            if first <= last {
                kept.push((first, last));
            }
        }
        Self::from_units(kept)
    }

    /// Its ranges, as they go between the brackets of a class.
    #[doc(hidden)]
    pub fn listed(&self) -> String {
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

/// What goes between the brackets of a class.
enum Spelling {
    List(CharSet),
    /// A named class, with some characters added and some taken away.
    Named(&'static str, Box<[Spelling; 2]>),
}

impl Spelling {
    /// The cheapest found. If `nested`, what is added or else what is taken away may have a name too.
    fn of(set: &CharSet, nested: bool) -> Self {
        let is_few = |set: &CharSet| set.units().len() <= FEW_RANGES;
        let mut best = Self::List(set.clone());
        if is_few(set) {
            return best;
        }
        let mut near = Vec::new();
        let consider = |best: &mut Self, name, changes: [Self; 2]| {
            let candidate = Self::Named(name, Box::new(changes));
            if candidate.cost() < best.cost() {
                *best = candidate;
            }
        };
        for (name, class) in NAMED.iter() {
            // A class that lies outside the set cannot help, and a sample shows that quickly.
            let mut sample = class.units().iter().step_by(class.units().len() / 16 + 1);
            if sample.any(|range| set.contains_unit(range.0)) {
                let changes = [set.without(class), class.without(set)];
                near.extend(
                    (nested && changes.iter().any(is_few)).then(|| (*name, changes.clone())),
                );
                consider(&mut best, name, changes.map(Self::List));
            }
        }
        for (name, changes) in near {
            if best.cost() > 2 * Self::NAME_COST {
                consider(&mut best, name, changes.map(|change| Self::of(&change, false)));
            }
        }
        best
    }

    /// What a name costs, in ranges.
    const NAME_COST: usize = 2;

    fn cost(&self) -> usize {
        match self {
            Self::List(set) => set.units().len(),
            Self::Named(_, changes) => Self::NAME_COST + changes[0].cost() + changes[1].cost(),
        }
    }

    fn is_bare_name(&self) -> bool {
        matches!(self, Self::Named(..)) && self.cost() == Self::NAME_COST
    }

    fn text(&self) -> String {
        match self {
            Self::List(set) => set.listed(),
            Self::Named(name, changes) => {
                let [mut added, removed] = changes.each_ref().map(Self::text);
                // `--` binds looser than union, and would take from `name` too.
                if matches!(&changes[0], Self::Named(_, inner) if inner[1].cost() > 0) {
                    added = format!("[{added}]");
                }
                match removed.is_empty() {
                    true => format!("{name}{added}"),
                    false => format!("{name}{added}--[{removed}]"),
                }
            }
        }
    }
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
    #[doc(hidden)]
    pub fn regex(self) -> &'static str {
        let Test::Of(kind) = self.0 else { return "(?:)" };
        match kind {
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
