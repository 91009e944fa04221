//! What the files in `v2` must do. The inputs are long, so that their tokens come by blocks.

use fa_runtime::__private::testing::{HAS_BLOCKS, queued};
use fa_runtime::{Lexer, Scan, Stream};
use std::fmt::Debug;

pub const REPEATS: usize = 100;

/// Holds the tokens of `source` to `expected`, again and again.
#[track_caller]
pub fn check<'s, T>(source: &'s T::Source, expected: &[Result<T, ()>])
where
    T: Scan<'s, Extras = (), Error = ()> + PartialEq + Debug,
{
    let (mut lexer, mut from_queue) = (Lexer::<T>::new(source), 0);
    for expected in expected.iter().cycle().take(REPEATS * expected.len()) {
        from_queue += usize::from(queued(&lexer) > 0);
        assert_eq!(lexer.next().as_ref(), Some(expected), "at {:?}", lexer.span());
    }
    assert_eq!(lexer.next(), None);
    assert_eq!(from_queue > REPEATS * expected.len() / 2, HAS_BLOCKS, "{from_queue} were queued");
}

macro_rules! stored {
    ($module:ident, $name:literal) => {
        mod $module {
            use super::*;

            mod code {
                #![allow(missing_docs)]
                include!(concat!("v2/", $name, ".rs"));
            }

            #[test]
            fn the_spec_still_generates() {
                let spec = include_str!(concat!("v2/", $name, ".spec.rs"));
                let code = fa_gen::SpecFile::new($name, spec).generate().unwrap();
                assert!(code.warnings().is_empty() && code.text().contains("enum Token<'s>"));
            }

            #[test]
            fn text_gives_the_same_tokens() {
                use code::Token::*;
                // Enough tokens are easy that blocks go on.
                let hard = "if iff == xα1.y / 42 /* c */ a_long_keyword = \"é b\" \"\\\"\" 1.5";
                let text = format!("{hard} {} `if 1`\n", "a = b ".repeat(20));
                let start = [
                    If,
                    Name("iff"),
                    Equal,
                    Name("xα1"),
                    Dot,
                    Name("y"),
                    Slash,
                    Number(42.0),
                    Long,
                    Assign,
                    Text("\"é b\""),
                    Text("\"\\\"\""),
                    Number(1.5),
                ];
                let middle = (0..20).flat_map(|_| [Name("a"), Assign, Name("b")]);
                let expected = start.into_iter().chain(middle).chain([Tick, Text("if 1"), Tick]);
                check(text.repeat(REPEATS).as_str(), &expected.map(Ok).collect::<Vec<_>>());
            }

            #[test]
            fn bytes_give_the_same_tokens_whole_and_streamed() {
                use code::Lossless::{self, *};
                let bytes = b"SeLect  a1,selects\n  from\xFF?".repeat(REPEATS);
                let tokens = [Select, Blank, Word, Digits, Comma, Word, Line, From, Marker];
                let expected: Vec<_> = tokens.into_iter().map(Ok).chain([Err(())]).collect();
                check(&bytes[..], &expected);
                let streamed = Stream::<Lossless, _>::new(&bytes[..]).map(|token| token.unwrap().0);
                assert!(streamed.eq(Lossless::lexer(&bytes)));
            }
        }
    };
}

stored!(on_match, "match");
stored!(on_table, "table");
