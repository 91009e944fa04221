//! Automata whose answers are known. State counts leave the dead state out.

use crate::{dfa, limits, minimal, nfa, pattern};
use fa_automata::{Grammar, Next, Nfa, Positions, StateId};
use std::collections::BTreeSet;

#[test]
fn a_letter_counted_from_the_end_needs_exponentially_many_states() {
    for k in 1..=9 {
        let forwards = nfa(&format!("[ab]*b[ab]{{{}}}", k - 1));
        assert_eq!(minimal(&forwards).state_count(), 1 << k);
        assert_eq!(minimal(&forwards.reversed()).state_count(), k + 1);
    }
}

#[test]
fn first_last_and_follow() {
    let positions = Positions::of_pattern(&pattern("(a|bc)*(de)+f"), limits()).unwrap();
    let letters = |list: &[usize]| -> String {
        list.iter().map(|&position| positions.characters(position).to_string()).collect()
    };
    assert!(!positions.is_nullable());
    assert_eq!(letters(positions.first()), "abd");
    assert_eq!(letters(positions.last()), "f");
    let follows: Vec<_> = (1..=positions.count()).map(|at| letters(positions.follow(at))).collect();
    assert_eq!(follows, ["abd", "c", "abd", "e", "df", ""]);
}

#[test]
fn berry_sethi_states() {
    let positions = Positions::of_pattern(&pattern("(a|bb)*(ac)+"), limits()).unwrap();
    let built = positions.berry_sethi(limits()).unwrap();
    let [a1, b2, b3, a4, c5] = [1, 2, 3, 4, 5].map(Next::Position);
    let subsets: Vec<_> = built.dfa().states().map(|state| built.subset(state)).collect();
    assert_eq!(subsets, [&[a1, b2, a4][..], &[a1, b2, a4, c5], &[b3], &[a4, Next::End], &[c5]]);
}

#[test]
fn a_king_on_a_small_board() {
    let mut board = Nfa::new();
    let squares: [StateId; 9] = std::array::from_fn(|_| board.add_state());
    for (from, to) in (0..9_usize).flat_map(|from| (0..9).map(move |to| (from, to))) {
        if (from / 3).abs_diff(to / 3).max((from % 3).abs_diff(to % 3)) == 1 {
            board.add_move(squares[from], if (to + 1) % 2 == 0 { 'r' } else { 'b' }, squares[to]);
        }
    }
    board.set_initial(squares[0]);
    board.set_final(squares[8]);
    let built = board.subsets(limits()).unwrap();
    let name = |state| built.subset(state).iter().map(|at| (at.index() + 1).to_string()).collect();
    let names: BTreeSet<String> = built.dfa().states().map(name).collect();
    assert_eq!(Vec::from_iter(names), ["1", "1357", "13579", "1379", "24", "2468", "5"]);
    assert!(board.accepts("rbb") && built.dfa().accepts("rbb") && !board.accepts("rb"));
}

#[test]
fn closure_and_removal_of_empty_moves() {
    let mut nfa = Nfa::new();
    let [a, b, c, d, e, f] = std::array::from_fn(|_| nfa.add_state());
    nfa.set_initial(a);
    nfa.set_final(d);
    let moves = [(a, '0', e), (a, '1', b), (b, '1', c), (c, '1', d), (e, '0', f), (f, '0', d)];
    moves.into_iter().for_each(|(from, on, to)| nfa.add_move(from, on, to));
    [(b, d), (e, b), (e, c)].into_iter().for_each(|(from, to)| nfa.add_empty_move(from, to));
    assert_eq!(nfa.closure([e]), [b, c, d, e]);
    assert_eq!(nfa.run("01"), [c, d]);

    let direct = nfa.without_empty_moves(limits()).unwrap();
    assert_eq!(direct.states().filter(|&at| direct.is_final(at)).collect::<Vec<_>>(), [b, d, e]);
    let on_one = direct.moves().filter(|step| step.from == e && step.on == Some('1'.into()));
    assert_eq!(on_one.map(|step| step.to).collect::<Vec<_>>(), [c, d]);
}

#[test]
fn useless_states_go() {
    let mut nfa = Nfa::new();
    let [unreached, start, stuck, end] = std::array::from_fn(|_| nfa.add_state());
    nfa.set_initial(start);
    nfa.set_final(end);
    for (from, to) in [(unreached, end), (start, stuck), (start, end)] {
        nfa.add_move(from, 'x', to);
    }
    let trimmed = nfa.trimmed();
    assert_eq!((trimmed.state_count(), trimmed.moves().count()), (2, 1));
}

#[test]
fn the_words_that_contain_bb() {
    let grammar = Grammar::parse("p -> a p | b p | b q\nq -> b r\nr -> a r | b r | ε").unwrap();
    let automaton = grammar.to_nfa(limits()).unwrap();
    assert_eq!(minimal(&automaton), dfa("[ab]*bb[ab]*"));
    assert_eq!(automaton.ambiguous_word(limits()).unwrap().as_deref(), Some("bbb"));
    assert_eq!(automaton.search("abbb").collect::<Vec<_>>(), [3, 4]);
    assert_eq!(minimal(&automaton).to_nfa().ambiguous_word(limits()), Ok(None));
}

#[test]
fn a_left_linear_grammar() {
    let grammar = Grammar::parse("S -> A a | A b\nA -> B b\nB -> B a | B b | ε").unwrap();
    assert_eq!(minimal(&grammar.to_nfa(limits()).unwrap()), dfa("[ab]*b[ab]"));
}

#[test]
fn the_words_with_both_ab_and_ba() {
    let both = dfa("[ab]*ab[ab]*").intersection(&dfa("[ab]*ba[ab]*"), limits()).unwrap();
    assert_eq!(both.minimised().state_count(), 6);
}

#[test]
fn complement_determinises_first() {
    let mut nfa = Nfa::new();
    let [start, accepting, rejecting] = std::array::from_fn(|_| nfa.add_state());
    nfa.set_initial(start);
    nfa.set_final(accepting);
    nfa.add_move(start, 'a', accepting);
    nfa.add_move(start, 'a', rejecting);
    let complement = nfa.complement(limits()).unwrap();
    assert!(!complement.accepts("a") && complement.accepts("") && complement.accepts("aa"));
}

#[test]
fn the_empty_language_has_no_state() {
    let nothing = minimal(&Nfa::new());
    assert_eq!((nothing.state_count(), nothing.initial_state()), (0, None));
    assert!(nothing.is_empty() && nothing.is_finite());
    assert_eq!(nothing.complement().minimised(), dfa("(?s).*"));
    assert_eq!(dfa("(?s).*").complement().minimised(), nothing);
}

#[test]
fn a_lazy_pattern_stops_where_a_scanner_would() {
    assert_eq!(dfa(r"/\*(?s:.)*?\*/"), dfa(r"/\*([^*]|\*+[^*/])*\*+/"));
}
