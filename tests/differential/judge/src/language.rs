//! The texts that one rule matches, found by running the NFAs of `regex-automata`.
//!
//! Its DFAs would do for matches alone, but they have no Unicode `\b` and cannot say whether a
//! text could still begin a match.

use crate::Refusal;
use crate::alphabet::{Alphabet, Neighbour};
use crate::rules::is_lazy;
use regex_automata::nfa::thompson::{self, NFA, State};
use regex_automata::util::primitives::StateID;
use regex_syntax::hir::Hir;
use std::collections::{BTreeMap, BTreeSet};

/// The most states in any automaton of the judge.
const STATE_LIMIT: usize = 5000;

/// Numbers keys in the order in which they are met.
pub(crate) struct Numbering<K> {
    pub keys: Vec<K>,
    numbers: BTreeMap<K, usize>,
}

impl<K: Ord + Clone> Numbering<K> {
    pub fn new() -> Self {
        Self { keys: Vec::new(), numbers: BTreeMap::new() }
    }

    pub fn number(&mut self, key: K) -> usize {
        *self.numbers.entry(key).or_insert_with_key(|key| {
            self.keys.push(key.clone());
            self.keys.len() - 1
        })
    }

    /// The key with this number, if there is one yet.
    pub fn get(&self, number: usize) -> Result<Option<K>, Refusal> {
        if self.keys.len() > STATE_LIMIT {
            return Err(Refusal::TooLargeToJudge);
        }
        Ok(self.keys.get(number).cloned())
    }
}

/// A DFA in which every state can still reach a match.
pub(crate) struct Language {
    /// By the neighbour behind.
    pub starts: [Option<usize>; Neighbour::COUNT],
    /// By state and symbol.
    pub next: Vec<Vec<Option<usize>>>,
    /// For each state, the bits of the neighbours ahead with which it matches.
    pub accepts: Vec<u8>,
}

pub(crate) fn compile(hir: &Hir) -> NFA {
    let config = thompson::Config::new().utf8(false);
    thompson::Compiler::new().configure(config).build_from_hir(hir).expect("a valid pattern")
}

type Threads = Vec<StateID>;

struct Part {
    nfa: NFA,
    lazy: bool,
    /// Whether the text must match it, or must not.
    wanted: bool,
}

impl Language {
    /// The texts that match each pattern paired with `true`, and none paired with `false`.
    pub fn new(alphabet: &Alphabet, patterns: &[(&Hir, bool)]) -> Result<Self, Refusal> {
        let part = |&(hir, wanted)| Part { nfa: compile(hir), lazy: is_lazy(hir), wanted };
        let parts: Vec<Part> = patterns.iter().map(part).collect();
        let looks = parts.iter().any(|part| !part.nfa.look_set_any().is_empty());
        let seen = |neighbour| if looks { neighbour } else { Neighbour::Edge };

        let mut states = Numbering::<(Neighbour, Vec<Threads>)>::new();
        let mut language = Self { starts: Default::default(), next: vec![], accepts: vec![] };
        for &behind in &alphabet.neighbours {
            let threads = parts.iter().map(|part| vec![part.nfa.start_anchored()]).collect();
            language.starts[behind as usize] = Some(states.number((seen(behind), threads)));
        }
        let aheads: BTreeSet<_> = alphabet.neighbours.iter().map(|&ahead| seen(ahead)).collect();
        while let Some((behind, threads)) = states.get(language.next.len())? {
            let (mut row, mut accepts) = (vec![None; alphabet.symbols.len()], 0);
            for &ahead in &aheads {
                let close = |(part, threads): (&Part, &Threads)| part.close(threads, behind, ahead);
                let closed: Vec<_> = parts.iter().zip(&threads).map(close).collect();
                if parts.iter().zip(&closed).all(|(part, (_, matched))| part.wanted == *matched) {
                    accepts |= if looks { ahead.bit() } else { u8::MAX };
                }
                for (target, symbol) in row.iter_mut().zip(&alphabet.symbols) {
                    if seen(symbol.ahead) == ahead {
                        let threads = advance(&parts, &closed, &symbol.members[0]);
                        *target = threads.map(|all| states.number((seen(symbol.behind), all)));
                    }
                }
            }
            language.next.push(row);
            language.accepts.push(accepts);
        }
        language.drop_hopeless_states();
        Ok(language)
    }

