//! All the rules of one mode, run side by side.

use crate::Refusal;
use crate::alphabet::{Alphabet, Neighbour};
use crate::language::{Language, Numbering};

pub(crate) struct State {
    pub behind: Neighbour,
    /// By symbol. `None` once no rule can match any more.
    pub next: Vec<Option<usize>>,
    /// The rules that match here, contexts aside, each with the neighbours that may lie ahead.
    pub matches: Vec<(usize, u8)>,
}

pub(crate) struct Product {
    /// By the neighbour behind.
    pub starts: [usize; Neighbour::COUNT],
    pub states: Vec<State>,
}

impl Product {
    /// The product of `languages[rule]` for each of `rules`.
    pub fn new(
        alphabet: &Alphabet,
        languages: &[Language],
        rules: &[usize],
    ) -> Result<Self, Refusal> {
        let seen = |behind| if alphabet.has_assertions() { behind } else { Neighbour::Edge };
        let mut keys = Numbering::<(Neighbour, Vec<(usize, usize)>)>::new();
        let mut product = Self { starts: Default::default(), states: Vec::new() };
        for &behind in &alphabet.neighbours {
            let start = |&rule: &usize| Some((rule, languages[rule].starts[behind as usize]?));
            let running = rules.iter().filter_map(start).collect();
            product.starts[behind as usize] = keys.number((seen(behind), running));
        }
        while let Some((behind, running)) = keys.get(product.states.len())? {
            let mut next = Vec::new();
            for (index, symbol) in alphabet.symbols.iter().enumerate() {
                let mut still = Vec::new();
                for &(rule, state) in &running {
                    if let Some(target) = languages[rule].next[state][index] {
                        still.push((rule, target));
                    }
                }
                next.push((!still.is_empty()).then(|| keys.number((seen(symbol.behind), still))));
            }
            let accepts = |&(rule, state): &(usize, usize)| (rule, languages[rule].accepts[state]);
            let matches = running.iter().map(accepts).filter(|found| found.1 != 0).collect();
            product.states.push(State { behind, next, matches });
        }
        Ok(product)
    }
}
