//! What `v4/words.rs` must do.

use crate::holds_v2::{REPEATS, check};
use fa_runtime::Scan;

mod code {
    #![allow(missing_docs)]
    include!("v4/words.rs");
}

#[test]
fn the_spec_still_generates() {
    let code = fa_gen::SpecFile::new("words", include_str!("v4/words.spec.rs")).generate().unwrap();
    assert!(code.warnings().is_empty() && code.text().contains("enum ByTable"));
}

macro_rules! gives_the_same_tokens {
    ($test:ident, $token:ident) => {
        #[test]
        fn $test() {
            use code::$token::{self, *};
            let tokens: Vec<_> =
                $token::lexer("ADDS aſk pop: слово_1中文 7 <--> <--7 € movadd").spanned().collect();
            let expected = [
                (Ok(Order), 0..4),
                (Ok(Order), 5..9),
                (Ok(Label), 10..14),
                (Ok(Word), 15..33),
                (Ok(Number(7)), 34..35),
                (Ok(Swap), 36..40),
                (Err(()), 41..44),
                (Ok(Number(7)), 44..45),
                (Err(()), 46..49),
                (Ok(Order), 50..53),
                (Ok(Order), 53..56),
            ];
            assert_eq!(tokens, expected);
        }
    };
}

gives_the_same_tokens!(the_match_back_end_gives_the_same_tokens, ByMatch);
gives_the_same_tokens!(the_table_back_end_gives_the_same_tokens, ByTable);

#[test]
fn errors_come_by_blocks() {
    use code::Colour::{Name, Number};
    check("ab (12 ".repeat(REPEATS).as_str(), &[Ok(Name), Err(()), Err(()), Ok(Number), Err(())]);
}
