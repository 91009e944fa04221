//! Tokens that are not one match: `nested`, `more` and `at_end`.

use crate::support::readers::{stutter, trickle};
use fa_runtime::ScanErrorKind::{UnclosedMode, UnexpectedCharacter, UnfinishedToken};
use fa_runtime::{Lexer, Scan, ScanError, ScanErrorKind, Span, Stream, StreamErrorKind};
use std::io::{ErrorKind, Read};

scanner! {
    #[scan(error = ScanError, extras = usize, modes(Code, Text), must_close(Text), eof = End)]
    #[scan(skip " +", skip(r"/\*", nested = r"\*/"), more("@", |lex| lex.extras += 1))]
    #[scan(more("'", push(Text)), more("[^']+", mode(Text)))]
    #[scan(at_end = |lex| (lex.extras > 0).then(|| { lex.extras -= 1; Token::Closing }))]
    enum Token {
        #[token("(*", nested = "*)")]
        Comment,
        #[regex(r"\{(?<dashes>-+)", |_, dashes| dashes.len(), nested = r"-+\}")]
        Dashes(usize),
        #[token("begin", nested = "end", ignore(case))]
        Block,
        #[token("<", |lex| lex.slice().to_owned(), nested = ">")]
        Angled(String),
        #[token("'", |lex| lex.slice().to_owned(), mode(Text), pop)]
        Quoted(String),
        #[regex("#(?<digit>[0-9])")]
        Number { digit: u8 },
        #[regex("[a-z]+")]
        Word,
        Closing,
        End,
    }
}
use Token::*;

type Item = (Result<Token, ScanErrorKind>, Span);

/// The tokens before `End`. They must be the same from a stream, however it is cut.
#[track_caller]
fn scan(text: &str) -> Vec<Item> {
    let plain = |(token, span): (Result<_, ScanError>, _)| (token.map_err(|it| it.kind()), span);
    let mut whole: Vec<_> = Token::lexer(text).spanned().map(plain).collect();
    for (size, read_ahead) in [(1, 0), (2, 3), (7, 0), (9999, 0)] {
        let reader = stutter(trickle(text, size), ErrorKind::WouldBlock);
        let stream = Stream::<Token, _>::new(reader).read_ahead(read_ahead).flatten();
        let found: Vec<_> =
            stream.map(|(it, at)| plain((it, at.start as usize..at.end as usize))).collect();
        assert_eq!(found, whole, "in pieces of {size}");
    }
    assert_eq!(whole.pop(), Some((Ok(End), text.len()..text.len())));
    whole
}

#[test]
fn a_nested_token_runs_to_the_closer_that_balances_it() {
    assert_eq!(scan("(* a (* é *) *)b/* /**/ */"), [(Ok(Comment), 0..16), (Ok(Word), 16..17)]);
    assert_eq!(scan("<a<b>c>d"), [(Ok(Angled("<a<b>c>".into())), 0..7), (Ok(Word), 7..8)]);
    assert_eq!(scan("Begin BEGIN end END"), [(Ok(Block), 0..19)]);
    assert_eq!(scan("{-- {- ---} -}"), [(Ok(Dashes(2)), 0..14)]);
    assert_eq!(scan("beginning"), [(Ok(Word), 0..9)]);
}

#[test]
fn openers_and_closers_do_not_overlap() {
    assert_eq!(scan("(*)*)"), [(Ok(Comment), 0..5)]);
    assert_eq!(scan("(*(*)*)*)"), [(Ok(Comment), 0..9)]);
    assert_eq!(scan("/* */* "), [(Err(UnexpectedCharacter), 5..6)]);
}

#[test]
fn an_opener_that_is_never_closed_is_one_unfinished_token() {
    assert_eq!(scan("a /* /* */ *"), [(Ok(Word), 0..1), (Err(UnfinishedToken), 2..12)]);
    assert_eq!(scan("<"), [(Err(UnfinishedToken), 0..1)]);
}

#[test]
fn delimiters_count_at_every_place_of_a_long_token() {
    for filler in ["x", "*", "(", "é"] {
        for before in 0..270 {
            let (before, after) = (filler.repeat(before), filler.repeat(300 - before));
            let comment = format!("(* {before} (* {after} *) {before} *)");
            let text = format!("{comment}{}", "a".repeat(200));
            let found: Vec<_> = Token::lexer(&text).spanned().take(2).collect();
            let end = comment.len();
            assert_eq!(found, [(Ok(Comment), 0..end), (Ok(Word), end..text.len())], "{comment}");
        }
    }
}

#[test]
fn depth_has_no_limit() {
    let text = "(*".repeat(1_000_000) + &"*)".repeat(1_000_000);
    assert_eq!(Token::lexer(&text).spanned().next(), Some((Ok(Comment), 0..4_000_000)));
}

