//! Enums that `macro_rules!` makes: each fragment stays whole.

use crate::{scan, tokens};
use fa_runtime::{Lexer, Scan};

const A: usize = 1;
const B: usize = 2;

#[test]
fn each_option_takes_a_fragment() {
    macro_rules! define {
        ($skip:literal, $digit:expr, $sum:expr, $closure:expr, $runtime:path, $utf8:expr, $error:ty) => {
            scanner! {
                #[derive(Scan, Debug, PartialEq)]
                #[scan(skip $skip, subpattern digit = $digit, crate = $runtime, utf8 = $utf8)]
                #[scan(error($error, |_| 1))]
                enum Token {
                    #[token("a", |_| 2 * $sum)]
                    #[regex("(?&digit)+", $closure)]
                    Value(usize),
                }
            }
        };
    }
    define!(" ", "[0-9]", 1 + 2, |lex| lex.slice().len(), ::fa_runtime, true, u8);
    assert_eq!(scan("a 123?"), [Ok(Token::Value(6)), Ok(Token::Value(3)), Err(1)]);
}

/// Holds a callback, which is `$body` with `$name` standing for `$value`, to what Rust makes of that.
macro_rules! assert_as_rust {
    ($dollar:tt $name:ident : $kind:ident = [$($value:tt)*], $($body:tt)*) => {{
        macro_rules! both {
            ($dollar $name:$kind) => {{
                scanner! {
                    #[derive(Scan)]
                    enum Token {
                        #[token("a", |_| format!("{:?}", { $($body)* }))]
                        #[token("b", |_| { let value = { $($body)* }; format!("{value:?}") })]
                        Shown(String),
                    }
                }
                for Token::Shown(found) in tokens::<Token>("ab") {
                    assert_eq!(found, format!("{:?}", { $($body)* }), "{}", stringify!($($value)*));
                }
            }};
        }
        both!($($value)*);
    }};
}

#[test]
fn an_expression_is_one_operand() {
    assert_as_rust!($sum:expr = [A + B], 10 * $sum);
    assert_as_rust!($sum:expr = [1 + [7, 8].len()], 10 * $sum);
    assert_as_rust!($sum:expr = [1 + if A == 1 { 2 } else { 0 }], 10 * $sum);
    assert_as_rust!($sum:expr = [match A { 1 => 2, _ => 0 } + 1], $sum * 10);
    assert_as_rust!($number:expr = [-2_i32], $number.pow(2));
    assert_as_rust!($number:literal = [-2_i32], $number.pow(2));
    assert_as_rust!($reference:expr = [&Some(1)], $reference.is_some());
    assert_as_rust!($range:expr = [A..B + 3], $range.sum::<usize>());
    assert_as_rust!($closure:expr = [|n: usize| n + 1], $closure(2) * 10);
    assert_as_rust!($cast:expr = [A as u8], $cast < 2);
    assert_as_rust!($test:expr = [A == 1 || B == 1], $test && A == 2);
    assert_as_rust!($sum:expr = [A + B], stringify!($sum));
    assert_as_rust!($bits:expr = [A | B], 1 << $bits >> 1);
    assert_as_rust!($bits:expr = [A | B], 1 < $bits >> 1);
    assert_as_rust!($closure:expr = [|n: usize| { n + 1 }], usize::min($closure(3), 9));
}

