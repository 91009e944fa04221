//! The measured loops, the same for every side, and the shape in which a side offers them.

use std::error::Error;
use std::hint::black_box;
use std::io::Read;
use std::ops::Range;

/// The kind of an error token.
pub const ERROR: u32 = 0xFFFF;

/// A token as all sides can give it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lexeme {
    /// The index of the variant, or [`ERROR`].
    pub kind: u32,
    /// A digest of the payload, or 0.
    pub value: u64,
    pub start: u64,
    pub end: u64,
}

impl Lexeme {
    #[inline(always)]
    pub fn new((kind, value): (u32, u64), span: Range<usize>) -> Self {
        Self { kind, value, start: span.start as u64, end: span.end as u64 }
    }

    /// What the summing consumer adds for this token.
    #[inline(always)]
    pub fn weight(self) -> u64 {
        (u64::from(self.kind) + self.start + self.end).wrapping_add(self.value)
    }
}

/// A scanner's tokens as lexemes. Unlike `Map`, this is always inlined, so that the compiler can
/// merge the digest's `match` with the consumer's, and a token costs one branch, as in a parser.
pub struct Lexemes<I, F> {
    spanned: I,
    digest: F,
}

impl<T, I: Iterator<Item = (T, Range<usize>)>, F: Fn(T) -> (u32, u64)> Lexemes<I, F> {
    #[inline(always)]
    pub fn new(spanned: I, digest: F) -> Self {
        Self { spanned, digest }
    }
}

impl<T, I: Iterator<Item = (T, Range<usize>)>, F: Fn(T) -> (u32, u64)> Iterator for Lexemes<I, F> {
    type Item = Lexeme;

    #[inline(always)]
    fn next(&mut self) -> Option<Lexeme> {
        let (token, span) = self.spanned.next()?;
        Some(Lexeme::new((self.digest)(token), span))
    }

    #[inline(always)]
    fn fold<B, G: FnMut(B, Lexeme) -> B>(self, first: B, mut step: G) -> B {
        let Self { spanned, digest } = self;
        spanned.fold(
            first,
            #[inline(always)]
            |last, (token, span)| step(last, Lexeme::new(digest(token), span)),
        )
    }
}

/// A payload that a consumer reads, so that the optimiser cannot drop the work of making it.
pub trait Payload {
    fn digest(self) -> u64;
}

macro_rules! payloads {
    ($($type:ty => |$value:ident| $digest:expr),*) => {$(
        impl Payload for $type {
            #[inline(always)]
            fn digest(self) -> u64 {
                let $value = self;
                $digest
            }
        }
    )*};
}

payloads! {
    &str => |text| text.len() as u64 + text.bytes().next().map_or(0, u64::from),
    String => |text| text.as_str().digest(),
    bool => |truth| u64::from(truth),
    usize => |number| number as u64,
    i64 => |number| number as u64,
    f64 => |number| number.to_bits()
}

/// What is done with the tokens.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Consumer {
    /// Adds up kinds and spans, with no branch.
    Sum,
    /// Calls one of eight functions for each token, as a recursive-descent parser would.
    Branch,
    /// Collects the scanner's own tokens and their spans into a `Vec`.
    Collect,
}

#[inline(always)]
pub fn sum(lexemes: impl Iterator<Item = Lexeme>) -> u64 {
    lexemes.fold(
        0,
        #[inline(always)]
        |total, lexeme| total.wrapping_add(lexeme.weight()),
    )
}

