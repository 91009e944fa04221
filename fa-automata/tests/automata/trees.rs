//! Trees and their automata: known answers, text that is wrong, and sizes.

use crate::limits;
use fa_automata::{Limits, Tree, TreeAcceptor, TreeTransducer};

fn tree(text: &str) -> Tree {
    Tree::parse(text).unwrap()
}

fn acceptor(lines: &str) -> TreeAcceptor {
    TreeAcceptor::parse(&lines.replace(';', "\n")).unwrap()
}

fn transducer(lines: &str) -> TreeTransducer {
    TreeTransducer::parse(&lines.replace(';', "\n")).unwrap()
}

#[test]
fn true_boolean_trees_need_two_states() {
    let truth = acceptor(
        "t -> 1; f -> 0; not(0) -> 1; not(1) -> 0; final 1
         and(1, 1) -> 1; and(0, 0) -> 0; and(0, 1) -> 0; and(1, 0) -> 0
         or(0, 0) -> 0; or(1, 1) -> 1; or(0, 1) -> 1; or(1, 0) -> 1",
    );
    assert!(
        truth.accepts(&tree("and(or(f, t), not(f))")) && !truth.accepts(&tree("or(f, not(t))"))
    );
    assert_eq!(truth.determinise(limits()).unwrap().state_count(), 2);
    let falsity = truth.complement(limits()).unwrap();
    assert_eq!((falsity.state_count(), falsity.example(limits()).unwrap()), (2, Some(tree("f"))));
    assert!(truth.intersection(&falsity, limits()).unwrap().is_empty() && !truth.is_empty());
}

#[test]
fn a_top_down_acceptor_may_have_to_guess() {
    let either = acceptor("initial s; s -> f(p, q); s -> f(q, p); p -> a; q -> b");
    let accepted = ["f(a, b)", "f(b, a)", "f(a, a)", "f(b, b)"].map(|it| either.accepts(&tree(it)));
    assert_eq!(accepted, [true, true, false, false]);
    let message = either.determinise_top_down(limits()).unwrap_err().to_string();
    assert!(message.starts_with("no deterministic top-down acceptor"), "{message}");
    assert!(message.contains("`f(a, a)`") || message.contains("`f(b, b)`"), "{message}");
}

#[test]
fn a_rule_that_copies_has_a_domain_but_no_image() {
    let doubling = transducer("initial q; q(a) -> a; q(g(x)) -> f(q(x), q(x)); symbols b");
    assert_eq!(doubling.apply(&tree("g(g(a))"), limits()).unwrap(), [tree("f(f(a, a), f(a, a))")]);
    let domain = doubling.domain(limits()).unwrap();
    assert!(domain.accepts(&tree("g(g(a))")) && !domain.accepts(&tree("g(b)")));
    let refusal = "line 3: in `q(g(x)) -> f(q(x), q(x))`, a subtree is copied, and this needs a linear transducer";
    assert_eq!(doubling.image(&domain, limits()).unwrap_err().to_string(), refusal);
    assert_eq!(doubling.to_bottom_up().unwrap_err().to_string(), refusal);
}

#[test]
fn top_down_copies_before_it_chooses_and_bottom_up_after() {
    let count = |lines| transducer(lines).apply(&tree("g(a)"), limits()).unwrap().len();
    assert_eq!(count("initial q; q(a) -> b; q(a) -> c; q(g(x)) -> f(q(x), q(x))"), 4);
    assert_eq!(count("final q; a -> q(b); a -> q(c); g(q(x)) -> q(f(x, x))"), 2);
    // And only bottom-up reads what it drops.
    assert_eq!((count("initial q; q(g(x)) -> b"), count("final q; g(q(x)) -> q(b)")), (1, 0));
}

#[test]
fn any_name_comes_back_from_its_text() {
    for name in ["", "a b", "#", "->", "-", "é→", "\"\\\n\r", "(,)", "\\", "final", "\u{FEFF}"] {
        let named = Tree::new(name, [Tree::new(name, []), tree("g(b)")]);
        assert_eq!(tree(&named.to_string()), named);
        let leaf = Tree::new(name, []);
        let acceptor = TreeAcceptor::parse(&format!("{leaf}->q # why\nfinal q")).unwrap();
        assert!(TreeAcceptor::parse(&acceptor.to_top_down()).unwrap().accepts(&leaf));
    }
    assert_eq!(tree("\u{FEFF} f (a, # one\r\n g( b ) )\n").to_string(), "f(a, g(b))");
    let copy = transducer("initial q; q(g(y)) -> f(x0, q(y)); q(a) -> a").to_string();
    assert_eq!(transducer(&copy).apply(&tree("g(a)"), limits()).unwrap(), [tree("f(x0, a)")]);
}

