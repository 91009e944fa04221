//! Output of the package's build script, and automata at the large end, compiled and run.

use crate::data::{AWKWARD, long_literal};
use crate::{scan, tokens};
use fa_runtime::{Describe, Scan};

macro_rules! output {
    ($module:ident, $($file:tt)*) => {
        mod $module {
            include!(concat!(env!("OUT_DIR"), "/", $($file)*, ".rs"));
        }
    };
}

output!(spec, "spec");

#[test]
fn a_spec_file_keeps_its_other_items_and_its_modules() {
    use spec::words::{Reserved, nested::Bytes};
    let mut lexer = spec::Token::lexer("if\nelse\notherwise");
    let found: Vec<_> = lexer.by_ref().flatten().collect();
    let [first, last] = [Reserved::If, Reserved::Else].map(spec::Token::Reserved);
    assert_eq!(found, [first, spec::Token::Name("else"), last]);
    assert_eq!(lexer.extras.0, 2);
    assert_eq!((Reserved::ALL.len(), Reserved::Else.as_str()), (2, "otherwise"));
    assert_eq!(tokens::<Bytes>(b"\xFF"), [Bytes::High]);
    assert_eq!(spec::count_digits("a1b22"), 3);
}

#[test]
fn cfg_is_that_of_the_crate_that_includes_the_output() {
    assert_eq!(scan("yesn"), [Ok(spec::Chosen::On), Err(())]);
    assert_eq!(tokens::<spec::Chosen>("onon"), vec![spec::Chosen::On; 2]);
}

macro_rules! built_scanners {
    ($module:ident, $backend:literal) => {
        mod $module {
            use super::*;

            output!(awkward, "awkward_", $backend);
            output!(long, "long_", $backend);
            output!(template, "template_", $backend);
            output!(many, "many_", $backend);

            #[test]
            fn each_of_hundreds_of_variants_is_itself() {
                let input: String = (0..400).map(|n| format!("k{n} ")).collect();
                let found = tokens::<many::Token>(&input);
                let name = |n| if n < 300 { format!("K{n}") } else { "Other".into() };
                let names: Vec<_> = found.iter().map(Describe::name).collect();
                assert_eq!(names, (0..400).map(name).collect::<Vec<_>>());
            }

            #[test]
            fn awkward_text_is_matched_as_it_stands() {
                for (index, text) in AWKWARD.into_iter().enumerate() {
                    let input = format!("{text}<{text}{text}");
                    let found = tokens::<awkward::Token>(&input);
                    let names: Vec<_> = found.iter().map(Describe::name).collect();
                    assert_eq!(names, [format!("Literal{index}"), format!("Repeated{index}")]);
                    assert_eq!(found[0].fixed_text(), Some(text));
                }
            }

            #[test]
            fn long_chains_of_states_match_to_their_end() {
                let literal = long_literal();
                let input = literal.clone() + &"7".repeat(300);
                assert_eq!(
                    tokens::<long::Token>(&input),
                    [long::Token::Literal, long::Token::Counted]
                );
                let cut = &literal[..literal.len() - 1];
                let found: Vec<_> = long::Token::lexer(cut).spanned().collect();
                assert_eq!(found, [(Err(()), 0..cut.len())]);
                assert_eq!(scan::<long::Token>(&"7".repeat(299)), [Err(())]);
            }

            #[test]
            fn a_built_scanner_runs_its_callbacks_and_modes() {
                use template::Token::{self, *};
                let mut lexer = Token::lexer("a b{ 7 300}c");
                let found: Vec<_> = lexer.by_ref().collect();
                let before = [Text("a b"), Open, Number(7)].map(Ok);
                assert_eq!(found[..3], before);
                assert_eq!(found[3..], [Err(7), Ok(Close), Ok(Text("c")), Ok(End)]);
                assert_eq!(lexer.extras, 2);
            }
        }
    };
}

built_scanners!(on_match, "match");
built_scanners!(on_table, "table");

#[test]
fn a_large_automaton_compiles_on_the_default_back_end() {
    /// 8,192 states, every one of which can reach every other.
    #[derive(Scan, Debug, PartialEq)]
    enum Token {
        #[regex("[ab]*b[ab]{12}")]
        Tail,
    }
    let input = format!("abab{}", "a".repeat(14));
    let found: Vec<_> = Token::lexer(&input).spanned().collect();
    assert_eq!(found, [(Ok(Token::Tail), 0..16), (Err(()), 16..18)]);
}

#[test]
fn awkward_text_goes_through_the_derives() {
    #[derive(Scan, Debug, PartialEq)]
    #[scan(subpattern end = "\\*/\n\"#", skip "\u{202E}+")]
    enum Token {
        #[regex("/\\*(?&end)\r\0")]
        Odd,
    }
    #[derive(fa_runtime::Keyword, Clone, Copy, Debug, PartialEq)]
    enum Keyword {
        #[keyword("*/\n\"\\\u{202E}{}")]
        Odd,
    }
    assert_eq!(tokens::<Token>("\u{202E}/**/\n\"#\r\0"), [Token::Odd]);
    assert_eq!(Keyword::lookup("*/\n\"\\\u{202E}{}"), Some(Keyword::Odd));
}
