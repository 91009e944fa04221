//! What `v3/wide.rs` must do.

use crate::holds_v2::REPEATS;
use fa_runtime::{Scan, TokenList};

mod code {
    #![allow(missing_docs)]
    include!("v3/wide.rs");
}

#[test]
fn the_spec_still_generates() {
    let code = fa_gen::SpecFile::new("wide", include_str!("v3/wide.spec.rs")).generate().unwrap();
    assert!(code.warnings().is_empty() && code.text().contains("enum ByTable"));
}

macro_rules! gives_the_same_tokens {
    ($test:ident, $token:ident) => {
        #[test]
        fn $test() {
            use code::$token::{self, *};
            let text =
                "слово→漢字\u{3000}aſk größer =+=-=* /* é */ 7 / ASK 300 € =\n".repeat(REPEATS);
            let tokens = [Name, Arrow, Name, Ask, Name, Plus, Minus, Times, Number(7), Slash, Ask];
            let expected: Vec<_> = tokens.map(Ok).into_iter().chain(vec![Err(()); 3]).collect();
            assert!($token::lexer(&text).eq(expected.iter().cycle().take(14 * REPEATS).cloned()));
            assert!(
                TokenList::<$token>::new(&text).unwrap().iter().eq($token::lexer(&text).spanned())
            );
        }
    };
}

gives_the_same_tokens!(the_match_back_end_gives_the_same_tokens, ByMatch);
gives_the_same_tokens!(the_table_back_end_gives_the_same_tokens, ByTable);
