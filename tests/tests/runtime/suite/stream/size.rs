//! Streams far larger than the memory that they take.

use crate::support::heap;
use crate::support::readers::cycle;
use fa_runtime::{Stream, StreamErrorKind};
use std::io::Read;

const BLOCK: usize = 32 << 10;

scanner! {
    #[scan(utf8 = false, skip " ")]
    enum Token {
        /// Leaps over a block, so that even a debug build gets through gigabytes.
        #[token(b"\0", |lex| lex.bump(BLOCK - 1))]
        Block,
        #[regex("[a-z]+", |lex| lex.span().start)]
        Word(usize),
    }
}

#[test]
fn memory_does_not_grow_with_the_input() {
    let line = "a".repeat(999) + " ";
    let reader = cycle(line.as_bytes()).take(4_000_000);
    let (words, peak) = heap::peak(|| Stream::<Token, _>::new(reader).map(Result::unwrap).count());
    assert_eq!(words, 4000);
    assert!((1..256 << 10).contains(&peak), "{peak} bytes");
}

#[test]
fn memory_stays_within_a_small_multiple_of_the_limit() {
    const LIMIT: usize = 1 << 20;
    let mut stream = Stream::<Token, _>::new(cycle(&[b'a'; BLOCK])).token_limit(LIMIT);
    let (error, peak) = heap::peak(|| stream.next().unwrap().unwrap_err());
    assert!(matches!(error.kind(), StreamErrorKind::TokenTooLong(LIMIT)));
    assert!((LIMIT..4 * LIMIT).contains(&peak), "{peak} bytes");
}

#[cfg(target_pointer_width = "64")]
#[test]
fn offsets_pass_four_gibibytes() {
    const LENGTH: u64 = (1 << 32) + BLOCK as u64;
    let reader = cycle(&[0; BLOCK]).take(LENGTH).chain(&b"end"[..]);
    let stream = Stream::<Token, _>::new(reader).read_ahead(BLOCK + 4);
    let (last, peak) = heap::peak(|| stream.map(Result::unwrap).last());
    assert_eq!(last, Some((Ok(Token::Word(LENGTH as usize)), LENGTH..LENGTH + 3)));
    assert!(peak < 1 << 20, "{peak} bytes");
}
