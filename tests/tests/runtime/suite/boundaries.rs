//! No span splits a character, whatever the input and whatever `bump` is given.

use fa_runtime::{Lexer, Scan};
use std::panic::{AssertUnwindSafe, catch_unwind};

scanner! {
    enum Token {
        #[token("a")]
        Letter,
        #[token("!", |lex| lex.bump(1))]
        Escape,
        #[regex("é€+😀")]
        Wide,
    }
}

/// Checks that the tokens left cover the rest of the input, and that each can be sliced from it.
fn assert_whole_characters(mut lexer: Lexer<'_, Token>) {
    let mut end = lexer.span().end;
    while lexer.next().is_some() {
        assert_eq!(lexer.source().get(end..lexer.span().end), Some(lexer.slice()));
        assert!(!lexer.slice().is_empty());
        end = lexer.span().end;
    }
    assert_eq!(end, lexer.source().len());
}

#[test]
fn a_bump_that_panics_leaves_the_lexer_as_it_was() {
    for bytes in [1, 2, 4, 6, 8, usize::MAX - 1, usize::MAX] {
        let mut lexer = Token::lexer("a€😀");
        lexer.next();
        assert!(catch_unwind(AssertUnwindSafe(|| lexer.bump(bytes))).is_err(), "{bytes}");
        assert_eq!((lexer.span(), lexer.slice(), lexer.remainder()), (0..1, "a", "€😀"));
        assert_whole_characters(lexer);
    }
}

#[test]
fn scanning_goes_on_after_a_callback_that_panicked() {
    for input in ["!€a", "!"] {
        let mut lexer = Token::lexer(input);
        assert!(catch_unwind(AssertUnwindSafe(|| lexer.next())).is_err());
        assert_eq!(lexer.span(), 0..1);
        assert_whole_characters(lexer);
    }
}

#[test]
fn errors_cover_whole_characters() {
    // Each wide character of the rule has a neighbour here that differs only in its last byte.
    let characters = ['a', 'é', 'è', '€', '₭', '😀', '😁'];
    for number in 0..7_usize.pow(4) {
        let input: String = (0..4).map(|at| characters[number / 7_usize.pow(at) % 7]).collect();
        assert_whole_characters(Token::lexer(&input));
    }
}
