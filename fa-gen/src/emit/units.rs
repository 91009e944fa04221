//! A unit variant picked by number.

use super::data::number;
use proc_macro2::TokenStream;
use quote::quote;

/// An expression of type `kind` for the one of `values` that `__unit` numbers.
pub(super) fn pick(
    kind: &TokenStream,
    values: &[TokenStream],
    table: fn(TokenStream) -> TokenStream,
) -> TokenStream {
    let make = match values {
        [earlier @ .., last] if !earlier.is_empty() => {
            let numbers = (0..earlier.len()).map(number);
            quote!(|__unit| match __unit { #(#numbers => #earlier,)* _ => #last })
        }
        _ => quote!(|_| #(#values)*),
    };
    let table = table(quote!(const { &[#(#values),*] }));
    quote!(__fa::Units::<#kind>::OF.pick(__unit, #table, #make))
}