#[test]
fn wrong_text_gets_its_place() {
    for (text, expected) in [
        ("", "line 1, column 1: expected a name, found the end"),
        ("f(a", "line 1, column 4: expected `,` or `)`, found the end"),
        ("f(é,\r\n é,)", "line 2, column 4: expected a name, found `)`"),
        ("f()", "line 1, column 3: expected a name, found `)`"),
        ("a\rb", "line 2, column 1: expected the end, found `b`"),
        ("\"a\n\"", "line 1, column 3: expected a closing `\"`, found `\\n`"),
    ] {
        assert_eq!(Tree::parse(text).unwrap_err().to_string(), expected);
    }
    for (text, expected) in [
        ("a -> q\nb q", "line 2, column 3: expected `->`, found `q`"),
        ("a -> q r", "line 1, column 8: expected the end"),
        ("\nf(g(q)) -> q", "line 2: in `f(g(q)) -> q`, expected a bottom-up rule"),
        ("q -> f(q)", "top-down ones need an `initial` line"),
        ("final q\ninitial q", "line 2: rules are bottom-up, with `final`, or top-down"),
    ] {
        let message = TreeAcceptor::parse(text).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
    for (text, expected) in [
        ("q(a) -> a", "needs a line `initial q`"),
        ("initial q\nq -> a", "line 2: in `q -> a`, expected a left side"),
        ("initial q\nq(f(x, x)) -> a", "the variable `x` is on the left twice"),
        ("initial q\nq(f(x)) -> g(x, a)", "the variable `x` needs a state"),
        ("final q\nf(x) -> q(x)", "line 2: in `f(x) -> q(x)`, expected a rule"),
        ("final q\nf(q(x), y) -> q(x)", "expected a rule"),
    ] {
        let message = TreeTransducer::parse(text).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn a_deep_tree_needs_no_deep_stack() {
    let run = || {
        let nested = |name: &str| format!("{name}(").repeat(30_000) + "a" + &")".repeat(30_000);
        let deep = tree(&nested("g"));
        assert_eq!((deep.to_string(), deep.children().len()), (nested("g"), 1));
        assert!(acceptor("a -> q; g(q) -> q; final q").accepts(&deep));
        let renamed = transducer("initial q; q(a) -> a; q(g(x)) -> h(q(x))").apply(&deep, limits());
        assert!(renamed.unwrap() == [tree(&nested("h"))]);
        let image = transducer(&format!("initial q; q(a) -> {deep}"))
            .image(&acceptor("a -> q; final q"), limits());
        assert!(image.unwrap().example(limits()).unwrap() == Some(deep));
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(run).unwrap().join().unwrap();
}

#[test]
fn what_grows_too_large_is_an_error() {
    let few = Limits::with_states(50);
    let refusal =
        |result: Result<TreeAcceptor, fa_automata::Error>| result.unwrap_err().to_string();
    // The tenth symbol from the root is a `g`.
    let steps: String =
        (1..10).map(|at| format!("g({at}) -> {0}; h({at}) -> {0};", at + 1)).collect();
    let tenth = acceptor(&format!("a -> 0; g(0) -> 0; h(0) -> 0; g(0) -> 1; {steps} final 10"));
    assert_eq!(tenth.determinise(limits()).unwrap().state_count(), 1024);
    assert!(refusal(tenth.determinise(few)).contains("limit of 50 states"));
    assert!(
        refusal(tenth.intersection(&tenth, Limits::with_states(5))).contains("limit of 5 states")
    );
    let wide = acceptor(&format!("a -> q; symbols f({}_)", "_, ".repeat(9_999)));
    assert!(refusal(wide.complement(few)).contains("the complement would pass the limit"));

    let doubling = transducer("initial q; q(a) -> a; q(g(x)) -> f(q(x), q(x))");
    let tall = tree(&("g(".repeat(99) + "a" + &")".repeat(99)));
    assert!(
        doubling.apply(&tall, limits()).unwrap_err().to_string().contains("would pass the limit")
    );
    // The 2⁹⁹ outputs for a subtree that is dropped are never made.
    let dropping =
        transducer("final s; a -> q(a); g(q(x)) -> q(g(x)); g(q(x)) -> q(h(x)); g(q(x)) -> s(b)");
    assert_eq!(dropping.apply(&tall, limits()).unwrap(), [tree("b")]);
}

#[test]
fn machines_without_choices_may_have_many_states() {
    const STATES: usize = 6000;
    let lines = |rule: fn(usize) -> String| (0..STATES).map(rule).collect::<String>();
    let chain = acceptor(&format!(
        "a -> 0; final {STATES} {STATES};{}",
        lines(|at| format!("g({at}) -> {};", at + 1))
    ));
    let same = transducer(&format!(
        "initial {STATES}; 0(a) -> a;{}",
        lines(|at| format!("{}(g(x)) -> g({at}(x));", at + 1))
    ));
    let only = chain.example(limits()).unwrap().unwrap();
    assert!(same.apply(&only, limits()).unwrap() == std::slice::from_ref(&only));
    let results = [
        chain.determinise(limits()),
        chain.determinise_top_down(limits()),
        same.domain(limits()),
        same.image(&chain, limits()),
    ];
    for result in results.map(Result::unwrap) {
        assert!(result.accepts(&only) && result.state_count() == STATES + 1);
    }
    assert!(chain.to_string().starts_with("final q0\n"));
}

#[test]
fn a_message_shows_only_the_start_of_a_large_tree() {
    let message = TreeAcceptor::parse(&format!("{}a{} -> q", "g(".repeat(9999), ")".repeat(9999)));
    let message = message.unwrap_err().to_string();
    assert!(message.len() < 500 && message.contains("g(g(... -> q`"), "{message}");
}
