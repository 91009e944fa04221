//! A walk that can be resumed, by which a stream learns that a long token is worth scanning again.

use super::attempt::{Input, Starved};
use super::careful::step;
use super::cut_short::guesses;
use super::tables::{State, Tables};

#[derive(Clone, Copy)]
pub(crate) struct Probe {
    state: State,
    pos: usize,
}

impl Probe {
    pub fn new(tables: &Tables, mode: usize, input: &[u8], pos: usize) -> Self {
        Self { state: tables.start_apart(mode, input, pos), pos }
    }

    /// Reads on through `bytes`, which has grown, and tells whether the automaton may want more.
    pub fn is_starved(&mut self, tables: &Tables, bytes: &[u8]) -> bool {
        let settled = tables.settled(bytes);
        self.starves_on(tables, Input::new(settled, true))
            && (guesses(tables, bytes, settled.len()).into_iter())
                .any(|input| self.clone().starves_on(tables, input))
    }

    fn starves_on(&mut self, tables: &Tables, input: Input<'_>) -> bool {
        loop {
            match step(tables, input, self.state, self.pos) {
                Ok(Some((next, width))) => (self.state, self.pos) = (next, self.pos + width),
                Ok(None) => return false,
                Err(Starved) => return true,
            }
        }
    }
}
