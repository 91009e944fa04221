pub static OFFER: consumers::Offer = consumers::published!(
    |text| logos::Lexer::<lex::Token>::new(text).spanned(),
    parse("input.proto", text).map_err(drop)
);
