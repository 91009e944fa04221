//! Patterns from and to the text of a regex.

use crate::machines::Error;
use crate::pattern::{Case, CharSet, Pattern, Reader};
use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;

impl Pattern {
    /// Reads a regex in the syntax of the `regex` crate, with Unicode on.
    ///
    /// # Errors
    /// If it is no regex, or can match invalid UTF-8. The message gives the place, in characters.
    pub fn parse(regex: &str) -> Result<Self, Error> {
        let parsed = Reader::new(true).regex(regex, true, Case::Exact).map_err(|error| {
            // The reader's advice after the semicolon is about the options of a scanner's rules.
            let cause = error.message.split("; ").next().unwrap_or_default();
            Error::new(match error.place.and_then(|place| regex.get(..place.start)) {
                Some(before) => format!("{cause}, at character {}", before.chars().count() + 1),
                None => cause.to_owned(),
            })
        })?;
        Ok(parsed.pattern)
    }
}

impl FromStr for Pattern {
    type Err = Error;

    fn from_str(regex: &str) -> Result<Self, Error> {
        Self::parse(regex)
    }
}

/// A regex that the `regex` crate and [`Pattern::parse`] read as the same pattern.
impl fmt::Display for Pattern {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.regex_with(&CharSet::to_string))
    }
}

impl Pattern {
    /// The regex, with each set as `class` writes it.
    #[doc(hidden)]
    pub fn regex_with(&self, class: &dyn Fn(&CharSet) -> String) -> String {
        // To find the name of a large class is slow, and a regex tends to use one many times.
        let mut classes: BTreeMap<&CharSet, String> = BTreeMap::new();
        let (mut regex, mut pending) = (String::new(), vec![Piece::Pattern(self, Binding::Union)]);
        while let Some(piece) = pending.pop() {
            match piece {
                Piece::Text(text) => regex.push_str(&text),
                Piece::Pattern(Self::Set(set), _) => {
                    regex.push_str(classes.entry(set).or_insert_with(|| class(set)));
                }
                Piece::Pattern(pattern, place) => {
                    pending.extend(pieces(pattern, place).into_iter().rev());
                }
            }
        }
        regex
    }
}

/// How tightly a piece of syntax holds together, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Union,
    Concat,
    Repeat,
    Atom,
}

enum Piece<'a> {
    Text(String),
    /// A pattern, and how tightly its place needs it to bind.
    Pattern(&'a Pattern, Binding),
}

/// The outermost level of `pattern`, in brackets if its `place` needs them.
fn pieces(pattern: &Pattern, place: Binding) -> Vec<Piece<'_>> {
    let text = |text: &str| Piece::Text(text.to_owned());
    let (binding, mut pieces) = match pattern {
        Pattern::Concat(parts) | Pattern::Union(parts) if parts.len() == 1 => {
            return vec![Piece::Pattern(&parts[0], place)];
        }
        Pattern::Set(_) => return vec![Piece::Pattern(pattern, place)],
        Pattern::Look(look) => (Binding::Repeat, vec![text(look.regex())]),
        Pattern::Concat(parts) if !parts.is_empty() => (Binding::Concat, counted(parts)),
        Pattern::Empty | Pattern::Concat(_) => (Binding::Atom, vec![text("()")]),
        Pattern::Union(branches) if branches.is_empty() => {
            (Binding::Atom, vec![Piece::Text(CharSet::default().to_string())])
        }
        Pattern::Union(branches) => {
            let branch = |branch| [text("|"), Piece::Pattern(branch, Binding::Union)];
            (Binding::Union, branches.iter().flat_map(branch).skip(1).collect())
        }
        Pattern::Repeat { body, min, max, lazy } => {
            let suffix = quantifier(*min, *max) + if *lazy { "?" } else { "" };
            (Binding::Repeat, vec![Piece::Pattern(body, Binding::Atom), Piece::Text(suffix)])
        }
    };
    if binding < place {
        pieces.insert(0, text("("));
        pieces.push(text(")"));
    }
    pieces
}

/// The parts in turn, with a count for a run of one set where that is shorter.
fn counted(parts: &[Pattern]) -> Vec<Piece<'_>> {
    let mut pieces = Vec::new();
    for run in parts.chunk_by(|left, right| matches!(left, Pattern::Set(_)) && left == right) {
        let is_letter = matches!(&run[0], Pattern::Set(set) if set.only_member().is_some());
        if run.len() > if is_letter { 4 } else { 1 } {
            pieces.push(Piece::Pattern(&run[0], Binding::Atom));
            pieces.push(Piece::Text(format!("{{{}}}", run.len())));
        } else {
            pieces.extend(run.iter().map(|part| Piece::Pattern(part, Binding::Concat)));
        }
    }
    pieces
}

fn quantifier(min: u32, max: Option<u32>) -> String {
    match (min, max) {
        (0, None) => "*".into(),
        (1, None) => "+".into(),
        (0, Some(1)) => "?".into(),
        (_, None) => format!("{{{min},}}"),
        (_, Some(max)) if max == min => format!("{{{min}}}"),
        (_, Some(max)) => format!("{{{min},{max}}}"),
    }
}
