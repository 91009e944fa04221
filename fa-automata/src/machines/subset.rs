//! The subset construction, with assertions and lazy patterns.

use super::{Alphabet, CharSet, Interner, Label, Limits, Nfa, StateId, Symbol, Table, Tag};
use crate::ordered::{Map, Order};
use crate::pattern::{Side, SideSet, Sides};

/// The patterns that a DFA state accepts, in rising order, each with what may lie ahead of it.
pub type Matches = Vec<(Tag, SideSet)>;

/// Which NFA states tell subsets apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SubsetKey {
    /// The whole closure, as in the textbooks.
    Closure,
    /// Only those that accept or consume. This gives fewer subsets.
    Important,
}

/// The construction passed its limits.
pub struct Overflow {
    /// The last subsets made, from which a caller can tell what is multiplying.
    pub recent: Vec<Vec<StateId>>,
}

/// A DFA, and the subset for which each of its states stands.
pub struct Subsets {
    pub table: Table<Matches>,
    #[cfg(feature = "library")]
    keys: Interner,
}

/// Ends the key of a subset that is closed. One that waits on an assertion is not closed until
/// the next character is known; its key ends with the side behind it instead.
const CLOSED: u32 = u32::MAX;

impl Subsets {
    /// The table has a start for each of `entries` and each [`Side`] behind it, in that order.
    pub fn build(
        nfa: &Nfa,
        entries: &[Vec<StateId>],
        sides: &Sides,
        key: SubsetKey,
        limits: Limits,
    ) -> Result<Self, Overflow> {
        let (alphabet, mut builder) = Builder::new(nfa, sides, key);
        let mut starts = Vec::new();
        for entry in entries {
            let kernel: Vec<u32> = entry.iter().map(|state| state.0).collect();
            for side in Side::ALL {
                let behind = if builder.possible.contains(side) { side } else { Side::Other };
                starts.push(builder.state(&kernel, behind));
            }
        }
        let mut table = Table { alphabet, targets: Vec::new(), labels: Vec::new(), starts };
        while table.len() < builder.keys.len() {
            builder.add_row(&mut table);
            if builder.keys.len() > limits.states() || builder.steps > limits.steps() {
                let recent = builder.keys.len().saturating_sub(200)..builder.keys.len();
                let recent = recent.map(|state| members(&builder.keys, state)).collect();
                return Err(Overflow { recent });
            }
        }
        Ok(Self {
            table,
            #[cfg(feature = "library")]
            keys: builder.keys,
        })
    }

    #[cfg(feature = "library")]
    pub fn members(&self, state: StateId) -> Vec<StateId> {
        members(&self.keys, state.index())
    }
}

fn members(keys: &Interner, state: usize) -> Vec<StateId> {
    let key = keys.get(state);
    key[..key.len() - 1].iter().map(|&member| StateId(member)).collect()
}

struct Builder<'a> {
    nfa: &'a Nfa,
    key: SubsetKey,
    /// For each NFA state, its consuming edges: an index into `classes`, and a target.
    moves: Vec<Vec<(usize, u32)>>,
    classes: Vec<Vec<Symbol>>,
    /// How each symbol looks from ahead and from behind.
    sides: Vec<(Side, Side)>,
    possible: SideSet,
    keys: Interner,
    /// Kernels already closed, and the state that each gave.
    kernels: Interner,
    kernel_states: Vec<StateId>,
    /// The kernel that each symbol leads to, for the row being made.
    buckets: Vec<Vec<u32>>,
    /// The last closure that reached each NFA state.
    visited: Vec<usize>,
    closures: usize,
    steps: usize,
}

