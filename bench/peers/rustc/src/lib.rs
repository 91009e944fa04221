//! rustc's own lexer, which is written by hand. It does less than the Rust example: it knows no
//! keywords, and gives operators one character at a time.

use consumers::{Lexeme, Offer, scanner};
use ra_ap_rustc_lexer::{FrontmatterAllowed, TokenKind, tokenize};
use std::hash::{Hash, Hasher};

pub static OFFER: Offer = Offer::Scanner(scanner!(lexemes, lexemes));

#[inline(always)]
fn lexemes(text: &str) -> impl Iterator<Item = Lexeme> {
    let mut end = 0;
    tokenize(text, FrontmatterAllowed::No).filter_map(move |token| {
        let start = end;
        end += token.len as usize;
        let is_blank = matches!(
            token.kind,
            TokenKind::Whitespace
                | TokenKind::LineComment { doc_style: None }
                | TokenKind::BlockComment { doc_style: None, .. }
        );
        let mut kind = VariantIndex(0);
        std::mem::discriminant(&token.kind).hash(&mut kind);
        (!is_blank).then(|| Lexeme::new((kind.0, 0), start..end))
    })
}

/// Gets the number out of a `Discriminant`, at no cost once inlined.
struct VariantIndex(u32);

impl Hasher for VariantIndex {
    #[inline(always)]
    fn write(&mut self, bytes: &[u8]) {
        self.0 = bytes.iter().fold(self.0, |index, &byte| index | u32::from(byte));
    }

    fn finish(&self) -> u64 {
        self.0.into()
    }
}
