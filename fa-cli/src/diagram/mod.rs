//! An automaton made ready to show, and the formats in which it can be written.

mod listing;
mod picture;

use fa_gen::automata::{CharSet, Move, Nfa};
use std::collections::BTreeMap;

pub struct Diagram {
    pub nodes: Vec<Node>,
    /// The initial states, each with the modes that start there, if there is more than one start.
    pub entries: Vec<(Option<String>, usize)>,
    /// In order of the state that they leave.
    pub edges: Vec<Edge>,
}

pub struct Node {
    pub is_final: bool,
    /// The tokens that it accepts, or the set for which it stands.
    pub note: Option<String>,
}

pub struct Edge {
    pub from: usize,
    /// A regex for what it reads, or `None` for an empty move.
    pub label: Option<String>,
    pub to: usize,
}

impl Edge {
    /// The label for a person.
    fn caption(&self) -> String {
        match self.label.as_deref() {
            None => "ε".to_owned(),
            Some("ε") => "[ε]".to_owned(),
            Some(class) => shortened(class),
        }
    }
}

/// `class`, cut if it is large and has no short name.
pub fn shortened(class: &str) -> String {
    const LONGEST: usize = 48;
    const LONGEST_ESCAPE: usize = r"\p{XID_Continue}".len();
    let Some((cut, _)) = class.char_indices().nth(LONGEST) else { return class.to_owned() };
    let escape = class[..cut].rfind('\\').filter(|escape| cut - escape < LONGEST_ESCAPE);
    format!("{}…]", &class[..escape.unwrap_or(cut)])
}

impl Diagram {
    pub fn of_nfa(nfa: &Nfa) -> Self {
        let mut merged: BTreeMap<(usize, usize, bool), CharSet> = BTreeMap::new();
        for Move { from, on, to } in nfa.moves() {
            let set = merged.entry((from.index(), to.index(), on.is_some())).or_default();
            let on = on.unwrap_or_default();
            *set = if set.is_empty() { on } else { set.union(&on) };
        }
        // To find the name of a large class is slow, and many edges have the same one.
        let mut names: BTreeMap<CharSet, String> = BTreeMap::new();
        let edge = |((from, to, reads), set): ((_, _, bool), _)| {
            let label =
                reads.then(|| names.entry(set).or_insert_with_key(CharSet::to_string).clone());
            Edge { from, label, to }
        };
        Self {
            nodes: nfa.states().map(|at| Node { is_final: nfa.is_final(at), note: None }).collect(),
            entries: nfa.initial_states().iter().map(|state| (None, state.index())).collect(),
            edges: merged.into_iter().map(edge).collect(),
        }
    }

    pub fn with_sets(mut self, sets: &[String]) -> Self {
        self.nodes.iter_mut().zip(sets).for_each(|(node, set)| node.note = Some(set.clone()));
        self
    }
}
