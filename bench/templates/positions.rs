//! A scanner that also finds the line and column of each token.

mod token;

use consumers::{Lexeme, Offer, scanner};

pub static OFFER: Offer = Offer::Scanner(scanner!(lexemes, lexemes));

#[inline(always)]
fn lexemes(text: &str) -> impl Iterator<Item = Lexeme> {
    let mut positions = fa_runtime::Positions::new(text);
    token::lexemes(text).map(move |lexeme| {
        let place = positions.at(lexeme.start as usize);
        let value = place.map_or(0, |place| (place.line + place.column) as u64);
        Lexeme { value, ..lexeme }
    })
}
