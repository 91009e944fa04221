//! What the files in `v1` must do.

use fa_runtime::{Describe, ModeError, ScanErrorKind, Stream};

macro_rules! stored {
    ($module:ident, $name:literal) => {
        mod $module {
            use super::*;

            mod code {
                #![allow(missing_docs)]
                include!(concat!("v1/", $name, ".rs"));
            }
            use code::{Bytes, Token, TokenMode, Word};
            use fa_runtime::Scan;

            #[test]
            fn the_spec_still_generates() {
                let spec = include_str!(concat!("v1/", $name, ".spec.rs"));
                let code = fa_gen::SpecFile::new($name, spec).generate().unwrap();
                assert!(code.warnings().is_empty() && code.text().contains("enum Token<'s>"));
            }

            #[test]
            fn text_gives_the_same_tokens() {
                use Token::*;
                let text = "# if ſelect SELECT a_keyword_of_more_than_16_bytes xα1 /* c */ (42)...\n\
                            #\"é b\" /* and a comment that is left open for more than a few bytes";
                let mut lexer = Token::lexer(text);
                let tokens: Vec<_> = lexer.by_ref().map(Result::unwrap).collect();
                let expected = [
                    If, Select, Select, Select, Name("xα1"), Open, Number(42), Close, Dots,
                    Directive, Quote, Text, Quote, Slash, Star, Name("and"),
                ];
                assert_eq!(tokens[..expected.len()], expected);
                assert_eq!((tokens.len(), tokens.last()), (29, Some(&End)));
                assert_eq!((lexer.extras, lexer.mode()), (1, TokenMode::CODE));
                assert_eq!((Dots.name(), Dots.fixed_text()), ("Dots", Some("...")));
            }

            #[test]
            fn errors_are_the_same() {
                let errors = Token::lexer("$ .. 300 7 ! '\"").filter_map(Result::err);
                let errors: Vec<_> = errors.map(|error| (error.kind(), error.span())).collect();
                let expected = [
                    (ScanErrorKind::UnexpectedCharacter, 0..1),
                    (ScanErrorKind::UnfinishedToken, 2..4),
                    (ScanErrorKind::InvalidToken, 5..8),
                    (ScanErrorKind::UnfinishedToken, 9..10),
                    (ScanErrorKind::UnexpectedCharacter, 11..12),
                    (ScanErrorKind::Mode(ModeError::NothingToPop), 14..15),
                ];
                assert_eq!(errors, expected);
            }

            #[test]
            fn bytes_give_the_same_tokens_whole_and_streamed() {
                let bytes = b"\xFF\xFF\0A1!x\xFF";
                let (marker, zero) = (Ok(Bytes::Marker), Ok(Bytes::Zero));
                let expected = [marker, zero, Ok(Bytes::Scattered), Err(6), marker];
                assert_eq!(Bytes::lexer(bytes).collect::<Vec<_>>(), expected);
                let streamed = Stream::<Bytes, _>::new(&bytes[..]).map(|token| token.unwrap().0);
                assert_eq!(streamed.collect::<Vec<_>>(), expected);
            }

            #[test]
            fn a_list_can_be_edited() {
                let mut list = fa_runtime::TokenList::<Bytes>::new(b"\0A1\0x\xFF").unwrap();
                assert_eq!(list.edit(b"\0\0A1\0x\xFF", 0..0, 1), Ok(0..5));
                assert_eq!((list.tokens()[4], list.span(5)), (Err(5), 6..7));
            }

            #[test]
            fn keywords_are_the_same() {
                for word in Word::ALL {
                    assert_eq!(Word::lookup(word.as_str().to_uppercase()), Some(*word));
                }
                assert_eq!(Word::lookup("group_by"), Some(Word::GroupBy));
                assert_eq!((Word::ALL.len(), Word::lookup("inn")), (4, None));
            }
        }
    };
}

stored!(on_match, "match");
stored!(on_table, "table");
