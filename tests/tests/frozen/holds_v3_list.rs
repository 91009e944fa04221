//! What `v3/list.rs` must do.

use fa_runtime::{Scan, TokenList};

mod code {
    #![allow(missing_docs, clippy::single_match)]
    include!("v3/list.rs");
}
use code::Token::{self, *};

#[test]
fn the_spec_still_generates() {
    let code = fa_gen::SpecFile::new("list", include_str!("v3/list.spec.rs")).generate().unwrap();
    assert!(code.warnings().is_empty() && code.text().contains("enum Token"));
}

#[test]
fn a_list_is_filled_and_edited() {
    let line = [If, Blank, Open, Name, Sign, Number, Close, Blank, Quote, Text, Quote, Blank];
    let mut text = "if (a+1)  'b c'\n".repeat(50);
    let mut list = TokenList::<Token>::new(&text).unwrap();
    assert!(list.tokens().iter().flatten().eq(line.iter().cycle().take(600)));
    text.insert(412, 'd');
    assert_eq!(list.edit(&text, 412..412, 1), Ok(309..310));
    assert!(list.iter().eq(Token::lexer(&text).spanned()));
}
