mod token;

pub static OFFER: consumers::Offer =
    consumers::published!(|text| logos::Lexer::<token::Token>::new(text).spanned());
