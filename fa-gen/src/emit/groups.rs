//! The tables that find groups, and the code that hands them to fields and closures.

use super::data::{Statics, number};
use super::direct::select;
use super::flow::{Flow, Node};
use super::image::{FinderImage, Packed, TablesImage};
use super::structure::structure;
use super::{Scanner, runs, tables};
use crate::ordered::Map;
use crate::pattern::Encoding;
use crate::plan::{Bound, Finder, GroupPlan, Plan, Row, Step};
use crate::spec::{Backend, GroupForm, Groups};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

fn name(plan: &GroupPlan) -> String {
    format!("GROUPS_{}", plan.rule.0)
}

/// Up to this many states a finder is written out as code, which is twice as quick as its table.
const MOST_STATES_IN_CODE: usize = 64;
/// The same for the back end that is chosen for its size.
const MOST_STATES_BESIDE_TABLE: usize = 8;

fn is_code(finder: &Finder, plan: &Plan) -> bool {
    let most =
        if plan.backend == Backend::Match { MOST_STATES_IN_CODE } else { MOST_STATES_BESIDE_TABLE };
    finder.rows.len() <= most
}

/// A `const` for each finder.
pub(super) fn finders(
    Scanner { spec, plan, .. }: &Scanner<'_>,
    statics: &mut Statics,
) -> TokenStream {
    let item = |groups: &GroupPlan| {
        let finder = groups.finder.as_ref()?;
        let mut image = image(finder, spec.encoding);
        if is_code(finder, plan) {
            (image.tables.rows, image.tables.starts, image.steps) = Default::default();
        }
        Some(image.code(&name(groups), statics))
    };
    plan.groups.iter().filter_map(item).collect()
}

