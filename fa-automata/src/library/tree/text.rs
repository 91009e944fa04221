//! The text of trees and of rules.

use super::{Symbol, Tree};
use crate::machines::{Error, StateId};
use crate::wording::printable;
use std::collections::BTreeMap;
use std::fmt;

const ARROWS: [&str; 2] = ["->", "→"];
const LINE_ENDS: [char; 2] = ['\n', '\r'];

/// Which way rules are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Direction {
    BottomUp,
    TopDown,
}

/// The lines of an acceptor or a transducer.
#[derive(Default)]
pub(super) struct Lines {
    /// The two sides of each rule, and its line.
    pub rules: Vec<(Tree, Tree, usize)>,
    /// `None` if no line says `final` or `initial`.
    pub direction: Option<Direction>,
    /// The states on those lines, which the root may have.
    pub roots: Vec<StateId>,
    pub symbols: Vec<Symbol>,
    pub states: States,
}

/// Numbers states as their names come.
#[derive(Default)]
pub(super) struct States(pub BTreeMap<String, StateId>);

impl States {
    pub fn named(&mut self, name: &str) -> StateId {
        let new = StateId::new(self.0.len());
        *self.0.entry(name.into()).or_insert(new)
    }
}

pub(super) fn whole_tree(text: &str) -> Result<Tree, Error> {
    let mut reader = Reader::new(text, 1);
    let tree = reader.tree()?;
    reader.end().map(|()| tree)
}

pub(super) fn lines(text: &str) -> Result<Lines, Error> {
    let mut lines = Lines::default();
    for (number, line) in (1..).zip(text.lines().flat_map(|line| line.split('\r'))) {
        let mut reader = Reader::new(line, number);
        if reader.is_at_end() {
            continue;
        }
        let left = reader.tree()?;
        if ARROWS.iter().any(|arrow| reader.take(arrow)) {
            lines.rules.push((left, reader.tree()?, number));
            reader.end()?;
            continue;
        }
        let direction = match (left.name(), left.nodes.len()) {
            ("final", 1) => Some(Direction::BottomUp),
            ("initial", 1) => Some(Direction::TopDown),
            ("symbols", 1) => None,
            _ => return Err(reader.expected("`->`")),
        };
        if direction.is_some_and(|new| lines.direction.replace(new).is_some_and(|old| old != new)) {
            let cause =
                "rules are bottom-up, with `final`, or top-down, with `initial`, and not both";
            return Err(Error::new(format!("line {number}: {cause}")));
        }
        while !reader.is_at_end() {
            match direction {
                Some(_) => lines.roots.push(lines.states.named(&reader.name()?)),
                None => lines.symbols.push(reader.tree()?.nodes.swap_remove(0)),
            }
            reader.take(",");
        }
    }
    lines.roots.sort();
    lines.roots.dedup();
    Ok(lines)
}

pub(super) fn in_rule((left, right, line): &(Tree, Tree, usize), cause: &str) -> Error {
    let (left, right, cause) = (excerpt(left), excerpt(right), printable(cause));
    Error::new(format!("line {line}: in `{left} -> {right}`, {cause}"))
}

/// As much of `tree` as a message can hold.
pub(super) fn excerpt(tree: &Tree) -> String {
    const SHOWN: usize = 300;
    let mut text = Tree { nodes: tree.nodes.iter().take(SHOWN).cloned().collect() }.to_string();
    if let Some((cut, _)) = text.char_indices().nth(SHOWN) {
        text.replace_range(cut.., "...");
    }
    printable(&text)
}

struct Reader<'a> {
    text: &'a str,
    rest: &'a str,
    first_line: usize,
}

impl<'a> Reader<'a> {
    fn new(text: &'a str, first_line: usize) -> Self {
        let text = text.strip_prefix('\u{FEFF}').unwrap_or(text);
        Self { text, rest: text, first_line }
    }