#[inline(always)]
pub fn branch(lexemes: impl Iterator<Item = Lexeme>) -> u64 {
    // Calls to different functions cannot be merged into a table of values or a select.
    #[inline(never)]
    fn production<const N: u32>(state: u64, weight: u64) -> u64 {
        state.rotate_left(N) ^ weight
    }

    let mut state = 0;
    for lexeme in lexemes {
        state = match lexeme.kind % 8 {
            0 => production::<1>(state, lexeme.weight()),
            1 => production::<2>(state, lexeme.weight()),
            2 => production::<3>(state, lexeme.weight()),
            3 => production::<4>(state, lexeme.weight()),
            4 => production::<5>(state, lexeme.weight()),
            5 => production::<6>(state, lexeme.weight()),
            6 => production::<7>(state, lexeme.weight()),
            _ => production::<8>(state, lexeme.weight()),
        };
    }
    state
}

#[inline(always)]
pub fn collect(spanned: impl Iterator) -> u64 {
    black_box(spanned.collect::<Vec<_>>()).len() as u64
}

/// What a `TokenList` replaces: tokens, starts and ends in three vectors, each with `room` reserved.
#[inline(always)]
pub fn arrays<T>(
    room: usize,
    spanned: impl Iterator<Item = (T, Range<usize>)>,
) -> (Vec<T>, Vec<u32>, Vec<u32>) {
    let mut arrays = (Vec::with_capacity(room), Vec::with_capacity(room), Vec::with_capacity(room));
    for (token, span) in spanned {
        arrays.0.push(token);
        arrays.1.push(span.start as u32);
        arrays.2.push(span.end as u32);
    }
    arrays
}

/// One pass over some input, ready to be timed. It gives a checksum.
pub type Job<'a> = Box<dyn FnMut() -> u64 + 'a>;

