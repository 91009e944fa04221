//! Tree transducers of either direction, as one kind of rule, and their text.

use super::text::{self, Direction, States, in_rule, state_name};
use super::{Symbol, Tree};
use crate::library::sorted::with_key;
use crate::machines::{Error, StateId};
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::str::FromStr;

/// A nondeterministic automaton that makes trees from a tree, top-down or bottom-up. It displays as its rules.
///
/// ```
/// use fa_automata::{Limits, Tree, TreeTransducer};
///
/// let mirror = TreeTransducer::parse("initial q \n q(f(x, y)) -> f(q(y), q(x)) \n q(a) -> a \n q(b) -> b")?;
/// let outputs = mirror.apply(&Tree::parse("f(a, f(a, b))")?, Limits::default())?;
/// assert_eq!(outputs, [Tree::parse("f(f(b, a), a)")?]);
/// # Ok::<(), fa_automata::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct TreeTransducer {
    pub(super) direction: Direction,
    pub(super) states: usize,
    /// The keys are the alphabet of its input. Each list is in the order of its states.
    pub(super) rules: BTreeMap<Symbol, Vec<Rule>>,
    pub(super) roots: Vec<StateId>,
    /// The refusal that names the first rule that copies a subtree.
    pub(super) copying: Option<Error>,
}

/// A node in `state` gives `output`, if each of `needs` gives something.
///
/// Top-down, each hole has a need of its own, and a child may have several or none. Bottom-up, each child has
/// one need, which may fill several holes or none.
#[derive(Clone, Debug)]
pub(super) struct Rule {
    pub state: StateId,
    pub needs: Vec<Need>,
    /// Each before its children.
    pub output: Vec<Piece>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Need {
    pub child: usize,
    pub state: StateId,
}

#[derive(Clone, Debug)]
pub(super) enum Piece {
    Node(Symbol),
    /// An output of the need at this place.
    Hole(usize),
}

impl Piece {
    pub fn arity(&self) -> usize {
        if let Self::Node(symbol) = self { symbol.arity } else { 0 }
    }
}

impl Rule {
    /// For each hole, the place of its need.
    pub fn holes(&self) -> impl Iterator<Item = usize> {
        self.output
            .iter()
            .filter_map(|piece| if let Piece::Hole(need) = piece { Some(*need) } else { None })
    }
}

/// Those of a symbol's `rules` that are for `state`.
pub(super) fn for_state(rules: &[Rule], state: StateId) -> &[Rule] {
    with_key(rules, state, |rule| rule.state)
}

impl TreeTransducer {
    /// Reads rules, one on each line. The leaves under the symbol on the left are variables.
    ///
    /// | Lines | Are |
    /// |---|---|
    /// | `q(f(x, y)) -> g(r(y), b)`, `q(a) -> b`, `initial q` | top-down rules |
    /// | `f(q(x), r(y)) -> q(g(y, b))`, `a -> q(b)`, `final q` | bottom-up rules |
    /// | `symbols b g(_)` | symbols of its input that no rule reads |
    ///
    /// # Errors
    /// If a line is none of these, with its number; or if no line says `initial` or `final`.
    pub fn parse(text: &str) -> Result<Self, Error> {
        let mut lines = text::lines(text)?;
        let advice = "a tree transducer needs a line `initial q` if it is top-down, or `final q` if it is bottom-up";
        let direction = lines.direction.ok_or_else(|| Error::new(advice))?;
        let mut rules: BTreeMap<_, Vec<Rule>> =
            lines.symbols.into_iter().map(|it| (it, Vec::new())).collect();
        let mut copying = None;
        for written @ (left, right, _) in &lines.rules {
            let read = if direction == Direction::TopDown { top_down } else { bottom_up };
            let (symbol, rule) =
                read(left, right, &mut lines.states).map_err(|cause| in_rule(written, &cause))?;
            let mut used = BTreeSet::new();
            if copying.is_none() && !rule.holes().all(|need| used.insert(rule.needs[need].child)) {
                copying = Some(in_rule(
                    written,
                    "a subtree is copied, and this needs a linear transducer",
                ));
            }
            rules.entry(symbol).or_default().push(rule);
        }
        rules.values_mut().for_each(|rules| rules.sort_by_key(|rule| rule.state));
        Ok(Self { direction, states: lines.states.0.len(), rules, roots: lines.roots, copying })
    }

