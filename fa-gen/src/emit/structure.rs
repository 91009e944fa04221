//! Turns jumps into labelled blocks and loops, after Ramsey, "Beyond Relooper" (2022).
//!
//! A node that is jumped to once is written in place. One that is jumped to more often follows a
//! block, inside its dominator, that those jumps break out of. A state variable is needed only for
//! a loop with several ways in, or where the blocks would nest too deep for the compiler.

use super::data::number;
use super::flow::{self, Flow, Node};
use crate::graph;
use crate::ordered::Set;
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::Lifetime;

/// How deep nodes may nest. `syn`, `prettyplease` and `rustc` all recurse on it.
const DEPTH_LIMIT: usize = 150;

pub(super) fn structure(mut nodes: Vec<Flow>) -> TokenStream {
    let reachable = graph::postorder(&flow::successors(&mut nodes), [0]);
    let mut nested = nodes.clone();
    let shape = give_loops_one_entry(&mut nested, &reachable).then(|| Shape::new(&mut nested));
    let (nodes, shape, has_dispatcher) = match shape.filter(|shape| shape.depth() <= DEPTH_LIMIT) {
        Some(shape) => {
            let has_dispatcher = nested.len() > nodes.len();
            (nested, shape, has_dispatcher)
        }
        None => {
            let roots = roots(&flow::successors(&mut nodes), &reachable);
            dispatch(&mut nodes, &roots);
            let shape = Shape::new(&mut nodes);
            (nodes, shape, true)
        }
    };
    let body = Writer { nodes: &nodes, shape: &shape, used: Set::new() }.tree(0, Tail::Value);
    let state = has_dispatcher.then(|| quote!(let mut __state: __fa::Action;));
    quote!(#state #body)
}

/// Nodes that cut the graph into shallow trees: those jumped to more than once, and some between.
fn roots(successors: &[Vec<Node>], postorder: &[Node]) -> Vec<Node> {
    let predecessors = graph::predecessors(successors);
    let mut depths = vec![0; successors.len()];
    let is_root = |&node: &Node| {
        depths[node] = match predecessors[node][..] {
            [only] => (depths[only] + 1) % (DEPTH_LIMIT / 4),
            _ => 0,
        };
        depths[node] == 0
    };
    postorder.iter().rev().skip(1).copied().filter(is_root).collect()
}

/// Returns whether it could be done within the depth limit.
fn give_loops_one_entry(nodes: &mut Vec<Flow>, reachable: &[Node]) -> bool {
    let mut successors = flow::successors(nodes);
    let mut live = Set::from(reachable.to_vec());
    let mut regions = vec![live.clone()];
    for _ in 0..DEPTH_LIMIT {
        // The regions of one depth are apart, so their loops can be found all at once.
        let mut within = vec![Vec::new(); nodes.len()];
        for region in &regions {
            for &node in region.iter() {
                within[node] =
                    successors[node].iter().copied().filter(|to| region.contains(to)).collect();
            }
        }
        let predecessors = graph::predecessors(&successors);
        regions.clear();
        let count = nodes.len();
        for mut inner in graph::loops(&within) {
            let members = Set::from(inner.clone());
            let is_entry = |&node: &Node| {
                node == 0
                    || predecessors[node]
                        .iter()
                        .any(|from| live.contains(from) && !members.contains(from))
            };
            let entries: Vec<Node> = members.iter().copied().filter(is_entry).collect();
            match entries[..] {
                [header] => inner.retain(|&node| node != header),
                _ => dispatch(nodes, &entries),
            }
            regions.push(Set::from(inner));
        }
        if regions.is_empty() {
            return true;
        }
        if nodes.len() > count {
            live.extend(count..nodes.len());
            successors = flow::successors(nodes);
        }
    }
    false
}

/// Sends every jump to one of `targets` through a new node that matches on the state variable.
fn dispatch(nodes: &mut Vec<Flow>, targets: &[Node]) {
    let dispatcher = nodes.len();
    let mut numbers = vec![None; nodes.len()];
    targets.iter().enumerate().for_each(|(index, &target)| numbers[target] = Some(index));
    for node in nodes.iter_mut() {
        node.each_goto(&mut |target, jump| {
            if let Some(state) = numbers[target].map(number) {
                *jump = Flow::Goto(dispatcher).after(quote!(__state = #state;));
            }
        });
    }
    let arm = |(index, &target): (usize, &Node)| {
        let state = number(index);
        (if index + 1 == targets.len() { quote!(_) } else { quote!(#state) }, Flow::Goto(target))
    };
    nodes.push(Flow::Match(quote!(__state), targets.iter().enumerate().map(arm).collect()));
}

/// The dominator tree of a graph whose loops have one entry each.
struct Shape {
    /// The reachable nodes, in reverse postorder, and each node's place among them.
    order: Vec<Node>,
    rank: Vec<usize>,
    dominator: Vec<Node>,
    is_loop_header: Vec<bool>,
    is_merge: Vec<bool>,
    /// The merge nodes that each node dominates directly, in order.
    merges: Vec<Vec<Node>>,
}

impl Shape {
    fn new(nodes: &mut [Flow]) -> Self {
        let successors = flow::successors(nodes);
        let mut order = graph::postorder(&successors, [0]);
        order.reverse();
        let mut rank = vec![usize::MAX; nodes.len()];
        order.iter().enumerate().for_each(|(place, &node)| rank[node] = place);
        let mut dominator = vec![0; nodes.len()];
        let (mut is_loop_header, mut is_merge) =
            (vec![false; nodes.len()], vec![false; nodes.len()]);
        let mut merges = vec![Vec::new(); nodes.len()];
        let predecessors = graph::predecessors(&successors);
        for &node in &order {
            let reachable =
                predecessors[node].iter().copied().filter(|&from| rank[from] != usize::MAX);
            let (forward, back): (Vec<_>, Vec<_>) =
                reachable.partition(|&from| rank[from] < rank[node]);
            (is_loop_header[node], is_merge[node]) = (!back.is_empty(), forward.len() > 1);
            let common = |mut left: Node, mut right: Node| {
                while left != right {
                    let later = if rank[left] > rank[right] { &mut left } else { &mut right };
                    *later = dominator[*later];
                }
                left
            };
            dominator[node] = forward.into_iter().reduce(common).unwrap_or(0);
            if is_merge[node] {
                merges[dominator[node]].push(node);
            }
        }
        Self { order, rank, dominator, is_loop_header, is_merge, merges }
    }

    /// An upper bound on how deep the code nests.
    fn depth(&self) -> usize {
        let mut depths = vec![0; self.rank.len()];
        for &node in &self.order {
            depths[node] = depths[self.dominator[node]] + 1 + self.merges[node].len();
        }
        depths.into_iter().max().unwrap_or(0)
    }
}

/// What running off the end of some code does. A jump that would do the same is left out.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Tail {
    /// Gives the function's value.
    Value,
    Break(Node),
    Continue(Node),
    /// Something that no jump means.
    Unreachable,
}

struct Writer<'a> {
    nodes: &'a [Flow],
    shape: &'a Shape,
    /// The jumps written, which need their labels.
    used: Set<Tail>,
}

fn label(jump: Tail) -> Lifetime {
    let name = match jump {
        Tail::Continue(node) => format!("'loop_{node}"),
        Tail::Break(node) => format!("'to_{node}"),
        Tail::Value | Tail::Unreachable => unreachable!("only jumps have labels"),
    };
    Lifetime::new(&name, Span::call_site())
}

impl Writer<'_> {
    fn tree(&mut self, node: Node, tail: Tail) -> TokenStream {
        let merges = &self.shape.merges[node];
        if !self.shape.is_loop_header[node] {
            return self.within(node, merges, tail);
        }
        let again = Tail::Continue(node);
        let body = self.within(node, merges, again);
        let label = self.used.contains(&again).then(|| label(again)).into_iter();
        quote!(#(#label:)* loop { #body })
    }

    /// `node`, in a block for each of `merges`, each block followed by its node.
    fn within(&mut self, node: Node, merges: &[Node], tail: Tail) -> TokenStream {
        let Some((&last, earlier)) = merges.split_last() else {
            return self.flow(&self.nodes[node], node, tail);
        };
        let leave = Tail::Break(last);
        let (inner, after) = (self.within(node, earlier, leave), self.tree(last, tail));
        let label = label(leave);
        if self.used.contains(&leave) {
            quote!(#label: { #inner } #after)
        } else {
            quote!(#inner #after)
        }
    }

    fn flow(&mut self, flow: &Flow, from: Node, tail: Tail) -> TokenStream {
        match flow {
            Flow::Goto(to) if self.shape.rank[*to] <= self.shape.rank[from] => {
                self.jump(Tail::Continue(*to), tail)
            }
            Flow::Goto(to) if self.shape.is_merge[*to] => self.jump(Tail::Break(*to), tail),
            Flow::Goto(to) => self.tree(*to, tail),
            Flow::Return(value) if tail == Tail::Value => value.clone(),
            Flow::Return(value) => quote!(return #value;),
            Flow::Do(statements, rest) => {
                let rest = self.flow(rest, from, tail);
                quote!(#statements #rest)
            }
            Flow::If(condition, then, otherwise) => {
                let (then, otherwise) =
                    (self.flow(then, from, Tail::Unreachable), self.flow(otherwise, from, tail));
                quote!(if #condition { #then } #otherwise)
            }
            Flow::Match(value, arms) if arms.len() == 2 => {
                let (then, otherwise) = (
                    self.flow(&arms[0].1, from, Tail::Unreachable),
                    self.flow(&arms[1].1, from, tail),
                );
                let pattern = &arms[0].0;
                quote!(if let #pattern = #value { #then } #otherwise)
            }
            Flow::Match(value, arms) => {
                let arms = arms.iter().map(|(pattern, arm)| {
                    let arm = self.flow(arm, from, tail);
                    quote!(#pattern => { #arm })
                });
                quote!(match #value { #(#arms)* })
            }
        }
    }

    fn jump(&mut self, jump: Tail, tail: Tail) -> TokenStream {
        if jump == tail {
            return TokenStream::new();
        }
        self.used.insert(jump);
        let label = label(jump);
        if matches!(jump, Tail::Break(_)) {
            quote!(break #label;)
        } else {
            quote!(continue #label;)
        }
    }
}
