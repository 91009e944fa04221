//! What the files in `v3` must do.

use crate::holds_v2::{REPEATS, check};
use fa_runtime::Scan;

macro_rules! stored {
    ($module:ident, $name:literal) => {
        mod $module {
            use super::*;

            mod code {
                #![allow(missing_docs)]
                include!(concat!("v3/", $name, ".rs"));
            }

            #[test]
            fn the_spec_still_generates() {
                let spec = include_str!(concat!("v3/", $name, ".spec.rs"));
                let code = fa_gen::SpecFile::new($name, spec).generate().unwrap();
                assert!(code.warnings().is_empty() && code.text().contains("enum Token<'s>"));
            }

            #[test]
            fn code_gives_the_same_tokens() {
                use code::Sign::{Minus, Plus};
                use code::Token::*;
                let text = "let a-b! + $c - Type1 42 let_ x y # z\n";
                let start =
                    [Let, Name("a-b!"), Sign(Plus), Variable("$c"), Sign(Minus), Type("Type1")];
                let expected =
                    start.into_iter().chain([Number(42), Name("let_"), Name("x"), Name("y")]);
                check(text.repeat(REPEATS).as_str(), &expected.map(Ok).collect::<Vec<_>>());
            }

            #[test]
            fn prose_gives_the_same_tokens() {
                use code::Prose::{self, *};
                let tokens: Vec<_> = Prose::lexer("some words, of 2 kinds!?é").spanned().collect();
                assert_eq!(
                    tokens,
                    [(Ok(Text), 0..22), (Ok(Bang), 22..23), (Err(()), 23..24), (Ok(Text), 24..26)]
                );
            }
        }
    };
}

stored!(on_match, "match");
stored!(on_table, "table");
