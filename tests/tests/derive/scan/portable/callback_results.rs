//! Every type that a callback may return.

use crate::scan;
use fa_runtime::{Filter, FilterResult, Lexer, Scan, Skip};

#[derive(Clone, Debug, Default, PartialEq)]
enum Fault {
    #[default]
    Unspecified,
    Converted,
}

/// Callbacks fail with this, so every `Err` also shows the conversion.
struct Cause;

impl From<Cause> for Fault {
    fn from(_: Cause) -> Self {
        Self::Converted
    }
}

/// Each rule is a letter and then `+` to accept, `-` to refuse or `~` to skip.
fn accepts(text: &str) -> bool {
    text.ends_with('+')
}

fn result<T>(text: &str, value: T) -> Result<T, Cause> {
    accepts(text).then_some(value).ok_or(Cause)
}

fn filter<T>(text: &str, value: T) -> Filter<T> {
    if accepts(text) { Filter::Emit(value) } else { Filter::Skip }
}

fn filter_result<T>(text: &str, value: T) -> FilterResult<T, Cause> {
    match text.chars().last() {
        Some('+') => FilterResult::Emit(value),
        Some('~') => FilterResult::Skip,
        _ => FilterResult::Error(Cause),
    }
}

#[test]
fn a_unit_variant_is_emitted_refused_or_skipped() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(error = Fault)]
        enum Token {
            #[regex("u.", |_| {})]
            #[regex("b.", |lex| accepts(lex.slice()))]
            #[regex("o.", |lex| accepts(lex.slice()).then_some(()))]
            #[regex("r.", |lex| result(lex.slice(), ()))]
            #[regex("f.", |lex| filter(lex.slice(), ()))]
            #[regex("g.", |lex| filter_result(lex.slice(), ()))]
            #[regex("s.", |_| Skip)]
            #[regex("t.", |lex| result(lex.slice(), Skip))]
            #[regex("k.", fa_runtime::skip)]
            Unit,
        }
    }
    for accepted in ["u+", "b+", "o+", "r+", "f+", "g+"] {
        assert_eq!(scan(accepted), [Ok(Token::Unit)], "{accepted}");
    }
    assert_eq!(scan::<Token>("b-o-"), [Err(Fault::Unspecified), Err(Fault::Unspecified)]);
    for failed in ["r-", "g-", "t-"] {
        assert_eq!(scan::<Token>(failed), [Err(Fault::Converted)], "{failed}");
    }
    assert_eq!(scan("f~g~s~t+k~u+"), [Ok(Token::Unit)]);
}

#[test]
fn a_unit_variant_may_give_another_token() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(error = Fault)]
        enum Token<'s> {
            #[regex("t.", |lex| Token::Other(lex.slice()))]
            #[regex("r.", |lex| result(lex.slice(), Token::Other(lex.slice())))]
            #[regex("f.", |lex| filter(lex.slice(), Token::Other(lex.slice())))]
            #[regex("g.", |lex| filter_result(lex.slice(), Token::Other(lex.slice())))]
            Matched,
            Other(&'s str),
        }
    }
    assert_eq!(scan("t+r+f+g+"), ["t+", "r+", "f+", "g+"].map(Token::Other).map(Ok));
    assert_eq!(scan::<Token>("r-f~g~g-"), [Err(Fault::Converted), Err(Fault::Converted)]);
}

#[test]
fn a_field_is_filled_refused_or_skipped() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(error = Fault)]
        enum Token {
            #[regex("v.", |_| 1)]
            #[regex("o.", |lex| accepts(lex.slice()).then_some(2))]
            #[regex("r.", |lex| result(lex.slice(), 3))]
            #[regex("f.", |lex| filter(lex.slice(), 4))]
            #[regex("g.", |lex| filter_result(lex.slice(), 5))]
            Value(u8),
        }
    }
    assert_eq!(scan("v+o+r+f+g+"), [1, 2, 3, 4, 5].map(Token::Value).map(Ok));
    let faults = [Fault::Unspecified, Fault::Converted, Fault::Converted];
    assert_eq!(scan::<Token>("o-r-f~g~g-"), faults.map(Err));
}

#[test]
fn a_field_may_itself_be_a_bool_an_option_or_a_result() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        enum Token {
            #[token("b", |_| false)]
            Flag(bool),
            #[token("o", |_| None::<u8>)]
            #[token("p", |_| Some(Some(1)))]
            Maybe(Option<u8>),
            #[token("r", |_| { Err::<u8, char>('r') })]
            Either(Result<u8, char>),
            #[token("u", |_| {})]
            Nothing(()),
        }
    }
    use Token::*;
    let expected = [Flag(false), Maybe(None), Maybe(Some(1)), Either(Err('r')), Nothing(())];
    assert_eq!(scan("bopru"), expected.map(Ok));
}

#[test]
fn a_skip_rule_runs_its_callback_and_may_fail() {
    fn count(lex: &mut Lexer<Token>) -> Skip {
        lex.extras += 10;
        Skip
    }
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(error = Fault, extras = u32)]
        #[scan(skip("u.", |lex| lex.extras += 1))]
        #[scan(skip("s.", callback = count))]
        #[scan(skip("r.", |lex| result(lex.slice(), ())))]
        #[scan(skip("t.", |lex| result(lex.slice(), Skip)))]
        enum Token {
            #[token("!")]
            End,
        }
    }
    let mut lexer = Token::lexer("u+s+r+t+u+!");
    assert_eq!((lexer.next(), lexer.span(), lexer.extras), (Some(Ok(Token::End)), 10..11, 12));
    assert_eq!(scan::<Token>("r-t-"), [Err(Fault::Converted), Err(Fault::Converted)]);
}

#[test]
fn a_refusal_covers_the_match_and_no_other_rule_is_tried() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        enum Token {
            #[regex("[0-9][0-9]+", |_| false)]
            Long,
            #[regex("[0-9]|!")]
            Short,
        }
    }
    let found: Vec<_> = Token::lexer("123!").spanned().collect();
    assert_eq!(found, [(Err(()), 0..3), (Ok(Token::Short), 3..4)]);
}
