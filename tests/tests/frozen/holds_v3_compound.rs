//! What `v3/compound.rs` must do.

use fa_runtime::ScanErrorKind::{UnclosedMode, UnfinishedToken};
use fa_runtime::{Describe, Scan, Stream};

mod code {
    #![allow(missing_docs)]
    include!("v3/compound.rs");
}
use code::Token::{self, *};

#[test]
fn the_spec_still_generates() {
    let spec = include_str!("v3/compound.spec.rs");
    let code = fa_gen::SpecFile::new("compound", spec).generate().unwrap();
    assert!(code.warnings().is_empty() && code.text().contains("enum Token<'s>"));
}

#[test]
fn code_gives_the_same_tokens() {
    let text = "a (* (**) *) /* /**/ */ {-- {- -} -} 'b c' @-7 'd";
    let expected = [
        (Ok(Word), 0..1),
        (Ok(Comment), 2..12),
        (Ok(Dashes(2)), 24..36),
        (Ok(Quoted("'b c'")), 37..42),
        (Ok(Number { negative: true, digit: 7 }), 43..46),
        (Err((Some(UnfinishedToken), Some(47..48))), 47..49),
        (Ok(Closing), 49..49),
        (Err((Some(UnclosedMode), Some(47..48))), 49..49),
    ];
    assert_eq!(Token::lexer(text).spanned().collect::<Vec<_>>(), expected);

    let mut stream = Stream::<Token, _>::new(text.as_bytes());
    let mut count = 0;
    while let Some(batch) = stream.batch::<Token>().unwrap() {
        count += batch.count();
    }
    assert_eq!(count, expected.len());
}

#[test]
fn a_label_is_still_mentioned() {
    assert_eq!(Comment.mention().to_string(), "a comment");
}
