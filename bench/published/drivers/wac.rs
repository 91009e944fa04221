mod lexer;

pub static OFFER: consumers::Offer =
    consumers::published!(|text| logos::Lexer::<lexer::Token>::new(text).spanned());
