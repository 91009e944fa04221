use fa_runtime::{Filter, Lexer, Scan, ScanError};

/// Tokens with fields, and every kind of rule.
#[derive(Scan, Debug, PartialEq)]
#[scan(backend = "table", modes(CODE, IN_STRING), eof = End, error = ScanError, extras = usize)]
#[scan(skip " +", skip("\n", |lex| lex.extras += 1), skip r"/\*(?s:.)*?\*/")]
#[allow(non_camel_case_types, clippy::upper_case_acronyms)]
pub enum Token<'s> {
    #[token("if")]
    If,
    #[token("select", ignore(case))]
    #[token("a_keyword_of_more_than_16_bytes")]
    Select,
    #[regex("[a-zA-Z_α-ω][a-zA-Z0-9_α-ω]*")]
    Name(&'s str),
    #[regex("[0-9]+", |lex| lex.slice().parse().ok(), not_followed_by = " *!")]
    Number(#[cfg(false)] u16, u8),
    #[token("/")]
    Slash,
    #[token("*")]
    Star,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[token("...")]
    Dots,
    #[regex("(?m)^#", directive)]
    Directive,
    #[token("\"", push(IN_STRING))]
    #[token("\"", mode(IN_STRING), pop)]
    Quote,
    #[regex("[^\"]+", mode(IN_STRING))]
    #[token("'", switch(IN_STRING))]
    Text,
    End,
    #[deprecated]
    Unused,
}

fn directive<'s>(lexer: &mut Lexer<'s, Token<'s>>) -> Filter<()> {
    if lexer.extras == 0 { Filter::Skip } else { Filter::Emit(()) }
}

/// Tokens of bytes, without fields.
#[derive(Scan, Clone, Copy, Debug, PartialEq)]
#[scan(backend = "table", utf8 = false, error(usize, |lex| lex.span().start))]
pub enum Bytes {
    #[regex(b"\xFF+")]
    Marker,
    #[regex(b"[!#%')+/13579=?AEIOU]+")]
    Scattered,
    #[token(b"\0")]
    Zero,
}

/// Keywords.
#[derive(fa_runtime::Keyword, Clone, Copy, Debug, PartialEq)]
#[keyword(rename_all = "snake_case", ignore(ascii_case))]
pub enum Word {
    In,
    GroupBy,
    Intersection,
    AKeywordOfMoreThanSixteenBytes,
}
