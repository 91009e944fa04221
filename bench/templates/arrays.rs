//! What a `TokenList` replaces: a lexer that pushes tokens, starts and ends into three reserved vectors.

mod token;

use consumers::{Lexeme, Lister, Offer};
use std::hint::black_box;
use token::Token;

#[inline(never)]
fn arrays(text: &str) -> (Vec<Result<Token, ()>>, Vec<u32>, Vec<u32>) {
    consumers::arrays(text.len(), token::spanned(text))
}

pub static OFFER: Offer = Offer::Lister(Lister {
    lexemes: |text| {
        let (tokens, starts, ends) = arrays(text);
        let spans = starts.into_iter().zip(ends).map(|(start, end)| start as usize..end as usize);
        tokens.into_iter().zip(spans).map(|(it, span)| Lexeme::new(token::digest(it), span)).collect()
    },
    by_lexer: |text| black_box(arrays(text)).0.len() as u64,
    by_list: None,
    editable: None,
});
