//! A stream gives every token that is decided, before it blocks and before it fails.

use super::until_failure;
use crate::support::readers::{Failing, trickle};
use fa_runtime::{Lexer, Stream, StreamError, StreamErrorKind};
use std::io::{self, ErrorKind, Read};

scanner! {
    #[scan(modes(Words, Letters), skip " ", allow(unused_mode))]
    enum Token {
        #[regex("[a-z]+")]
        Word,
        #[regex("[a-z]", mode(Letters))]
        Letter,
        #[token("!", |_| ())]
        Calls,
        #[token("?", |lex| lex.remainder().len())]
        Sees(usize),
    }
}

scanner! {
    #[scan(utf8 = false)]
    enum Marked {
        #[regex(r"\bgo\b")]
        Go,
        #[token(b"\xF0")]
        Lead,
        #[regex(b"[\x80-\xBF]")]
        Tail,
        #[regex("[0-9]+")]
        Digits,
    }
}

scanner! {
    #[scan(error(usize, |lex| lex.remainder().len()))]
    enum Reported {
        #[token("a")]
        A,
    }
}

fn then_blocks(input: &[u8]) -> impl Read {
    input.chain(Failing(ErrorKind::WouldBlock))
}

fn is_block(error: &StreamError) -> bool {
    matches!(error.kind(), StreamErrorKind::Io(io) if io.kind() == ErrorKind::WouldBlock)
}

/// The tokens that come before `stream` would block.
fn until_block<T, E, S>(
    stream: impl Iterator<Item = Result<(Result<T, E>, S), StreamError>>,
) -> Vec<Result<T, E>> {
    let given = |item: Result<(_, S), _>| item.map_err(|error| assert!(is_block(&error))).ok();
    stream.map_while(given).map(|(token, _)| token).collect()
}

#[test]
fn a_change_of_mode_can_decide_what_is_held() {
    let mut stream = Stream::<Token, _>::new(then_blocks(b"y"));
    assert_eq!(until_block(&mut stream), []);
    stream.set_mode(TokenMode::Letters);
    assert_eq!(until_block(&mut stream), [Ok(Token::Letter)]);
}

#[test]
fn so_can_one_in_a_drained_batch_or_after_it() {
    for is_within in [true, false] {
        let mut stream = Stream::<Token, _>::new(then_blocks(b"y"));
        let mut batch = stream.batch::<Token>().unwrap().unwrap();
        assert_eq!(batch.next(), None);
        if is_within {
            batch.set_mode(TokenMode::Letters);
        }
        drop(batch);
        if !is_within {
            stream.push_mode(TokenMode::Letters).unwrap();
        }
        assert_eq!(until_block(&mut stream), [Ok(Token::Letter)]);
    }
}

#[test]
fn a_drained_batch_can_be_rewound() {
    let mut stream = Stream::<Token, _>::new(then_blocks(b"a b "));
    let mut batch = stream.batch::<Token>().unwrap().unwrap();
    let start = batch.checkpoint();
    assert_eq!(batch.by_ref().count(), 2);
    batch.rewind(&start);
    drop(batch);
    assert_eq!(until_block(&mut stream), [Ok(Token::Word), Ok(Token::Word)]);
}

#[test]
fn read_ahead_loses_no_token_to_a_failure() {
    let words = "word ".repeat(1000) + "! last";
    for size in [1, 100, 100_000] {
        let bad = [words.as_bytes(), b"\xFF"].concat();
        let readers: [Box<dyn Read>; 2] = [
            Box::new(trickle(&bad, size)),
            Box::new(trickle(&words, size).chain(Failing(ErrorKind::ConnectionReset))),
        ];
        for reader in readers {
            let (spans, error) = until_failure(Stream::<Token, _>::new(reader).read_ahead(8192));
            assert_eq!((spans.len(), error.offset()), (1001, 5006));
        }
    }
}

#[test]
fn a_callback_that_wants_what_could_not_be_read_gives_that_failure() {
    let stream = Stream::<Token, _>::new(&b"a ? b \xFF"[..]).read_ahead(100);
    let (spans, error) = until_failure(stream);
    assert_eq!((spans, error.offset()), (vec![(0, 1)], 6));
    assert!(matches!(error.kind(), StreamErrorKind::InvalidUtf8));
}

