//! The `table` back end: the runtime walks the table, and calls back for runs.

use super::data::number;
use super::{Scanner, keywords, runs};
use crate::plan::Action;
use proc_macro2::TokenStream;
use quote::quote;

pub(super) fn scan_body(scanner: &Scanner<'_>) -> TokenStream {
    let Scanner { spec, plan, codes, layout } = scanner;
    let mut starts = spec.modes().flat_map(|mode| crate::plan::starts(&plan.dfa, mode));
    let first = layout.name(plan.dfa.starts[0]);
    let start = match starts.all(|&start| start == plan.dfa.starts[0]) {
        true => quote!(__fa::Some(#first)),
        false => quote!(__fa::None),
    };
    let [accepting, first_run, after_runs] =
        [layout.first_accepting, layout.with_runs.start, layout.with_runs.end].map(number);
    let runs: Vec<_> =
        layout.runs.iter().map(|(run, state)| runs::statement(run, *state, layout)).collect();
    let run = match runs.as_slice() {
        [] => quote!(|_, _| {}),
        [only] => quote!(|__at, _| { #only }),
        [first, second] => quote!(|__at, __run| if __run == 0 { #first } else { #second }),
        [earlier @ .., last] => {
            let numbers = (0..earlier.len()).map(number);
            quote!(|__at, __run| match __run { #(#numbers => { #earlier })* _ => { #last } })
        }
    };
    let with_runs =
        if runs.is_empty() { quote!((0, 0)) } else { quote!((#first_run, #after_runs)) };
    let lookups = (0..plan.lookups.len()).map(|index| {
        let (code, action) =
            (codes.tokens(Action::Lookup(index)), keywords::look_up(scanner, index));
        quote!(if __at.action() == #code { return #action; })
    });
    quote! {
        loop {
            __at.begin();
            __at.walk(#start, #accepting, #with_runs, #[inline(always)] #run);
            if __at.action() == __fa::CAREFUL {
                __at.careful();
            }
            #(#lookups)*
            if __at.action() != __fa::SKIP {
                return __at.action();
            }
        }
    }
}
