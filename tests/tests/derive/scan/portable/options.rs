//! Options on the enum and on its rules.

use crate::{scan, tokens};
use fa_runtime::{Lexer, Scan, Span};
use std::collections::BTreeMap;

#[test]
fn skips_compete_with_other_rules() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(skip " +", skip("--[a-z]*", priority = 9))]
        #[scan(skip(r"#.*", allow_greedy = true))]
        #[scan(skip b"\n")]
        enum Token {
            #[regex("-+")]
            Dashes,
        }
    }
    let spans: Vec<_> = Token::lexer("- -- --a ---# -\n-").spanned().collect();
    assert_eq!(spans, [0..1, 9..12, 16..17].map(|span| (Ok(Token::Dashes), span)));
}

#[test]
fn subpatterns_nest_and_keep_their_alternatives_together() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(subpattern bit = "0|1", subpattern pair = "(?&bit){2}")]
        #[scan(subpattern gap = b"[ _]", skip "(?&gap)+")]
        enum Token {
            #[regex("b(?&pair)+")]
            Pairs,
            #[token("(?&bit)")]
            Literal,
        }
    }
    assert_eq!(scan("b0110 _(?&bit)1"), [Ok(Token::Pairs), Ok(Token::Literal), Err(())]);
}

#[test]
fn the_default_priority_is_twice_the_shortest_match() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        enum Token {
            #[regex("[a-c]{2}")]
            TwoLetters,
            #[regex("a[bz]", priority = 3)]
            Below,
            #[regex("bc", priority = 5)]
            Above,
            #[token("é")]
            TwoBytes,
            #[regex("[éè]", priority = 3)]
            Accented,
        }
    }
    use Token::*;
    assert_eq!(tokens::<Token>("abbcéè"), [TwoLetters, Above, TwoBytes, Accented]);
}

#[test]
fn ignoring_case_folds_all_of_unicode() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(skip " ")]
        enum Token {
            #[token("ask+é", ignore(case))]
            Literal,
            #[regex("[ж-и]+", ignore(case))]
            Class,
        }
    }
    assert_eq!(
        tokens::<Token>("ASK+É aſ\u{212A}+é Жз"),
        [Token::Literal, Token::Literal, Token::Class]
    );
}

#[test]
fn byte_input_takes_byte_and_text_patterns() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(utf8 = false)]
        enum Token<'s> {
            #[token(b"\xFF\0")]
            Marker,
            #[regex(b"[\xF0-\xF3]+")]
            High(&'s [u8]),
            #[regex("[α-ω]+", |lex| lex.slice().len())]
            Greek(usize),
            #[token(b"ok", ignore(case))]
            Okay,
        }
    }
    let expected =
        [Ok(Token::Marker), Ok(Token::High(b"\xF0\xF3")), Ok(Token::Greek(2)), Ok(Token::Okay)];
    assert_eq!(scan(b"\xFF\0\xF0\xF3\xCE\xB1oK".as_slice()), expected);
    assert_eq!(scan::<Token>(b"\x80\x81"), [Err(()), Err(())]);
}

#[test]
fn text_input_takes_byte_patterns_that_are_utf8() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(utf8 = true)]
        enum Token {
            #[token(b"\xC3\xA9")]
            Literal,
            #[regex(br"\w+")]
            Ascii,
        }
    }
    assert_eq!(scan("abéж"), [Ok(Token::Ascii), Ok(Token::Literal), Err(())]);
}

#[test]
fn an_error_callback_makes_every_error_that_has_no_value() {
    #[derive(Clone, Debug, Default, PartialEq)]
    struct At(Span);
    fn here(lex: &mut Lexer<ByPath>) -> At {
        At(lex.span())
    }
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(error(At, callback = here))]
        enum ByPath {
            #[token("no", |_| false)]
            #[token("none", |_| None::<()>)]
            #[token("own", |_| { Err::<(), _>(At(9..9)) })]
            Refused,
        }
    }
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(error(At))]
        enum Without {
            #[token("a")]
            Letter,
        }
    }
    assert_eq!(scan::<ByPath>("€nononeown"), [0..3, 3..5, 5..9, 9..9].map(At).map(Err));
    assert_eq!(scan::<Without>("?"), [Err(At(0..0))]);
}

#[test]
fn extras_need_no_default_and_may_be_any_type() {
    struct Seen(BTreeMap<char, usize>);
    scanner! {
        #[derive(Scan)]
        #[scan(extras = (Seen, fn(char) -> char))]
        enum Token {
            #[regex("[a-z]", |lex| {
                let letter = lex.extras.1(lex.slice().parse().unwrap());
                *lex.extras.0.0.entry(letter).or_default() += 1;
            })]
            Letter,
        }
    }
    let extras = (Seen(BTreeMap::new()), (|c| c.to_ascii_uppercase()) as fn(char) -> char);
    let mut lexer = Token::lexer_with_extras("aba", extras);
    assert_eq!(lexer.by_ref().count(), 3);
    assert_eq!(lexer.extras.0.0, [('A', 2), ('B', 1)].into());
}

#[test]
fn the_runtime_may_be_reached_by_another_path() {
    mod facade {
        pub use ::fa_runtime as inner;
    }
    scanner! {
        #[derive(facade::inner::Scan, Debug, PartialEq)]
        #[scan(crate = facade::inner)]
        enum Token {
            #[token("a")]
            Letter,
        }
    }
    assert_eq!(scan("a"), [Ok(Token::Letter)]);
}
