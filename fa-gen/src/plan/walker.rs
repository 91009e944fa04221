//! One mode's automaton, read a byte at a time.

use crate::machines::{StateId, Symbol};
use crate::ordered::Set;
use crate::pattern::Side;
use crate::plan::{self, Accept, Action, ByteSet, Plan};
use crate::spec::{ModeId, Spec};

/// The states that some texts can lead to. `DEAD` may be among them.
pub(super) type States = Set<StateId>;

/// What a token that ends in some state is.
#[derive(Clone, Copy)]
pub(super) struct Ending {
    pub action: Action,
    /// The next bytes before which that is not sure.
    pub unless_before: ByteSet,
}

pub(super) struct Walker<'a> {
    pub spec: &'a Spec,
    pub plan: &'a Plan,
    /// The starts for all that can lie behind.
    pub starts: States,
    /// The one of them by which classes are guessed.
    pub usual_start: StateId,
    /// The symbol of each byte that is a unit by itself.
    narrow: Vec<Symbol>,
    /// Any other byte stands for all of these.
    wide: Vec<Symbol>,
}

impl<'a> Walker<'a> {
    pub fn new(spec: &'a Spec, plan: &'a Plan, mode: ModeId) -> Self {
        let (starts, alphabet) = (plan::starts(&plan.dfa, mode), &plan.dfa.alphabet);
        Self {
            spec,
            plan,
            starts: starts.to_vec().into(),
            usual_start: starts[Side::Other as usize],
            narrow: (0..spec.encoding.narrow_units()).map(|unit| alphabet.symbol(unit)).collect(),
            wide: alphabet.symbols_in(&spec.encoding.wide_units()),
        }
    }

    /// Where `state` goes on an ASCII byte.
    pub fn next(&self, state: StateId, byte: u8) -> StateId {
        self.plan.dfa.next(state, self.narrow[usize::from(byte)])
    }

    /// Where a token that starts with some ASCII text usually is after it.
    pub fn after(&self, text: &[u8]) -> StateId {
        text.iter().fold(self.usual_start, |state, &byte| self.next(state, byte))
    }

    /// The symbols that `bytes` stand for.
    pub fn symbols(&self, bytes: ByteSet) -> Set<Symbol> {
        let mut is_used = vec![false; self.plan.dfa.alphabet.len()];
        for byte in bytes {
            let Some(symbol) = self.narrow.get(usize::from(byte)) else {
                self.wide.iter().for_each(|symbol| is_used[symbol.index()] = true);
                break;
            };
            is_used[symbol.index()] = true;
        }
        let symbols = self.plan.dfa.alphabet.symbols();
        symbols.filter(|symbol| is_used[symbol.index()]).collect::<Vec<_>>().into()
    }

    /// Where `states` go on any of `bytes`.
    pub fn step(&self, states: &[StateId], bytes: ByteSet) -> States {
        let mut targets = States::new();
        for &state in states {
            for byte in bytes {
                let Some(&symbol) = self.narrow.get(usize::from(byte)) else {
                    targets
                        .extend(self.wide.iter().map(|&symbol| self.plan.dfa.next(state, symbol)));
                    break;
                };
                targets.insert(self.plan.dfa.next(state, symbol));
            }
        }
        targets
    }

    /// Where `states` go on any text of `symbols`, the empty one too; `None` if they can die.
    pub fn closure(&self, states: &[StateId], symbols: &[Symbol]) -> Option<Vec<StateId>> {
        let mut seen = vec![false; self.plan.dfa.len()];
        let (mut found, mut done) = (Vec::new(), 0);
        let mut add = |state: StateId, found: &mut Vec<StateId>| {
            if !std::mem::replace(seen.get_mut(state.index())?, true) {
                found.push(state);
            }
            Some(())
        };
        for &state in states {
            add(state, &mut found)?;
        }
        while let Some(&state) = found.get(done) {
            let row = self.plan.dfa.row(state);
            for symbol in symbols {
                add(row[symbol.index()], &mut found)?;
            }
            done += 1;
        }
        Some(found)
    }

    /// The bytes on which `from` goes to `to`: of those beyond ASCII, all or none.
    pub fn bytes_between(&self, from: StateId, to: StateId) -> ByteSet {
        let ascii = ByteSet::ASCII.filter(&mut |byte| self.next(from, byte) == to);
        if self.step(&[from], ByteSet::HIGH)[..] == [to] { ascii | ByteSet::HIGH } else { ascii }
    }

    pub fn accepts(&self, state: StateId) -> bool {
        self.plan.dfa.labels.get(state.index()).is_some_and(|label| *label != Accept::Nothing)
    }

    /// What text that ends in `state` is, unless it is a keyword or that depends on what follows.
    pub fn token_at(&self, state: StateId) -> Option<Action> {
        match self.plan.dfa.labels.get(state.index())? {
            &Accept::Always(action) => Some(self.plan.host(action)),
            _ => None,
        }
    }

    /// What ends in `state`, if that is a token before some next bytes.
    pub fn ending(&self, state: StateId) -> Option<Ending> {
        let Self { spec, plan, .. } = self;
        let (action, mut unless_before) = match plan.dfa.labels.get(state.index())? {
            Accept::Nothing => return None,
            Accept::Always(action) => (*action, ByteSet::EMPTY),
            Accept::Choices(choices) => {
                let verdict = |byte: u8| plan.verdict(&spec.sides, choices, byte.into());
                let sure = |choice: &plan::Choice| {
                    let wanted = Some(Accept::Always(choice.action));
                    (choice.action, ByteSet::ASCII.filter(&mut |byte| verdict(byte) == wanted))
                };
                let (action, before) = choices.iter().map(sure).max_by_key(|each| each.1.len())?;
                (action, ByteSet::ALL - before)
            }
        };
        let row = plan.dfa.row(state);
        let goes_on = |symbol: &Symbol| row[symbol.index()].0 != StateId::DEAD.0;
        for (byte, symbol) in self.narrow.iter().enumerate() {
            if goes_on(symbol) {
                unless_before.insert(byte as u8);
            }
        }
        if self.wide.iter().any(goes_on) || plan.states[state.index()].meets_twin {
            unless_before = unless_before | ByteSet::HIGH;
        }
        Some(Ending { action, unless_before })
    }
}
