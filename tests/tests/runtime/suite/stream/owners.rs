//! Whatever its owner does between tokens, a stream goes on, and says what went wrong.

use super::until_failure;
use crate::support::heap;
use crate::support::readers::{cycle, trickle};
use fa_runtime::{Lexer, Stream, StreamErrorKind};
use std::io::Read;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

scanner! {
    #[scan(modes(Words, Other), allow(unused_mode), skip(" +", mode(*)))]
    enum Token {
        #[regex("[a-zé]+", mode(*))]
        Word,
        #[token("!", |_| -> bool { resume_unwind(Box::new(())) })]
        Panics,
        #[token("?", |lex| lex.clone().count() > 0)]
        Scans,
        #[token("$", |lex| !lex.source().is_empty())]
        WantsAll,
        #[token("#", |lex| !lex.remainder().is_empty())]
        LooksAhead,
    }
}

#[test]
fn bumping_over_each_remainder_reads_all_in_little_memory() {
    for (read_ahead, length) in [(0, 30_000_000), (5000, 3_000_000)] {
        let reader = cycle("é ".repeat(1000).leak().as_bytes()).take(length);
        let mut stream = Stream::<Token, _>::new(reader).read_ahead(read_ahead);
        let ((), peak) = heap::peak(|| {
            let (mut taken, mut batches) = (0, 0);
            while let Some(mut batch) = stream.batch::<Token>().unwrap() {
                let count = batch.remainder().len();
                batch.bump(count);
                (taken, batches) = (taken + count as u64, batches + 1);
                assert!(batches < 100_000, "it spins at byte {taken}");
            }
            assert_eq!(taken, length);
        });
        assert!(peak < 300_000, "{peak}");
    }
}

#[test]
fn the_last_token_still_comes_after_a_bump_to_the_end() {
    let mut stream = Stream::<super::Token, _>::new(&b"ab cd"[..]);
    for _ in 0..3 {
        let mut batch = stream.batch::<super::Token>().unwrap().unwrap();
        let count = batch.remainder().len();
        batch.bump(count);
    }
    assert_eq!(stream.map(Result::unwrap).collect::<Vec<_>>(), [(Ok(super::Token::End), 5..5)]);
}

#[test]
fn going_back_and_forth_between_modes_does_not_stop_the_reads() {
    let mut stream = Stream::<Token, _>::new(trickle("one two three", 2));
    let mut spans = Vec::new();
    for mode in [TokenMode::Other, TokenMode::Words].into_iter().cycle().take(100) {
        let Some(batch) = stream.batch::<Token>().unwrap() else {
            return assert_eq!(spans, [0..3, 4..7, 8..13]);
        };
        spans.extend(batch.map(|token| token.1));
        stream.set_mode(mode);
    }
    panic!("it spins after {spans:?}");
}

#[test]
fn a_panic_that_is_caught_loses_only_its_own_token() {
    let text = "ab ".repeat(10) + "!" + &"ab ".repeat(50_000);
    for through_the_lexer in [false, true] {
        let (mut stream, mut tokens, mut panics) = (Stream::<Token, _>::new(text.as_bytes()), 0, 0);
        while let Some(mut batch) = stream.batch::<Token>().unwrap() {
            loop {
                let take = || match through_the_lexer {
                    true => Lexer::next(&mut batch).is_some() || batch.next().is_some(),
                    false => batch.next().is_some(),
                };
                match catch_unwind(AssertUnwindSafe(take)) {
                    Ok(true) => tokens += 1,
                    Ok(false) => break,
                    Err(_) => panics += usize::from(batch.remainder().starts_with("ab")),
                }
            }
        }
        assert_eq!((tokens, panics), (50_010, 1));
    }
}

#[test]
fn a_stream_may_be_moved_into_catch_unwind() {
    let stream = Stream::<Token, _>::new(&b"a b"[..]);
    assert_eq!(catch_unwind(move || stream.count()).ok(), Some(2));
}

#[test]
fn an_overreach_names_its_cause() {
    for (text, read_ahead, cause) in [
        ("a ? b c", 2, "called `next` on the lexer or a clone"),
        ("a $ b c", 2, "`source` or `morph`"),
        ("a # b c", 0, "give the stream a `read_ahead`"),
    ] {
        let stream = Stream::<Token, _>::new(trickle(text, 1)).read_ahead(read_ahead);
        let (_, error) = until_failure(stream);
        assert!(matches!(error.kind(), StreamErrorKind::CallbackOverreach));
        assert!(error.to_string().contains(cause), "{error}");
        assert_eq!(error.to_string().contains("read_ahead"), read_ahead == 0, "{error}");
    }
    let cured = Stream::<Token, _>::new(trickle("a # b c", 1)).read_ahead(2);
    assert_eq!(cured.map(Result::unwrap).count(), 4);
}

#[test]
fn an_owner_that_overreaches_is_told_by_the_next_batch() {
    type Act = fn(&mut Lexer<'_, Token>);
    let acts: [(Act, _); 2] = [
        (|lexer| lexer.bump(99), "past the input that is in memory"),
        (|lexer| *lexer = Lexer::new("some other, longer text"), "another lexer"),
    ];
    for (act, cause) in acts {
        let mut stream = Stream::<Token, _>::new(&b"a b"[..]);
        act(&mut stream.batch::<Token>().unwrap().unwrap());
        let error = stream.batch::<Token>().unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
        assert_eq!(std::io::read_to_string(stream.into_rest()).unwrap(), "a b");
    }
}
