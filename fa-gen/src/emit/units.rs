//! A unit variant picked by number.

use super::data::number;
use proc_macro2::TokenStream;
use quote::quote;

/// An expression of type `kind` for the one of `values` that `__unit` numbers.
pub(super) fn pick(kind: &TokenStream, values: &[TokenStream]) -> TokenStream {
    let last = values.last();
    let last_text = last.map(ToString::to_string);
    let arms = values.iter().enumerate().filter(|(_, value)| Some(value.to_string()) != last_text);
    let (numbers, earlier): (Vec<_>, Vec<_>) =
        arms.map(|(index, value)| (number(index), value)).unzip();
    let make = match earlier.is_empty() {
        true => quote!(|_| #last),
        false => quote!(|__unit| match __unit { #(#numbers => #earlier,)* _ => #last }),
    };
    // If the compiler saw where a `None` is in the table, it would branch on a hit, and mispredict.
    let table = quote!(__fa::opaque(const { &[#(#values),*] }));
    quote!(__fa::Units::<#kind>::OF.pick(__unit, #table, #make))
}
