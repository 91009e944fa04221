//! The options that logos does not have.

use crate::{scan, tokens};
use fa_runtime::{Describe, Scan, ScanError, ScanErrorKind};

#[test]
fn ties_first_prefers_the_earlier_rule_unless_a_priority_is_given() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(ties = "first", skip " ")]
        enum Token {
            #[regex("[a-f]+")]
            Hex,
            #[regex("[a-z]{2}")]
            Pair,
            #[token("ff", priority = 100)]
            Raised,
        }
    }
    assert_eq!(tokens::<Token>("ab az ff"), [Token::Hex, Token::Pair, Token::Raised]);
}

#[test]
fn at_equal_priority_the_narrower_rule_wins() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(skip " ", state_limit = 100)]
        enum Token {
            #[regex("[a-z]+")]
            Word,
            #[token("x")]
            Times,
        }
    }
    assert_eq!(tokens::<Token>("x y xx"), [Token::Times, Token::Word, Token::Word]);
}

#[test]
fn ascii_case_leaves_other_letters_alone() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(skip " ", skip("rem", ignore(ascii_case)))]
        enum Token {
            #[token("ké", ignore(ascii_case))]
            Literal,
            #[regex("0[s-t]", ignore(ascii_case))]
            Class,
            #[regex("[^ ]+", priority = 0)]
            Other,
        }
    }
    use Token::*;
    assert_eq!(tokens::<Token>("Ké REM kÉ \u{212A}é 0S 0ſ"), [Literal, Other, Other, Class, Other]);
}

#[test]
fn a_skip_may_ignore_case() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(skip("é", ignore(case)))]
        enum Token {}
    }
    assert_eq!(scan::<Token>("éÉe"), [Err(())]);
}

#[test]
fn modes_change_only_when_the_callback_accepts() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(modes(Code, Text, Tail), skip("!", mode(Text), switch(Tail)))]
        enum Token {
            #[regex("<[+-]", |lex| lex.slice() == "<+", push(Text))]
            Open,
            #[token(">", mode(Text, Tail), pop)]
            Close,
        }
    }
    let mut lexer = Token::lexer("<-<+!>");
    assert_eq!((lexer.next(), lexer.mode()), (Some(Err(())), TokenMode::Code));
    assert_eq!((lexer.next(), lexer.mode()), (Some(Ok(Token::Open)), TokenMode::Text));
    assert_eq!((lexer.next(), lexer.mode()), (Some(Ok(Token::Close)), TokenMode::Code));
}

#[test]
fn conditions_take_subpatterns() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(skip "[ (.]", subpattern word = "[a-z]+")]
        enum Token {
            #[regex("(?&word)", followed_by = r"\(", priority = 3)]
            Call,
            #[regex("(?&word)", except = "no")]
            #[regex("[0-9]+", and = "..", not_followed_by = r"\.(?&word)")]
            Plain,
        }
    }
    assert_eq!(tokens::<Token>("f( g 12."), [Token::Call, Token::Plain, Token::Plain]);
    assert_eq!(Token::lexer("no").spanned().next(), Some((Ok(Token::Plain), 0..1)));
    assert_eq!(Token::lexer("12.a").next(), Some(Err(())));
}

#[test]
fn unmatched_text_and_the_end_may_be_tokens() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(eof = End, unmatched = Unknown)]
        enum Token<'s> {
            #[token("abc")]
            #[token("no", |_| false)]
            Word,
            Unknown(&'s str),
            End,
        }
    }
    use Token::*;
    assert_eq!(scan("abéabcno"), [Ok(Unknown("ab")), Ok(Unknown("é")), Ok(Word), Err(()), Ok(End)]);
}

#[test]
fn the_ready_error_type_is_known_through_an_alias() {
    type Fault = ScanError;
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(error = Fault)]
        enum Token {
            #[token("abc", |_| false)]
            Word,
        }
    }
    use ScanErrorKind::*;
    let expected = [(InvalidToken, 0..3), (UnfinishedToken, 3..5), (UnexpectedCharacter, 5..6)];
    assert_eq!(scan::<Token>("abcab?"), expected.map(|(kind, span)| Err(Fault::new(kind, span))));
}

#[test]
fn fixed_text_needs_every_rule_to_be_a_token() {
    scanner! {
        #[derive(Scan)]
        enum Token {
            #[token("!=")]
            #[token("<>")]
            Unequal,
            #[token("0")]
            #[regex("[1-9]")]
            Digit,
        }
    }
    assert_eq!((Token::Unequal.name(), Token::Unequal.fixed_text()), ("Unequal", Some("!=")));
    assert_eq!((Token::Digit.name(), Token::Digit.fixed_text()), ("Digit", None));
}

#[test]
fn contexts_that_the_end_of_the_token_keeps_apart_do_not_tie() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        enum Token {
            // After a letter, these are a gap and a letter.
            #[regex("[a-c]", followed_by = r"\b")]
            Last,
            #[regex("[b-d]", followed_by = "[a-z]")]
            Inner,
        }
    }
    assert_eq!(crate::tokens::<Token>("bb"), [Token::Inner, Token::Last]);
}

#[test]
fn a_rule_whose_context_always_holds_settles_a_tie_below_it() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        enum Token {
            #[regex("[ab]")]
            Early,
            #[regex("[bc]")]
            Late,
            #[token("b", priority = 3, followed_by = "x*", allow(idle_condition))]
            Both,
        }
    }
    assert_eq!(crate::tokens::<Token>("abc"), [Token::Early, Token::Both, Token::Late]);
}
