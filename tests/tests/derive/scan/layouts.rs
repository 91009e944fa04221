//! Tokens without a callback are put together from their bytes, so each layout of an enum is a case.

use crate::tokens;
use fa_runtime::Scan;
use std::cell::Cell;
use std::fmt::Debug;

/// Holds a short text to its tokens, and then one long enough to come by blocks.
#[track_caller]
fn check<T>(text: &'static str, expected: &[T])
where
    T: Scan<'static, Source = str, Extras: Default> + PartialEq + Debug,
{
    assert_eq!(tokens::<T>(text), expected);
    let long = tokens::<T>(format!("{text} ").repeat(200).leak());
    assert_eq!(long.len(), 200 * expected.len());
    long.chunks(expected.len()).for_each(|chunk| assert_eq!(chunk, expected));
}

/// A test of an enum with unit variants, variants that hold the slice, and the `$more` given.
macro_rules! layout {
    ($test:ident, $(#[$attribute:meta])* { $($more:tt)* }) => {
        #[test]
        fn $test() {
            scanner! {
                #[derive(Scan, Debug, PartialEq)]
                #[scan(skip " +")]
                $(#[$attribute])*
                enum T<'s> {
                    #[regex("[a-z]+")]
                    Word(&'s str),
                    #[token("if")]
                    If,
                    #[token("(")]
                    Open,
                    #[regex("[0-9]+", |lex| lex.slice())]
                    Number(&'s str),
                    #[token(")")]
                    Close,
                    $($more)*
                }
            }
            use T::*;
            check("if (abc 12) x", &[If, Open, Word("abc"), Number("12"), Close, Word("x")]);
        }
    };
}

layout!(a_tag_before_the_slice, {});
layout!(
    a_tag_of_one_byte,
    #[repr(u8)]
    {}
);
layout!(
    the_layout_of_c,
    #[repr(C)]
    {}
);
layout!(
    a_wide_alignment,
    #[repr(align(64))]
    {}
);
layout!(a_small_field_beside_the_tag, {
    #[token("?", |_| (7, 'x'))]
    Small((u8, char)),
});
layout!(a_tag_in_the_niche_of_a_string, {
    #[token("?", |lex| lex.slice().to_owned())]
    Owned(String),
});
layout!(a_tag_in_a_niche_after_the_slice, {
    #[token("?", |_| Flagged(1, 2, true))]
    Niched(Flagged),
});
layout!(a_larger_field, {
    #[token("?", |_| [7; 9])]
    Large([u64; 9]),
});
layout!(a_field_of_wider_alignment, {
    #[token("?", |_| 7)]
    Wide(u128),
});

#[derive(Debug, PartialEq)]
#[repr(C)]
struct Flagged(u64, u64, bool);

#[test]
fn a_tag_in_the_niche_of_the_slice() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(skip " +")]
        enum T<'s> {
            #[token(";")]
            End,
            #[regex("[a-z]+")]
            Word(&'s str),
        }
    }
    check("ab; c", &[T::Word("ab"), T::End, T::Word("c")]);
}

#[test]
fn one_variant_and_no_tag() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(skip " +")]
        enum Holder<'s> {
            #[regex("[a-z]+")]
            Word(&'s str),
        }
    }
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(skip " +")]
        enum Unit {
            #[regex("[a-z]+")]
            Word,
        }
    }
    check("ab c", &[Holder::Word("ab"), Holder::Word("c")]);
    check("ab c", &[Unit::Word, Unit::Word]);
}

#[test]
fn discriminants_that_are_not_places() {
    macro_rules! with_repr {
        ($($repr:ident)*) => {$({
            scanner! {
                #[derive(Scan, Debug, PartialEq)]
                #[scan(skip " +")]
                #[repr($repr)]
                enum T {
                    #[regex("[a-z]+")]
                    Word = 0,
                    #[token("if")]
                    If = 100,
                    #[token(";")]
                    End = 1,
                }
            }
            check("if a;", &[T::If, T::Word, T::End]);
        })*};
    }
    with_repr!(u8 i16 u64);
}

#[test]
fn a_token_is_dropped_once() {
    thread_local!(static DROPS: Cell<usize> = const { Cell::new(0) });
    scanner! {
        #[derive(Scan)]
        #[scan(skip " +")]
        enum T<'s> {
            #[token(";")]
            End,
            #[regex("[a-z]+")]
            Word(&'s str),
        }
    }
    impl Drop for T<'_> {
        fn drop(&mut self) {
            DROPS.set(DROPS.get() + if let T::Word(word) = self { word.len() } else { 1 });
        }
    }
    assert_eq!(T::lexer(&"abc; ".repeat(500)).count(), 1000);
    assert_eq!(DROPS.get(), 2000);
}

#[test]
fn slices_of_bytes() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(utf8 = false, skip " +")]
        enum T<'s> {
            #[token(";")]
            End,
            #[token("if")]
            If,
            #[regex(br"[a-z\x80-\xFF]+")]
            Word(&'s [u8]),
        }
    }
    let text = b"if a\xFFb; ".repeat(200);
    let tokens = tokens::<T>(&text);
    assert_eq!(tokens.len(), 600);
    tokens.chunks(3).for_each(|chunk| assert_eq!(chunk, [T::If, T::Word(b"a\xFFb"), T::End]));
}
