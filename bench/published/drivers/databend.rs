mod token;

#[derive(Debug)]
pub struct ParseError(Option<Range>, String);

pub type Result<T> = std::result::Result<T, ParseError>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Range(u32, u32);

impl From<std::ops::Range<usize>> for Range {
    fn from(range: std::ops::Range<usize>) -> Self {
        Self(range.start as u32, range.end as u32)
    }
}

impl From<Range> for std::ops::Range<usize> {
    fn from(range: Range) -> Self {
        range.0 as usize..range.1 as usize
    }
}

#[inline]
fn or_error(token: std::result::Result<token::TokenKind, ()>) -> token::TokenKind {
    token.unwrap_or(token::TokenKind::Error)
}

pub static OFFER: consumers::Offer = consumers::published!(|text| token::Tokenizer::new(text));