#[test]
fn a_nested_token_comes_from_a_stream_as_soon_as_it_is_closed() {
    struct Never;
    impl Read for Never {
        fn read(&mut self, _: &mut [u8]) -> std::io::Result<usize> {
            panic!("it read on")
        }
    }
    for text in ["(*".repeat(500) + &"*)".repeat(500), format!("{{- {}}}", "-".repeat(999))] {
        let mut stream = Stream::<Token, _>::new(trickle(&text, 1).chain(Never));
        assert_eq!(stream.next().unwrap().unwrap().1, 0..text.len() as u64);
    }
}

#[test]
fn more_becomes_the_start_of_the_next_token() {
    assert_eq!(scan("'a b'c"), [(Ok(Quoted("'a b'".into())), 0..5), (Ok(Word), 5..6)]);
    let closed = |at: usize| (Ok(Closing), at..at);
    assert_eq!(scan("@@ab"), [(Ok(Word), 0..4), closed(4), closed(4)]);
    assert_eq!(scan("@#7"), [(Ok(Number { digit: 7 }), 0..3), closed(3)]);
    assert_eq!(scan("@{--}-}"), [(Ok(Dashes(2)), 0..7), closed(7)]);
}

#[test]
fn a_skip_drops_what_was_gathered_and_an_error_covers_it() {
    let first = |text| scan(text).remove(0);
    assert_eq!(first("@ a"), (Ok(Word), 2..3));
    assert_eq!(first("@/**/a"), (Ok(Word), 5..6));
    assert_eq!(first("@?"), (Err(UnexpectedCharacter), 0..2));
    assert_eq!(first("@(* "), (Err(UnfinishedToken), 0..4));
    assert_eq!(first("@@"), (Err(UnfinishedToken), 0..2));
}

#[test]
fn the_end_gives_its_error_and_then_at_end_and_then_the_mode_left_open() {
    assert_eq!(
        scan("@'a"),
        [(Err(UnfinishedToken), 0..3), (Ok(Closing), 3..3), (Err(UnclosedMode), 3..3)]
    );
}

#[test]
fn at_end_is_not_called_again_once_it_has_given_none() {
    let mut lexer = Token::lexer("");
    assert_eq!(lexer.next(), Some(Ok(End)));
    lexer.extras = 1;
    assert_eq!(lexer.next(), None);
}

#[test]
fn a_partial_lexer_stops_before_an_unfinished_token_as_if_it_had_not_seen_it() {
    for text in ["a @'b", "a @@", "a (* (* *)", "a @(*"] {
        let mut lexer = Lexer::<Token>::new_partial(text);
        assert_eq!((lexer.next(), lexer.next()), (Some(Ok(Word)), None));
        assert_eq!((lexer.span(), lexer.extras, lexer.mode_depth()), (2..2, 0, 0), "{text}");
    }
}

#[test]
fn gathered_text_counts_towards_a_streams_limit() {
    let mut stream = Stream::<Token, _>::new(b"a ".chain(std::io::repeat(b'@'))).token_limit(1000);
    let error = stream.find_map(Result::err).unwrap();
    assert!(matches!(error.kind(), StreamErrorKind::TokenTooLong(1000)));
    assert_eq!(error.offset(), 2);
}

#[test]
fn opened_at_is_the_token_that_pushed_the_mode() {
    scanner! {
        #[scan(modes(Out, In, Other), must_close(In, Other), skip(" ", mode(*)))]
        #[scan(error((Option<Span>, Option<ScanErrorKind>), |lex, kind| (lex.opened_at(), Some(kind))))]
        enum Brackets {
            #[regex(r"\(+", mode(*), push(In))]
            #[token(")", mode(*), pop)]
            #[token("~", mode(In), switch(Other))]
            Mark,
        }
    }
    let error = |text: &str| Brackets::lexer(text).find_map(Result::err).unwrap();
    assert_eq!(error("() (( ( ) ~"), (Some(3..5), Some(UnclosedMode)));
    assert_eq!(error("()?"), (None, Some(UnexpectedCharacter)));
    for (opened, closed) in [(40, 1), (40, 8), (40, 39)] {
        let (text, last) = ("( ".repeat(opened) + &")".repeat(closed), 2 * (opened - closed - 1));
        assert_eq!(error(&text).0, Some(last..last + 1));
    }
    let text = " ".repeat(200_000) + "( ";
    let mut stream = Stream::<Brackets, _>::new(text.as_bytes());
    assert_eq!(stream.nth(1).unwrap().unwrap().0.unwrap_err().0, Some(200_000..200_001));
    assert_eq!(stream.opened_at(), Some(200_000..200_001));
}