    /// How many symbols the shortest match has.
    pub fn shortest(&self) -> Option<usize> {
        let mut states: BTreeSet<usize> = self.starts.iter().flatten().copied().collect();
        (0..self.next.len()).find(|_| {
            let matched = states.iter().any(|&state| self.accepts[state] != 0);
            states =
                states.iter().flat_map(|&state| &self.next[state]).flatten().copied().collect();
            matched
        })
    }

    fn drop_hopeless_states(&mut self) {
        let mut hopeful: Vec<bool> = self.accepts.iter().map(|&accepts| accepts != 0).collect();
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for (state, row) in self.next.iter().enumerate().rev() {
                if !hopeful[state] && row.iter().flatten().any(|&target| hopeful[target]) {
                    (hopeful[state], changed) = (true, true);
                }
            }
        }
        for target in self.next.iter_mut().flatten().chain(&mut self.starts) {
            *target = target.filter(|&target| hopeful[target]);
        }
    }
}

/// The threads of each part after `bytes`, unless a wanted part has none.
fn advance(parts: &[Part], closed: &[(Threads, bool)], bytes: &[u8]) -> Option<Vec<Threads>> {
    let mut all = Vec::new();
    for (part, (threads, _)) in parts.iter().zip(closed) {
        let mut threads = part.step(threads, bytes[0]);
        if part.wanted && threads.is_empty() {
            return None;
        }
        for &byte in &bytes[1..] {
            // No assertion stands inside a character, so the neighbours do not matter.
            threads = part.step(&part.close(&threads, Neighbour::Edge, Neighbour::Edge).0, byte);
        }
        all.push(threads);
    }
    Some(all)
}

impl Part {
    /// The consuming states that `threads` reach, most preferred first, and whether one matches.
    fn close(&self, threads: &[StateID], behind: Neighbour, ahead: Neighbour) -> (Threads, bool) {
        let (mut closed, mut matched, mut visited) = (Vec::new(), false, BTreeSet::new());
        let mut stack: Threads = threads.iter().rev().copied().collect();
        while let Some(id) = stack.pop() {
            match self.nfa.state(id) {
                _ if !visited.insert(id) => {}
                State::Match { .. } if self.lazy => return (closed, true),
                State::Match { .. } => matched = true,
                State::Look { look, next } => {
                    stack.extend(behind.allows(*look, ahead).then_some(next));
                }
                State::Union { alternates } => stack.extend(alternates.iter().rev()),
                State::BinaryUnion { alt1, alt2 } => stack.extend([alt2, alt1]),
                State::Capture { next, .. } => stack.push(*next),
                State::ByteRange { .. } | State::Sparse(_) | State::Dense(_) => closed.push(id),
                State::Fail => {}
            }
        }
        (closed, matched)
    }

    fn step(&self, closed: &[StateID], byte: u8) -> Threads {
        let mut threads = Vec::new();
        for &id in closed {
            let next = match self.nfa.state(id) {
                State::ByteRange { trans } => trans.matches_byte(byte).then_some(trans.next),
                State::Sparse(sparse) => sparse.matches_byte(byte),
                State::Dense(dense) => dense.matches_byte(byte),
                _ => None,
            };
            if let Some(next) = next.filter(|next| !threads.contains(next)) {
                threads.push(next);
            }
        }
        if !self.lazy && threads.len() > 1 {
            threads.sort();
        }
        threads
    }
}
