//! Right-linear and left-linear grammars, to and from automata.

mod read;
mod write;

use super::budget::check_nfa_size;
use crate::machines::{Error, Limits, Nfa, StateId};
use crate::pattern::CharSet;

/// The side of its rules on which a grammar has its nonterminals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Linearity {
    /// `A -> a b B`
    Right,
    /// `A -> B a b`
    Left,
}

/// A right-linear or left-linear grammar. [`parse`](Self::parse) reads what `Display` writes.
///
/// ```
/// use fa_automata::{Grammar, Limits};
///
/// let grammar = Grammar::parse(
///     r#"Number -> "0x" Digits
///        Digits -> [0-9a-f] Digits | [0-9a-f]"#,
/// )?;
/// assert!(grammar.to_nfa(Limits::default())?.accepts("0x1f"));
/// # Ok::<(), fa_automata::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grammar {
    linearity: Linearity,
    /// The first is the start symbol. Each has at least one alternative.
    nonterminals: Vec<Nonterminal>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Nonterminal {
    name: String,
    alternatives: Vec<Alternative>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Alternative {
    terminals: Vec<CharSet>,
    nonterminal: Option<usize>,
}

impl Grammar {
    /// Which kind it is. A grammar that is both counts as right-linear when it is read.
    pub fn linearity(&self) -> Linearity {
        self.linearity
    }

    /// An NFA for the language. Its first states are the nonterminals, in order of definition.
    ///
    /// # Errors
    /// If the NFA would pass the limits.
    pub fn to_nfa(&self, limits: Limits) -> Result<Nfa, Error> {
        // A left-linear grammar is the right-linear grammar of the reversed language, mirrored.
        let mirrored = self.linearity == Linearity::Left;
        let mut nfa = Nfa::with_states(self.nonterminals.len());
        nfa.set_initial(StateId::new(0));
        let mut end = None;
        for (head, nonterminal) in nfa.states().zip(&self.nonterminals) {
            for Alternative { terminals, nonterminal } in &nonterminal.alternatives {
                let mut terminals = terminals.clone();
                if mirrored {
                    terminals.reverse();
                }
                match (terminals.pop(), nonterminal.map(StateId::new)) {
                    (None, None) => nfa.set_final(head),
                    (None, Some(to)) => nfa.add_empty_move(head, to),
                    (Some(last), to) => {
                        let to = to.unwrap_or_else(|| *end.get_or_insert_with(|| nfa.add_state()));
                        check_nfa_size(nfa.state_count() + terminals.len(), limits)?;
                        let from = terminals.into_iter().fold(head, |from, set| {
                            let next = nfa.add_state();
                            nfa.add_move(from, set, next);
                            next
                        });
                        nfa.add_move(from, last, to);
                    }
                }
            }
        }
        if let Some(end) = end {
            nfa.set_final(end);
        }
        Ok(if mirrored { nfa.reversed() } else { nfa })
    }
}

impl Nfa {
    /// A grammar for this language, with a nonterminal for each useful state.
    pub fn to_grammar(&self, linearity: Linearity) -> Grammar {
        let mut nfa = match linearity {
            Linearity::Right => self.trimmed(),
            Linearity::Left => self.reversed().trimmed(),
        };
        if nfa.initial.len() != 1 {
            let start = nfa.add_state();
            let mut entries = std::mem::replace(&mut nfa.initial, vec![start]);
            if entries.is_empty() {
                // `S -> S` derives no word.
                entries.push(start);
            }
            entries.into_iter().for_each(|entry| nfa.add_empty_move(start, entry));
        }
        let nfa = nfa.renumbered(&nfa.reachable());
        let nonterminal = |state: StateId| {
            let moves = nfa.edges(state).map(|(on, to)| Alternative {
                terminals: on.cloned().into_iter().collect(),
                nonterminal: Some(to.index()),
            });
            let alternatives =
                moves.chain(nfa.is_final(state).then(Alternative::default)).collect();
            Nonterminal { name: format!("S{}", state.index()), alternatives }
        };
        Grammar { linearity, nonterminals: nfa.states().map(nonterminal).collect() }
    }
}