    /// Whether no rule uses a variable twice.
    pub fn is_linear(&self) -> bool {
        self.copying.is_none()
    }
}

fn top_down(left: &Tree, right: &Tree, states: &mut States) -> Result<(Symbol, Rule), String> {
    let (symbol, variables) = match &left.nodes[..] {
        [Symbol { arity: 1, .. }, symbol, leaves @ ..] if leaves.len() == symbol.arity => {
            (symbol, places(leaves)?)
        }
        _ => return Err("expected a left side such as `q(f(x, y))`".into()),
    };
    let (mut needs, mut output, mut nodes) =
        (Vec::new(), Vec::new(), right.nodes.iter().peekable());
    while let Some(node) = nodes.next() {
        if variables.contains_key(node) {
            return Err(format!("the variable `{0}` needs a state, as in `q({0})`", node.name));
        }
        output.push(
            match nodes.next_if(|below| node.arity == 1 && variables.contains_key(below)) {
                Some(variable) => {
                    needs
                        .push(Need { child: variables[variable], state: states.named(&node.name) });
                    Piece::Hole(needs.len() - 1)
                }
                None => Piece::Node(node.clone()),
            },
        );
    }
    Ok((symbol.clone(), Rule { state: states.named(left.name()), needs, output }))
}

fn bottom_up(left: &Tree, right: &Tree, states: &mut States) -> Result<(Symbol, Rule), String> {
    let calls = left.nodes[1..].chunks(2);
    if right.nodes[0].arity != 1
        || !calls.clone().all(|call| call[0].arity == 1 && call[1].arity == 0)
    {
        return Err("expected a rule such as `f(q(x), r(y)) -> s(g(x, y))`".into());
    }
    let variables = places(calls.clone().map(|call| &call[1]))?;
    let needs = calls
        .enumerate()
        .map(|(child, call)| Need { child, state: states.named(&call[0].name) })
        .collect();
    let piece = |node| {
        variables.get(node).map_or_else(|| Piece::Node(Symbol::clone(node)), |&it| Piece::Hole(it))
    };
    let output = right.nodes[1..].iter().map(piece).collect();
    Ok((left.nodes[0].clone(), Rule { state: states.named(right.name()), needs, output }))
}

fn places<'a>(
    variables: impl IntoIterator<Item = &'a Symbol>,
) -> Result<BTreeMap<&'a Symbol, usize>, String> {
    let mut places = BTreeMap::new();
    for (place, variable) in variables.into_iter().enumerate() {
        if places.insert(variable, place).is_some() {
            return Err(format!("the variable `{}` is on the left twice", variable.name));
        }
    }
    Ok(places)
}

impl FromStr for TreeTransducer {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text)
    }
}

impl fmt::Display for TreeTransducer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let unused =
            self.rules.iter().filter(|(_, rules)| rules.is_empty()).map(|(symbol, _)| symbol);
        formatter.write_str(&text::heading(self.direction, &self.roots, unused))?;
        for (symbol, rule) in
            self.rules.iter().flat_map(|(symbol, rules)| rules.iter().map(move |it| (symbol, it)))
        {
            // No variable may be taken for a symbol of the output.
            let mut stem = String::from("x");
            while rule
                .output
                .iter()
                .any(|it| matches!(it, Piece::Node(node) if node.name.starts_with(&stem)))
            {
                stem.push('x');
            }
            let variable = |child: usize| Tree::new(&format!("{stem}{child}"), []);
            let in_state = |state, tree| Tree::new(&state_name(state), [tree]);
            let call = |need: &Need| in_state(need.state, variable(need.child));
            let nodes = rule.output.iter().flat_map(|piece| match (piece, self.direction) {
                (Piece::Node(symbol), _) => vec![symbol.clone()],
                (&Piece::Hole(need), Direction::TopDown) => call(&rule.needs[need]).nodes,
                (&Piece::Hole(need), Direction::BottomUp) => variable(rule.needs[need].child).nodes,
            });
            let output = Tree { nodes: nodes.collect() };
            let (left, right) = match self.direction {
                Direction::TopDown => (
                    in_state(rule.state, Tree::new(&symbol.name, (0..symbol.arity).map(variable))),
                    output,
                ),
                Direction::BottomUp => (
                    Tree::new(&symbol.name, rule.needs.iter().map(call)),
                    in_state(rule.state, output),
                ),
            };
            writeln!(formatter, "{left} -> {right}")?;
        }
        Ok(())
    }
}
