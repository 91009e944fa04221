//! Each way in which a stream fails, with its offset.

use super::{Token, until_failure};
use crate::support::readers::{Failing, trickle};
use fa_runtime::{Stream, StreamErrorKind};
use std::io::{self, ErrorKind, Read};

#[test]
fn an_io_error_comes_after_the_tokens_that_are_certain() {
    for size in [1, 99] {
        let reader = trickle(b"ab; cd\xC3", size).chain(Failing(ErrorKind::BrokenPipe));
        let (spans, error) = until_failure(Stream::<Token, _>::new(reader));
        assert_eq!((spans, error.offset()), (vec![(0, 2), (2, 3)], 7));
        assert!(
            matches!(error.kind(), StreamErrorKind::Io(io) if io.kind() == ErrorKind::BrokenPipe)
        );
        assert_eq!(error.to_string(), "cannot read at byte 7: broken pipe");
        assert_eq!(io::Error::from(error).kind(), ErrorKind::BrokenPipe);
    }
}

#[test]
fn invalid_utf8_is_reported_at_its_first_byte() {
    let stray = &b"\x80 x"[..];
    let (overlong, surrogate, broken, cut_short) =
        (b"\xC0\xAF", b"\xED\xA0\x80", b"\xE2\x82;", b"\xF0\x9F\x98");
    for bad in [stray, overlong, surrogate, broken, cut_short] {
        let input = ["é; cd".as_bytes(), bad].concat();
        for size in 1..=input.len() {
            let (spans, error) = until_failure(Stream::<Token, _>::new(trickle(&input, size)));
            assert_eq!((spans, error.offset()), (vec![(0, 2), (2, 3)], 6), "{bad:?}");
            assert!(matches!(error.kind(), StreamErrorKind::InvalidUtf8));
            assert_eq!(error.to_string(), "invalid UTF-8 at byte 6");
            assert_eq!(io::Error::from(error).kind(), ErrorKind::InvalidData);
        }
    }
}

#[test]
fn a_token_within_the_limit_passes_and_a_longer_one_is_reported_at_its_start() {
    for (limit, size) in [(10, 1), (10, 7), (10, 999), (200, 1), (200, 7), (200, 999)] {
        let input = |length| format!(";;{};", "a".repeat(length));
        let (fits, too_long) = (input(limit), input(limit + 1));
        let stream = |input| Stream::<Token, _>::new(trickle(input, size)).token_limit(limit);
        assert_eq!(stream(&fits).map(Result::unwrap).count(), 5);

        let (spans, error) = until_failure(stream(&too_long));
        assert_eq!((spans, error.offset()), (vec![(0, 1), (1, 2)], 2));
        assert!(matches!(error.kind(), StreamErrorKind::TokenTooLong(told) if *told == limit));
        assert!(error.to_string().contains(&format!("limit of {limit} bytes")));
    }
}

#[test]
fn skipped_text_and_look_ahead_count_towards_the_limit() {
    for start in ["; ", ";/*", ";f"] {
        let reader = start.as_bytes().chain(io::repeat(b' '));
        let (spans, error) = until_failure(Stream::<Token, _>::new(reader).token_limit(1000));
        assert_eq!((spans, error.offset()), (vec![(0, 1)], 1), "{start}");
        assert!(matches!(error.kind(), StreamErrorKind::TokenTooLong(1000)));
    }
}

#[test]
fn many_short_skips_do_not_add_up_to_the_limit() {
    let input = " \n".repeat(1000);
    let mut stream = Stream::<Token, _>::new(input.as_bytes()).token_limit(4);
    assert_eq!(stream.next().unwrap().unwrap(), (Ok(Token::End), 2000..2000));
}
