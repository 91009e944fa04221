//! The ways to write a callback.

use crate::{scan, tokens};
use fa_runtime::{Lexer, Scan};
use std::borrow::Cow;
use std::collections::BTreeMap;
use std::num::ParseIntError;

#[test]
fn the_field_and_the_error_type_guide_inference() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(error = Option<ParseIntError>)]
        enum Token {
            #[regex("[0-9]+", |lex| lex.slice().parse())]
            Fallible(u8),
            #[regex("-[0-9]+", |lex| lex.slice().parse().ok())]
            Optional(i8),
        }
    }
    assert_eq!(tokens::<Token>("7-2"), [Token::Fallible(7), Token::Optional(-2)]);
    assert_eq!(scan::<Token>("256-200"), [Err("256".parse::<u8>().err()), Err(None)]);
}

#[test]
fn options_may_follow_a_closure_with_operators_and_commas() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        enum Token {
            #[regex("a+", |lex| lex.slice().len() < 3, priority = 9)]
            #[regex("b+", priority = 9, callback = |lex| lex.slice().len() > 1, ignore(case))]
            #[regex("c+", |lex| lex.slice().len() | 1 == 3 || lex.span().start > 99,)]
            Compared,
            #[token("p", |lex| { (lex.span().start, lex.span().end) })]
            Pair((usize, usize)),
            #[token("m", |lex| { BTreeMap::<u8, usize>::from([(1, lex.slice().len())]) })]
            Map(BTreeMap<u8, usize>),
            #[regex("[0-9]+", |lex| lex.slice().bytes().fold(0, |sum, digit| sum + digit - b'0'))]
            Sum(u8),
        }
    }
    use Token::*;
    let expected = [Pair((0, 1)), Compared, Compared, Compared, Map([(1, 1)].into()), Sum(6)];
    assert_eq!(tokens::<Token>("paaBbccm123"), expected);
    assert_eq!(scan::<Token>("aaabc"), [Err(()), Err(()), Err(())]);
}

#[test]
fn a_callback_may_be_any_path() {
    mod helpers {
        pub fn length<'s, T: super::Scan<'s>>(lex: &mut super::Lexer<'s, T>) -> usize {
            lex.span().len()
        }
    }
    fn constant<const N: usize>(_: &mut Lexer<Token>) -> usize {
        N
    }
    fn times(factor: usize) -> impl Fn(&mut Lexer<Token>) -> usize {
        move |lex| lex.span().len() * factor
    }
    impl Token {
        fn start(lex: &mut Lexer<Self>) -> usize {
            lex.span().start
        }
    }
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        enum Token {
            #[regex("a+", helpers::length)]
            #[token("b", constant::<7>)]
            #[token("c", Token::start)]
            #[token("d", callback = times(9))]
            Value(usize),
        }
    }
    assert_eq!(tokens::<Token>("aabcd"), [2, 7, 3, 9].map(Token::Value));
}

#[test]
fn payloads_borrow_or_own() {
    fn unescape<'s>(lex: &mut Lexer<'s, Token<'s>>) -> Cow<'s, str> {
        let text = lex.slice();
        if text.contains('_') { text.replace('_', " ").into() } else { text.into() }
    }
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(skip " ")]
        enum Token<'s> {
            #[regex("[0-9]+")]
            #[token("zero")]
            Whole(&'s str),
            #[regex("<[a-z]*>", |lex| &lex.slice()[1..lex.slice().len() - 1])]
            Part(&'s str),
            #[regex("@[a-z]+", |lex| lex.slice().to_owned())]
            Owned(String),
            #[regex("[A-Z_]+", unescape)]
            Either(Cow<'s, str>),
            #[regex("/[a-z/]+", |lex| lex.slice()[1..].split('/').collect::<Vec<_>>())]
            Parts(Vec<&'s str>),
        }
    }
    use Token::*;
    let expected = [
        Whole("12"),
        Whole("zero"),
        Part("b"),
        Owned("@me".into()),
        Either("A B".into()),
        Parts(vec!["x", "y"]),
    ];
    assert_eq!(tokens::<Token>("12 zero <b> @me A_B /x/y"), expected);
}
