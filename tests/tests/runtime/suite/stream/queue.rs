//! The iterator scans ahead by itself, and must still do just what batches do.

use super::until_failure;
use fa_runtime::{Lexer, Skip, Stream, StreamErrorKind};
use std::panic::{AssertUnwindSafe, catch_unwind};

scanner! {
    #[scan(modes(Code, Raw), skip " +", skip("~", overreach))]
    enum Token {
        #[regex("[a-z]+")]
        Word,
        #[regex("[0-9]+")]
        Number,
        #[token("!", |lex| { lex.bump(4); fail() })]
        BumpsAndPanics,
        #[token("?", |lex| { lex.set_mode(TokenMode::Raw); fail() })]
        SwitchesAndPanics,
        #[regex("[ -~]+", mode(Raw))]
        Raw,
    }
}

fn fail() -> bool {
    panic!("on purpose")
}

fn overreach(lexer: &mut Lexer<'_, Token>) -> Skip {
    lexer.bump(20);
    Skip
}

/// `middle` at byte 600, by when the queue is in use.
fn amid_words(middle: &str) -> String {
    "ab 12 ".repeat(100) + middle + &" ab 12".repeat(100)
}

#[test]
fn what_a_callback_did_before_it_panicked_holds() {
    for (middle, expected) in
        [("! abc 12", (Ok(Token::Number), 606..608)), ("?", (Ok(Token::Raw), 601..1201))]
    {
        let text = amid_words(middle);
        let mut stream = Stream::<Token, _>::new(text.as_bytes()).read_ahead(16);
        assert!(catch_unwind(AssertUnwindSafe(|| stream.by_ref().count())).is_err());
        assert_eq!(stream.next().unwrap().unwrap(), expected);
    }
}

#[test]
fn overreach_in_a_batch_stops_the_iterator_at_once() {
    let mut stream = Stream::<Token, _>::new(&b"ab 12 cd 34 "[..]);
    let mut batch = stream.batch::<Token>().unwrap().unwrap();
    assert_eq!(batch.next(), Some((Ok(Token::Word), 0..2)));
    let _ = batch.source();
    drop(batch);
    let (spans, error) = until_failure(stream);
    assert!(matches!(error.kind(), StreamErrorKind::CallbackOverreach));
    assert_eq!((spans.len(), error.offset()), (0, 3));
}

#[test]
fn overreach_in_a_skip_has_the_same_place_both_ways() {
    let text = amid_words("~");
    let stream = || Stream::<Token, _>::new(text.as_bytes()).read_ahead(16);
    let (spans, error) = until_failure(stream());
    assert_eq!((spans.len(), error.offset()), (200, 602));
    let mut stream = stream();
    assert_eq!(stream.batch::<Token>().unwrap().unwrap().count(), 200);
    assert_eq!(stream.batch::<Token>().unwrap_err().offset(), 602);
}

#[test]
fn a_batch_may_be_of_tokens_without_blocks() {
    scanner! {
        #[scan(skip " +")]
        enum Words {
            #[regex("[a-z]+")]
            Word,
            #[regex("[0-9]+")]
            Number,
        }
    }
    scanner! {
        enum Lines {
            #[regex("[^\n]*\n")]
            Line,
        }
    }
    let mut stream = Stream::<Words, _>::new(&b"a 1\nb 2 "[..]);
    assert_eq!(stream.batch::<Lines>().unwrap().unwrap().next(), Some((Ok(Lines::Line), 0..4)));
    let rest: Vec<_> = stream.map(|token| token.unwrap().0).collect();
    assert_eq!(rest, [Ok(Words::Word), Ok(Words::Number)]);
}
