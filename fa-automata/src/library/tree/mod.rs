//! Ranked trees, and automata over them. Nothing here recurses, so a tree may be of any depth.

mod acceptor;
mod bottom_up;
mod determinise;
mod domain;
mod emptiness;
mod forest;
mod image;
mod outputs;
mod product;
mod text;
mod top_down;
mod transducer;

pub use acceptor::TreeAcceptor;
pub use transducer::TreeTransducer;

use super::budget::check_states;
use crate::machines::{Error, Limits};
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

/// A tree with a name on each node. One name with two numbers of children is two symbols.
///
/// ```
/// use fa_automata::Tree;
///
/// let tree = Tree::parse("f(a,g(b))")?;
/// assert_eq!((tree.name(), tree.children()[1].to_string()), ("f", "g(b)".into()));
/// assert_eq!(Tree::new("f", tree.children()), tree);
/// # Ok::<(), fa_automata::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tree {
    /// Each before its children.
    nodes: Vec<Symbol>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Symbol {
    name: Arc<str>,
    arity: usize,
}

impl Tree {
    /// A node over `children`. It takes time in proportion to their size.
    pub fn new(name: &str, children: impl IntoIterator<Item = Self>) -> Self {
        let mut nodes = vec![Symbol { name: name.into(), arity: 0 }];
        for child in children {
            nodes[0].arity += 1;
            nodes.extend(child.nodes);
        }
        Self { nodes }
    }

    /// Reads a tree such as `f(a, g(b))`. A name with a blank or any of `(),#"` in it goes in double quotes.
    ///
    /// # Errors
    /// If the text is not one tree. The message gives the line and the column.
    pub fn parse(text: &str) -> Result<Self, Error> {
        text::whole_tree(text)
    }

    /// The name of the root.
    pub fn name(&self) -> &str {
        &self.nodes[0].name
    }

    /// Copies of the root's subtrees.
    pub fn children(&self) -> Vec<Self> {
        let (mut children, mut start, mut missing) = (Vec::new(), 1, 1);
        for (at, node) in self.nodes.iter().enumerate().skip(1) {
            missing = missing + node.arity - 1;
            if missing == 0 {
                children.push(Self { nodes: self.nodes[start..=at].to_vec() });
                (start, missing) = (at + 1, 1);
            }
        }
        children
    }
}

/// What `combine` makes of the root, given for each node what it made of the children.
/// `nodes` has each before its children.
fn fold<Node, Value, E>(
    nodes: impl DoubleEndedIterator<Item = Node>,
    arity: impl Fn(&Node) -> usize,
    mut combine: impl FnMut(Node, Vec<Value>) -> Result<Value, E>,
) -> Result<Value, E> {
    let mut values = Vec::new();
    for node in nodes.rev() {
        let children = values.drain(values.len() - arity(&node)..).rev().collect();
        values.push(combine(node, children)?);
    }
    Ok(values.pop().expect("a tree has a root"))
}

/// Visits each way to pick one number below each of `counts`.
fn for_each_choice(
    counts: &[usize],
    mut visit: impl FnMut(&[usize]) -> Result<(), Error>,
) -> Result<(), Error> {
    if counts.contains(&0) {
        return Ok(());
    }
    let mut choice = vec![0; counts.len()];
    loop {
        visit(&choice)?;
        let Some(place) = (0..counts.len()).rfind(|&at| choice[at] + 1 < counts[at]) else {
            return Ok(());
        };
        choice[place] += 1;
        choice[place + 1..].fill(0);
    }
}

fn check_size(states: usize, limits: Limits) -> Result<(), Error> {
    check_states("the tree acceptor", states, limits.states())
}

impl FromStr for Tree {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text)
    }
}

impl fmt::Display for Tree {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        // For each bracket that is open, the children still to come.
        let mut open = Vec::new();
        for node in &self.nodes {
            text::write_name(formatter, &node.name)?;
            if node.arity > 0 {
                open.push(node.arity);
                formatter.write_str("(")?;
                continue;
            }
            while open.pop_if(|left| *left == 1).is_some() {
                formatter.write_str(")")?;
            }
            if let Some(left) = open.last_mut() {
                *left -= 1;
                formatter.write_str(", ")?;
            }
        }
        Ok(())
    }
}

impl fmt::Debug for Tree {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
