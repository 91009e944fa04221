//! Rust syntax, in attributes and in the enum, beyond what logos reads.

use crate::{scan, tokens};
use fa_runtime::{Lexer, Scan};
use std::collections::BTreeMap;
use std::num::ParseIntError;

#[test]
fn question_mark_and_return_leave_the_closure_alone() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(skip " ")]
        enum Token {
            #[regex("[0-9]+", |lex| Some(lex.slice().parse::<u8>().ok()? / 2))]
            Half(u8),
            #[regex("[a-z]+", |lex| {
                if lex.slice() == "no" {
                    return None;
                }
                Some(lex.slice().len())
            })]
            Length(usize),
        }
    }
    assert_eq!(scan("300 8 no yes"), [Err(()), Ok(Token::Half(4)), Err(()), Ok(Token::Length(3))]);
}

#[test]
fn question_mark_converts_errors() {
    #[derive(Clone, Debug, Default, PartialEq)]
    struct Fault(Option<ParseIntError>);
    impl From<ParseIntError> for Fault {
        fn from(error: ParseIntError) -> Self {
            Self(Some(error))
        }
    }
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(error = Fault, skip " ")]
        enum Token {
            #[regex("[0-9]+", |lex| lex.slice().parse())]
            Inferred(u8),
            #[regex("-[0-9]+", |lex| { Ok::<_, Fault>(lex.slice().parse::<i8>()? + 1) })]
            Explicit(i8),
        }
    }
    let too_large = Fault("256".parse::<u8>().err());
    let too_small = Fault("-200".parse::<i8>().err());
    let expected =
        [Ok(Token::Inferred(7)), Err(too_large), Ok(Token::Explicit(-1)), Err(too_small)];
    assert_eq!(scan("7 256 -2 -200"), expected);
}

#[test]
fn commas_between_angle_brackets_do_not_end_a_value() {
    fn sum<const A: u8, const B: u8>(_: &mut Lexer<Token>) -> u8 {
        A + B
    }
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(extras = BTreeMap<u8, fn(u8, u8) -> u8>, error = BTreeMap<u8, u8>, skip " ")]
        enum Token {
            #[token("a", sum::<1, 2>, priority = 3)]
            #[token("b", |_| Ok::<u8, BTreeMap<u8, u8>>(4), priority = 3)]
            #[token("c", |_| <Result<u8, ()>>::unwrap_or(Err(()), 5), priority = 3)]
            #[token("d", |lex| 3_u8 << lex.span().len(), priority = 3)]
            #[token("e", |_| u8::from(1 < 2) + 6, priority = 3)]
            #[token("f", |_| Some((3, 5)).map_or(0, |(a, b)| a + b), priority = 3)]
            Value(u8),
        }
    }
    assert_eq!(tokens::<Token>("a b c d e f"), [3, 4, 5, 6, 7, 8].map(Token::Value));
}

#[test]
fn a_closure_may_have_types_and_any_body() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        enum Token {
            #[token("a", |lex: &mut Lexer<Token>| (lex.span().start, 1))]
            #[token("b", move |_| (0, 2))]
            #[token("c", |_| -> Result<(usize, u8), ()> { Ok((0, 3)) }, priority = 3)]
            #[token("d", |lex| (lex.span().len() - 1, 4).max((0, 0)))]
            #[token("e", Self::fifth)]
            Pair((usize, u8)),
        }
    }
    impl Token {
        fn fifth(_: &mut Lexer<Self>) -> (usize, u8) {
            (0, 5)
        }
    }
    assert_eq!(tokens::<Token>("abcde"), [1, 2, 3, 4, 5].map(|n| Token::Pair((0, n))));
}

#[test]
fn an_enum_may_have_no_rules_or_only_skips() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        enum Nothing {}
    }
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(skip " ")]
        enum Blank {}
    }
    assert_eq!(scan::<Nothing>("é "), [Err(()), Err(())]);
    assert_eq!(scan::<Blank>(" a "), [Err(())]);
}

#[test]
fn a_variant_without_rules_may_have_any_shape() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        enum Token {
            #[token("p", |_| Token::Pair(1, 2))]
            #[token("n", |_| Token::Named { value: 3 })]
            Matched,
            Pair(u8, u8),
            Named { value: u8 },
        }
    }
    assert_eq!(tokens::<Token>("pn"), [Token::Pair(1, 2), Token::Named { value: 3 }]);
}

#[test]
#[deny(unused_parens)]
fn a_closure_may_have_the_parentheses_that_logos_wants() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        enum Token {
            #[token("a", |_| ((1, 2)))]
            #[token("b", |_| (3, 4))]
            Pair((u8, u8)),
            #[token("c", |_| (1 + 4))]
            One(u8),
        }
    }
    assert_eq!(tokens::<Token>("abc"), [Token::Pair((1, 2)), Token::Pair((3, 4)), Token::One(5)]);
}

#[test]
fn a_lazy_repeat_of_exactly_one_makes_the_rule_lazy() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        enum Token<'s> {
            #[regex("(?:x|xy){1,1}?", allow(idle_pattern))]
            #[regex("(?U)(?:a|ay){1}", allow(idle_pattern))]
            #[regex("(?:b|by)c{0}?", allow(idle_pattern))]
            #[regex("(?:d|dy){1}")]
            #[token("y")]
            Text(&'s str),
        }
    }
    assert_eq!(tokens::<Token>("xyaybydy"), ["x", "y", "a", "y", "b", "y", "dy"].map(Token::Text));
}
