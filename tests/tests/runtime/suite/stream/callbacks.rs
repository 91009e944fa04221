//! What a callback sees of a stream: the same for every cut, or else the stream fails.

use super::{until_failure, widened};
use crate::support::readers::trickle;
use fa_runtime::{Lexer, Scan, Stream, StreamErrorKind};

scanner! {
    #[scan(skip " ")]
    enum Token {
        #[regex("[a-z]+", |lex| (lex.span().start, lex.slice().to_owned()))]
        Word((usize, String)),
        #[token("?", |lex| lex.remainder().to_owned())]
        Sees(String),
        #[regex("[0-9]", |lex| lex.bump(lex.slice().parse().unwrap()))]
        Counted,
        #[token("'", |lex| {
            let rest = lex.remainder();
            lex.bump(rest.find('\'').map_or(rest.len(), |at| at + 1));
        })]
        Quoted,
        #[token("~", creep)]
        Creeps,
        #[token("+", |lex| { lex.bump(4); lex.remainder().starts_with("abcdef") })]
        LooksAfterBump,
        #[token("$", |lex| lex.source().len())]
        Source(usize),
        #[token("%", |lex| lex.clone().morph::<Token>().next().is_some())]
        Morphs,
        #[token("&", |lex| lex.clone().next().is_some())]
        ScansOn,
        #[token("#", |lex| drop(lex.next()))]
        TakesNext,
        #[token("^", |lex| lex.seek(0).is_ok())]
        Seeks(bool),
    }
}

/// Takes letters one at a time.
fn creep(lexer: &mut Lexer<'_, Token>) {
    for _ in 0..100 {
        if !lexer.remainder().starts_with(char::is_alphabetic) {
            return;
        }
        lexer.bump(1);
    }
    panic!("`remainder` never ran out, so a plain loop would hang");
}

fn stream(input: &str, size: usize, ahead: usize) -> Stream<Token, impl std::io::Read> {
    Stream::new(trickle(input, size)).read_ahead(ahead)
}

fn assert_as_whole(input: &str, ahead: usize) {
    let whole: Vec<_> = Token::lexer(input).spanned().map(widened).collect();
    for size in 1..=input.len() {
        let tokens: Result<Vec<_>, _> = stream(input, size, ahead).collect();
        assert_eq!(tokens.unwrap(), whole, "{input:?} in reads of {size}");
    }
}

/// Checks that the token after `ab ` is not given, in any cut.
fn assert_overreach(input: &str, ahead: usize) {
    for size in 1..=input.len() {
        let (spans, error) = until_failure(stream(input, size, ahead));
        assert_eq!((spans, error.offset()), (vec![(0, 2)], 3), "{input:?} in reads of {size}");
        assert!(matches!(error.kind(), StreamErrorKind::CallbackOverreach));
    }
}

/// Checks that all the cuts which do not fail give the same tokens.
fn assert_never_silently_different(input: &str, ahead: usize) {
    let mut answers = Vec::new();
    for size in 1..=input.len() {
        match stream(input, size, ahead).collect::<Result<Vec<_>, _>>() {
            Ok(tokens) => answers.push(tokens),
            Err(error) => assert!(matches!(error.kind(), StreamErrorKind::CallbackOverreach)),
        }
    }
    answers.dedup();
    assert!(answers.len() <= 1, "{answers:?}");
}

#[test]
fn slice_and_span_are_those_of_the_whole_input() {
    assert_as_whole("one two three four five six seven", 0);
}

#[test]
fn remainder_and_bump_fail_the_stream_without_read_ahead() {
    assert_overreach("ab ? cd", 0);
    assert_overreach("ab 1 cd", 0);
    assert_as_whole("ab 0 cd", 0);
}

#[test]
fn source_and_morph_always_fail_the_stream() {
    for ahead in [0, 100] {
        assert_overreach("ab $ cd", ahead);
        assert_overreach("ab % cd", ahead);
    }
}

#[test]
fn seek_is_refused() {
    assert_eq!(stream("^", 1, 0).next().unwrap().unwrap(), (Ok(Token::Seeks(false)), 0..1));
}

#[test]
fn remainder_is_as_long_as_read_ahead_less_a_cut_character() {
    for (input, seen) in [("?abcdefgh", "abcde"), ("?abcd€fgh", "abcd"), ("?ab", "ab")] {
        for size in 1..=input.len() {
            let first = stream(input, size, 5).next().unwrap().unwrap();
            assert_eq!(first, (Ok(Token::Sees(seen.to_owned())), 0..1));
        }
    }
}

#[test]
fn a_bump_well_within_read_ahead_works() {
    assert_as_whole("ab 4?€ cd '$é' 2$$ ~ef gh 1$", 8);
}

#[test]
fn a_bump_near_the_end_of_read_ahead_fails_the_stream() {
    assert_overreach("ab 5$$$$$ and more words", 8);
    assert_overreach("ab 'a long quotation' cd", 8);
}

#[test]
fn small_bumps_cannot_creep_past_what_is_held() {
    assert_as_whole("ab ~abcd and more words", 8);
    assert_overreach("ab ~abcde and more words", 8);
}

#[test]
fn a_look_after_a_bump_does_not_depend_on_the_cut() {
    assert_as_whole("+....abcdef and more words", 10);
    assert_never_silently_different("+....abcdef and more words", 8);
}

#[test]
fn scanning_on_from_a_callback_does_not_depend_on_the_cut() {
    for ahead in [0, 8] {
        assert_never_silently_different("& word and more words", ahead);
        assert_never_silently_different("a #word and more words", ahead);
    }
}
