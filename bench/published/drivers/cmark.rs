mod rust;

pub trait Highlight: Sized {
    const LANG: &'static str;
    const START: Self;

    fn kind(tokens: &[Self; 2]) -> Kind;
}

pub enum Kind {
    None,
    Glyph,
    Literal,
    Identifier,
    SpecialIdentifier,
    StrongIdentifier,
    Keyword,
    Comment,
}

pub static OFFER: consumers::Offer =
    consumers::published!(|text| logos::Lexer::<rust::Rust>::new(text).spanned());
