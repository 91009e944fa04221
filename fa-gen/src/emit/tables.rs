//! The automaton as data. The `table` back end runs on it, and `match` falls back to it.

use super::codes::CAREFUL;
use super::data::{Statics, number};
use super::{Scanner, wide};
use crate::automata::StateId;
use crate::ordered::Order;
use crate::pattern::Encoding;
use crate::plan::{self, Accept, Action, Choice, Entry, Plan, Run};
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

pub(super) fn memory_type(plan: &Plan) -> TokenStream {
    let words = number((plan.dfa.len() + 1).div_ceil(64));
    let memory =
        if plan.has_unbounded_rollback() { quote!(__fa::Doomed<#words>) } else { quote!(()) };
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
        (byte < 0x80 && matches!(action, Action::Plain(_) | Action::Rule(_)))
            .then(|| codes.of(action))
    };
    let table: Vec<usize> = (0..256).map(|byte| single(byte).unwrap_or(0)).collect();
    statics.ints("SINGLES", if table.iter().any(|&code| code != 0) { &table } else { &[] })
}

/// An expression for the runtime's `Tables`.
pub(super) fn tables(scanner: &Scanner<'_>, statics: &mut Statics) -> TokenStream {
    let Scanner { spec, plan, codes, layout } = scanner;
    let alphabet = &plan.dfa.alphabet;
    let encoding = match spec.encoding {
        Encoding::Text => quote!(Text),
        Encoding::Bytes => quote!(Bytes),
        Encoding::MarkedBytes => quote!(MarkedBytes),
    };
    // Symbols are numbered by their lowest member, so those of bytes fit in a byte.
    let narrow: Vec<u8> = (0..256).map(|byte| alphabet.symbol(byte).0 as u8).collect();
    let narrow = statics.bytes("SYMBOLS", &narrow);
    let wide = wide::table(spec.encoding, alphabet, statics);
    let sides = alphabet.symbols().map(|symbol| spec.sides.of(alphabet.lowest(symbol)));
    let sides: Vec<_> =
        sides.map(|(ahead, behind)| ahead as usize | (behind as usize) << 4).collect();
    let sides = statics.ints("SIDES", &sides);
    let starts: Vec<_> = plan.dfa.starts.iter().map(|&start| layout.offset(start)).collect();
    let starts = statics.ints("STARTS", &starts);
    let rows = statics.ints("ROWS", &rows(scanner));
    let (symbol_count, first_choice) = (number(alphabet.len()), number(codes.first_choice));
    let choices = codes.choices.iter().map(|list| {
        let list = list.iter().map(|each| choice(scanner, each));
        quote!(&[#(#list),*])
    });
    let verdict = |list, byte| {
        plan.verdict(&spec.sides, list, byte).map_or(CAREFUL, |accept| codes.of_accept(&accept))
    };
    let verdicts: Vec<_> = codes
        .choices
        .iter()
        .flat_map(|list| (0..0x80).map(move |byte| verdict(list, byte)))
        .collect();
    let verdicts = statics.ints("VERDICTS", &verdicts);
    let folded = folded(scanner, statics);
    quote! {
        __fa::Tables {
            encoding: __fa::Encoding::#encoding,
            narrow: &#narrow,
            wide: #wide,
            sides: #sides,
            starts: #starts,
            symbol_count: #symbol_count,
            rows: #rows,
            first_choice: #first_choice,
            choices: &[#(#choices),*],
            verdicts: #verdicts,
            folded: &[#(&#folded),*],
        }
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

fn choice(scanner: &Scanner<'_>, choice: &Choice) -> TokenStream {
    let entry = |entry: Option<Entry>| match entry.map(|entry| number(entry.0)) {
        Some(entry) => quote!(__fa::CoreSome(#entry)),
        None => quote!(__fa::CoreNone),
    };
    let (followed_by, not_followed_by) = (entry(choice.followed_by), entry(choice.not_followed_by));
    let (ahead, action) = (number(choice.ahead.0.into()), scanner.codes.tokens(choice.action));
    quote! {
        __fa::Choice { ahead: #ahead, followed_by: #followed_by, not_followed_by: #not_followed_by, action: #action }
    }
}

fn folded(
    Scanner { spec, plan, codes, .. }: &Scanner<'_>,
    statics: &mut Statics,
) -> Vec<proc_macro2::Ident> {
    let list = |mode: crate::spec::ModeId| {
        let mut bytes = Vec::new();
        for keyword in plan.folded.iter().filter(|keyword| keyword.mode == mode) {
            bytes.push(keyword.lower_case.len() as u8);
            bytes.extend((codes.of(keyword.action) as u16).to_le_bytes());
            bytes.extend(&keyword.lower_case);
        }
        statics.bytes(&format!("FOLDED_{}", mode.0), &bytes)
    };
    spec.modes().filter(|_| !plan.folded.is_empty()).map(list).collect()
}
