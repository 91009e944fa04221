//! A grammar from text.

use super::{Alternative, Grammar, Linearity, Nonterminal};
use crate::machines::Error;
use crate::pattern::{CharSet, Pattern};
use crate::wording::printable;
use std::collections::BTreeMap;
use std::str::FromStr;

const ARROWS: [&str; 3] = ["->", "→", "::="];

/// An alternative as written, before it is known which of its words are nonterminals.
struct Draft<'a> {
    line: usize,
    head: &'a str,
    symbols: Vec<&'a str>,
}

impl Grammar {
    /// Reads a grammar: a rule on each line, such as `A -> a b B | "if" | [0-9] A | ε`.
    ///
    /// The nonterminals are the names on the left of an arrow, and the first is the start symbol.
    /// Any other symbol is terminal: a word, a quoted text, or a class or escape as in a regex.
    /// A line that starts with `|` continues the rule above, and `#` starts a comment.
    ///
    /// # Errors
    /// If a rule is malformed or not linear, or the grammar mixes both kinds of rule. The message
    /// gives the line and the rule.
    pub fn parse(text: &str) -> Result<Self, Error> {
        let drafts = drafts(text.strip_prefix('\u{feff}').unwrap_or(text))?;
        let (mut numbers, mut nonterminals) = (BTreeMap::new(), Vec::new());
        for draft in &drafts {
            numbers.entry(draft.head).or_insert_with(|| {
                nonterminals
                    .push(Nonterminal { name: draft.head.into(), alternatives: Vec::new() });
                nonterminals.len() - 1
            });
        }
        let mut settled: Option<(Linearity, &Draft)> = None;
        for draft in &drafts {
            let refuse = |cause| at_line(draft.line, format!("in `{}`, {cause}", draft.rule()));
            let (alternative, side) = draft.resolve(&numbers).map_err(refuse)?;
            match (side, settled) {
                (Some(side), None) => settled = Some((side, draft)),
                (Some(side), Some((other, earlier))) if side != other => {
                    let (rule, earlier_rule) = (draft.rule(), earlier.rule());
                    let (side, other, line) = (side.name(), other.name(), earlier.line);
                    let cause = format!(
                        "`{rule}` is {side}, but `{earlier_rule}` on line {line} is {other}; \
                         a grammar that mixes both kinds need not be regular"
                    );
                    return Err(at_line(draft.line, cause));
                }
                _ => {}
            }
            nonterminals[numbers[draft.head]].alternatives.push(alternative);
        }
        if nonterminals.is_empty() {
            return Err(Error::new("the grammar has no rule; write one such as `S -> a S | b`"));
        }
        Ok(Self { linearity: settled.map_or(Linearity::Right, |(side, _)| side), nonterminals })
    }
}

impl FromStr for Grammar {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text)
    }
}

impl Linearity {
    fn name(self) -> &'static str {
        match self {
            Self::Right => "right-linear",
            Self::Left => "left-linear",
        }
    }
}

impl Draft<'_> {
    fn rule(&self) -> String {
        format!("{} -> {}", self.head, self.symbols.join(" "))
    }

    /// The alternative, and the kind of grammar that it needs, if it needs one kind.
    fn resolve(
        &self,
        numbers: &BTreeMap<&str, usize>,
    ) -> Result<(Alternative, Option<Linearity>), String> {
        let (mut terminals, mut found) = (Vec::new(), None);
        for symbol in &self.symbols {
            match numbers.get(symbol) {
                Some(_) if found.is_some() => {
                    return Err("there are two nonterminals; a linear rule has at most one".into());
                }
                Some(&number) => found = Some((number, terminals.len())),
                None => terminals.extend(terminal(symbol, numbers)?),
            }
        }
        let side = match found {
            Some(_) if terminals.is_empty() => None,
            Some((_, 0)) => Some(Linearity::Left),
            Some((_, before)) if before == terminals.len() => Some(Linearity::Right),
            Some(_) => return Err("the nonterminal must come first or last".into()),
            None => None,
        };
        Ok((Alternative { terminals, nonterminal: found.map(|(number, _)| number) }, side))
    }
}

