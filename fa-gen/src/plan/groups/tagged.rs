//! A tagged DFA (Laurikari, 2000) for one rule.
//!
//! A state is the list of NFA states that a backtracking matcher would try, in its order. Each of those
//! *threads* has a class for each tag, and threads of one class share a register. Classes are numbered
//! as they first occur, which keeps the states finite. A tag is stored only once the next character has
//! shown that its thread goes on, so most loops store nothing.

use super::anchors::TagId;
use super::registers::{self, END, HERE, Move, Register, UNSET};
use crate::machines::{Alphabet, Interner, Label, Nfa, StateId, Symbol, Tag};
use crate::pattern::{CharSet, Mark, Pattern, Side};
use crate::plan::VectorRun;
use crate::spec::Spec;

/// What to store, and where to go on.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Step {
    pub moves: Vec<Move>,
    /// `None` once the tags are in their first registers.
    pub next: Option<StateId>,
}

/// `None` stands for what cannot come in a token that matches.
pub(crate) struct Row {
    pub by_symbol: Vec<Option<Step>>,
    /// At the token's end, for each side ahead.
    pub at_end: [Option<Step>; 7],
    /// How to step over bytes on which the state stays as it is.
    pub run: Option<VectorRun>,
}

pub(crate) struct Finder {
    pub tags: usize,
    pub alphabet: Alphabet,
    pub rows: Vec<Row>,
    /// For each side behind the token.
    pub starts: [StateId; 7],
}

impl Step {
    /// The step by which `state` does nothing.
    pub fn stay(state: usize) -> Self {
        Self { moves: Vec::new(), next: Some(StateId::new(state)) }
    }
}

impl Finder {
    /// `None` if it passes the limits.
    pub(super) fn new(spec: &Spec, pattern: &Pattern, tags: &[Mark]) -> Option<Self> {
        let (mut nfa, limits) = (Nfa::new(), spec.options.limits);
        let start = nfa.add_pattern(pattern, Tag(0), limits).ok()?;
        let mut builder = Builder::new(spec, &nfa, tags);
        let first: Vec<u32> = [start.0].into_iter().chain(tags.iter().map(|_| NO_CLASS)).collect();
        let starts = Side::ALL.map(|behind| builder.state(first.clone(), behind));
        let mut rows = Vec::new();
        while rows.len() < builder.keys.len() {
            rows.push(builder.row(rows.len()));
            if builder.keys.len() > limits.states() || builder.work > limits.steps() {
                return None;
            }
        }
        let mut finder = Self { tags: tags.len(), alphabet: builder.alphabet, rows, starts };
        finder.stop_early();
        finder.skip_covered();
        finder.drop_unreachable();
        finder.find_runs(spec.encoding);
        finder.merge_symbols();
        Some(finder)
    }

    pub fn register_count(&self) -> usize {
        let steps = self.rows.iter().flat_map(|row| row.by_symbol.iter().flatten());
        let last = registers::of_class(TagId(self.tags - 1), 0, self.tags);
        steps.flat_map(|step| &step.moves).fold(last.0, |most, each| most.max(each.0.0)) + 1
    }
}

/// The class of a tag that has not been passed, or that is sure to be passed again.
const NO_CLASS: u32 = u32::MAX;

/// An NFA state that consumes or accepts, as some thread gets to it.
struct Arrival<'k> {
    state: usize,
    classes: &'k [u32],
    /// The tags on the way.
    passed: Vec<TagId>,
}

struct Builder<'a> {
    spec: &'a Spec,
    nfa: &'a Nfa,
    tags: &'a [Mark],
    alphabet: Alphabet,
    has_assertions: bool,
    /// For each NFA state that consumes: its symbols, and its target.
    consumes: Vec<Option<(Vec<Symbol>, StateId)>>,
    /// For each tag and NFA state, whether some way to the end leaves the tag as it is.
    is_live: Vec<Vec<bool>>,
    /// For each state: each thread's NFA state and classes, and last the side behind.
    keys: Interner,
    work: usize,
}

impl<'a> Builder<'a> {
    fn new(spec: &'a Spec, nfa: &'a Nfa, tags: &'a [Mark]) -> Self {
        let labels = || nfa.states.iter().flat_map(|state| &state.edges).map(|edge| &edge.0);
        let has_assertions =
            labels().any(|label| matches!(label, Label::Look(look) if look.mark().is_none()));
        let mut sets: Vec<&CharSet> = labels().filter_map(Label::set).collect();
        sets.dedup();
        sets.extend(spec.sides.sets().filter(|_| has_assertions));
        let alphabet = Alphabet::new(&sets);
        let consumes = nfa.states.iter().map(|state| {
            let (label, target) = state.edges.first()?;
            Some((alphabet.symbols_in(label.set()?), *target))
        });
        Self {
            consumes: consumes.collect(),
            is_live: tags.iter().map(|&tag| liveness(nfa, tag)).collect(),
            keys: Interner::default(),
            work: 0,
            spec,
            nfa,
            tags,
            alphabet,
            has_assertions,
        }
    }

    fn state(&mut self, mut threads: Vec<u32>, behind: Side) -> StateId {
        threads.push(if self.has_assertions { behind } else { Side::Other } as u32);
        self.work += threads.len();
        StateId::new(self.keys.intern(&threads))
    }