#[test]
fn other_fragments_still_compile() {
    assert_as_rust!($pattern:pat = [1 | 2], matches!(Some(B), Some(_n @ $pattern)));
    assert_as_rust!($low:literal = [-3], matches!(-2, $low..=5));
    assert_as_rust!($rest:pat = [_tail @ ..], matches!([1, 2, 3], [_, $rest] if A == 1));
    assert_as_rust!($statement:stmt = [let _unused = 1 + 2], $statement 4);
    assert_as_rust!($statement:stmt = [if A == 2 { unreachable!() }], $statement 4);
    assert_as_rust!($item:item = [const _: usize = 1 + 2;], $item 4);
    assert_as_rust!($item:item = [const fn _unused() -> u8 { 1 }], $item 4);
    assert_as_rust!($block:block = [{ A + B }], if A == 1 $block else { 0 });
    assert_as_rust!($meta:meta = [doc = "text"], #[$meta] const C: u8 = 1; C);
    assert_as_rust!($path:path = [size_of<u16>], $path());
    assert_as_rust!($type:ty = [dyn Send + Sync], size_of::<&$type>());
    assert_as_rust!($statement:stmt = [if A == 2 { unreachable!() }], $statement *&3);
    macro_rules! passed_on {
        (type $type:ty) => {
            stringify!($type).starts_with('&')
        };
        ($meta:meta) => {
            cfg!($meta)
        };
    }
    assert_as_rust!($meta:meta = [target_os = "linux"], passed_on!($meta));
    macro_rules! type_name {
        ($type:ty) => { passed_on!(type $type) };
    }
    assert_as_rust!($type:ty = [&u8], type_name!($type));
    assert_as_rust!($type:ty = [Vec<u8>], <$type>::new());
    assert_as_rust!($count:expr = [{ A + B }], std::array::from_fn::<usize, $count, _>(|n| n));
}

#[test]
fn a_fragment_in_a_type_is_whole() {
    #[derive(Clone, Debug, Default, PartialEq)]
    struct Fault<const N: i8>;
    macro_rules! define {
        ($sum:expr, $bounds:ty, $signed:literal) => {
            scanner! {
                #[derive(Scan, Debug, PartialEq)]
                #[scan(extras = ([u8; 10 * $sum], [u8; 7 & $sum], Option<&$bounds>), error = Fault<$signed>)]
                enum Token {}
            }
        };
    }
    define!(A + B, dyn Send + Sync, -3);
    let mut lexer = Token::lexer("a");
    assert_eq!((lexer.extras.0.len(), lexer.extras.1.len()), (30, 3));
    assert_eq!(lexer.next(), Some(Err(Fault::<-3>)));
}

#[test]
fn a_callback_that_is_no_closure_is_called_whole() {
    fn one(_: &mut Lexer<Token>) -> u8 {
        1
    }
    fn size<T>(_: &mut Lexer<Token>) -> u8 {
        size_of::<T>() as u8
    }
    const POINTER: &fn(&mut Lexer<Token>) -> u8 = &(one as _);
    macro_rules! define {
        ($chosen:expr, $generic:path) => {
            scanner! {
                #[derive(Scan, Debug, PartialEq)]
                enum Token {
                    #[token("a", $chosen)]
                    #[token("b", $generic)]
                    #[token("c", *POINTER)]
                    Value(u8),
                }
            }
        };
    }
    define!(if A == 1 { one } else { size::<u32> }, size<u16>);
    assert_eq!(tokens::<Token>("abc"), [1, 2, 1].map(Token::Value));
}

#[test]
fn a_pattern_may_be_put_together_by_concat_and_stringify() {
    macro_rules! define {
        ($digits:literal, $count:expr; $($word:ident)*; $($name:ident $operator:tt)*) => {
            scanner! {
                #[derive(Scan, Debug, PartialEq)]
                #[scan(skip concat!(' ', "+"), subpattern run = ::core::concat!($digits, "{", $count, "}"))]
                enum Token {
                    $(#[token(stringify!($word), ignore(case))] $word,)*
                    $(#[token(stringify!($operator))] $name,)*
                    #[regex(concat!("(?&run)", concat!("_", true, 1_0.5E3f32,)), not_followed_by = concat!($(stringify!($word)),*))]
                    Number,
                }
            }
        };
    }
    define!("[0-9]", 0x2; If Else; Arrow -> Shift <<=);
    let expected = [Token::If, Token::Arrow, Token::Else, Token::Shift, Token::Number];
    assert_eq!(tokens::<Token>("if -> ELSE <<= 12_true10.5E3"), expected);
}