    fn tree(&mut self) -> Result<Tree, Error> {
        let (mut nodes, mut open) = (Vec::new(), Vec::new());
        loop {
            nodes.push(Symbol { name: self.name()?.into(), arity: 0 });
            if self.take("(") {
                open.push(nodes.len() - 1);
                continue;
            }
            loop {
                let Some(&parent) = open.last() else { return Ok(Tree { nodes }) };
                nodes[parent].arity += 1;
                if self.take(",") {
                    break;
                } else if !self.take(")") {
                    return Err(self.expected("`,` or `)`"));
                }
                open.pop();
            }
        }
    }

    fn name(&mut self) -> Result<String, Error> {
        if !self.take("\"") {
            let (name, rest) = self.rest.split_at(bare_length(self.rest));
            self.rest = rest;
            return if name.is_empty() { Err(self.expected("a name")) } else { Ok(name.into()) };
        }
        let (mut name, mut characters) = (String::new(), self.rest.chars());
        loop {
            self.rest = characters.as_str();
            name.push(match characters.next() {
                Some('"') => break,
                Some('\\') => match characters.next() {
                    Some('n') => '\n',
                    Some('r') => '\r',
                    Some(itself @ ('"' | '\\')) => itself,
                    _ => return Err(self.expected(r#"`\"`, `\\`, `\n` or `\r`"#)),
                },
                None | Some('\n' | '\r') => return Err(self.expected("a closing `\"`")),
                Some(character) => character,
            });
        }
        self.rest = characters.as_str();
        Ok(name)
    }

    /// It passes blanks and comments first.
    fn is_at_end(&mut self) -> bool {
        self.rest = self.rest.trim_start();
        while self.rest.starts_with('#') {
            self.rest = self.rest.trim_start_matches(|it| !LINE_ENDS.contains(&it)).trim_start();
        }
        self.rest.is_empty()
    }

    fn take(&mut self, mark: &str) -> bool {
        !self.is_at_end() && self.rest.strip_prefix(mark).map(|rest| self.rest = rest).is_some()
    }

    fn end(&mut self) -> Result<(), Error> {
        if self.is_at_end() { Ok(()) } else { Err(self.expected("the end")) }
    }

    fn expected(&self, wanted: &str) -> Error {
        let before = self.text[..self.text.len() - self.rest.len()].replace("\r\n", "\n");
        let line = self.first_line + before.matches(LINE_ENDS).count();
        let column = 1 + before.chars().rev().take_while(|it| !LINE_ENDS.contains(it)).count();
        let found = self.rest.chars().next().map_or("the end".into(), |it| format!("`{it}`"));
        Error::new(printable(&format!(
            "line {line}, column {column}: expected {wanted}, found {found}"
        )))
    }
}

/// How much of `text` is a name that needs no quotes.
fn bare_length(text: &str) -> usize {
    let ends = |&(at, character): &(usize, char)| {
        character.is_whitespace()
            || "(),#\"\u{FEFF}".contains(character)
            || ARROWS.iter().any(|arrow| text[at..].starts_with(arrow))
    };
    text.char_indices().find(ends).map_or(text.len(), |(at, _)| at)
}

pub(super) fn write_name(formatter: &mut fmt::Formatter<'_>, name: &str) -> fmt::Result {
    if !name.is_empty() && bare_length(name) == name.len() {
        return formatter.write_str(name);
    }
    let escaped =
        name.replace('\\', r"\\").replace('"', "\\\"").replace('\n', r"\n").replace('\r', r"\r");
    write!(formatter, "\"{escaped}\"")
}

pub(super) fn state_name(state: StateId) -> String {
    format!("q{}", state.index())
}

/// The line of the root's states, and one for each of `unused` symbols.
pub(super) fn heading<'a>(
    direction: Direction,
    roots: &[StateId],
    unused: impl Iterator<Item = &'a Symbol>,
) -> String {
    let word = if direction == Direction::TopDown { "initial" } else { "final" };
    let roots: String = roots.iter().map(|&state| format!(" {}", state_name(state))).collect();
    let line = |symbol: &Symbol| {
        format!("symbols {}\n", Tree::new(&symbol.name, vec![Tree::new("_", []); symbol.arity]))
    };
    format!("{word}{roots}\n{}", unused.map(line).collect::<String>())
}
