//! The automaton as data. The `table` back end runs on it, and `match` falls back to it.

use super::codes::CAREFUL;
use super::data::{Statics, number};
use super::image::{ChoiceImage, Packed, TablesImage};
use super::{Scanner, wide};
use crate::machines::{Alphabet, StateId};
use crate::ordered::Order;
use crate::pattern::Encoding;
use crate::plan::{self, Accept, Action, Choice, Plan, Run};
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use std::ops::Range;

/// The order of the rows. The dead state is first; states with runs are one range, and accepting
/// states another, so that telling either takes one comparison.
pub(super) struct Layout {
    order: Vec<StateId>,
    /// Each state's offset in the table, which is its name at run time.
    offsets: Vec<usize>,
    pub first_accepting: usize,
    pub with_runs: Range<usize>,
    /// The different runs.
    pub runs: Vec<Run>,
}

impl Layout {
    pub fn new(plan: &Plan) -> Self {
        let group = |state: &StateId| match (
            plan.dfa.labels[state.index()] != Accept::Nothing,
            plan.states[state.index()].run.is_some(),
        ) {
            (false, false) => 0,
            (false, true) => 1,
            (true, true) => 2,
            (true, false) => 3,
        };
        let mut order: Vec<_> = plan.dfa.states().collect();
        order.order_by_key(group);
        let offset = |place: usize| (place + 1) * (plan.dfa.alphabet.len() + 2);
        let start_of = |wanted| offset(order.partition_point(|state| group(state) < wanted));
        let (mut offsets, mut runs) = (vec![0; order.len()], Vec::new());
        for (place, &state) in order.iter().enumerate() {
            offsets[state.index()] = offset(place);
            if let Some(run) = &plan.states[state.index()].run
                && !runs.contains(run)
            {
                runs.push(run.clone());
            }
        }
        Self {
            first_accepting: start_of(2),
            with_runs: start_of(1)..start_of(3),
            order,
            offsets,
            runs,
        }
    }

    pub fn offset(&self, state: StateId) -> usize {
        if state.0 == StateId::DEAD.0 { 0 } else { self.offsets[state.0 as usize] }
    }

    pub fn name(&self, state: StateId) -> Literal {
        number(self.offset(state))
    }
}

/// How many words the memory of failed attempts has, if one is needed.
pub(super) fn memory_words(plan: &Plan) -> Option<usize> {
    plan.has_unbounded_rollback().then(|| (plan.dfa.len() + 1).div_ceil(64))
}

pub(super) fn memory_type(plan: &Plan) -> TokenStream {
    let memory =
        memory_words(plan).map(number).map_or(quote!(()), |words| quote!(__fa::Doomed<#words>));
    if plan.has_blocks() { quote!(__fa::Queued<#memory>) } else { memory }
}

/// An `Ints` with the action of each byte that is a whole token wherever it stands.
pub(super) fn singles(
    Scanner { spec, plan, codes, .. }: &Scanner<'_>,
    statics: &mut Statics,
) -> TokenStream {
    let starts = plan::all_starts(spec, &plan.dfa);
    let single = |byte: u32| {
        let mut actions = starts
            .iter()
            .map(|&start| plan.final_action(plan.dfa.next(start, plan.dfa.alphabet.symbol(byte))));
        let action = actions.next()?.filter(|&first| actions.all(|other| other == Some(first)))?;
        (byte < 0x80 && !action.skips(spec) && !matches!(action, Action::Lookup(_)))
            .then(|| codes.of(action))
    };
    let table: Vec<usize> = (0..256).map(|byte| single(byte).unwrap_or(0)).collect();
    statics.ints("SINGLES", if table.iter().any(|&code| code != 0) { &table } else { &[] })
}

/// Tables that can only tell the symbols of `alphabet`.
pub(super) fn of_alphabet(encoding: Encoding, alphabet: &Alphabet) -> TablesImage {
    TablesImage {
        encoding,
        // Symbols are numbered by their lowest member, so those of bytes fit in a byte.
        narrow: std::array::from_fn(|byte| alphabet.symbol(byte as u32).0 as u8),
        wide: wide::image(encoding, alphabet),
        symbol_count: alphabet.len(),
        sides: Packed::default(),
        starts: Packed::default(),
        rows: Packed::default(),
        first_choice: 0,
        choices: Vec::new(),
        verdicts: Packed::default(),
        folded: Vec::new(),
    }
}

pub(super) fn image(scanner: &Scanner<'_>) -> TablesImage {
    let Scanner { spec, plan, codes, layout } = scanner;
    let alphabet = &plan.dfa.alphabet;
    let sides = alphabet.symbols().map(|symbol| spec.sides.of(alphabet.lowest(symbol)));
    let sides = sides.map(|(ahead, behind)| ahead as usize | (behind as usize) << 4);
    let sides: Vec<_> = sides.chain(spec.options.skips_bom.then_some(1)).collect();
    let starts: Vec<_> = plan.dfa.starts.iter().map(|&start| layout.offset(start)).collect();
    let verdict = |list, byte| {
        plan.verdict(&spec.sides, list, byte).map_or(CAREFUL, |accept| codes.of_accept(&accept))
    };
    let lists = codes.choices.iter();
    let verdicts: Vec<_> =
        lists.clone().flat_map(|list| (0..0x80).map(move |byte| verdict(list, byte))).collect();
    let choice = |choice: &Choice| ChoiceImage {
        ahead: choice.ahead.0,
        followed_by: choice.followed_by.map(|entry| entry.0),
        not_followed_by: choice.not_followed_by.map(|entry| entry.0),
        action: codes.of(choice.action),
    };
    TablesImage {
        sides: Packed::new(&sides),
        starts: Packed::new(&starts),
        rows: Packed::new(&rows(scanner)),
        first_choice: codes.first_choice,
        choices: lists.map(|list| list.iter().map(choice).collect()).collect(),
        verdicts: Packed::new(&verdicts),
        folded: folded(scanner),
        ..of_alphabet(spec.encoding, alphabet)
    }
}

fn rows(Scanner { plan, codes, layout, .. }: &Scanner<'_>) -> Vec<usize> {
    let mut rows = vec![0; plan.dfa.alphabet.len() + 2];
    for &state in &layout.order {
        let mut can_go_on = false;
        for &target in plan.dfa.row(state) {
            can_go_on |= target.0 != StateId::DEAD.0;
            rows.push(layout.offset(target));
        }
        let run = plan.states[state.index()].run.as_ref();
        let run = run.and_then(|run| layout.runs.iter().position(|known| known == run));
        rows.push(codes.of_accept(&plan.dfa.labels[state.index()]));
        rows.push(2 * run.unwrap_or(0) + usize::from(can_go_on));
    }
    rows
}

fn folded(Scanner { spec, plan, codes, .. }: &Scanner<'_>) -> Vec<Vec<u8>> {
    let list = |mode: crate::spec::ModeId| {
        let mut bytes = Vec::new();
        for keyword in plan.folded.iter().filter(|keyword| keyword.mode == mode) {
            bytes.push(keyword.lower_case.len() as u8);
            bytes.extend((codes.of(keyword.action) as u16).to_le_bytes());
            bytes.extend(&keyword.lower_case);
        }
        bytes
    };
    spec.modes().filter(|_| !plan.folded.is_empty()).map(list).collect()
}