#[test]
fn only_callbacks_wait_for_read_ahead() {
    let stream = |input| Stream::<Token, _>::new(then_blocks(input)).read_ahead(4);
    assert_eq!(until_block(stream(b"a ? b ")), [Ok(Token::Word)]);
    assert_eq!(until_block(stream(b"? b  ")), [Ok(Token::Sees(4)), Ok(Token::Word)]);

    let stream = |input| Stream::<Reported, _>::new(then_blocks(input)).read_ahead(2);
    assert_eq!(until_block(stream(b"a-a")), [Ok(Reported::A)]);
    assert_eq!(until_block(stream(b"-aa")), [Err(2), Ok(Reported::A), Ok(Reported::A)]);
}

#[test]
fn the_iterator_makes_no_read_while_it_has_a_token() {
    struct Hangs;
    impl Read for Hangs {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            panic!("a terminal would wait here");
        }
    }
    let stream = Stream::<Token, _>::new(b"a b ".chain(Hangs)).read_ahead(100);
    assert_eq!(stream.take(2).flatten().count(), 2);
}

#[test]
fn read_ahead_is_no_part_of_the_token_limit() {
    let input = "?".to_owned() + &" ".repeat(100);
    let mut stream = Stream::<Token, _>::new(trickle(&input, 3)).token_limit(5).read_ahead(50);
    assert_eq!(stream.next().unwrap().unwrap(), (Ok(Token::Sees(50)), 0..1));
}

#[test]
fn half_a_character_holds_back_only_what_depends_on_it() {
    let tokens = |input| until_block(Stream::<Marked, _>::new(then_blocks(input)));
    assert_eq!(tokens(b"\xF0"), [Ok(Marked::Lead)]);
    assert_eq!(tokens(b"1\xF0\x90"), [Ok(Marked::Digits), Ok(Marked::Lead), Ok(Marked::Tail)]);
    assert_eq!(tokens(b"go\xF0"), []);

    let long = [&[b'1'; 200][..], b"\xF0"].concat();
    let stream = Stream::<Marked, _>::new(trickle(&long, 1).chain(Failing(ErrorKind::WouldBlock)));
    assert_eq!(until_block(stream), [Ok(Marked::Digits), Ok(Marked::Lead)]);
}

#[test]
fn whoever_holds_a_batch_may_look_at_what_is_in_memory() {
    let mut stream = Stream::<Token, _>::new(&b"a b c d"[..]);
    let mut batch = stream.batch::<Token>().unwrap().unwrap();
    assert_eq!(batch.next(), Some((Ok(Token::Word), 0..1)));
    assert_eq!((batch.remainder(), Lexer::clone(&batch).count()), (" b c d", 2));
    batch.bump(2);
    assert_eq!(batch.next(), Some((Ok(Token::Word), 4..5)));
    drop(batch);
    assert_eq!(stream.map(Result::unwrap).collect::<Vec<_>>(), [(Ok(Token::Word), 6..7)]);
}

#[test]
fn with_read_ahead_it_sees_that_much_however_the_input_is_cut() {
    let mut stream = Stream::<Token, _>::new(trickle("a b c d", 1)).read_ahead(3);
    let mut seen = Vec::new();
    while let Some(mut batch) = stream.batch::<Token>().unwrap() {
        while batch.next().is_some() {
            seen.push(batch.remainder().to_owned());
        }
    }
    assert_eq!(seen, [" b ", " c ", " d", ""]);
}

#[test]
fn a_callback_is_still_one_when_the_lexer_of_a_batch_runs_it() {
    let mut stream = Stream::<Token, _>::new(&b"? a"[..]);
    let mut batch = stream.batch::<Token>().unwrap().unwrap();
    Lexer::next(&mut batch);
    assert_eq!(batch.next(), None);
    drop(batch);
    assert!(matches!(until_failure(stream).1.kind(), StreamErrorKind::CallbackOverreach));
}

#[test]
fn a_look_by_its_holder_does_not_shorten_that_of_a_callback() {
    let mut stream = Stream::<Token, _>::new(&b"?abcdefgh"[..]).read_ahead(4);
    let mut batch = stream.batch::<Token>().unwrap().unwrap();
    assert_eq!(batch.remainder(), "?abc");
    assert_eq!(batch.next(), Some((Ok(Token::Sees(4)), 0..1)));
}
