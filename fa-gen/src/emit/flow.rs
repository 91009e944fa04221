//! Code with `goto`, which `structure` turns into Rust.

use proc_macro2::TokenStream;

/// A node's place in a list of [`Flow`]s. The first is the entry.
pub(super) type Node = usize;

/// Code that ends in a jump or a return on every path.
#[derive(Clone)]
pub(super) enum Flow {
    Goto(Node),
    Return(TokenStream),
    /// Statements, and then the rest.
    Do(TokenStream, Box<Flow>),
    /// If the condition holds the first, else the second.
    If(TokenStream, Box<Flow>, Box<Flow>),
    /// The last arm takes whatever is left.
    Match(TokenStream, Vec<(TokenStream, Flow)>),
}

impl Flow {
    pub fn after(self, statements: TokenStream) -> Self {
        if statements.is_empty() { self } else { Self::Do(statements, Box::new(self)) }
    }

    /// This flow, unless `condition` holds; then `exception`.
    pub fn unless(self, condition: TokenStream, exception: Self) -> Self {
        Self::If(condition, Box::new(exception), Box::new(self))
    }

    /// Calls `visit` on each `Goto`.
    pub fn each_goto(&mut self, visit: &mut dyn FnMut(Node, &mut Self)) {
        match self {
            Self::Goto(node) => visit(*node, self),
            Self::Return(_) => {}
            Self::Do(_, rest) => rest.each_goto(visit),
            Self::If(_, then, otherwise) => {
                then.each_goto(visit);
                otherwise.each_goto(visit);
            }
            Self::Match(_, arms) => arms.iter_mut().for_each(|(_, arm)| arm.each_goto(visit)),
        }
    }
}

/// The target of each jump of each node.
pub(super) fn successors(nodes: &mut [Flow]) -> Vec<Vec<Node>> {
    let targets = |flow: &mut Flow| {
        let mut targets = Vec::new();
        flow.each_goto(&mut |target, _| targets.push(target));
        targets
    };
    nodes.iter_mut().map(targets).collect()
}
