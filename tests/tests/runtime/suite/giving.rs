//! Giving text back to the lexer, and the rest of a stream to someone else.

use crate::support::readers::{Failing, trickle};
use fa_runtime::{Scan, Stream};
use std::io::{ErrorKind, Read};
use std::panic::{AssertUnwindSafe, catch_unwind};

scanner! {
    #[scan(modes(Code, Units), skip " +")]
    #[scan(skip("[^a-z]", |lex| lex.give_back(lex.slice().len()), mode(Units), pop))]
    enum Token {
        #[regex("[0-9]+", push(Units))]
        Number,
        #[regex("[a-z]+", |lex| lex.remainder().len(), mode(Units))]
        Unit(usize),
        #[regex("[a-zé]+")]
        Word,
        #[regex("[a-z]+:::", |lex| lex.give_back(3))]
        Label,
        #[regex(":|::!")]
        Colon,
        #[token("\n\n")]
        Blank,
    }
}
use Token::*;

#[test]
fn what_is_given_back_is_scanned_again_by_blocks_and_in_streams_too() {
    let text = ("a bc d e f g h i j k l m n o p q r s t u v w x y z ".repeat(3)
        + "ab::: 12px 3 é ")
        .repeat(40);
    let found: Vec<_> = Token::lexer(&text).spanned().collect();
    let last: Vec<_> = found[found.len() - 8..]
        .iter()
        .map(|(token, at)| (token.clone().unwrap(), &text[at.clone()]))
        .collect();
    let colon = || (Colon, ":");
    let expected = [
        (Label, "ab"),
        colon(),
        colon(),
        colon(),
        (Number, "12"),
        (Unit(6), "px"),
        (Number, "3"),
        (Word, "é"),
    ];
    assert_eq!((last, found.len()), (expected.to_vec(), 40 * (3 * 25 + 8)));

    for size in [1, 7, 5000] {
        let stream =
            Stream::<Token, _>::new(trickle(&text, size)).read_ahead(6).map(Result::unwrap);
        let as_streamed = |(token, at): &(Result<Token, ()>, std::ops::Range<usize>)| {
            let token = token.clone().map(|it| if let Unit(_) = it { Unit(6) } else { it });
            (token, at.start as u64..at.end as u64)
        };
        // A character may be cut off what a callback sees.
        let whole =
            |(token, at)| (if let Ok(Unit(5..=6)) = token { Ok(Unit(6)) } else { token }, at);
        assert!(stream.map(whole).eq(found.iter().map(as_streamed)), "in reads of {size}");
    }
}

#[test]
fn too_much_or_half_a_character_panics_and_changes_nothing() {
    let mut lexer = Token::lexer(" aé b");
    lexer.next();
    for count in [1, 4, usize::MAX] {
        assert!(catch_unwind(AssertUnwindSafe(|| lexer.give_back(count))).is_err());
        assert_eq!(lexer.span(), 1..4);
    }
    lexer.give_back(2);
    assert_eq!((lexer.slice(), lexer.next(), lexer.slice()), ("a", Some(Ok(Word)), "é"));
}

#[test]
fn a_parser_may_give_back_to_a_stream() {
    let text = "abc de ".repeat(100);
    for size in [1, 5, 5000] {
        let (mut stream, mut letters) =
            (Stream::<Token, _>::new(trickle(&text, size)), String::new());
        while stream.next().is_some() {
            stream.give_back(stream.slice().len() - 1);
            letters += stream.slice();
        }
        assert_eq!(letters, "abcde".repeat(100), "in reads of {size}");
    }
}

#[test]
fn a_change_of_mode_that_fails_takes_a_character() {
    scanner! {
        #[scan(modes(Only), skip("é+", |lex| lex.give_back(lex.slice().len()), pop))]
        enum Stuck {
            #[token("a")]
            Letter,
        }
    }
    let expected = [(Err(()), 0..2), (Err(()), 2..4), (Ok(Stuck::Letter), 4..5)];
    assert_eq!(Vec::from_iter(Stuck::lexer("ééa").spanned().take(9)), expected);
    let streamed = Stream::<Stuck, _>::new(trickle("ééa", 1)).take(9).map(|item| item.unwrap().1);
    assert_eq!(Vec::from_iter(streamed), [0..2, 2..4, 4..5]);
}

#[test]
fn the_rest_has_a_token_whose_callback_failed_the_stream() {
    for is_reported in [false, true] {
        let mut stream = Stream::<Token, _>::new(&b"a 12px b"[..]);
        assert_eq!(stream.batch::<Token>().unwrap().unwrap().count(), 2);
        assert!(!is_reported || stream.next().unwrap().is_err());
        assert_eq!(std::io::read_to_string(stream.into_rest()).unwrap(), "px b");
    }
}

#[test]
fn the_rest_is_all_after_the_last_token() {
    let header = "a b ".repeat(200) + "\n\n";
    let body: Vec<u8> = b"c \xC3".iter().copied().chain((0..=255).cycle().take(100_000)).collect();
    let input = [header.as_bytes(), &body].concat();
    for (size, ahead) in [(1, 0), (100, 0), (805, 0), (70_000, 0), (100, 50)] {
        let mut stream = Stream::<Token, _>::new(trickle(&input, size)).read_ahead(ahead);
        assert!(stream.any(|item| item.unwrap().0 == Ok(Blank)));
        let mut rest = Vec::new();
        stream.into_rest().read_to_end(&mut rest).unwrap();
        assert!(rest == body, "in reads of {size}");
    }
}

#[test]
fn the_rest_has_a_failure_that_the_stream_had_not_reported() {
    let reader = b"a b".chain(Failing(ErrorKind::ConnectionReset));
    let mut stream = Stream::<Token, _>::new(FailsOnce(reader, false)).read_ahead(9);
    assert!(stream.batch::<Token>().unwrap().unwrap().next().is_none());
    assert_eq!(stream.batch::<Token>().unwrap().unwrap().next(), Some((Ok(Word), 0..1)));
    let mut rest = Vec::new();
    let error = stream.into_rest().read_to_end(&mut rest).unwrap_err();
    assert_eq!((&rest[..], error.kind()), (&b" b"[..], ErrorKind::ConnectionReset));
}

/// It seems to be at its end once it has failed.
struct FailsOnce<R>(R, bool);

impl<R: Read> Read for FailsOnce<R> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        if self.1 { Ok(0) } else { self.0.read(buffer).inspect_err(|_| self.1 = true) }
    }
}
