//! Inner attributes, each of which some item needs.
#![deny(clippy::all)]
#![allow(clippy::pedantic, non_snake_case)]
#![expect(non_snake_case, reason = "one function has such a name")]
#![cfg_attr(any(unix, not(unix)), allow(dead_code), allow(non_upper_case_globals))]
#![cfg(any(unix, not(unix)))]

use fa_runtime::{Describe, Scan};
use std::cmp::Ordering::*;

macro_rules! numbers {
    ($($name:ident = $value:expr),*) => {
        $(pub fn $name() -> u8 { $value })*
        const unused: u8 = 0;
    };
}
numbers!(two = 2);

macro_rules! awkward {
    (@type) => { &'static str };
    ($($item:item)*) => {
        static UNUSED: usize = if true { 1 } else { 2 } + size_of::<awkward!(@type)>();
        $($item)*
    };
}
awkward!(fn passed_through() {});

#[derive(Scan)]
#[scan(modes(Only))]
pub enum Token {
    #[token("a", |lex| lex.span().len() as u8 == 1 && 1.cmp(&2) == Less)]
    A,
}

#[allow(dead_code)]
fn NotSnakeCase() {}

mod with_its_own {
    #![allow(clippy::needless_return)]

    fn unused() -> u8 {
        return 1;
    }
}

pub fn answer() -> String {
    format!("{} {}", Token::lexer("a").flatten().next().map_or("?", |it| it.name()), two())
}
