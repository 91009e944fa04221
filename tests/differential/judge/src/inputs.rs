//! Inputs made from the judge's automaton.

use crate::Judge;
use crate::alphabet::Alphabet;
use crate::product::Product;
use crate::random::Rng;
use std::collections::{BTreeMap, VecDeque};
use std::fmt::{self, Debug};

/// A text, and where and how a scan of it starts.
#[derive(Clone)]
pub struct Input {
    /// UTF-8, if the scanner reads `&str`.
    pub text: Vec<u8>,
    /// The offset of the first token. Assertions see the text before it.
    pub start: usize,
    /// The first mode.
    pub mode: usize,
}

impl Debug for Input {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match str::from_utf8(&self.text) {
            Ok(text) => write!(formatter, "{text:?}")?,
            Err(_) => write!(formatter, "b\"{}\"", self.text.escape_ascii())?,
        }
        write!(formatter, " from offset {} in mode {}", self.start, self.mode)
    }
}

/// Characters of every width, and those on which folding, lines and words have special cases.
#[rustfmt::skip]
const NOISE: &[&str] = &[
    " ", " ", "\n", "\r", "\r\n", "\t", "\0", "\x7F", "a", "s", "K", "_", "0", "@", "`", "[", "{",
    "\u{17F}", "\u{212A}", "\u{17E}", "\u{212B}", "é", "×", "Ж", "€", "中", "𝐀", "😀", "\u{2003}",
];
const BYTE_NOISE: &[&[u8]] = &[b"\x80", b"\xBF", b"\xC5", b"\xE2\x84", b"\xF0\x9F", b"\xFF"];

impl Judge {
    /// An input for each transition of each mode, those to the dead state too.
    pub fn transition_inputs(&self, rng: &mut Rng) -> Vec<Input> {
        self.in_each_mode(|maker, inputs| {
            for (state, path) in maker.paths.iter().enumerate() {
                for (symbol, &target) in maker.product.states[state].next.iter().enumerate() {
                    let mut input = path.clone();
                    input.text.extend_from_slice(maker.member(symbol, rng));
                    // After a wrong symbol, the rest of the right token makes a near miss.
                    let sibling = || maker.step(state, rng).map(|step| step.1);
                    if let Some(from) = target.or_else(sibling).filter(|_| rng.chance(70)) {
                        maker.finish(from, &mut input.text, rng);
                    }
                    maker.pad(&mut input.text, rng);
                    inputs.push(input);
                }
            }
        })
    }

    /// For states that loop: runs of every length around the widths of words and vectors, and a
    /// run broken by each byte.
    pub fn run_inputs(&self, rng: &mut Rng) -> Vec<Input> {
        const MOST_LOOPS: usize = 6;
        self.in_each_mode(|maker, inputs| {
            let own = |state: usize| maker.edges[state].iter().find(|edge| edge.0 == state);
            let mut loops: Vec<_> = (0..maker.edges.len()).filter_map(own).collect();
            rng.shuffle(&mut loops);
            for (state, symbols) in loops.into_iter().take(MOST_LOOPS) {
                let is_narrow =
                    |&symbol: &usize| maker.alphabet.symbols[symbol].members[0].len() < 2;
                let narrow: Vec<usize> = symbols.iter().copied().filter(is_narrow).collect();
                let run = |text: &mut Vec<u8>, length: usize, rng: &mut Rng| {
                    let from = if narrow.is_empty() || rng.chance(20) { symbols } else { &narrow };
                    for _ in 0..length {
                        text.extend_from_slice(maker.member(rng.pick(from), rng));
                    }
                };
                for length in (0..=35).chain(46..=50).chain(62..=66) {
                    let mut input = maker.paths[*state].clone();
                    run(&mut input.text, length, rng);
                    inputs.push(input.clone());
                    maker.finish(*state, &mut input.text, rng);
                    maker.pad(&mut input.text, rng);
                    inputs.push(input);
                }
                for byte in 0..=if maker.alphabet.utf8 { 0x7F } else { 0xFF } {
                    let mut input = maker.paths[*state].clone();
                    run(&mut input.text, 1 + rng.below(4), rng);
                    input.text.push(byte);
                    run(&mut input.text, rng.below(3), rng);
                    maker.finish(*state, &mut input.text, rng);
                    maker.pad(&mut input.text, rng);
                    inputs.push(input);
                }
            }
        })
    }

    /// `count` mixtures of tokens, damaged tokens, long failed attempts and noise.
    pub fn random_inputs(&self, count: usize, rng: &mut Rng) -> Vec<Input> {
        let makers: Vec<_> = (0..self.products.len()).map(|mode| Maker::new(self, mode)).collect();
        let input = |_| {
            let (mut text, mode) = (Vec::new(), rng.below(makers.len()));
            for _ in 0..1 + rng.below(10) {
                let maker = &makers[if rng.chance(60) { mode } else { rng.below(makers.len()) }];
                maker.fragment(&mut text, rng);
            }
            Input { text, start: 0, mode }
        };
        (0..count).map(input).collect()
    }

    fn in_each_mode(&self, mut make: impl FnMut(&Maker, &mut Vec<Input>)) -> Vec<Input> {
        let mut inputs = Vec::new();
        (0..self.products.len()).for_each(|mode| make(&Maker::new(self, mode), &mut inputs));
        inputs
    }
}

/// Walks the automaton of one mode.
struct Maker<'a> {
    alphabet: &'a Alphabet,
    product: &'a Product,
    /// For each state, its targets and the symbols that lead to each.
    edges: Vec<Vec<(usize, Vec<usize>)>>,
    /// For each state, a shortest input that reaches it.
    paths: Vec<Input>,
}

