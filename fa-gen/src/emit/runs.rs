//! The statements that step over runs.

use super::data::{Statics, byte};
use crate::plan::{ByteTest, Plan, Run, VectorRun};
use proc_macro2::TokenStream;
use quote::quote;

/// A run over no more different bytes than this, such as digits, is often very short.
const FEW_MEMBERS: usize = 24;

/// Steps over the blanks before a token.
pub(super) fn blanks(plan: &Plan, statics: &mut Statics) -> Option<TokenStream> {
    let run = plan.blanks.as_ref()?;
    let (set, has_space) = (statics.set(&run.members), run.members[usize::from(b' ')]);
    let rest = whole(run, statics);
    Some(quote!(__at.skip_blanks(&#set, #has_space, #[inline(always)] |__at| { #rest });))
}

pub(super) fn statement(run: &Run, statics: &mut Statics) -> TokenStream {
    let (set, mut rest) = (statics.set(&run.members), whole(run, statics));
    // A branch that is predicted costs nothing, but the next token has to wait for a vector.
    if run.vector.is_some() && run.members.iter().filter(|&&member| member).count() <= FEW_MEMBERS {
        rest = quote!(if __at.eat_one(&#set) && __at.eat_one(&#set) { #rest });
    }
    quote!(__at.run(&#set, #[inline(always)] |__at| { #rest });)
}

fn whole(run: &Run, statics: &mut Statics) -> TokenStream {
    let Some(vector) = &run.vector else {
        let set = statics.set(&run.members);
        return quote!(while __at.eat_one(&#set) {});
    };
    match run.closers.as_deref().map(|closers| (closure(&vector.tests), closure(closers))) {
        Some((test, closers)) => quote!(__at.run_until_pair(#test, #closers);),
        None if run.is_partial => {
            let (letters, set) = (by_vector(vector), statics.set(&run.members));
            quote!(while { #letters __at.eat_one(&#set) } {})
        }
        None => by_vector(vector),
    }
}

pub(super) fn by_vector(VectorRun { tests, picks_stops }: &VectorRun) -> TokenStream {
    let test = closure(tests);
    if *picks_stops { quote!(__at.run_until(#test);) } else { quote!(__at.run_while(#test);) }
}

pub(super) fn closure(tests: &[ByteTest]) -> TokenStream {
    let tests = tests.iter().map(|test| match *test {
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
    quote!(|__bytes| #(#tests)|*)
}
