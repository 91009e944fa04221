pub static OFFER: consumers::Offer = consumers::published!(
    |text| lexer::Lexer::new(text).map(|token| token.map_err(drop)),
    parse_type_system_document(text).map(|document| document.definitions().count()).map_err(drop)
);
