//! Walks over directed graphs, none of them recursive. A graph is the successors of each node.

/// The nodes reachable from `roots`, each after those that it alone leads to.
pub(crate) fn postorder(
    successors: &[Vec<usize>],
    roots: impl IntoIterator<Item = usize>,
) -> Vec<usize> {
    let mut seen = vec![false; successors.len()];
    let mut order = Vec::new();
    for root in roots {
        visit(successors, root, &mut seen, &mut order);
    }
    order
}

fn visit(successors: &[Vec<usize>], root: usize, seen: &mut [bool], order: &mut Vec<usize>) {
    if std::mem::replace(&mut seen[root], true) {
        return;
    }
    let mut stack = vec![(root, 0)];
    while let Some((node, edge)) = stack.pop() {
        let Some(&next) = successors[node].get(edge) else {
            order.push(node);
            continue;
        };
        stack.push((node, edge + 1));
        if !std::mem::replace(&mut seen[next], true) {
            stack.push((next, 0));
        }
    }
}

pub(crate) fn predecessors(successors: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let mut predecessors = vec![Vec::new(); successors.len()];
    for (node, targets) in successors.iter().enumerate() {
        targets.iter().for_each(|&target| predecessors[target].push(node));
    }
    predecessors
}

/// The strongly connected components that hold a cycle, by Kosaraju's algorithm.
pub(crate) fn loops(successors: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let predecessors = predecessors(successors);
    let mut seen = vec![false; successors.len()];
    let mut loops = Vec::new();
    for root in postorder(successors, 0..successors.len()).into_iter().rev() {
        let mut component = Vec::new();
        visit(&predecessors, root, &mut seen, &mut component);
        if component.len() > 1 || !component.is_empty() && successors[root].contains(&root) {
            loops.push(component);
        }
    }
    loops
}
