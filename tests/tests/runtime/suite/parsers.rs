//! What parsers ask of a lexer: to peek, to go back, to start elsewhere, and to miss no text.

use crate::support::words::{rest, words};
use fa_runtime::{Lexer, Scan};

scanner! {
    #[scan(extras = u32, modes(Code, Quoted), skip " +")]
    enum Token {
        #[regex(r"\w+", |lex| lex.extras += 1)]
        Word,
        #[regex(r"(?m)^#")]
        Directive,
        #[token("\n")]
        Newline,
        #[token("'", push(Quoted))]
        #[token("'", mode(Quoted), pop)]
        Quote,
        #[regex("[^']+", mode(Quoted))]
        Text,
    }
}

#[test]
fn peek_leaves_the_span_the_extras_and_the_mode() {
    let mut lexer = Token::lexer("a  bc'").lookahead();
    lexer.next();
    for _ in 0..2 {
        assert_eq!(lexer.peek(), Some(&Ok(Token::Word)));
        assert_eq!((lexer.span(), lexer.slice(), lexer.extras), (0..1, "a", 1));
        assert_eq!((lexer.peek_span(), lexer.remainder()), (3..5, "  bc'"));
    }
    assert_eq!(lexer.next(), Some(Ok(Token::Word)));
    assert_eq!((lexer.span(), lexer.extras), (3..5, 2));

    assert_eq!(lexer.peek(), Some(&Ok(Token::Quote)));
    assert_eq!(lexer.mode(), TokenMode::Code);
    lexer.next();
    assert_eq!(lexer.mode(), TokenMode::Quoted);
    assert_eq!(lexer.peek(), None);
    assert_eq!((lexer.peek_span(), lexer.next()), (6..6, None));
}

#[test]
fn a_change_after_a_peek_is_not_lost() {
    let mut lexer = Token::lexer("a b").lookahead();
    lexer.peek();
    lexer.extras = 10;
    assert_eq!((lexer.next(), lexer.extras), (Some(Ok(Token::Word)), 11));
    assert_eq!(lexer.peek(), Some(&Ok(Token::Word)));
    lexer.set_mode(TokenMode::Quoted);
    assert_eq!(lexer.peek(), Some(&Ok(Token::Text)));
    assert_eq!(lexer.clone().next(), Some(Ok(Token::Text)));
}

#[test]
fn rewind_restores_everything_in_either_direction() {
    let mut lexer = Token::lexer("a 'b' c");
    lexer.nth(1);
    let within = lexer.checkpoint();
    for _ in 0..2 {
        assert_eq!(rest(&mut lexer), "Text(b) Quote(') Word(c)");
        let end = lexer.checkpoint();
        lexer.rewind(&within);
        lexer.rewind(&end);
        assert_eq!((lexer.next(), lexer.extras, lexer.mode_depth()), (None, 2, 0));
        lexer.rewind(&within);
        assert_eq!((lexer.span(), lexer.extras, lexer.mode()), (2..3, 1, TokenMode::Quoted));
    }
}

#[test]
fn seek_keeps_offsets_and_assertions_true_to_the_whole_input() {
    let mut lexer = Token::lexer("a#\n#b");
    lexer.seek(3).unwrap();
    assert_eq!(
        (lexer.span(), lexer.next(), lexer.span()),
        (3..3, Some(Ok(Token::Directive)), 3..4)
    );
    lexer.seek(1).unwrap();
    assert_eq!(rest(&mut lexer), "?(#) Newline(\n) Directive(#) Word(b)");
}

#[test]
fn seek_keeps_the_mode_and_the_extras() {
    let mut lexer = Token::lexer("a 'b");
    lexer.nth(1);
    lexer.seek(0).unwrap();
    assert_eq!((lexer.next(), lexer.extras), (Some(Ok(Token::Text)), 1));
}

#[test]
fn seek_refuses_a_bad_offset_and_stays_put() {
    let mut lexer = Token::lexer("a é");
    lexer.next();
    for offset in [3, 5, usize::MAX] {
        assert!(lexer.seek(offset).unwrap_err().to_string().contains(&offset.to_string()));
        assert_eq!(lexer.span(), 0..1);
    }
    assert_eq!((lexer.seek(4), lexer.next()), (Ok(()), None));
}

#[test]
fn going_back_forgets_which_attempts_failed_later() {
    scanner! {
        enum Token {
            #[regex("<[a<]*>")]
            Tag,
            #[regex("[<a]")]
            Single,
        }
    }
    let input = format!("<{0}><{0}<{0}", "a".repeat(100));
    let mut lexer = Token::lexer(&input);
    assert_eq!(lexer.nth(5), Some(Ok(Token::Single)));
    lexer.seek(0).unwrap();
    assert_eq!((lexer.next(), lexer.span()), (Some(Ok(Token::Tag)), 0..102));
}

#[test]
fn triples_have_start_token_and_end() {
    let triples: Vec<_> = Token::lexer(" ab ?\n").triples().collect();
    assert_eq!(triples, [Ok((1, Token::Word, 3)), Err(()), Ok((5, Token::Newline, 6))]);
}

scanner! {
    #[scan(eof = End, skip " +", modes(Plain, Open), allow(empty_mode))]
    enum Ended {
        #[token("ab")]
        Pair,
        #[token("(", push(Open))]
        Open,
        End,
    }
}

#[test]
fn the_end_token_comes_once_with_an_empty_span() {
    let mut lexer = Ended::lexer("ab  ").spanned();
    assert_eq!(lexer.nth(1), Some((Ok(Ended::End), 4..4)));
    assert_eq!((lexer.next(), lexer.next()), (None, None));
    assert_eq!(words::<Ended>(""), "End()");
    assert_eq!(words::<Ended>("a"), "?(a) End()");
    assert_eq!(words::<Ended>("("), "Open(() End()");
}

#[test]
fn the_end_token_survives_peek_rewind_and_seek() {
    let mut lexer = Ended::lexer("").lookahead();
    let start = lexer.checkpoint();
    assert_eq!(lexer.peek(), Some(&Ok(Ended::End)));
    assert_eq!((lexer.next(), lexer.next()), (Some(Ok(Ended::End)), None));
    lexer.rewind(&start);
    assert_eq!(rest(&mut lexer), "End()");
    lexer.seek(0).unwrap();
    assert_eq!(rest(&mut lexer), "End()");
}

#[test]
fn partial_input_has_no_end_token() {
    assert_eq!(rest(&mut Lexer::<Ended>::new_partial("ab a")), "Pair(ab)");
}

#[test]
fn a_catch_all_variant_makes_scanning_lossless() {
    scanner! {
        #[scan(unmatched = Unknown)]
        enum Token<'s> {
            #[regex(r"'[a-z]*'|\s+")]
            Known(&'s str),
            Unknown(&'s str),
        }
    }
    let tokens: Result<Vec<_>, _> = Token::lexer("€'a' 'bc!").collect();
    let (known, unknown) = (Token::Known, Token::Unknown);
    assert_eq!(
        tokens.unwrap(),
        [unknown("€"), known("'a'"), known(" "), unknown("'bc"), unknown("!")]
    );
}

#[test]
fn a_catch_all_variant_does_not_hide_a_refusal() {
    scanner! {
        #[scan(unmatched = Unknown)]
        enum Token {
            #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
            Byte(u8),
            Unknown,
        }
    }
    assert_eq!(words::<Token>("7x256"), "Byte(7) Unknown(x) ?(256)");
}
