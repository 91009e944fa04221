mod lexer;

pub static OFFER: consumers::Offer = consumers::published!(|text| {
    let arena = bumpalo::Bump::new();
} logos::Lexer::<lexer::Token>::with_extras(text, lexer::Extras { arena: &arena }).spanned());
