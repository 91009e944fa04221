//! A `TokenList`.

mod token;

use consumers::{Editable, Lexeme, Lister, Offer};
use fa_runtime::TokenList;
use std::hint::black_box;
use std::ops::Range;
use token::Token;

struct List(TokenList<Token>);

impl Editable for List {
    fn edit(&mut self, text: &str, old: Range<usize>, inserted: usize) -> usize {
        self.0.edit(text, old, inserted).expect("the edit fits").len()
    }

    fn lexemes(&self) -> Vec<Lexeme> {
        self.0.iter().map(|(token, span)| Lexeme::new(token::digest(token), span)).collect()
    }

    fn copy(&self) -> Box<dyn Editable> {
        Box::new(Self(self.0.clone()))
    }
}

#[inline(never)]
fn list(text: &str) -> List {
    List(TokenList::new(text).expect("the text fits"))
}

pub static OFFER: Offer = Offer::Lister(Lister {
    lexemes: |text| list(text).lexemes(),
    by_lexer: |text| black_box(consumers::arrays(text.len(), token::spanned(text))).0.len() as u64,
    by_list: Some(|text| black_box(list(text)).0.len() as u64),
    editable: Some(|text| Box::new(list(text))),
});
