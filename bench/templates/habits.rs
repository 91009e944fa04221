//! What parsers do to a lexer between tokens. The three modules hold the same rules, as the usual
//! enum, as another to morph into, and in two modes.

mod modal;
mod other;
mod token;

use consumers::{Habit, Lexeme, Offer};
use fa_runtime::Lexer;
use modal::TokenMode;
use std::ops::Range;
use token::{Token, digest};

pub static OFFER: Offer = Offer::Habits(&[
    Habit { name: "a new lexer for each token", pass: lexer_for_each_token },
    Habit { name: "a clone at each token", pass: peek_by_clone },
    Habit { name: "`peek` at each token", pass: peek_by_lookahead },
    Habit { name: "`rewind` by 2 every 4 tokens", pass: rewind::<2, 4> },
    Habit { name: "`bump` every 4 tokens", pass: bump::<4> },
    Habit { name: "`bump` every 60 tokens", pass: bump::<60> },
    Habit { name: "`morph` every 4 tokens", pass: morph::<4> },
    Habit { name: "`morph` every 60 tokens", pass: morph::<60> },
    Habit { name: "`set_mode` every 4 tokens", pass: set_mode::<4> },
    Habit { name: "`set_mode` every 60 tokens", pass: set_mode::<60> },
]);

/// A checksum that depends on the order of the tokens.
#[derive(Default)]
struct Checksum(u64);

impl Checksum {
    #[inline(always)]
    fn add(&mut self, digest: (u32, u64), span: Range<usize>) {
        self.0 = self.0.rotate_left(1).wrapping_add(Lexeme::new(digest, span).weight());
    }
}

/// Adds the lexer's next `$count` tokens to the checksum, and returns it if the input ends.
macro_rules! take {
    ($count:expr, $lexer:ident, $digest:path, $checksum:ident) => {
        for _ in 0..$count {
            let Some(token) = $lexer.next() else { return $checksum.0 };
            $checksum.add($digest(token), $lexer.span());
        }
    };
}

fn lexer_for_each_token(mut text: &str) -> u64 {
    let mut checksum = Checksum::default();
    loop {
        let mut lexer = Lexer::<Token>::new(text);
        take!(1, lexer, digest, checksum);
        text = lexer.remainder();
    }
}

fn peek_by_clone(text: &str) -> u64 {
    let (mut lexer, mut checksum) = (Lexer::<Token>::new(text), Checksum::default());
    loop {
        let mut ahead = lexer.clone();
        take!(1, ahead, digest, checksum);
        take!(1, lexer, digest, checksum);
    }
}

fn peek_by_lookahead(text: &str) -> u64 {
    let (mut lexer, mut checksum) = (Lexer::<Token>::new(text).lookahead(), Checksum::default());
    while let Some(token) = lexer.peek() {
        checksum.add(digest(token.clone()), 0..0);
        take!(1, lexer, digest, checksum);
    }
    checksum.0
}

fn rewind<const TRIED: usize, const PERIOD: usize>(text: &str) -> u64 {
    let (mut lexer, mut checksum) = (Lexer::<Token>::new(text), Checksum::default());
    loop {
        let checkpoint = lexer.checkpoint();
        take!(TRIED, lexer, digest, checksum);
        lexer.rewind(&checkpoint);
        take!(PERIOD, lexer, digest, checksum);
    }
}

fn bump<const PERIOD: usize>(text: &str) -> u64 {
    let (mut lexer, mut checksum) = (Lexer::<Token>::new(text), Checksum::default());
    loop {
        take!(PERIOD, lexer, digest, checksum);
        // Taking the start of a literal or a comment would have its inside scanned as code.
        let next = lexer.remainder().bytes().next();
        if next.is_some_and(|byte| byte.is_ascii() && !matches!(byte, b'"' | b'\'' | b'/')) {
            lexer.bump(1);
        }
    }
}

fn morph<const PERIOD: usize>(text: &str) -> u64 {
    let (mut lexer, mut checksum) = (Lexer::<Token>::new(text), Checksum::default());
    loop {
        take!(PERIOD, lexer, digest, checksum);
        let mut morphed = lexer.morph::<other::Token>();
        take!(PERIOD, morphed, other::digest, checksum);
        lexer = morphed.morph();
    }
}

fn set_mode<const PERIOD: usize>(text: &str) -> u64 {
    let (mut lexer, mut checksum) = (Lexer::<modal::Token>::new(text), Checksum::default());
    loop {
        take!(PERIOD, lexer, modal::digest, checksum);
        lexer.set_mode(match lexer.mode() {
            TokenMode::First => TokenMode::Second,
            TokenMode::Second => TokenMode::First,
        });
    }
}