    fn row(&mut self, state: usize) -> Row {
        let mut threads = self.keys.get(state).to_vec();
        let behind = Side::ALL[threads.pop().unwrap_or(0) as usize];
        let mut row = Row {
            by_symbol: vec![None; self.alphabet.len()],
            at_end: Default::default(),
            run: None,
        };
        let (spec, has_assertions) = (self.spec, self.has_assertions);
        for ahead in spec.sides.possible().iter().filter(|&it| has_assertions || it == Side::Edge) {
            let arrivals = self.close(&threads, behind, ahead);
            let accepted = arrivals.iter().find(|it| self.nfa.states[it.state].accept.is_some());
            row.at_end[ahead as usize] = accepted.map(|arrival| self.last_step(arrival));
            let mut takers = vec![Vec::new(); self.alphabet.len()];
            for arrival in &arrivals {
                let Some((symbols, target)) = &self.consumes[arrival.state] else { continue };
                symbols.iter().for_each(|symbol| takers[symbol.index()].push((arrival, *target)));
            }
            for (symbol, takers) in
                self.alphabet.symbols().zip(takers).filter(|it| !it.1.is_empty())
            {
                let sides = spec.sides.of(self.alphabet.lowest(symbol));
                if !has_assertions || sides.0 == ahead {
                    row.by_symbol[symbol.index()] = Some(self.step(&takers, sides.1));
                }
            }
        }
        self.work += row.by_symbol.len();
        row
    }

    /// Where `threads` get without consuming, most preferred first.
    fn close<'k>(&mut self, threads: &'k [u32], behind: Side, ahead: Side) -> Vec<Arrival<'k>> {
        let (mut arrivals, mut is_visited) = (Vec::new(), vec![false; self.nfa.states.len()]);
        for thread in threads.chunks(1 + self.tags.len()) {
            let mut pending = vec![(thread[0] as usize, Vec::new())];
            while let Some((state, passed)) = pending.pop() {
                self.work += 4;
                if std::mem::replace(&mut is_visited[state], true) {
                    continue;
                }
                if self.consumes[state].is_some() || self.nfa.states[state].accept.is_some() {
                    arrivals.push(Arrival { state, classes: &thread[1..], passed });
                    continue;
                }
                for (label, target) in self.nfa.states[state].edges.iter().rev() {
                    let mut passed = passed.clone();
                    if let Label::Look(look) = label {
                        if !look.holds(behind, ahead) {
                            continue;
                        }
                        passed.extend(
                            self.tags.iter().position(|&it| Some(it) == look.mark()).map(TagId),
                        );
                    }
                    pending.push((target.index(), passed));
                }
            }
        }
        arrivals
    }

    /// Where `arrival` has the place of `tag`, if `here` holds the place of the walk.
    fn source(&self, arrival: &Arrival<'_>, tag: TagId, here: Register) -> Register {
        match arrival.classes[tag.0] {
            _ if arrival.passed.contains(&tag) => here,
            NO_CLASS => UNSET,
            class => registers::of_class(tag, class as usize, self.tags.len()),
        }
    }

    fn last_step(&self, arrival: &Arrival<'_>) -> Step {
        let count = self.tags.len();
        let store = |tag| (registers::of_class(tag, 0, count), self.source(arrival, tag, END));
        Step { moves: registers::in_turn((0..count).map(TagId).map(store).collect()), next: None }
    }

    /// The step on a symbol that takes each of `takers` to its target.
    fn step(&mut self, takers: &[(&Arrival<'_>, StateId)], behind: Side) -> Step {
        let count = self.tags.len();
        // For each tag, where each of its new classes comes from.
        let (mut sources, mut threads) = (vec![Vec::new(); count], Vec::new());
        for &(arrival, target) in takers {
            self.work += threads.len() / (1 + count);
            if threads.iter().step_by(1 + count).any(|&earlier| earlier == target.0) {
                continue;
            }
            threads.push(target.0);
            for (tag, sources) in sources.iter_mut().enumerate() {
                let source = self.source(arrival, TagId(tag), HERE);
                if source == UNSET || !self.is_live[tag][target.index()] {
                    threads.push(NO_CLASS);
                    continue;
                }
                let class =
                    sources.iter().position(|&known| known == source).unwrap_or(sources.len());
                sources.extend((class == sources.len()).then_some(source));
                threads.push(class as u32);
            }
        }
        let mut moves = Vec::new();
        for (tag, sources) in sources.into_iter().enumerate() {
            let classes = (0..).map(|class| registers::of_class(TagId(tag), class, count));
            moves.extend(classes.zip(sources));
        }
        Step { moves: registers::in_turn(moves), next: Some(self.state(threads, behind)) }
    }
}

/// For each NFA state, whether it can get to the end without passing `tag`.
fn liveness(nfa: &Nfa, tag: Mark) -> Vec<bool> {
    let mut sources = vec![Vec::new(); nfa.states.len()];
    for (from, state) in nfa.states.iter().enumerate() {
        for (label, to) in &state.edges {
            if !matches!(label, Label::Look(look) if look.mark() == Some(tag)) {
                sources[to.index()].push(from);
            }
        }
    }
    let mut is_live = vec![false; nfa.states.len()];
    let mut pending: Vec<_> =
        (0..is_live.len()).filter(|&at| nfa.states[at].accept.is_some()).collect();
    while let Some(state) = pending.pop() {
        if !std::mem::replace(&mut is_live[state], true) {
            pending.append(&mut sources[state]);
        }
    }
    is_live
}
