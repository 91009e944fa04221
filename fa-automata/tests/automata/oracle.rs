//! Slow, obvious answers, and seeded inputs to ask about.

use fa_automata::{Dfa, Nfa, StateId};
use regex_automata::nfa::thompson::pikevm::PikeVM;
use std::collections::BTreeMap;

/// A member of every class that the random patterns can tell apart.
pub const LETTERS: [char; 4] = ['a', 'b', 'é', '-'];

pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.0 >> 33) as usize % bound
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// A regex, with `extra` among its atoms.
    pub fn regex(&mut self, depth: usize, extra: &[&str]) -> String {
        let atoms = ["a", "a", "b", "b", "é", "ab", "[ab]", "[^a]", "()", "[a&&b]"];
        let repeats = ["*", "*", "+", "?", "{2}", "{0,2}", "{2,}", "{1,3}", "{0}"];
        match if depth == 0 { 0 } else { self.below(8) } {
            0 => self.pick(&[&atoms[..], extra].concat()).to_owned(),
            1..4 => self.regex(depth - 1, extra) + &self.regex(depth - 1, extra),
            4..6 => format!("({}|{})", self.regex(depth - 1, extra), self.regex(depth - 1, extra)),
            _ => format!("({}){}", self.regex(depth - 1, extra), self.pick(&repeats)),
        }
    }

    /// An NFA over a and b, with empty moves, useless states and any number of initial states.
    pub fn nfa(&mut self) -> Nfa {
        let mut nfa = Nfa::new();
        let states: Vec<StateId> = (0..=self.below(5)).map(|_| nfa.add_state()).collect();
        for _ in 0..=self.below(2) {
            nfa.set_initial(self.pick(&states));
            nfa.set_final(self.pick(&states));
        }
        for _ in 0..self.below(10) {
            let (from, to) = (self.pick(&states), self.pick(&states));
            match self.below(6) {
                0 => nfa.add_empty_move(from, to),
                1 => nfa.add_move(from, 'a'..='b', to),
                _ => nfa.add_move(from, self.pick(&['a', 'b']), to),
            }
        }
        nfa
    }
}

/// Every word of up to `longest` of `letters`, shortest first.
pub fn words(letters: &[char], longest: usize) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut done = 0;
    while words[done].chars().count() < longest {
        let stem = words[done].clone();
        words.extend(letters.iter().map(|letter| format!("{stem}{letter}")));
        done += 1;
    }
    words
}

/// Whether `regex-automata` finds that `regex` matches a word whole.
pub fn judge(regex: &str) -> impl FnMut(&str) -> bool + use<> {
    let machine = PikeVM::new(&format!("^(?:{regex})$")).unwrap();
    let mut cache = machine.create_cache();
    move |word| machine.is_match(&mut cache, word)
}

/// The size of the minimal DFA, by refining classes of states until nothing changes.
pub fn fewest_states(dfa: &Dfa) -> usize {
    let states: Vec<Option<StateId>> = dfa.states().map(Some).chain([None]).collect();
    let accepts = |state: Option<StateId>| state.is_some_and(|state| dfa.is_final(state));
    let mut class: BTreeMap<_, _> =
        states.iter().map(|&at| (at, usize::from(accepts(at)))).collect();
    let mut count = 0;
    loop {
        let mut numbers = BTreeMap::new();
        let refine = |&state: &Option<StateId>| {
            let row = LETTERS.map(|letter| class[&state.and_then(|at| dfa.next(at, letter))]);
            let fresh = numbers.len();
            (state, *numbers.entry((class[&state], row)).or_insert(fresh))
        };
        class = states.iter().map(refine).collect();
        if std::mem::replace(&mut count, numbers.len()) == numbers.len() {
            return count - 1;
        }
    }
}

/// Whether `word` has two accepting runs, by counting paths of each length.
pub fn has_two_runs(nfa: &Nfa, word: &str) -> bool {
    let letters: Vec<char> = word.chars().collect();
    let moves: Vec<_> = nfa.moves().collect();
    let mut paths: BTreeMap<_, _> = nfa.initial_states().iter().map(|&at| ((at, 0), 1)).collect();
    let mut runs = 0;
    // Long enough for a run with no cycle of empty moves, and for one with a single cycle.
    for _ in 0..(letters.len() + 2) * nfa.state_count() {
        let mut longer = BTreeMap::new();
        for (&(state, read), &count) in &paths {
            runs += if read == letters.len() && nfa.is_final(state) { count } else { 0 };
            let leaving = moves.iter().filter(|step| step.from == state);
            let steps = leaving.filter_map(|step| match &step.on {
                None => Some((step.to, read)),
                Some(set) => set.contains(*letters.get(read)?).then_some((step.to, read + 1)),
            });
            for step in steps.collect::<std::collections::BTreeSet<_>>() {
                let total = longer.entry(step).or_insert(0);
                *total = 2.min(*total + count);
            }
        }
        paths = longer;
    }
    runs > 1
}