/// One side's scanner for one grammar.
#[derive(Clone, Copy)]
pub struct Scanner {
    /// The size of its lexer in bytes.
    pub size: fn() -> usize,
    pub lexemes: fn(&str) -> Vec<Lexeme>,
    /// Does whatever must not be timed, such as copying input for a scanner that writes to it.
    pub job: for<'a> fn(Consumer, &'a [&'a str]) -> Job<'a>,
}

/// A job that runs `pass` on each of `texts`.
pub fn each<'a>(texts: &'a [&'a str], pass: fn(&str) -> u64) -> Job<'a> {
    Box::new(move || texts.iter().fold(0, |total, text| pass(text).wrapping_add(total)))
}

/// A [`Scanner`] from two functions of a text: one iterates over its lexemes, and the other over
/// the items that are collected.
#[macro_export]
macro_rules! scanner {
    ($lexemes:path, $spanned:path) => {{
        #[inline(never)]
        fn sum(text: &str) -> u64 {
            $crate::sum($lexemes(text))
        }
        #[inline(never)]
        fn branch(text: &str) -> u64 {
            $crate::branch($lexemes(text))
        }
        #[inline(never)]
        fn collect(text: &str) -> u64 {
            $crate::collect($spanned(text))
        }
        $crate::Scanner {
            size: || size_of_val(&$lexemes("")),
            lexemes: |text| {
                let mut all = Vec::new();
                $lexemes(text).for_each(|lexeme| all.push(lexeme));
                all
            },
            job: |consumer, texts| match consumer {
                $crate::Consumer::Sum => $crate::each(texts, sum),
                $crate::Consumer::Branch => $crate::each(texts, branch),
                $crate::Consumer::Collect => $crate::each(texts, collect),
            },
        }
    }};
}

/// One side's lookup for one set of keywords.
#[derive(Clone, Copy)]
pub struct Lookup {
    pub keywords: usize,
    /// Adds up the index of each keyword among the words, counted from 1.
    pub pass: fn(&[&str]) -> u64,
}

/// A [`Lookup`] from an expression that gives the index of a word, if it is a keyword.
#[macro_export]
macro_rules! lookup {
    ($keywords:expr, |$word:ident| $index:expr) => {{
        #[inline(never)]
        fn pass(words: &[&str]) -> u64 {
            let mut total = 0;
            for &$word in words {
                let index: Option<u16> = $index;
                total += index.map_or(0, |index| u64::from(index) + 1);
            }
            total
        }
        $crate::Lookup { keywords: $keywords, pass }
    }};
}

/// Runs the summing consumer on the tokens of a reader.
pub type StreamPass = fn(&mut dyn Read) -> Result<u64, Box<dyn Error>>;

/// The ways in which fa can stream one grammar, by name.
pub type Streamer = [(&'static str, StreamPass); 2];

/// A way to drive a lexer, other than straight through.
#[derive(Clone, Copy)]
pub struct Habit {
    pub name: &'static str,
    /// Gives a checksum of every token that it saw.
    pub pass: fn(&str) -> u64,
}

/// A way to put all of a text's tokens into arrays.
#[derive(Clone, Copy)]
pub struct Lister {
    pub lexemes: fn(&str) -> Vec<Lexeme>,
    /// Fills three arrays from a lexer.
    pub by_lexer: fn(&str) -> u64,
    /// Makes a `TokenList`, on fa's side.
    pub by_list: Option<fn(&str) -> u64>,
    pub editable: Option<ListMaker>,
}

pub type ListMaker = fn(&str) -> Box<dyn Editable>;

/// A `TokenList` of some enum.
pub trait Editable {
    /// Gives how many tokens are new.
    fn edit(&mut self, text: &str, old: Range<usize>, inserted: usize) -> usize;
    fn lexemes(&self) -> Vec<Lexeme>;
    fn copy(&self) -> Box<dyn Editable>;
}

type Digest = fn(&str) -> u64;

/// One rule with groups, and the passes that find them. All give the same checksum.
pub struct GroupContest {
    pub pattern: &'static str,
    /// What its tokens look like, with `a` for letters and `9` for digits.
    pub shape: &'static str,
    pub by_groups: fn(&str) -> u64,
    pub by_hand: Option<fn(&str) -> u64>,
    /// With `captures`, and with `captures_read`.
    pub by_regex: Option<[Digest; 2]>,
}

/// One use of a published crate.
#[derive(Clone, Copy)]
pub struct Work {
    pub pass: fn(&str) -> u64,
    /// All that the pass makes, a line for each part. `None` if it refuses the text.
    pub outcome: fn(&str) -> Option<Vec<String>>,
}

/// A published lexer, and the whole parser around it if that is measured too.
#[derive(Clone, Copy)]
pub struct Published {
    pub lexer: Work,
    pub parser: Option<Work>,
}

/// An [`Offer`] from an iterator over a text's tokens, after any statements in braces that it needs,
/// and from any expression that parses the text to a `Result`.
#[macro_export]
macro_rules! published {
    (|$text:ident| { $($before:tt)* } $tokens:expr $(, $parse:expr)?) => {{
        #[inline(never)]
        fn collect($text: &str) -> u64 {
            $($before)*
            $crate::collect($tokens)
        }
        let lexer = $crate::Work {
            pass: collect,
            outcome: |$text| {
                $($before)*
                let lines = $tokens.map(|token| std::format!("{token:?}")).collect();
                Some(lines)
            },
        };
        let parsers = [$(Some($crate::Work {
            pass: |$text| u64::from(std::hint::black_box($parse).is_ok()),
            outcome: |$text| Some(std::vec![std::format!("{:?}", $parse.ok()?)]),
        }),)? None];
        $crate::Offer::Published($crate::Published { lexer, parser: parsers[0] })
    }};
    (|$text:ident| $($rest:tt)*) => { $crate::published!(|$text| {} $($rest)*) };
}

/// What a generated package holds, in a static named `OFFER`.
#[derive(Clone, Copy)]
pub enum Offer {
    Scanner(Scanner),
    Published(Published),
    Lookup(Lookup),
    Lister(Lister),
    Streamer(Streamer),
    Habits(&'static [Habit]),
    Groups(&'static [GroupContest]),
    /// Passes over a text, fa's first, which give the same checksum.
    Passes(&'static [fn(&str) -> u64]),
}
