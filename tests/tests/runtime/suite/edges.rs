//! The two ends of the input: a byte-order mark, and modes that are left open.

use crate::support::readers::trickle;
use fa_runtime::{Lexer, Scan, ScanError, ScanErrorKind, Stream};
use std::ops::Range;

scanner! {
    #[scan(error = ScanError, must_close(Comment, Quoted), modes(Code, Comment, Quoted, Raw), eof = End)]
    #[scan(skip(" ", mode(*)), skip_bom)]
    enum Token {
        #[regex(r"\A#!")]
        Shebang,
        #[regex(r"\b[a-z]", mode(*))]
        Letter,
        #[token("(", mode(*), push(Comment))]
        #[token("'", mode(Code), push(Quoted))]
        #[token("<", mode(*), push(Raw))]
        Open,
        #[token(")", mode(*), pop)]
        Close,
        End,
    }
}
use Token::*;

type Found = Vec<(Result<Token, ScanErrorKind>, Range<usize>)>;

/// The tokens of `text`, which a stream must give too.
fn scan(text: &str) -> Found {
    let kinds = |token: Result<Token, ScanError>| token.map_err(|error| error.kind());
    let whole: Found =
        Token::lexer(text).spanned().map(|(token, span)| (kinds(token), span)).collect();
    for size in 1..=text.len() {
        let stream = Stream::<Token, _>::new(trickle(text, size)).map(Result::unwrap);
        let streamed: Found =
            stream.map(|(token, at)| (kinds(token), at.start as usize..at.end as usize)).collect();
        assert_eq!(streamed, whole, "in reads of {size}");
    }
    whole
}

#[test]
fn a_mode_left_open_is_one_error_before_the_end() {
    let tail = [(Err(ScanErrorKind::UnclosedMode), 4..4), (Ok(End), 4..4)];
    for text in ["( a ", "(((a", "'( )", "(< a"] {
        assert!(scan(text).ends_with(&tail), "{text}");
        assert_eq!(scan(text).iter().filter(|token| token.0.is_err()).count(), 1, "{text}");
    }
    for text in ["", "( a)", "< a"] {
        assert!(scan(text).iter().all(|token| token.0.is_ok()), "{text}");
    }
}

#[test]
fn it_comes_again_after_a_seek_and_never_for_partial_input() {
    let mut lexer = Token::lexer("(");
    assert_eq!((lexer.by_ref().count(), lexer.next(), lexer.mode()), (3, None, TokenMode::Comment));
    lexer.seek(1).unwrap();
    assert_eq!(lexer.next(), Some(Err(ScanError::new(ScanErrorKind::UnclosedMode, 1..1))));
    assert_eq!(Lexer::<Token>::new_partial("(").collect::<Vec<_>>(), [Ok(Open)]);
}

#[test]
fn it_goes_through_the_error_callback_and_not_to_unmatched() {
    scanner! {
        #[scan(modes(Out, In), must_close(In), allow(unclosable_mode), unmatched = Other, error(usize, |lex| lex.mode_depth()))]
        enum Nested {
            #[token("(", mode(*), push(In))]
            Open,
            Other,
        }
    }
    assert_eq!(Nested::lexer("((").skip(2).collect::<Vec<_>>(), [Err(2)]);
}

#[test]
fn a_mark_is_dropped_at_the_very_start_alone() {
    assert_eq!(scan("\u{FEFF}#!"), [(Ok(Shebang), 3..5), (Ok(End), 5..5)]);
    assert_eq!(scan("\u{FEFF}"), [(Ok(End), 3..3)]);
    let stray = Err(ScanErrorKind::UnexpectedCharacter);
    assert_eq!(scan("\u{FEFF}\u{FEFF}#")[..2], [(stray.clone(), 3..6), (stray.clone(), 6..7)]);
    assert_eq!(scan("   \u{FEFF}#")[..2], [(stray.clone(), 3..6), (stray, 6..7)]);
}

#[test]
fn a_seek_or_a_morph_to_the_start_passes_it() {
    scanner! {
        enum Plain {}
    }
    let mut lexer = Plain::lexer("\u{FEFF}#!").morph::<Token>();
    assert_eq!(lexer.next(), Some(Ok(Shebang)));
    lexer.seek(0).unwrap();
    assert_eq!((lexer.next(), lexer.span(), lexer.source().len()), (Some(Ok(Shebang)), 3..5, 5));
    assert_eq!(Plain::lexer("\u{FEFF}").count(), 1);
}

#[test]
fn in_bytes_half_a_mark_waits_and_is_then_text() {
    scanner! {
        #[scan(utf8 = false, skip_bom)]
        enum Bytes {
            #[regex(b"(?m)^(?s:.)", priority = 3)]
            First,
            #[regex(b"(?s:.)")]
            Later,
            #[regex(r"\bnever")]
            Marks,
        }
    }
    let cases = [(&b"\xEF\xBB\xBFab"[..], 3), (b"\xEF\xBB", 0), (b"\xEFa", 0)];
    for (input, start) in cases {
        let expected =
            [(Ok(Bytes::First), start..start + 1), (Ok(Bytes::Later), start + 1..start + 2)];
        assert_eq!(
            Stream::new(trickle(input, 1)).map(Result::unwrap).collect::<Vec<_>>(),
            expected
        );
        assert_eq!(Bytes::lexer(input).count(), 2);
    }
}
