//! The `table` back end: the runtime walks the table, and calls back for runs.

use super::data::{Statics, number};
use super::{Scanner, runs};
use crate::plan;
use proc_macro2::TokenStream;
use quote::quote;

/// An expression that scans the token which has been begun.
pub(super) fn scan_body(scanner: &Scanner<'_>, statics: &mut Statics) -> TokenStream {
    let Scanner { spec, plan, layout, .. } = scanner;
    let start = match plan::all_starts(spec, &plan.dfa)[..] {
        [only] => {
            let only = layout.name(only);
            quote!(__fa::CoreSome(#only))
        }
        _ => quote!(__fa::CoreNone),
    };
    let [accepting, first_run, after_runs] =
        [layout.first_accepting, layout.with_runs.start, layout.with_runs.end].map(number);
    let runs: Vec<_> = layout.runs.iter().map(|run| runs::statement(run, statics)).collect();
    let run = match runs.as_slice() {
        [] => quote!(|_, _| {}),
        [only] => quote!(|__at, _| { #only }),
        [first, second] => quote!(|__at, __run| { if __run == 0 { #first return; } #second }),
        [earlier @ .., last] => {
            let numbers = (0..earlier.len()).map(number);
            quote!(|__at, __run| match __run { #(#numbers => { #earlier })* _ => { #last } })
        }
    };
    let with_runs =
        if runs.is_empty() { quote!((0, 0)) } else { quote!((#first_run, #after_runs)) };
    quote!(__at.walk(#start, #accepting, #with_runs, #[inline(always)] #run))
}
