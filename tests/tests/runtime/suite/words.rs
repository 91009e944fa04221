//! The shapes of word that blocks take. The differential tests hold their tokens to the judge.

use fa_runtime::__private::testing::{HAS_BLOCKS, queued};
use fa_runtime::Scan;

macro_rules! shapes {
    ($($test:ident: [$($first:literal)*], [$($second:literal)*], $text:literal => $kinds:literal;)*) => {$(
        #[test]
        fn $test() {
            scanner! {
                #[scan(skip " +")]
                enum T {
                    #[token("->")]
                    #[token("!=")]
                    #[regex("[0-9]+")]
                    Other,
                    $(#[regex($first)])*
                    First,
                    $(#[regex($second)])*
                    Second,
                }
            }
            let text = concat!($text, " ").repeat(1000);
            let (mut lexer, mut kinds, mut named) = (T::lexer(&text), String::new(), 0);
            while let Some(token) = lexer.next() {
                kinds += &[T::Other, T::First, T::Second].iter().position(|it| Ok(it) == token.as_ref()).unwrap().to_string();
                named += queued(&lexer);
            }
            assert_eq!(kinds, $kinds.repeat(1000));
            assert_eq!(10 * named > 9 * kinds.len(), HAS_BLOCKS, "{named} of {}", kinds.len());
        }
    )*};
}

shapes! {
    a_narrower_kind: ["[a-z_][a-zA-Z0-9_']*"], ["[A-Z][a-zA-Z0-9]*"], "Ab1 a_B' -> Cd" => "2102";
    words_in_capitals: ["[a-z][a-z0-9]*"], ["[A-Z][A-Z0-9_]*"], "AB_1 ab1 7 CD" => "2102";
    joints: ["[a-z]+(-[a-z]+)*"], ["[A-Z]"], "a-b-c -> de-f 1" => "1010";
    a_suffix: ["[a-z]+[!?]?"], ["[A-Z]"], "a! != b? c" => "1011";
    a_mark: ["[a-z][a-z0-9]*"], [r"[$@][a-z][a-z0-9]*"], "$a1 b @c$d" => "2122";
    a_negated_class: [r#"[^\s0-9!=>A-Z-]+"#], ["[A-Z]"], "a,b -> (c)" => "101";
    quotes_beside_a_rule_for_open_ones: [r#""[^"]*""# "[a-z]+"], [r#""[^"]*"#], r#""a b" "" c"# => "111";
}

#[test]
fn the_errors_between_the_tokens_of_a_highlighter_come_by_blocks() {
    scanner! {
        #[scan(error = fa_runtime::ScanErrorKind)]
        enum Colour {
            #[regex("[a-z]+")]
            Name,
            #[regex("[0-9]+")]
            Number,
            #[token("<=")]
            AtMost,
        }
    }
    let stray = || Err(fa_runtime::ScanErrorKind::UnexpectedCharacter);
    let line = [Ok(Colour::Name), stray(), stray(), Ok(Colour::Number), stray()];
    let text = "if(=12 ".repeat(1000);
    let (mut lexer, mut named) = (Colour::lexer(&text), 0);
    for expected in line.iter().cycle().take(5000) {
        named += queued(&lexer);
        assert_eq!(lexer.next().as_ref(), Some(expected));
    }
    assert_eq!(named > 4500, HAS_BLOCKS, "{named}");
}
