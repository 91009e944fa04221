//! Bytes between tokens.

use super::until_failure;
use crate::support::heap;
use crate::support::readers::{Failing, cycle, stutter, trickle};
use fa_runtime::{Stream, StreamErrorKind};
use std::io::{self, BufRead, ErrorKind, Read};

scanner! {
    enum Token {
        #[regex("(?<length>[0-9]+):")]
        Header { length: u64 },
        #[regex(r"\b!")]
        AfterWord,
        #[regex(r"\B!")]
        AfterOther,
    }
}

const BODIES: [&[u8]; 7] =
    [b"", b"text", b"\xFF\xFE\x00", "é€😀".as_bytes(), b"a\xC3", b"\x80\x80\x80\x80\x80", b"1:"];

#[test]
fn bodies_come_whole_and_spans_go_on_however_the_input_is_cut() {
    let (mut input, mut expected) = (Vec::new(), Vec::new());
    for body in BODIES.iter().cycle().take(30) {
        let start = input.len() as u64;
        input.extend(format!("{}:", body.len()).bytes());
        expected.push((start..input.len() as u64, body.to_vec()));
        input.extend(*body);
    }
    for (size, read_ahead) in (1..20).chain([999]).zip([0, 0, 7].into_iter().cycle()) {
        let mut stream = Stream::<Token, _>::new(trickle(&input, size)).read_ahead(read_ahead);
        let mut found = Vec::new();
        while let Some(item) = stream.next() {
            let (Ok(Token::Header { length }), span) = item.unwrap() else { panic!() };
            let mut body = Vec::new();
            stream.raw().take(length).read_to_end(&mut body).unwrap();
            found.push((span, body));
        }
        assert_eq!(found, expected, "in pieces of {size}");
    }
}

#[test]
fn assertions_see_the_last_character_that_was_taken() {
    for (body, token) in [
        (&b"\xFFa"[..], Token::AfterWord),
        (b"\xFF\xC3\xA9", Token::AfterWord),
        (b"a\xFF", Token::AfterOther),
        (b"a ", Token::AfterOther),
    ] {
        for size in 1..6 {
            let input = [body, b"!"].concat();
            let mut stream = Stream::<Token, _>::new(trickle(&input, size));
            stream.raw().read_exact(&mut vec![0; body.len()]).unwrap();
            assert_eq!(stream.next().unwrap().unwrap().0, Ok(token.clone()), "{body:?}");
        }
    }
}

#[test]
fn stopping_inside_a_character_is_invalid_utf8_there() {
    for size in [1, 99] {
        let mut stream = Stream::<Token, _>::new(trickle("1:é1:", size));
        stream.next();
        stream.raw().read_exact(&mut [0]).unwrap();
        let (spans, error) = until_failure(stream);
        assert!(matches!(error.kind(), StreamErrorKind::InvalidUtf8));
        assert_eq!((spans.len(), error.offset()), (0, 3));
    }
}

#[test]
fn looking_takes_nothing() {
    let mut stream = Stream::<Token, _>::new(&b"1:2:"[..]);
    stream.next();
    assert_eq!(stream.raw().fill_buf().unwrap(), b"2:");
    assert_eq!(stream.slice(), "1:");
    assert_eq!(stream.next().unwrap().unwrap().1, 2..4);
}

#[test]
fn failures_of_the_reader_reach_the_caller_and_lose_nothing() {
    let mut stream =
        Stream::<Token, _>::new(stutter(trickle(b"ab\xFF0:", 1), ErrorKind::WouldBlock));
    let mut body = Vec::new();
    let blocks = (0..).take_while(|_| {
        let wanted = 3 - body.len() as u64;
        stream.raw().take(wanted).read_to_end(&mut body).is_err()
    });
    assert_eq!((blocks.count(), &body[..]), (3, &b"ab\xFF"[..]));
    assert_eq!(stream.find_map(Result::ok), Some((Ok(Token::Header { length: 0 }), 3..5)));

    let mut stream = Stream::<Token, _>::new(b"a".chain(Failing(ErrorKind::BrokenPipe)));
    assert_eq!(stream.raw().read_exact(&mut [0; 2]).unwrap_err().kind(), ErrorKind::BrokenPipe);
}

#[test]
fn many_bodies_and_huge_ones_take_little_memory() {
    for (length, count) in [(1000, 4000), (10_000_000, 2)] {
        let message = [format!("{length}:").into_bytes(), vec![0xFF; length]].concat();
        let (found, peak) = heap::peak(|| {
            let mut stream =
                Stream::<Token, _>::new(cycle(&message).take(count * message.len() as u64));
            let mut found = 0;
            while let Some(item) = stream.next() {
                let (Ok(Token::Header { length }), _) = item.unwrap() else { panic!() };
                assert_eq!(
                    io::copy(&mut stream.raw().take(length), &mut io::sink()).unwrap(),
                    length
                );
                found += 1;
            }
            found
        });
        assert!(found == count && peak < 300_000, "{found} bodies in {peak} bytes");
    }
}

#[test]
fn the_rest_of_a_stream_lets_go_of_its_buffer() {
    let message = [&b"1000:"[..], &[0xFF; 1000]].concat();
    let ((), peak) = heap::peak(|| {
        let mut reader: Box<dyn Read> = Box::new(cycle(&message));
        for _ in 0..200 {
            let mut stream = Stream::<Token, _>::new(reader);
            assert_eq!(stream.next().unwrap().unwrap().0, Ok(Token::Header { length: 1000 }));
            reader = Box::new(stream.into_rest());
            reader.read_exact(&mut [0; 1000]).unwrap();
        }
    });
    assert!(peak < 1_000_000, "{peak}");
}

#[test]
fn the_reader_can_be_reached() {
    let mut stream = Stream::<Token, _>::new(io::Cursor::new(b"1:".to_vec()));
    stream.next();
    assert_eq!(stream.get_ref().position(), 2);
    stream.get_mut().get_mut().extend(b"2:");
    assert_eq!(stream.next().unwrap().unwrap().1, 2..4);
}
