//! Lifetimes and `type T = ...`.

use crate::tokens;
use fa_runtime::{Lexer, Scan};

#[test]
fn the_only_lifetime_is_the_sources_whatever_its_name() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        enum Token<'input> {
            #[regex("[a-z]+")]
            Word(&'input str),
        }
    }
    assert_eq!(tokens::<Token>("ab"), [Token::Word("ab")]);
}

#[test]
fn options_may_call_the_source_lifetime_s() {
    #[derive(Clone, Debug, Default, PartialEq)]
    struct Stray<'a>(&'a str);
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(extras = Vec<&'s str>, error(Stray<'s>, |lex| Stray(lex.slice())))]
        enum Bare {
            #[regex("[a-z]+", |lex| lex.extras.push(lex.slice()))]
            Word,
        }
    }
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(extras = Option<&'s str>)]
        enum Named<'a> {
            #[regex("[a-z]", |lex| { let text: &'s str = lex.slice(); lex.extras.replace(text) })]
            Previous(&'a str),
        }
    }
    let mut lexer = Bare::lexer("ab?c");
    let found: Vec<_> = lexer.by_ref().collect();
    assert_eq!(found, [Ok(Bare::Word), Err(Stray("?")), Ok(Bare::Word)]);
    assert_eq!(lexer.extras, ["ab", "c"]);
    assert_eq!(crate::scan("ab"), [Err(()), Ok(Named::Previous("a"))]);
}

#[test]
fn one_of_several_lifetimes_is_named_as_the_sources() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(lifetime = 'text, extras = &'table [u32])]
        enum Token<'table, 'text> {
            #[regex("[a-z]+")]
            Word(&'text str),
            #[regex("[0-9]", |lex| lex.extras.get(lex.slice().parse::<usize>().unwrap()))]
            Entry(&'table u32),
        }
    }
    let table = [10, 11];
    let entry = {
        let text = String::from("a1");
        let mut lexer = Token::lexer_with_extras(&text, &table);
        assert_eq!(lexer.next(), Some(Ok(Token::Word("a"))));
        let Some(Ok(Token::Entry(entry))) = lexer.next() else { panic!("no entry") };
        entry
    };
    assert_eq!(*entry, 11);
}

#[test]
fn with_no_source_lifetime_tokens_outlive_the_input() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(lifetime = none, extras = &'s str)]
        enum Token<'s> {
            #[token("x", |lex| lex.extras)]
            Label(&'s str),
        }
    }
    let token = Token::lexer_with_extras(&String::from("x"), "kept").next();
    assert_eq!(token, Some(Ok(Token::Label("kept"))));
}

#[test]
fn type_parameters_are_given_concrete_types() {
    fn number<'s>(lex: &mut Lexer<'s, Token<&'s str, u64>>) -> Option<u64> {
        lex.slice().parse().ok()
    }
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(type Text = &str, type Number = u64)]
        enum Token<Text, Number> {
            #[regex("[a-z]+")]
            Word(Text),
            #[regex("[0-9]+", number)]
            Int(Number),
            #[token("*", |_| vec![1, 2])]
            Many(Vec<Number>),
        }
    }
    let expected = [Token::Word("a"), Token::Int(5), Token::Many(vec![1, 2])];
    assert_eq!(tokens::<Token<_, _>>("a5*"), expected);
}

#[test]
fn any_lifetime_in_a_concrete_type_is_the_sources() {
    type Cow<'a> = std::borrow::Cow<'a, str>;
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(type A = &'a str, type B = Cow<'_>)]
        enum Token<A, B> {
            #[token("a")]
            Plain(A),
            #[token("b", |lex| Cow::from(lex.slice()))]
            Wrapped(B),
        }
    }
    assert_eq!(tokens::<Token<_, _>>("ab"), [Token::Plain("a"), Token::Wrapped("b".into())]);
}