/// The walk of `finder` as code: each state a run and a branch, and each step some stores and a jump.
fn walk(finder: &Finder) -> TokenStream {
    const FIRST_STATE: Node = 1;
    let take = |Step { moves, next }: &Step| {
        let stores = moves.iter().map(|(written, read)| [written.0, read.0].map(number));
        let stores = stores.map(|[written, read]| quote!(__at.store(#written, #read);));
        let rest = next.map_or(Flow::Return(quote!(__at.stop())), |next| {
            Flow::Goto(FIRST_STATE + next.index())
        });
        rest.after(stores.collect())
    };
    // Any step will do for what cannot come.
    let choose = |index: TokenStream, steps: &[Option<Step>]| {
        let any = steps.iter().flatten().next()?;
        let steps: Vec<_> = steps.iter().map(|step| step.as_ref().unwrap_or(any)).collect();
        Some(in_turn(select(index, &steps, |at| take(steps[at]))))
    };
    let state = |row: &Row| {
        let at_end =
            choose(quote!(__at.ahead()), &row.at_end).unwrap_or(Flow::Return(quote!(__at.stop())));
        let flow = match choose(quote!(__symbol), &row.by_symbol) {
            Some(within @ Flow::Match(..)) => Flow::Match(
                quote!(__at.symbol()),
                vec![(quote!(__fa::CoreSome(__symbol)), within), (quote!(_), at_end)],
            ),
            Some(within) => at_end.unless(quote!(__at.symbol().is_some()), within),
            None => at_end,
        };
        flow.after(row.run.as_ref().map(runs::by_vector).unwrap_or_default())
    };
    let start = select(quote!(__at.behind()), &finder.starts, |side| {
        Flow::Goto(FIRST_STATE + finder.starts[side].index())
    });
    structure([in_turn(start)].into_iter().chain(finder.rows.iter().map(state)).collect())
}

/// A `match` as one test after another. Two states may come to the same code, and clippy objects to
/// such arms.
fn in_turn(flow: Flow) -> Flow {
    let Flow::Match(value, arms) = flow else { return flow };
    let test =
        |(_, rest), arm| (quote!(_), Flow::Match(value.clone(), vec![arm, (quote!(_), rest)]));
    arms.into_iter().rev().reduce(test).expect("a match has an arm").1
}

pub(super) fn image(finder: &Finder, encoding: Encoding) -> FinderImage {
    let looks_ahead = finder.rows.iter().any(|row| {
        let mut ends = row.at_end.iter().flatten();
        ends.next().is_some_and(|first| ends.any(|other| other != first))
    });
    let width = finder.alphabet.len() + if looks_ahead { finder.starts.len() } else { 1 };
    // Step 0 stores nothing, and stays; at the token's end it stops.
    let (mut steps, mut known, mut rows) = (vec![0, 0], Map::new(), Vec::new());
    for (state, row) in finder.rows.iter().enumerate() {
        let stay = Step::stay(state);
        let only_end = [row.at_end.iter().flatten().next().cloned()];
        for step in
            row.by_symbol.iter().chain(if looks_ahead { &row.at_end[..] } else { &only_end })
        {
            rows.push(step.as_ref().filter(|&step| *step != stay).map_or(0, |step| {
                *known.or_insert_with(step.clone(), || {
                    let start = steps.len();
                    steps.extend(step.moves.iter().flat_map(|(written, read)| [written.0, read.0]));
                    steps.extend([0, step.next.map_or(0, |next| next.index() * width + 1)]);
                    start
                })
            }));
        }
    }
    let looks_behind = finder.starts.iter().any(|&start| start != finder.starts[0]);
    let tables = TablesImage {
        starts: Packed::new(&finder.starts.map(|start| start.index() * width)),
        rows: Packed::new(&rows),
        ..tables::of_alphabet(encoding, &finder.alphabet)
    };
    FinderImage {
        tables,
        steps: Packed::new(&steps),
        looks_behind,
        looks_ahead,
        registers: finder.register_count(),
    }
}

/// Statements that make `__groups` a tuple of the rule's groups.
pub(super) fn find(groups: &Groups, plan: &GroupPlan, whole: &Plan) -> TokenStream {
    let registers = match &plan.finder {
        None => quote!(let __registers = __fa::ends(__lex);),
        Some(finder) => {
            let (name, count) =
                (format_ident!("__{}", name(plan)), number(finder.register_count()));
            let walk = if is_code(finder, whole) { walk(finder) } else { quote!(__at.walk()) };
            quote! {
                let __found = __fa::registers::<_, #count>(__lex, &#name, #[inline(always)] |__at| { #walk });
                let __fa::CoreSome(__registers) = __found else {
                    return __fa::CoreOk(__fa::CoreNone);
                };
            }
        }
    };
    let bound = |(anchor, distance): Bound| {
        let (register, distance) =
            (number(plan.register(anchor).0), Literal::isize_unsuffixed(distance));
        quote!((#register, #distance))
    };
    let mut bounds = plan.bounds.iter().map(|bounds| bounds.map(bound));
    let slices = groups.used.iter().map(|group| {
        let is_certain = group.form == GroupForm::Text && group.numbers.len() == 1;
        let function = if is_certain { quote!(group) } else { quote!(optional_group) };
        let each = bounds.by_ref().take(group.numbers.len());
        let each = each.map(|bounds| quote!(__fa::#function(__lex, &__registers, [#(#bounds),*])));
        let found = each.reduce(|earlier, later| quote!(#earlier.or(#later))).unwrap_or(quote!(()));
        if group.form == GroupForm::Text && !is_certain {
            quote!(#found.unwrap_or_default())
        } else {
            found
        }
    });
    let slices: Vec<_> = slices.collect();
    match groups.used.iter().all(|group| group.numbers.is_empty()) {
        true => quote!(),
        false => quote!(#registers let __groups = (#(#slices,)*);),
    }
}

/// An expression for the `Step` of `variant`, with its fields filled from `__groups`.
pub(super) fn fill(variant: &Ident, groups: Option<&Groups>) -> TokenStream {
    let fields = groups.iter().flat_map(|groups| &groups.used).enumerate().map(|(index, group)| {
        let (name, index) = (&group.name, number(index));
        let span = Span::call_site().located_at(name.span());
        match group.form {
            GroupForm::Flag if group.numbers.is_empty() => quote_spanned!(span=> #name: false),
            _ if group.numbers.is_empty() => quote_spanned!(span=> #name: __fa::CoreNone),
            GroupForm::Text => quote_spanned!(span=> #name: __fa::field(__groups.#index)?),
            GroupForm::OptionalText => {
                quote_spanned!(span=> #name: __fa::optional_field(__groups.#index)?)
            }
            GroupForm::Flag => quote_spanned!(span=> #name: __groups.#index.is_some()),
        }
    });
    quote!(__fa::filled(|| __fa::CoreSome(Self::#variant { #(#fields),* })))
}
