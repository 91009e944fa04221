//! Callbacks that need not run, and those that only look like them.

use crate::tokens;
use fa_runtime::__private::testing::{HAS_BLOCKS, queued};
use fa_runtime::{Lexer, Scan};
use std::fmt::Debug;

const REPEATS: usize = 200;

/// The tokens of `text`, which must be the same in a text long enough for blocks.
#[track_caller]
fn short_and_long<T>(text: &'static str) -> Vec<T>
where
    T: Scan<'static, Source = str, Extras: Default> + PartialEq + Debug,
{
    let (short, long) = (tokens::<T>(text), tokens::<T>(text.repeat(REPEATS).leak()));
    assert_eq!(long.len(), REPEATS * short.len());
    long.chunks(short.len()).for_each(|chunk| assert_eq!(chunk, short));
    short
}

/// Whether most tokens of a long run of `text` are named ahead, which a callback on blanks would stop.
fn comes_by_blocks<T: Scan<'static, Source = str, Extras: Default>>(text: &str) -> bool {
    let (mut lexer, mut counts) = (T::lexer(text.repeat(REPEATS).leak()), [0; 2]);
    while lexer.next().is_some() {
        counts[queued(&lexer)] += 1;
    }
    counts[1] > 4 * counts[0]
}

macro_rules! skips {
    ($($test:ident: $(use $import:path;)? [$($callback:tt)*],)*) => {$(
        #[test]
        fn $test() {
            $(use $import;)?
            scanner! {
                #[derive(Scan, Debug, PartialEq)]
                enum T {
                    #[regex("([ \n]+|#[^\n]*)+", $($callback)*)]
                    Blank,
                    #[regex("[a-z]+")]
                    Word,
                    #[token(";")]
                    End,
                }
            }
            assert_eq!(short_and_long::<T>(" a #b\n c;#\n"), [T::Word, T::Word, T::End]);
            assert_eq!(comes_by_blocks::<T>("a  b;\n"), HAS_BLOCKS);
        }
    )*};
}

skips! {
    our_skip_by_its_path: [fa_runtime::skip],
    our_skip_from_the_root: [callback = ::fa_runtime::skip],
    our_skip_imported: use fa_runtime::skip; [skip],
    our_value_by_its_path: [|_| fa_runtime::Skip],
    our_value_imported: use fa_runtime::Skip; [|_lexer: &mut Lexer<T>| { Skip }],
}

#[test]
fn a_users_own_skip_runs_on_every_match() {
    fn skip<'s, T: Scan<'s, Extras = Vec<usize>>>(lexer: &mut Lexer<'s, T>) -> ::fa_runtime::Skip {
        lexer.extras.push(lexer.span().len());
        ::fa_runtime::Skip
    }
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(extras = Vec<usize>)]
        enum T {
            #[regex(" +", skip)]
            #[regex("\n", ::fa_runtime::skip)]
            #[regex("#[^\n]*", skip)]
            Blank,
            #[regex("[a-z]+")]
            Word,
        }
    }
    let text = "a  b\n c #de\n".repeat(REPEATS);
    let mut lexer = T::lexer(&text);
    assert_eq!(
        lexer.by_ref().collect::<Vec<_>>(),
        Vec::from_iter((0..3 * REPEATS).map(|_| Ok(T::Word)))
    );
    assert_eq!(lexer.extras, [2, 1, 1, 3].repeat(REPEATS));
}

#[test]
fn a_module_of_our_name_is_not_taken_for_us() {
    mod fa_runtime {
        pub fn skip<L>(_: &L) {}
        #[expect(non_upper_case_globals)]
        pub const Skip: bool = true;
    }
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        enum T {
            #[regex(" +", fa_runtime::skip)]
            Blank,
            #[regex("\n", |_| fa_runtime::Skip)]
            Line,
            #[regex("[a-z]+")]
            Word,
        }
    }
    assert_eq!(short_and_long::<T>("a  b\n"), [T::Word, T::Blank, T::Word, T::Line]);
}

#[test]
fn a_variant_named_skip_is_a_token() {
    use T::Skip;
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        enum T {
            #[regex(" +", |_| Skip)]
            #[regex("\n", |_| T::Skip)]
            #[regex("[a-z]+", |_| true)]
            Word,
            Skip,
        }
    }
    assert_eq!(short_and_long::<T>("a b\n"), [T::Word, Skip, T::Word, Skip]);
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Sign {
    Plus,
    Minus,
}

impl Sign {
    const NEITHER: Option<Self> = None;
}

#[test]
fn constants_keep_their_values_beside_slices() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(skip " ")]
        enum Small<'s> {
            #[token("+", |_| Sign::Plus)]
            #[token("-", |_| { Sign::Minus })]
            #[token("~", |_| Sign::NEITHER)]
            Sign(Sign),
            #[token("no", |_| false)]
            Bool(bool),
            #[regex("[a-z]+", |lexer| { lexer.slice() })]
            Word(&'s str),
        }
    }
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(skip " ")]
        enum Large<'s> {
            #[token("0", |_| -1)]
            #[token("1", |_| 1 << 40)]
            #[token("2", |_| 5_000_000_000)]
            Number(i64),
            #[token("c", |_| 'é')]
            Letter(char),
            #[regex("[d-z]+")]
            Word(&'s str),
        }
    }
    let expected =
        [Small::Sign(Sign::Plus), Small::Word("n"), Small::Sign(Sign::Minus), Small::Bool(false)];
    assert_eq!(short_and_long::<Small>("+n - no "), expected);
    assert_eq!(Small::lexer("~").next(), Some(Err(())));
    let numbers = [-1, 1 << 40, 5_000_000_000].map(Large::Number);
    let expected =
        Vec::from_iter(numbers.into_iter().chain([Large::Word("x"), Large::Letter('é')]));
    assert_eq!(short_and_long::<Large>("0 1 2 x c "), expected);
}

#[test]
fn an_idiom_still_changes_the_mode() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(modes(Out, In))]
        enum T<'s> {
            #[token("<", fa_runtime::skip, push(In))]
            Open,
            #[token(">", |_| 3, mode(In), pop)]
            Close(u8),
            #[regex("[a-z]+", |lexer| lexer.slice(), mode(In))]
            Word(&'s str),
        }
    }
    assert_eq!(
        short_and_long::<T>("<a><b>"),
        [T::Word("a"), T::Close(3), T::Word("b"), T::Close(3)]
    );
}
