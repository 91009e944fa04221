//! Enums that stay generic.

use crate::{scan, tokens};
use fa_runtime::Scan;
use std::fmt::Debug;
use std::str::FromStr;

#[test]
fn a_type_parameter_keeps_its_bounds_and_default() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        enum Token<'s, N: FromStr = u8> {
            #[regex("[0-9]+", |lex| lex.slice().parse::<N>().ok())]
            Number(N),
            #[regex("[a-z]+")]
            Word(&'s str),
        }
    }
    assert_eq!(scan::<Token>("300a"), [Err(()), Ok(Token::Word("a"))]);
    assert_eq!(scan("300"), [Ok(Token::Number(300_u16))]);
}

#[test]
fn a_where_clause_reaches_callbacks_extras_and_errors() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(extras = Vec<N>, error = Option<N::Err>)]
        enum Token<N>
        where
            N: FromStr + Clone,
            N::Err: Clone + Debug + PartialEq + 'static,
        {
            #[regex("[0-9]+", |lex| {
                lex.slice().parse::<N>().inspect(|number| lex.extras.push(number.clone()))
            })]
            Number(N),
        }
    }
    let mut lexer = Token::<i8>::lexer("5?200");
    let found: Vec<_> = lexer.by_ref().collect();
    assert_eq!(found, [Ok(Token::Number(5)), Err(None), Err("200".parse::<i8>().err())]);
    assert_eq!(lexer.extras, [5]);
}

#[test]
fn const_parameters_work() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        enum Token<const RADIX: u32> {
            #[regex("[0-9]+", |lex| u32::from_str_radix(lex.slice(), RADIX).ok())]
            Number(u32),
        }
    }
    assert_eq!(scan("17"), [Ok(Token::<8>::Number(15))]);
    assert_eq!(scan::<Token<2>>("17"), [Err(())]);
}

#[test]
fn some_parameters_are_fixed_and_others_not() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(type Text = &'a str, modes(Only))]
        enum Token<'a, Text: AsRef<str>, Value>
        where
            Text: Clone,
            Value: From<&'a str>,
        {
            #[token("t")]
            Fixed(Text),
            #[token("v", |lex| Value::from(lex.slice()))]
            Free(Value),
            #[token("s")]
            Slice(&'a str),
        }
    }
    let expected = [Token::Fixed("t"), Token::Free(String::from("v")), Token::Slice("s")];
    assert_eq!(tokens::<Token<_, _>>("tvs"), expected);
}

#[test]
fn options_may_use_the_enums_own_name_for_the_source_lifetime() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(extras = Option<&'a str>)]
        enum Token<'a> {
            #[regex("[a-z]", |lex| lex.extras.replace(lex.slice()))]
            Previous(&'a str),
        }
    }
    assert_eq!(scan("ab"), [Err(()), Ok(Token::Previous("a"))]);
}

#[test]
fn a_concrete_type_stands_for_its_parameter_everywhere() {
    mod for_each {
        pub type Count = usize;
    }
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(type T = Option<u8>, extras = (Vec<T>, Option<&str>, for_each::Count))]
        enum Token<T: IntoIterator> where T::Item: Copy {
            #[regex("[0-9]+", |lex| {
                lex.extras.1 = Some(lex.slice());
                Some(lex.slice().parse().ok())
            })]
            Number(T),
        }
    }
    let mut lexer = Token::lexer("7");
    assert_eq!(lexer.next(), Some(Ok(Token::Number(Some(7)))));
    assert_eq!(lexer.extras, (Vec::new(), Some("7"), 0));
}
