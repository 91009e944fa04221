//! Users' names that generated code might also have chosen.
#![expect(non_upper_case_globals, non_camel_case_types, reason = "to meet our local names")]

use crate::tokens;
use fa_runtime::{Describe, Scan};

#[test]
fn a_callback_sees_the_users_items_and_none_of_ours() {
    macro_rules! define {
        (fn $($function:ident)*; const $($constant:ident)*; struct $($type:ident)*) => {
            $(fn $function() -> usize { 1 })*
            $(const $constant: usize = 1;)*
            $(struct $type(usize);)*
            scanner! {
                #[derive(Scan, Debug, PartialEq)]
                enum Token {
                    #[regex("[a-z]+", |_| 0 $(+ $function())* $(+ $constant)* $(+ $type(1).0)*)]
                    Sum(usize),
                }
            }
            let names = [$(stringify!($function),)* $(stringify!($constant),)* $(stringify!($type),)*];
            assert_eq!(tokens::<Token>("a"), [Token::Sum(names.len())]);
        };
    }
    define! {
        fn lex lexer scan run step action cursor state input value unit skipped kind rt fa;
        const TABLES KEYWORDS CLASSES END SKIP ERROR;
        struct Lexer Cursor Step Tables Machine Mode Keywords Scanner Action
    }
}

/// A `let` or a parameter cannot take the name of a constant that is in scope.
#[test]
fn constants_do_not_capture_our_bindings() {
    macro_rules! constants {
        ($($name:ident)*) => { $(#[expect(dead_code)] const $name: () = ();)* };
    }
    constants!(lex lexer cursor state input action at byte start end step word text mode);
    constants!(c i n pos position rule slice source error token value index memory bytes);
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(skip " +", modes(Only))]
        enum Token<'s> {
            #[token("if", |_| true)]
            If,
            #[regex(r"\w+")]
            Word(&'s str),
        }
    }
    #[derive(fa_runtime::Keyword, Clone, Copy, Debug, PartialEq)]
    enum Keyword {
        If,
    }
    assert_eq!(tokens::<Token>("if é"), [Token::If, Token::Word("é")]);
    assert_eq!(Keyword::lookup("If"), Some(Keyword::If));
}

#[test]
#[expect(clippy::enum_variant_names, reason = "`Source::Source` is one of the cases")]
fn variants_may_share_names_with_the_prelude_and_the_trait() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(error = u8, modes(Default, None))]
        enum Source {
            #[token("e")]
            Error,
            #[token("x", |_| true)]
            Extras,
            #[token("s")]
            Source,
            #[token("n", switch(None))]
            None,
            #[token("o", mode(None))]
            Ok,
            #[token("m", mode(None))]
            r#match,
        }
    }
    use Source::{Error, Extras, None, Ok, r#match};
    assert_eq!(tokens::<Source>("exsnom"), [Error, Extras, Source::Source, None, Ok, r#match]);
    assert_eq!(r#match.name(), "match");
}

#[test]
fn inherent_methods_do_not_replace_ours() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        enum Lexer {
            #[token("a")]
            Letter,
        }
    }
    impl Lexer {
        fn lex() -> u8 {
            1
        }
        fn name(&self) -> u8 {
            2
        }
    }
    assert_eq!(tokens::<Lexer>("a"), [Lexer::Letter]);
    assert_eq!((Lexer::lex(), Lexer::Letter.name()), (1, 2));
    assert_eq!(Describe::name(&Lexer::Letter), "Letter");
}
