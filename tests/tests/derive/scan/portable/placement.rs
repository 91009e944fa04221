//! Where an enum may stand, and what else it may carry.

use crate::{scan, tokens};
use fa_runtime::Scan;

#[test]
fn a_macro_may_supply_every_part() {
    macro_rules! define {
        ($name:ident, $extras:ty, $skip:literal, $($variant:ident($field:ty) = $text:literal => $callback:expr),*) => {
            scanner! {
                #[derive(Scan, Debug, PartialEq)]
                #[scan(extras = $extras, skip($skip))]
                enum $name {
                    $(#[regex($text, $callback)] $variant($field),)*
                }
            }
        };
    }
    fn length(lex: &mut fa_runtime::Lexer<Token>) -> usize {
        lex.slice().len()
    }
    define!(Token, Vec<u8>, " +", Length(usize) = "[a-z]+" => length);
    assert_eq!(tokens::<Token>("abc  d"), [Token::Length(3), Token::Length(1)]);
}

#[test]
fn a_macro_may_supply_expressions_and_attributes() {
    macro_rules! define {
        ($text:expr, $priority:expr, $value:expr, $lifetime:lifetime, #[$rule:meta]) => {
            scanner! {
                #[derive(Scan, Debug, PartialEq)]
                enum Token<$lifetime> {
                    #[token($text, |_| 2 * $value, priority = $priority)]
                    Doubled(u8),
                    #[$rule]
                    Word(&$lifetime str),
                }
            }
        };
    }
    define!("a", 7, 3, 'a, #[regex("[a-z]")]);
    assert_eq!(tokens::<Token>("ab"), [Token::Doubled(6), Token::Word("b")]);
}

#[test]
fn cfg_removes_variants_and_rules() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[cfg_attr(test, scan(skip " "))]
        #[cfg_attr(not(test), scan(skip "c"))]
        enum Token {
            #[cfg(not(test))]
            #[token("a", missing_function)]
            Absent(MissingType),
            #[cfg(test)]
            #[token("a")]
            #[cfg_attr(test, token("b"))]
            #[cfg_attr(not(test), token("c"))]
            Present,
        }
    }
    assert_eq!(scan("a b c"), [Ok(Token::Present), Ok(Token::Present), Err(())]);
}

#[test]
fn discriminants_other_attributes_and_ruleless_variants_are_left_alone() {
    scanner! {
        /// Kinds for a syntax tree.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Scan)]
        #[repr(u16)]
        #[non_exhaustive]
        pub(crate) enum Kind {
            /// A plus.
            #[token("+")]
            Plus = 700,
            #[default]
            Root = 1 << 2,
            #[token("-")]
            #[token("−")]
            Minus,
        }
    }
    let numbers: Vec<_> = tokens::<Kind>("-+−").into_iter().map(|kind| kind as u16).collect();
    assert_eq!(numbers, [5, 700, 5]);
    assert_eq!(Kind::default(), Kind::Root);
}

#[test]
fn tokens_need_no_other_trait_and_may_have_a_destructor() {
    scanner! {
        #[derive(Scan)]
        enum Token {
            #[token("a")]
            First,
            #[token("b")]
            Second,
        }
    }
    thread_local!(static DROPS: std::cell::Cell<usize> = const { std::cell::Cell::new(0) });
    impl Drop for Token {
        fn drop(&mut self) {
            DROPS.set(DROPS.get() + 1);
        }
    }
    assert!(matches!(tokens("aba")[..], [Token::First, Token::Second, Token::First]));
    assert_eq!(DROPS.get(), 3);
}
