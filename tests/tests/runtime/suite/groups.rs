//! Fields and parameters that groups fill.

use fa_runtime::{Filter, Scan, ScanError, ScanErrorKind, Stream};
use std::str::FromStr;

type Text<'s> = &'s str;
type Unit<'s> = Option<&'s str>;

scanner! {
    #[scan(error = ScanError, extras = usize, skip " ")]
    #[scan(skip("#(?<line>[0-9]+)", |lex, line| lex.extras = line.len()))]
    #[scan(subpattern word = "(?<word>[a-z]+)")]
    enum Token<'s> {
        #[regex(r"(?<key>\w+)=(?<value>[0-9]+)(?:\.(?<unit>[a-z]+))?")]
        Setting { key: &'s str, value: u32, unit: Option<&'s str> },
        #[regex("0x(?<digits>[0-9a-f]+)", |_, digits| u64::from_str_radix(digits, 16).ok())]
        #[regex("0X(?<digits>[0-9]+)", |_, digits: Option<&str>| digits?.parse().ok())]
        Hex(u64),
        #[regex("<(?<name>[a-z]+)(:(?<type>[0-9]+))?(?<unit>%)?>")]
        #[regex("\\[(?<unit>é)(?<type>[0-9])(?<name>.*)\\]")]
        Aliased { name: Text<'s>, r#type: Option<u8>, unit: Unit<'s> },
        #[regex("'(?<inner>[^']*)'")]
        Whole(&'s str),
        #[regex("(?<sign>-)?@(?&word)", |_, word: &str, mut sign: Option<&str>| (word, sign.take()))]
        Swapped((&'s str, Option<&'s str>)),
        #[regex("(?<from>[0-9]+)-(?<to>[0-9]+)", |_, to, from| Some(Token::Range { low: from.parse().ok()?, high: to }))]
        Range { low: u8, high: &'s str },
        #[regex("!(?<a>a)?(?<b>b)?", |_, a, _b| if a.is_some() { Filter::Emit(()) } else { Filter::Skip })]
        Bang,
    }
}
use Token::*;

fn tokens(text: &str) -> Vec<Token<'_>> {
    Token::lexer(text).collect::<Result<_, _>>().unwrap()
}

#[test]
fn named_fields_borrow_or_parse() {
    let expected = [
        Setting { key: "größe", value: 12, unit: Some("px") },
        Setting { key: "n", value: 3, unit: None },
    ];
    assert_eq!(tokens("größe=12.px n=3"), expected);
}

#[test]
fn a_field_that_does_not_parse_makes_an_error_token() {
    let error = |span| Err(ScanError::new(ScanErrorKind::InvalidToken, span));
    let found: Vec<_> = Token::lexer("n=99999999999 <a:256> 0xf").collect();
    assert_eq!(found, [error(0..13), error(14..21), Ok(Hex(15))]);
}

#[test]
fn a_type_may_be_an_alias_and_an_option_may_always_be_filled() {
    let expected = [
        Aliased { name: "a", r#type: Some(7), unit: None },
        Aliased { name: "b", r#type: None, unit: Some("%") },
        Aliased { name: "", r#type: Some(1), unit: Some("é") },
    ];
    assert_eq!(tokens("<a:7> <b%> [é1]"), expected);
}

#[test]
fn a_closure_names_its_groups_in_any_order() {
    let expected =
        [Swapped(("a", Some("-"))), Swapped(("bc", None)), Range { low: 1, high: "23" }, Bang];
    assert_eq!(tokens("-@a @bc 1-23 !b !ab"), expected);
    assert_eq!(tokens("0X12"), [Hex(12)]);
    let mut lexer = Token::lexer("#123");
    assert_eq!((lexer.next(), lexer.extras), (None, 3));
}

#[test]
fn one_field_still_gets_the_whole_slice() {
    assert_eq!(tokens("'a'"), [Whole("'a'")]);
}

#[test]
fn ambiguous_patterns_split_as_the_regex_crate_does() {
    scanner! {
        enum Split<'s> {
            #[regex("(?<left>a*)(?<right>a*)1")]
            #[regex("(?<left>a*?)(?<right>a*)2")]
            #[regex("(?<left>a|ab)(?<right>b*)3")]
            #[regex("(?:(?<left>a)b*)+(?<right>.)4", and = "a.*")]
            #[regex("(?<left>[ab]*)b(?<right>[ab]*)5")]
            Parts { left: &'s str, right: &'s str },
        }
    }
    let parts = |Split::Parts { left, right }| format!("{left}|{right}");
    let found: Vec<_> = Split::lexer("aa1aa2abb3abbb4ababa5").flatten().map(parts).collect();
    assert_eq!(found, ["aa|", "|aa", "a|bb", "a|b", "aba|a"]);
}

#[test]
fn keywords_bytes_and_generic_fields_have_groups_too() {
    scanner! {
        #[scan(utf8 = false, skip " ")]
        enum Bytes<'s, Number: FromStr> {
            #[regex("[a-z0-9]+")]
            Word,
            #[regex("u(?<bits>8|16|128)", ignore(ascii_case), priority = 9)]
            Integer { bits: Number },
            #[regex(b"<(?<raw>[^:]*):(?<text>[^>]*)>")]
            Pair { raw: &'s [u8], text: &'s str },
        }
    }
    let found: Vec<_> = Bytes::lexer(b"u16 u17 <\xFF:a> <a:\xFF>").collect();
    let pair = Bytes::Pair { raw: b"\xFF", text: "a" };
    assert_eq!(found, [Ok(Bytes::Integer { bits: 16_u8 }), Ok(Bytes::Word), Ok(pair), Err(())]);
}

#[test]
fn in_a_stream_a_group_waits_for_what_its_assertion_sees() {
    scanner! {
        enum Owned {
            #[regex(r"(?<last>x)\b|x")]
            Letter { last: Option<char> },
        }
    }
    let stream = Stream::<Owned, _>::new(crate::support::readers::trickle("xx", 1));
    let found: Vec<_> = stream.map(|item| item.unwrap().0.unwrap()).collect();
    assert_eq!(found, [None, Some('x')].map(|last| Owned::Letter { last }));
}
