//! What a `TokenList` replaces: a lexer that pushes tokens, starts and ends into three reserved vectors.

mod token;

use consumers::{Lexeme, Lister, Offer};
use std::hint::black_box;
use token::Token;

#[inline(never)]
fn arrays(text: &str) -> (Vec<Result<Token, ()>>, Vec<u32>, Vec<u32>) {
    let room = text.len();
    let mut arrays = (Vec::with_capacity(room), Vec::with_capacity(room), Vec::with_capacity(room));
    for (token, span) in token::spanned(text) {
        arrays.0.push(token);
        arrays.1.push(span.start as u32);
        arrays.2.push(span.end as u32);
    }
    arrays
}

pub static OFFER: Offer = Offer::Lister(Lister {
    lexemes: |text| {
        let (tokens, starts, ends) = arrays(text);
        let spans = starts.into_iter().zip(ends).map(|(start, end)| start as usize..end as usize);
        tokens.into_iter().zip(spans).map(|(it, span)| Lexeme::new(token::digest(it), span)).collect()
    },
    pass: |text| black_box(arrays(text)).0.len() as u64,
    editable: None,
});
