//! However the input is cut into reads, the tokens are those of the whole.

use super::{Token, TokenMode, widened};
use crate::support::readers::{Failing, stutter, trickle};
use fa_runtime::{Scan, Stream, StreamErrorKind};
use std::io::{ErrorKind, Read};

const SAMPLES: [&str; 6] = [
    "",
    "!! is not is nice 1.5 1.x é1 2é ??",
    "f  (g  aſ\u{212A} aſ ASK asked 𝒳€",
    "# a\n #b\n#é\n#",
    "a /* b */ / * 'c /* 😀' /* d",
    "'left open",
];

fn assert_as_whole(input: &str, reader: impl Read) {
    let mut lexer = Token::lexer(input).spanned();
    let mut stream = Stream::<Token, _>::new(reader);
    while let Some(token) = lexer.next() {
        assert_eq!(stream.next().unwrap().unwrap(), widened(token), "{input:?}");
        assert_eq!((stream.slice(), stream.mode()), (lexer.slice(), lexer.mode()));
        assert_eq!(*stream.extras(), lexer.extras);
    }
    assert!(stream.next().is_none() && stream.next().is_none());
    assert_eq!(stream.mode_depth(), lexer.mode_depth());
}

#[test]
fn every_pair_of_cuts() {
    for input in SAMPLES {
        for second in 0..=input.len() {
            let (head, tail) = input.as_bytes().split_at(second);
            for (first, middle) in (0..=second).map(|first| head.split_at(first)) {
                assert_as_whole(input, first.chain(middle).chain(tail));
            }
        }
    }
}

#[test]
fn short_reads_of_long_tokens_and_long_failures() {
    let long = "é".repeat(150);
    let input =
        format!("{long} '{long}' f{0}( g{0}; /*{long}*/\n#{long}\n/* /* {long}", " ".repeat(150));
    for size in [1, 2, 3, 5, 16, 63, 64, 65, 500] {
        assert_as_whole(&input, trickle(&input, size));
    }
}

#[test]
fn a_skip_longer_than_the_buffer() {
    let input = " ".repeat(200_000) + "a";
    assert_as_whole(&input, input.as_bytes());
}

#[test]
fn an_interrupted_read_is_tried_again() {
    for input in SAMPLES {
        assert_as_whole(input, stutter(trickle(input, 1), ErrorKind::Interrupted));
    }
}

#[test]
fn nothing_is_lost_when_a_read_would_block_or_times_out() {
    let long = format!("'{}' a", "€".repeat(100));
    for kind in [ErrorKind::WouldBlock, ErrorKind::TimedOut] {
        for input in SAMPLES.into_iter().chain([long.as_str()]) {
            let (mut tokens, mut offsets) = (Vec::new(), Vec::new());
            for item in Stream::<Token, _>::new(stutter(trickle(input, 1), kind)) {
                match item {
                    Ok(token) => tokens.push(token),
                    Err(error) => {
                        assert!(
                            matches!(error.kind(), StreamErrorKind::Io(io) if io.kind() == kind)
                        );
                        offsets.push(error.offset());
                    }
                }
            }
            assert_eq!(tokens, Token::lexer(input).spanned().map(widened).collect::<Vec<_>>());
            assert_eq!(offsets, (0..=input.len() as u64).collect::<Vec<_>>());
        }
    }
}

#[test]
fn a_token_is_given_as_soon_as_it_is_certain() {
    for length in [1, 64, 65, 300] {
        let input = "a".repeat(length) + ";";
        let reader = trickle(&input, 1).chain(Failing(ErrorKind::WouldBlock));
        assert_eq!(Stream::<Token, _>::new(reader).map_while(Result::ok).count(), 2, "{length}");
    }
}

#[test]
fn a_parser_can_change_the_mode_between_tokens() {
    let mut stream = Stream::<Token, _>::with_extras(&b"a; b'\n"[..], 10);
    stream.next();
    stream.push_mode(TokenMode::Quoted).unwrap();
    assert_eq!(stream.next().unwrap().unwrap(), (Ok(Token::Text), 1..4));
    assert_eq!(stream.by_ref().count(), 2);
    assert_eq!((stream.mode(), *stream.extras()), (TokenMode::Code, 11));
}

#[test]
fn batches_lend_their_text_and_may_be_left_unfinished() {
    scanner! {
        #[scan(skip " ")]
        enum Borrowing<'s> {
            #[regex(r"\w+")]
            Word(&'s str),
        }
    }
    for (size, most) in [(1, usize::MAX), (9, usize::MAX), (9, 1), (99, 2)] {
        let mut stream = Stream::<Borrowing, _>::new(trickle("one twö a b three", size));
        let mut words = Vec::new();
        while let Some(batch) = stream.batch::<Borrowing>().unwrap() {
            for (token, span) in batch.take(most) {
                let Borrowing::Word(word) = token.unwrap();
                words.push(format!("{word}@{}", span.start));
            }
        }
        assert_eq!(words, ["one@0", "twö@4", "a@9", "b@11", "three@13"]);
    }
}

#[test]
fn bytes_need_not_be_utf8_and_word_boundaries_see_across_a_cut() {
    scanner! {
        #[scan(utf8 = false)]
        enum Binary {
            #[regex(r"\b[a-z]+\b")]
            Word,
            #[regex(b"[\x00-\xFF]", priority = 1)]
            Other,
        }
    }
    let input = ["abé 𝒳cd €ef€ ".as_bytes(), b"\xFFgh\xC3 ij\xF0\x9D"].concat();
    let whole: Vec<_> = Binary::lexer(&input).spanned().map(widened).collect();
    assert_eq!(whole.iter().filter(|(token, _)| *token == Ok(Binary::Word)).count(), 3);
    for size in 1..=input.len() {
        let tokens: Result<Vec<_>, _> = Stream::<Binary, _>::new(trickle(&input, size)).collect();
        assert_eq!(tokens.unwrap(), whole, "{size}");
    }
}
