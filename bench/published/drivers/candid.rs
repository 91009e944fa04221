mod token;

pub static OFFER: consumers::Offer = consumers::published!(|text| token::Tokenizer::new(text));