impl<'a> Maker<'a> {
    fn new(judge: &'a Judge, mode: usize) -> Self {
        let (alphabet, product) = (&judge.alphabet, &judge.products[mode]);
        let mut edges = Vec::new();
        for state in &product.states {
            let mut by_target = BTreeMap::<usize, Vec<usize>>::new();
            for (symbol, target) in state.next.iter().enumerate() {
                if let Some(target) = target {
                    by_target.entry(*target).or_default().push(symbol);
                }
            }
            edges.push(Vec::from_iter(by_target));
        }
        let mut queue = VecDeque::new();
        for &behind in &alphabet.neighbours {
            let input = Input { text: behind.sample().into(), start: behind.sample().len(), mode };
            queue.push_back((product.starts[behind as usize], input));
        }
        let mut paths = vec![None; edges.len()];
        while let Some((state, input)) = queue.pop_front() {
            if paths[state].is_none() {
                for (target, symbols) in &edges[state] {
                    let mut longer = input.clone();
                    longer.text.extend(&alphabet.symbols[symbols[0]].members[0]);
                    queue.push_back((*target, longer));
                }
                paths[state] = Some(input);
            }
        }
        let paths = paths.into_iter().map(|path| path.expect("every state is reachable")).collect();
        Self { alphabet, product, edges, paths }
    }

    fn member(&self, symbol: usize, rng: &mut Rng) -> &'a [u8] {
        let members = &self.alphabet.symbols[symbol].members;
        &members[rng.below(members.len())]
    }

    fn noise(&self, rng: &mut Rng) -> &'a [u8] {
        match rng.below(10) {
            0 if !self.alphabet.utf8 => rng.pick(BYTE_NOISE),
            0..5 => rng.pick(NOISE).as_bytes(),
            _ => self.member(rng.below(self.alphabet.symbols.len()), rng),
        }
    }

    fn accepts(&self, state: usize) -> bool {
        !self.product.states[state].matches.is_empty()
    }

    /// Some text that leads on from `state`, and where it leads.
    fn step(&self, state: usize, rng: &mut Rng) -> Option<(&'a [u8], usize)> {
        let edges = &self.edges[state];
        let (target, symbols) = edges.get(rng.below(edges.len().max(1)))?;
        Some((self.member(rng.pick(symbols), rng), *target))
    }

    /// Walks on from `state`, most likely to the end of a token. A state with several matches is
    /// a keyword's end, and one with a choice of targets may be on the way to one.
    fn finish(&self, mut state: usize, text: &mut Vec<u8>, rng: &mut Rng) {
        for _ in 0..100 {
            let goes_on =
                self.edges[state].len() > 1 && self.product.states[state].matches.len() < 2;
            if self.accepts(state) && !rng.chance(if goes_on { 85 } else { 15 }) {
                return;
            }
            // States are numbered breadth first, so a higher target is a deeper one.
            let tries = [(); 3].map(|()| self.step(state, rng));
            let Some((bytes, next)) = tries.into_iter().flatten().max_by_key(|step| step.1) else {
                return;
            };
            text.extend_from_slice(bytes);
            state = next;
        }
    }

    /// Ends the input at once, or soon, or far enough on for a whole vector to be loaded.
    fn pad(&self, text: &mut Vec<u8>, rng: &mut Rng) {
        match rng.below(4) {
            0 => {}
            1 => text.extend_from_slice(self.noise(rng)),
            _ => {
                text.extend_from_slice(self.noise(rng));
                let length = text.len() + rng.below(20);
                let path = &self.paths[rng.below(self.paths.len())];
                text.extend_from_slice(&path.text);
                text.resize(length.max(text.len()), rng.pick(b" a0"));
            }
        }
    }

    fn fragment(&self, text: &mut Vec<u8>, rng: &mut Rng) {
        let mut state = rng.below(self.paths.len());
        let mut piece = self.paths[state].text.clone();
        match rng.below(12) {
            0 | 1 => piece = self.noise(rng).into(),
            2 => {}
            // Attempts that start again and again inside one another.
            3 => {
                piece.extend(self.step(state, rng).map_or(&[][..], |step| step.0));
                piece = piece.repeat(1 + (20 + rng.below(60)) / piece.len().max(1));
            }
            // A long attempt that keeps clear of any match, and then perhaps succeeds.
            4 => {
                for _ in 0..25 + rng.below(50) {
                    let mut tries = [(); 4].map(|()| self.step(state, rng)).into_iter().flatten();
                    let Some((bytes, next)) = tries.find(|step| !self.accepts(step.1)) else {
                        break;
                    };
                    piece.extend_from_slice(bytes);
                    state = next;
                }
                if rng.chance(30) {
                    self.finish(state, &mut piece, rng);
                }
            }
            5 | 6 => {
                self.finish(state, &mut piece, rng);
                self.damage(&mut piece, rng);
            }
            _ => self.finish(state, &mut piece, rng),
        }
        text.append(&mut piece);
        if rng.chance(40) {
            text.push(b' ');
        }
    }

    /// Changes a token so that a careless comparison would not notice.
    fn damage(&self, token: &mut Vec<u8>, rng: &mut Rng) {
        let at = rng.below(token.len().max(1));
        let Some(byte) = token.get(at).copied().filter(u8::is_ascii) else { return };
        match rng.below(6) {
            0 => token[at] ^= 0x20,
            1 => token[at] ^= 1 << rng.below(7),
            2 => token.push(0),
            3 => token.resize(token.len() + rng.pick(&[8, 16, 32, 256]), byte),
            _ => {
                let letter = token.iter().rposition(|byte| b"sSkK".contains(byte)).unwrap_or(at);
                let twin = if token[letter] | 0x20 == b'k' { "\u{212A}" } else { "\u{17F}" };
                token.splice(letter..=letter, twin.bytes());
            }
        }
    }
}
