//! Trees that share their subtrees, so that a new root costs one node and equal trees have one id.

use super::{Symbol, Tree};
use crate::library::budget::Budget;
use crate::machines::{Error, Interner};
use std::collections::BTreeMap;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct TreeId(u32);

#[derive(Default)]
pub(super) struct Forest<'a> {
    symbols: Vec<&'a Symbol>,
    numbers: BTreeMap<&'a Symbol, u32>,
    /// The number of a symbol, and then the children.
    nodes: Interner,
    /// The nodes of each tree, when it is unfolded.
    sizes: Vec<usize>,
}

impl<'a> Forest<'a> {
    pub fn node(
        &mut self,
        symbol: &'a Symbol,
        children: impl IntoIterator<Item = TreeId>,
    ) -> TreeId {
        let number = *self.numbers.entry(symbol).or_insert_with(|| {
            self.symbols.push(symbol);
            self.symbols.len() as u32 - 1
        });
        let key: Vec<_> =
            [number].into_iter().chain(children.into_iter().map(|child| child.0)).collect();
        let id = self.nodes.intern(&key);
        if id == self.sizes.len() {
            let below = key[1..].iter().map(|&child| self.sizes[child as usize]);
            self.sizes.push(below.fold(1, usize::saturating_add));
        }
        TreeId(id as u32)
    }

    pub fn unfold(&self, root: TreeId, budget: &mut Budget) -> Result<Tree, Error> {
        budget.spend(self.sizes[root.0 as usize].saturating_mul(4))?;
        let (mut nodes, mut pending) = (Vec::new(), vec![root.0]);
        while let Some(node) = pending.pop() {
            let key = self.nodes.get(node as usize);
            nodes.push(self.symbols[key[0] as usize].clone());
            pending.extend(key[1..].iter().rev());
        }
        Ok(Tree { nodes })
    }
}
