//! The look-up of a whole word, before the automaton is walked.

use super::data::{Statics, number};
use super::{Scanner, keywords, runs};
use crate::plan::{BareKeywords, VectorRun};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

fn table_name(lookup: usize, table: usize) -> String {
    format!("BARE_KEYWORDS_{lookup}_{table}")
}

/// Statements for the start of a token, which end the scan if it starts as such a keyword does.
pub(super) fn statements(
    Scanner { spec, plan, .. }: &Scanner<'_>,
    statics: &mut Statics,
) -> TokenStream {
    let mut code = TokenStream::new();
    for (index, (BareKeywords { leads, body, tables }, modes)) in
        plan.bare_keywords.iter().enumerate()
    {
        let in_mode = (modes.len() < spec.modes().count()).then(|| {
            let modes = modes.iter().map(|mode| number(mode.0));
            quote!([#(#modes),*].contains(&__at.mode()) &&)
        });
        let [firsts, seconds] =
            [0, 1].map(|at| statics.bytes(&format!("LEADS_{index}_{at}"), &leads[at]));
        let VectorRun { tests, picks_stops } = body;
        let test = runs::closure(tests);
        let action = (0..tables.len()).fold(quote!(__fa::REJECT), |miss, which| {
            let name = format_ident!("__{}", table_name(index, which));
            quote!(__at.keyword(&#name, #miss))
        });
        code.extend(quote! {
            if #in_mode __at.sees_pair(&#firsts, &#seconds) {
                __at.step_over_word::<#picks_stops>(#test);
                let __action = #action;
                return __at.found_unless_missed(__action);
            }
        });
    }
    code
}

pub(super) fn tables(
    Scanner { plan, codes, .. }: &Scanner<'_>,
    statics: &mut Statics,
) -> TokenStream {
    let mut items = TokenStream::new();
    for (index, (bare, _)) in plan.bare_keywords.iter().enumerate() {
        for (which, table) in bare.tables.iter().enumerate() {
            let image = keywords::image(table, |&action| codes.of(action));
            items.extend(image.code(&table_name(index, which), statics));
        }
    }
    items
}
