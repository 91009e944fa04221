mod generated;

pub static OFFER: consumers::Offer =
    consumers::published!(|text| logos::Lexer::<generated::SyntaxKind>::new(text).spanned());
