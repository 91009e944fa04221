//! Random tree automata against a recursive reading of their rules, on every small tree.

use crate::limits;
use crate::oracle::Random;
use fa_automata::{Tree, TreeAcceptor, TreeTransducer};
use std::collections::BTreeSet;

const SYMBOLS: [(&str, usize); 4] = [("a", 0), ("b", 0), ("g", 1), ("f", 2)];
const STATES: [&str; 3] = ["p", "q", "r"];
const VARIABLES: [&str; 2] = ["x", "y"];

/// Every tree of up to three levels, lowest first.
fn trees() -> Vec<Tree> {
    (0..3).fold(Vec::new(), |lower: Vec<Tree>, _| {
        let over = |left: &Tree| {
            lower
                .iter()
                .map(|right| Tree::new("f", [left.clone(), right.clone()]))
                .collect::<Vec<_>>()
        };
        let mut all = vec![leaf("a"), leaf("b")];
        all.extend(
            lower
                .iter()
                .map(|child| Tree::new("g", [child.clone()]))
                .chain(lower.iter().flat_map(over)),
        );
        all.sort_by_key(height);
        all
    })
}

fn leaf(name: &str) -> Tree {
    Tree::new(name, [])
}

fn height(tree: &Tree) -> usize {
    1 + tree.children().iter().map(height).max().unwrap_or(0)
}

/// The two sides of each rule. The root's state is `p`.
struct Rules(Vec<(Tree, Tree)>);

impl Rules {
    fn random(
        random: &mut Random,
        rule: impl Fn(&mut Random, &str, usize) -> (Tree, Tree),
    ) -> Self {
        let rule = |at| {
            let (name, arity) = if at < 2 { SYMBOLS[at] } else { random.pick(&SYMBOLS) };
            rule(random, name, arity)
        };
        Self((0..10).map(rule).collect())
    }

    fn text(&self, root: &str) -> String {
        let rules: String =
            self.0.iter().map(|(left, right)| format!("{left} -> {right}\n")).collect();
        format!("symbols g(_) f(_, _)\n{root} p\n{rules}")
    }

    fn has(&self, state: &str, tree: &Tree) -> bool {
        self.0.iter().any(|(left, right)| {
            (left.name(), right.name()) == (tree.name(), state)
                && left
                    .children()
                    .iter()
                    .zip(tree.children())
                    .all(|(state, child)| self.has(state.name(), &child))
        })
    }

    fn top_down(&self, state: &str, tree: &Tree) -> BTreeSet<Tree> {
        let fitting = self
            .0
            .iter()
            .filter(|(left, _)| left.name() == state && left.children()[0].name() == tree.name());
        let call = |call: &Tree| {
            let variable = STATES.contains(&call.name()).then(|| call.children().remove(0))?;
            Some(self.top_down(call.name(), &tree.children()[usize::from(variable.name() == "y")]))
        };
        fitting.flat_map(|(_, right)| replaced(right, &call)).collect()
    }

    fn bottom_up(&self, state: &str, tree: &Tree) -> BTreeSet<Tree> {
        let mut found = BTreeSet::new();
        for (left, right) in self
            .0
            .iter()
            .filter(|(left, right)| (left.name(), right.name()) == (tree.name(), state))
        {
            let each = left.children().into_iter().zip(tree.children());
            for values in product(each.map(|(call, child)| self.bottom_up(call.name(), &child))) {
                let value = |part: &Tree| {
                    Some(
                        [values[VARIABLES.iter().position(|&it| it == part.name())?].clone()]
                            .into(),
                    )
                };
                found.extend(replaced(&right.children()[0], &value));
            }
        }
        found
    }
}

fn product(sets: impl Iterator<Item = BTreeSet<Tree>>) -> Vec<Vec<Tree>> {
    sets.fold(vec![Vec::new()], |lists, set| {
        lists
            .iter()
            .flat_map(|list| {
                set.iter().map(|last| [&list[..], std::slice::from_ref(last)].concat())
            })
            .collect()
    })
}

/// `tree` with each part for which there are `choices` replaced by one of them.
fn replaced(tree: &Tree, choices: &dyn Fn(&Tree) -> Option<BTreeSet<Tree>>) -> BTreeSet<Tree> {
    choices(tree).unwrap_or_else(|| {
        let lists = product(tree.children().iter().map(|child| replaced(child, choices)));
        lists.into_iter().map(|children| Tree::new(tree.name(), children)).collect()
    })
}

fn acceptor(random: &mut Random) -> (Rules, TreeAcceptor) {
    let rules = Rules::random(random, |random, name, arity| {
        (
            Tree::new(name, (0..arity).map(|_| leaf(random.pick(&STATES)))),
            leaf(random.pick(&STATES)),
        )
    });
    let acceptor = TreeAcceptor::parse(&rules.text("final")).unwrap();
    (rules, acceptor)
}

