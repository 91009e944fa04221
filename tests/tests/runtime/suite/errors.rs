//! What messages are made from: `Describe` and `ScanError`.

use fa_runtime::{Describe, Scan, ScanError, ScanErrorKind};

scanner! {
    #[scan(error = ScanError, skip " +", modes(Only))]
    enum Token<'s> {
        #[token(")", pop)]
        Close,
        #[token("!=")]
        #[token("<>")]
        Unequal,
        #[token("select", ignore(case))]
        Select,
        #[token("\"\\\n")]
        Awkward,
        #[token("inf", |_| u8::MAX)]
        #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
        Byte(u8),
        #[regex("'[^']*'")]
        Text(&'s str),
        #[token("@@", |lex| {
            let second = lex.span().start + 1..lex.span().end;
            Err::<(), _>(ScanError::new(ScanErrorKind::InvalidToken, second))
        })]
        Refused,
        Unused,
    }
}

#[test]
fn each_variant_has_a_name_and_a_fixed_token_has_its_text() {
    for (token, name, text) in [
        (Token::Close, "Close", Some(")")),
        (Token::Unequal, "Unequal", Some("!=")),
        (Token::Select, "Select", Some("select")),
        (Token::Awkward, "Awkward", Some("\"\\\n")),
        (Token::Byte(1), "Byte", None),
        (Token::Text("''"), "Text", None),
        (Token::Unused, "Unused", None),
    ] {
        assert_eq!((token.name(), token.fixed_text()), (name, text));
    }
}

#[test]
fn a_byte_token_has_a_text_only_if_it_is_utf8() {
    scanner! {
        #[scan(utf8 = false)]
        enum Token {
            #[token(b"GET")]
            Get,
            #[token(b"\xFF")]
            Marker,
        }
    }
    assert_eq!((Token::Get.fixed_text(), Token::Marker.fixed_text()), (Some("GET"), None));
}

#[test]
fn the_ready_error_says_what_and_where() {
    let errors: Vec<_> = Token::lexer("€ ! 256 ) @@ 'open").map(Result::unwrap_err).collect();
    let messages: Vec<_> = errors.iter().map(ToString::to_string).collect();
    let expected = [
        "unexpected character at bytes 0..3",
        "unfinished token at bytes 4..5",
        "invalid token at bytes 6..9",
        "nothing is open that this could close at bytes 10..11",
        "invalid token at bytes 13..14",
        "unfinished token at bytes 15..20",
    ];
    assert_eq!(messages, expected);
    assert_eq!((errors[0].kind(), errors[0].span()), (ScanErrorKind::UnexpectedCharacter, 0..3));
    assert_eq!((errors[5].kind(), errors[5].span()), (ScanErrorKind::UnfinishedToken, 15..20));
}

#[test]
fn the_ready_error_outlives_its_input_as_a_boxed_error() {
    fn count(input: &str) -> Result<usize, Box<dyn std::error::Error + Send + Sync>> {
        Ok(Token::lexer(input).collect::<Result<Vec<_>, _>>()?.len())
    }
    assert!(count(&"?".repeat(2)).unwrap_err().is::<ScanError>());
}

#[test]
fn the_kind_alone_can_be_the_error_type() {
    scanner! {
        #[scan(error = ScanErrorKind)]
        enum Terse {
            #[regex("'[^']*'")]
            Text,
            #[token("!", |_| false)]
            Refused,
        }
    }
    use ScanErrorKind::{InvalidToken, UnexpectedCharacter, UnfinishedToken};
    let errors: Vec<_> = Terse::lexer("''?!'a").filter_map(Result::err).collect();
    assert_eq!(errors, [UnexpectedCharacter, InvalidToken, UnfinishedToken]);
}
