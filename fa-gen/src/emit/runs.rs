//! The statement that steps over a run.

use super::data::byte;
use super::tables::Layout;
use crate::automata::StateId;
use crate::plan::{ByteTest, Run};
use proc_macro2::TokenStream;
use quote::quote;

/// `state` is any that has this run.
pub(super) fn statement(run: &Run, state: StateId, layout: &Layout) -> TokenStream {
    let Some(vector) = &run.vector else {
        let state = layout.name(state);
        return quote!(__at.run_by_table(#state););
    };
    let tests = vector.tests.iter().map(|test| match *test {
        ByteTest::Is(only) => {
            let only = byte(only);
            quote!(__bytes.is(#only))
        }
        ByteTest::Within(first, last) | ByteTest::FoldedWithin(first, last) => {
            let folded = matches!(test, ByteTest::FoldedWithin(..)).then(|| quote!(.folded()));
            let (first, last) = (byte(first), byte(last));
            quote!(__bytes #folded.within(#first, #last))
        }
    });
    let method = if vector.picks_stops { quote!(run_until) } else { quote!(run_while) };

    quote!(__at.#method(|__bytes| #(#tests)|*);)
}
