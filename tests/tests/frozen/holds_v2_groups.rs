//! What `v2/groups.rs` must do.

use code::{Bytes, Token, Word, renamed::Digit};
use fa_runtime::{KeywordSet, Scan, ScanError, ScanErrorKind, Stream};
use std::io::Read;

mod code {
    #![allow(missing_docs, clippy::redundant_pattern_matching)]
    include!("v2/groups.rs");
}

#[test]
fn the_spec_still_generates() {
    let spec = fa_gen::SpecFile::new("groups", include_str!("v2/groups.spec.rs"));
    let code = spec.generate().unwrap();
    assert!(code.warnings().is_empty() && code.text().contains("enum Token<'s>"));
}

#[test]
fn text_gives_the_same_tokens() {
    use Token::*;
    let text = "\u{FEFF}clé=12.px n=3 'a b' 1-23 4- <babbabbabb> go: n=256 (()";
    let error = |kind, span| Err(ScanError::new(kind, span));
    let expected = [
        Ok(Setting { key: "clé", value: 12, unit: Some("px") }),
        Ok(Setting { key: "n", value: 3, unit: None }),
        Ok(Text("a b")),
        Ok(Range { ends: ("1", Some("23")) }),
        Ok(Range { ends: ("4", None) }),
        Ok(Wide { before: "babb", after: "", last: "" }),
        Ok(Label),
        Ok(Colon),
        error(ScanErrorKind::InvalidToken, 49..54),
        error(ScanErrorKind::UnclosedMode, 58..58),
        Ok(End),
    ];
    assert_eq!(Vec::from_iter(Token::lexer(text)), expected);
    let percent = Ok(Percent { joined: Some(""), apart: Some("") });
    assert_eq!(Token::lexer("n=1% ").nth(1), Some(percent));
}

#[test]
fn a_stream_that_is_cut_in_a_character_gives_the_same_tokens() {
    use Bytes::*;
    let reader = b"#7?x\xC3".chain(&b"\xA9x\xC3"[..]).chain(&b"\x97"[..]);
    let stream = Stream::<Bytes, _>::new(reader).read_ahead(1);
    let expected = [Count { count: 7 }, Peek(b'x'), Other, Other, Other, Last, Other, Other];
    assert_eq!(Vec::from_iter(stream.map(|item| item.unwrap().0.unwrap())), expected);
}

#[test]
fn the_other_enums_still_work() {
    assert_eq!((Word::lookup("lookup"), <Word as KeywordSet>::ALL.len()), (Some(Word::Find), 2));
    assert_eq!(Vec::from_iter(Digit::lexer("1x")), [Ok(Digit::Any), Err(None)]);
    assert_eq!(code::spelling(), "Only");
}