#[test]
fn acceptors_give_the_languages_that_they_name() {
    let (mut random, trees) = (Random(21), trees());
    let [mut empty, mut guessing] = [0; 2];
    for _ in 0..100 {
        let ((rules, one), (other_rules, other)) = (acceptor(&mut random), acceptor(&mut random));
        let (subsets, both) =
            (one.determinise(limits()).unwrap(), one.intersection(&other, limits()).unwrap());
        let complement = one.complement(limits()).unwrap();
        let read_back = [one.to_top_down(), subsets.to_string()]
            .map(|text| TreeAcceptor::parse(&text).unwrap());
        let twice =
            TreeAcceptor::parse(&complement.to_string()).unwrap().complement(limits()).unwrap();
        let from_the_root = one.determinise_top_down(limits());
        for tree in &trees {
            let is_in = rules.has("p", tree);
            let same = [&one, &subsets, &twice].into_iter().chain(&read_back).chain(&from_the_root);
            same.for_each(|same| {
                assert_eq!(same.accepts(tree), is_in, "{one} as {same} on {tree}")
            });
            assert_eq!(complement.accepts(tree), !is_in, "{one} on {tree}");
            assert_eq!(
                both.accepts(tree),
                is_in && other_rules.has("p", tree),
                "{one} and {other} on {tree}"
            );
        }
        // Three states need at most three levels.
        let (example, lowest) =
            (one.example(limits()).unwrap(), trees.iter().find(|tree| rules.has("p", tree)));
        assert_eq!(
            (example.as_ref().map(height), one.is_empty()),
            (lowest.map(height), lowest.is_none())
        );
        assert!(example.is_none_or(|tree| rules.has("p", &tree)), "{one}");
        empty += usize::from(lowest.is_none());

        let has_no_choice = |text: String, key: fn(&str) -> &str| {
            let mut keys = BTreeSet::new();
            text.lines().filter(|line| line.contains("->")).all(|line| keys.insert(key(line)))
        };
        assert!(
            has_no_choice(subsets.to_string(), |line| line.split("->").next().unwrap()),
            "{subsets}"
        );
        match from_the_root {
            Ok(found) => assert!(
                has_no_choice(found.to_top_down(), |line| line.split('(').next().unwrap()),
                "{found}"
            ),
            Err(error) => {
                let tree = Tree::parse(error.to_string().split('`').nth(1).unwrap()).unwrap();
                assert!(!rules.has("p", &tree) && height(&tree) > 1, "{one}: {error}");
                guessing += 1;
            }
        }
    }
    assert!((3..50).contains(&empty) && (10..90).contains(&guessing), "{empty}, {guessing}");
}

/// An output of up to `depth` levels over what `hole` gives.
fn output(
    random: &mut Random,
    depth: usize,
    hole: &mut dyn FnMut(&mut Random) -> Option<Tree>,
) -> Tree {
    let (name, arity) = random.pick(&SYMBOLS[..if depth == 0 { 2 } else { 4 }]);
    let filled = if arity == 0 && random.below(5) > 0 { hole(random) } else { None };
    filled.unwrap_or_else(|| {
        Tree::new(name, (0..arity).map(|_| output(random, depth - 1, hole)).collect::<Vec<_>>())
    })
}

fn transducer(random: &mut Random, is_top_down: bool, is_linear: bool) -> (Rules, TreeTransducer) {
    let rules = Rules::random(random, |random, name, arity| {
        let in_state = |random: &mut Random, tree| Tree::new(random.pick(&STATES[..2]), [tree]);
        let mut free = VARIABLES[..arity].to_vec();
        let right = output(random, 1, &mut |random| {
            let at = (!free.is_empty()).then(|| random.below(free.len()))?;
            let variable = leaf(if is_linear { free.remove(at) } else { free[at] });
            Some(if is_top_down { in_state(random, variable) } else { variable })
        });
        let variables = VARIABLES[..arity].iter().map(|name| leaf(name));
        match is_top_down {
            true => (in_state(random, Tree::new(name, variables)), right),
            false => {
                (Tree::new(name, variables.map(|it| in_state(random, it))), in_state(random, right))
            }
        }
    });
    let transducer =
        TreeTransducer::parse(&rules.text(if is_top_down { "initial" } else { "final" })).unwrap();
    (rules, transducer)
}

/// Takes the trees of up to three levels.
const LOW: &str =
    "a -> 1 \n b -> 1 \n g(1) -> 2 \n f(1, 1) -> 2 \n g(2) -> 3 \n f(1, 2) -> 3 \n f(2, 1) -> 3
                   f(2, 2) -> 3 \n final 1 2 3";

#[test]
fn transducers_give_the_trees_that_their_rules_make() {
    let (mut random, trees, low) = (Random(22), trees(), TreeAcceptor::parse(LOW).unwrap());
    let (mut in_images, mut copying) = (0, 0);
    for round in 0..150 {
        let is_top_down = round % 2 == 0;
        let (rules, one) = transducer(&mut random, is_top_down, round % 3 > 0);
        let (domain, (input_rules, inputs)) =
            (one.domain(limits()).unwrap(), acceptor(&mut random));
        let bottom_up =
            one.to_bottom_up().map(|it| TreeTransducer::parse(&it.to_string()).unwrap());
        assert_eq!(bottom_up.is_ok(), one.is_linear() || !is_top_down);
        let read_back = TreeTransducer::parse(&one.to_string()).unwrap();
        let mut image = BTreeSet::new();
        for tree in &trees {
            let expected = Vec::from_iter(if is_top_down {
                rules.top_down("p", tree)
            } else {
                rules.bottom_up("p", tree)
            });
            for same in [&one, &read_back].into_iter().chain(&bottom_up) {
                assert_eq!(
                    same.apply(tree, limits()).unwrap(),
                    expected,
                    "{one} as {same} on {tree}"
                );
            }
            assert_eq!(domain.accepts(tree), !expected.is_empty(), "{one} on {tree}");
            image.extend(expected.into_iter().filter(|_| input_rules.has("p", tree)));
        }
        let Ok(found) = one.image(&inputs.intersection(&low, limits()).unwrap(), limits()) else {
            assert!(!one.is_linear());
            copying += 1;
            continue;
        };
        for tree in trees.iter().chain(&image) {
            assert_eq!(found.accepts(tree), image.contains(tree), "{one} over {inputs} on {tree}");
        }
        in_images += image.len();
    }
    assert!(in_images > 200 && copying > 5, "{in_images}, {copying}");
}