fn terminal(symbol: &str, names: &BTreeMap<&str, usize>) -> Result<Vec<CharSet>, String> {
    let letters = |text: &str| Ok(text.chars().map(CharSet::from).collect());
    if symbol == "ε" {
        return letters("");
    }
    if symbol.starts_with(['"', '\'']) {
        return letters(&symbol[1..symbol.len() - 1]);
    }
    if symbol.starts_with(['[', '\\']) {
        let pattern = Pattern::parse(symbol).map_err(|error| format!("{error} of `{symbol}`"))?;
        let parts = if let Pattern::Concat(parts) = pattern { parts } else { vec![pattern] };
        return match &parts[..] {
            [Pattern::Set(set)] => Ok(vec![set.clone()]),
            _ => Err(format!("`{symbol}` is not one character or one class")),
        };
    }
    // `aS` and a misspelt `Digit` would otherwise pass for terminals without a word.
    let mut ends = symbol.char_indices().skip(1).flat_map(|(at, _)| [&symbol[..at], &symbol[at..]]);
    let advice = format!("if it is terminal, write \"{symbol}\"");
    if let Some(name) = ends.find(|end| names.contains_key(end)) {
        Err(format!(
            "`{symbol}` holds the nonterminal `{name}`: put spaces around that, or, {advice}"
        ))
    } else if symbol.contains(char::is_uppercase) {
        Err(format!("`{symbol}` has no rule; {advice}"))
    } else if ARROWS.contains(&symbol) {
        Err(format!("there is a second arrow: put each rule on its own line, or, {advice}"))
    } else {
        letters(symbol)
    }
}

fn drafts(text: &str) -> Result<Vec<Draft<'_>>, Error> {
    let mut drafts: Vec<Draft> = Vec::new();
    let lines = text.lines().flat_map(|line| line.split('\r'));
    for (line, content) in (1..).zip(lines.map(str::trim)) {
        if content.is_empty() || content.starts_with('#') {
            continue;
        }
        let (head, mut rest) = match (content.strip_prefix('|'), drafts.last()) {
            (Some(rest), Some(above)) => (above.head, rest),
            _ => split_rule(content).map_err(|cause| at_line(line, cause))?,
        };
        let mut symbols = Vec::new();
        loop {
            rest = rest.trim_start();
            if rest.is_empty() || rest.starts_with(['|', '#']) {
                drafts.push(Draft { line, head, symbols: std::mem::take(&mut symbols) });
                let Some(more) = rest.strip_prefix('|') else { break };
                rest = more;
            } else {
                let unclosed = || at_line(line, format!("`{rest}` is not closed"));
                let (symbol, more) = rest.split_at(symbol_length(rest).ok_or_else(unclosed)?);
                // `[a-z]+` must not pass for a class and a plus sign.
                if more.starts_with(|next: char| !next.is_whitespace() && next != '|') {
                    let cause =
                        format!("a space must follow `{symbol}`; a grammar has no operators");
                    return Err(at_line(line, cause));
                }
                symbols.push(symbol);
                rest = more;
            }
        }
    }
    Ok(drafts)
}

fn split_rule(line: &str) -> Result<(&str, &str), String> {
    let splits = ARROWS.iter().filter_map(|arrow| line.split_once(arrow));
    let Some((head, rest)) = splits.min_by_key(|(head, _)| head.len()) else {
        return Err(format!("`{line}` has no arrow; a rule looks like `S -> a S | b`"));
    };
    let head = head.trim_end();
    let is_name = head.starts_with(|first: char| first.is_alphanumeric() || "_<".contains(first))
        && head.chars().all(|each| each.is_alphanumeric() || "_-'<>".contains(each));
    if !is_name || head == "ε" {
        return Err(format!("in `{line}`, there must be one name before the arrow"));
    }
    Ok((head, rest))
}

/// The length of the symbol with which `text` starts, or `None` if it is not closed.
fn symbol_length(text: &str) -> Option<usize> {
    let first = text.chars().next()?;
    if matches!(first, '"' | '\'') {
        return Some(text[1..].find(first)? + 2);
    }
    let (mut depth, mut escaped) = (0_usize, false);
    for (at, character) in text.char_indices() {
        match character {
            _ if escaped => escaped = false,
            '\\' => escaped = true,
            '[' if first == '[' => depth += 1,
            ']' if depth == 1 => return Some(at + 1),
            ']' if depth > 1 => depth -= 1,
            _ if depth == 0 && (character.is_whitespace() || character == '|') => return Some(at),
            _ => {}
        }
    }
    (depth == 0).then_some(text.len())
}

fn at_line(line: usize, cause: String) -> Error {
    Error::new(format!("line {line}: {}", printable(&cause)))
}
