use fa_runtime::{Scan, Skip, skip};

/// A constant that shares a word with the tag.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sign {
    Plus,
    Minus,
}

/// Tokens with idioms, a common callback, and each shape of word.
#[derive(Scan, Debug, PartialEq)]
#[scan(backend = "match")]
pub enum Token<'s> {
    #[regex(r"[ \n]+", skip)]
    #[regex("#[^\n]*", |_| Skip)]
    Blank,
    #[token("let")]
    Let,
    #[regex("[a-z_][a-zA-Z0-9_]*(-[a-z][a-zA-Z0-9_]*)*[!]?", |lex| lex.slice())]
    Name(&'s str),
    #[regex("[A-Z][a-zA-Z0-9]*")]
    Type(&'s str),
    #[regex(r"\$[a-z]+")]
    Variable(&'s str),
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    Number(u32),
    #[token("+", |_| Sign::Plus)]
    #[token("-", |_| Sign::Minus)]
    Sign(Sign),
}

/// A scanner so small that it is inlined, with a run of too many ranges for a vector.
#[derive(Scan, Debug, PartialEq)]
#[scan(backend = "match")]
pub enum Prose {
    #[regex(r"[^!#%')+\-/13579;=?]+")]
    Text,
    #[token("!")]
    Bang,
}
