//! One pattern at each stage, and a plain way to run each.

use crate::machines::{Label, Limits, Matches, Nfa, StateId, SubsetKey, Subsets, Table, Tag};
use crate::pattern::{Case, Encoding, Reader, Side, Sides};
use std::collections::BTreeSet;

pub struct Stages {
    encoding: Encoding,
    sides: Sides,
    lazy: bool,
    nfa: Nfa,
    entry: StateId,
    pub textbook_dfa: Table<Matches>,
    pub dfa: Table<Matches>,
    pub minimal: Table<Matches>,
}

/// A place in the input, between units.
struct Place {
    offset: usize,
    behind: Side,
    ahead: Side,
    /// The unit ahead, except at the end.
    unit: Option<u32>,
}

impl Stages {
    pub fn new(regex: &str, utf8: bool) -> Self {
        let mut pattern = Reader::new(utf8).regex(regex, true, Case::Exact).unwrap().pattern;
        let (encoding, sides) = Encoding::choose(utf8, &[&pattern]);
        encoding.adapt(&mut pattern);
        let limits = Limits::default();
        let mut nfa = Nfa::new();
        let entry = nfa.add_pattern(&pattern, Tag(0), limits).unwrap();
        let [textbook_dfa, dfa] = [SubsetKey::Closure, SubsetKey::Important].map(|key| {
            let subsets = Subsets::build(&nfa, &[vec![entry]], &sides, key, limits);
            subsets.unwrap_or_else(|_| panic!("{regex:?} passed the limits")).table
        });
        let (lazy, minimal) = (pattern.is_lazy(), dfa.minimised());
        Self { encoding, sides, lazy, nfa, entry, textbook_dfa, dfa, minimal }
    }

    /// Where each stage ends the match that starts at `start`.
    pub fn ends(&self, text: &[u8], start: usize) -> [(&'static str, Option<usize>); 4] {
        let mut places = self.places(text);
        places.retain(|place| place.offset >= start);
        [
            ("NFA", self.search_nfa(&places)),
            ("textbook DFA", walk(&self.textbook_dfa, &places)),
            ("DFA", walk(&self.dfa, &places)),
            ("minimal DFA", walk(&self.minimal, &places)),
        ]
    }

    fn places(&self, text: &[u8]) -> Vec<Place> {
        let mut units: Vec<(usize, u32)> = match self.encoding {
            Encoding::Text => {
                str::from_utf8(text).unwrap().char_indices().map(|(at, c)| (at, c.into())).collect()
            }
            _ => text.iter().map(|&byte| byte.into()).enumerate().collect(),
        };
        if self.encoding == Encoding::MarkedBytes {
            let characters = str::from_utf8(text).unwrap().char_indices();
            for (at, wide) in characters.filter(|(_, character)| !character.is_ascii()) {
                let mark = if regex_syntax::is_word_character(wide) { 256 } else { 512 };
                units[at].1 += mark;
                units[at + wide.len_utf8() - 1].1 += mark;
            }
        }
        let (mut places, mut behind) = (Vec::new(), Side::Edge);
        for (offset, unit) in units {
            let (ahead, then_behind) = self.sides.of(unit);
            places.push(Place { offset, behind, ahead, unit: Some(unit) });
            behind = then_behind;
        }
        places.push(Place { offset: text.len(), behind, ahead: Side::Edge, unit: None });
        places
    }

    /// Backtracks in order of preference: to the first match if lazy, or else through them all.
    fn search_nfa(&self, places: &[Place]) -> Option<usize> {
        let (mut stack, mut tried, mut longest) = (vec![(self.entry, 0)], BTreeSet::new(), None);
        while let Some((id, at)) = stack.pop() {
            if !tried.insert((id, at)) {
                continue;
            }
            let (state, place) = (&self.nfa.states[id.index()], &places[at]);
            if state.accept.is_some() {
                longest = longest.max(Some(place.offset));
                if self.lazy {
                    break;
                }
            }
            for (label, to) in state.edges.iter().rev() {
                let next = match label {
                    Label::Empty => Some(at),
                    Label::Look(look) => look.holds(place.behind, place.ahead).then_some(at),
                    Label::Set(set) => place.unit.filter(|&u| set.contains_unit(u)).map(|_| at + 1),
                };
                stack.extend(next.map(|next| (*to, next)));
            }
        }
        longest
    }
}

fn walk(table: &Table<Matches>, places: &[Place]) -> Option<usize> {
    let (mut state, mut longest) = (table.starts[places[0].behind as usize], None);
    for place in places {
        let Some(matches) = table.labels.get(state.index()) else { break };
        if matches.iter().any(|(_, aheads)| aheads.contains(place.ahead)) {
            longest = Some(place.offset);
        }
        let Some(unit) = place.unit else { break };
        state = table.next(state, table.alphabet.symbol(unit));
    }
    longest
}