impl<'a> Builder<'a> {
    fn new(nfa: &'a Nfa, sides: &'a Sides, key: SubsetKey) -> (Alphabet, Self) {
        let mut sets: Vec<&CharSet> = Vec::new();
        let mut contents = Interner::default();
        // Copies of a large class share its memory, so each is read only once.
        let mut addresses = Map::new();
        let mut number = |set: &'a CharSet| {
            let mut by_content = || {
                let flat: Vec<u32> = set.units().iter().flat_map(|&(a, b)| [a, b]).collect();
                let id = contents.intern(&flat);
                if id == sets.len() {
                    sets.push(set);
                }
                id
            };
            match set.units().len() {
                0..8 => by_content(),
                _ => *addresses.or_insert_with(set.units().as_ptr(), by_content),
            }
        };
        let mut moves = vec![Vec::new(); nfa.states.len()];
        for (state, moves) in nfa.states.iter().zip(&mut moves) {
            for (label, to) in &state.edges {
                if let Label::Set(set) = label {
                    moves.push((number(set), to.0));
                }
            }
        }
        sets.extend(sides.sets());
        let alphabet = Alphabet::new(&sets);
        let builder = Self {
            nfa,
            key,
            moves,
            classes: sets.iter().map(|set| alphabet.symbols_in(set)).collect(),
            sides: alphabet.symbols().map(|symbol| sides.of(alphabet.lowest(symbol))).collect(),
            possible: sides.possible(),
            keys: Interner::default(),
            kernels: Interner::default(),
            kernel_states: Vec::new(),
            buckets: vec![Vec::new(); alphabet.len()],
            visited: vec![0; nfa.states.len()],
            closures: 0,
            steps: 0,
        };
        (alphabet, builder)
    }

    /// The states that `kernel` reaches without consuming, most preferred first. `None` if that
    /// depends on an assertion and `around` does not say what it sees.
    fn close(&mut self, kernel: &[u32], around: Option<(Side, Side)>) -> Option<Vec<u32>> {
        self.closures += 1;
        let mut closed = Vec::new();
        let mut stack = kernel.to_vec();
        stack.reverse();
        // A lazy pattern that has matched drops every thread that it prefers less.
        let mut settled = None;
        while let Some(id) = stack.pop() {
            self.steps += 2;
            let state = &self.nfa.states[id as usize];
            if self.visited[id as usize] == self.closures
                || settled.is_some() && state.lazy_group == settled
            {
                continue;
            }
            self.visited[id as usize] = self.closures;
            let mut important = self.key == SubsetKey::Closure;
            if state.accept.is_some() {
                (important, settled) = (true, state.lazy_group);
            }
            let mut edge = state.edges.len();
            while edge > 0 {
                edge -= 1;
                match &state.edges[edge] {
                    (Label::Set(_), _) => important = true,
                    (Label::Empty, to) => stack.push(to.0),
                    (Label::Look(look), to) => {
                        let (behind, ahead) = around?;
                        if look.holds(behind, ahead) {
                            stack.push(to.0);
                        }
                    }
                }
            }
            if important {
                closed.push(id);
            }
        }
        Some(closed)
    }

    /// The DFA state for `kernel`, made if it is new.
    fn state(&mut self, kernel: &[u32], behind: Side) -> StateId {
        let (mut key, last) = match self.close(kernel, None) {
            Some(closed) => (closed, CLOSED),
            None => (kernel.to_vec(), behind as u32),
        };
        if key.is_empty() {
            return StateId::DEAD;
        }
        // Order matters within a lazy pattern and nowhere else.
        let states = &self.nfa.states;
        self.steps += 3 * key.len();
        key.sort_by_key(|&id| match states[id as usize].lazy_group {
            Some(first) => first.0,
            None => id,
        });
        key.dedup();
        key.push(last);
        StateId::new(self.keys.intern(&key))
    }

    fn add_row(&mut self, table: &mut Table<Matches>) {
        let mut key = self.keys.get(table.len()).to_vec();
        let mut matches = Matches::new();
        match key.pop() {
            Some(behind) if behind != CLOSED => {
                for ahead in self.possible.iter() {
                    let closed = self.close(&key, Some((Side::ALL[behind as usize], ahead)));
                    let only = SideSet::default().with(ahead);
                    self.spread(&closed.unwrap_or_default(), only, &mut matches);
                }
            }
            _ => self.spread(&key, self.possible, &mut matches),
        }
        matches.order();
        matches.dedup_by(|later, earlier| {
            let same = later.0 == earlier.0;
            if same {
                earlier.1.0 |= later.1.0;
            }
            same
        });
        table.labels.push(matches);

        self.steps += 2 * self.buckets.len();
        for symbol in 0..self.buckets.len() {
            let target = match self.buckets[symbol].is_empty() {
                true => StateId::DEAD,
                false => self.drain_bucket(symbol),
            };
            table.targets.push(target);
        }
    }

    /// Notes what `closed` accepts and where it moves, given that one of `ahead` comes next.
    fn spread(&mut self, closed: &[u32], ahead: SideSet, matches: &mut Matches) {
        let any = ahead == self.possible;
        for &id in closed {
            if let Some(tag) = self.nfa.states[id as usize].accept {
                matches.push((tag, ahead));
            }
            for &(class, to) in &self.moves[id as usize] {
                self.steps += 1 + self.classes[class].len();
                for symbol in &self.classes[class] {
                    if any || ahead.contains(self.sides[symbol.0 as usize].0) {
                        self.buckets[symbol.0 as usize].push(to);
                    }
                }
            }
        }
    }

    fn drain_bucket(&mut self, symbol: usize) -> StateId {
        let behind = self.sides[symbol].1;
        let mut kernel = std::mem::take(&mut self.buckets[symbol]);
        kernel.push(behind as u32);
        self.steps += 4;
        let id = self.kernels.intern(&kernel);
        if id == self.kernel_states.len() {
            let state = self.state(&kernel[..kernel.len() - 1], behind);
            self.kernel_states.push(state);
        }
        kernel.clear();
        self.buckets[symbol] = kernel;
        self.kernel_states[id]
    }
}
